package org.bmgsh.explore.internal.toggles;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.Structure;
import org.bmgsh.recognize.GraphClass;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.recognize.Recognition;
import org.bmgsh.recognize.Verdict;
import org.bmgsh.recognize.Violation;

/**
 * For each pair of genes of different colors, whether a digraph is in a class once that arc is
 * flipped. A class with no algorithm of its own is asked again for each flip that could help.
 *
 * @param keeps the flips that give a member
 * @param undecided those on which the class's test gave up
 */
public record ClassFlips(Flips keeps, Flips undecided) {
  /** The classes of digraphs whose flips take less than a test each, with their algorithms. */
  private static final Map<GraphRule, BiFunction<ColoredDigraph, Verdict, Flips>> QUICK =
      Map.of(
          GraphClass.BMG, (g, now) -> SicorFlips.bmg(g),
          GraphClass.RBMG, (g, now) -> SicorFlips.reciprocal(g),
          GraphClass.WEAK, (g, now) -> WeakFlips.of(g),
          GraphClass.TREE, (g, now) -> now.holds() ? TreeFlips.of(g) : mending(g, now),
          GraphClass.BINARY_TREE,
              (g, now) -> now.holds() ? Hourglasses.avoidedBy(g, TreeFlips.of(g)) : mending(g, now),
          GraphClass.QUASI, (g, now) -> now.holds() ? toQuasiBmgs(g) : mending(g, now));

  /**
   * The flips of a digraph's arcs, or of a graph's edges in both directions.
   *
   * @param now the verdict on it as it is, for the class in question
   * @param effort for a class that takes a search
   */
  public static ClassFlips of(Structure value, Verdict now, double effort) {
    Flips none = new Flips(value.vertexCount());
    if (value instanceof ColoredGraph h && now.rule() == GraphClass.RBMG) {
      return new ClassFlips(SicorFlips.rbmg(h), none);
    }
    BiFunction<ColoredDigraph, Verdict, Flips> quick = QUICK.get(now.rule());
    return value instanceof ColoredDigraph g && quick != null
        ? new ClassFlips(quick.apply(g, now), none)
        : TestedFlips.of(value, now, effort);
  }

  /**
   * A quasi-BMG stays one when a gene loses its only match in a color. While no gene lacks a color,
   * it is one iff it is a tree BMG. Else the flips that keep the sets nested are tested.
   */
  private static Flips toQuasiBmgs(ColoredDigraph g) {
    SetNesting nesting = new SetNesting(g);
    Flips keeps =
        Recognition.tree(g).holds()
            ? TreeFlips.of(g)
            : passing(g, nesting.keptBy(), GraphClass.QUASI);
    nesting.addLastMatches(keeps);
    return keeps;
  }

  /**
   * Outside a class of trees, only a flip among the genes of a violation, or into the color that
   * one lacks, can help. Such a flip mends no second violation.
   */
  private static Flips mending(ColoredDigraph g, Verdict verdict) {
    Flips candidates = new Flips(g.vertexCount());
    Iterator<Violation> violations = verdict.violations().iterator();
    Violation first = violations.next();
    Coloring coloring = g.coloring();
    List<String> targets =
        first.type() == Violation.Type.MISSING_COLOR
            ? coloring.verticesOf(first.color())
            : first.vertices();
    for (String x : violations.hasNext() ? List.<String>of() : first.vertices()) {
      for (String y : targets) {
        if (!coloring.colorOf(x).equals(coloring.colorOf(y))) {
          candidates.add(Raw.gene(coloring, x), Raw.gene(coloring, y));
        }
      }
    }
    return passing(g, candidates, verdict.rule());
  }

  private static Flips passing(ColoredDigraph g, Flips candidates, GraphRule rule) {
    return TestedFlips.recomputed(g, candidates, (flipped, arc) -> rule.check(flipped, 1)).keeps;
  }
}
