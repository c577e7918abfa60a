package org.bmgsh.explore.internal.toggles;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.work.Parallel;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.recognize.GraphClass;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.recognize.Verdict;
import org.bmgsh.recognize.Violation;

/**
 * The flips for a class that has no algorithm for them, each by the test of the class. Only those
 * are tested that give a member of a class above, and that change a gene which a "no" blames. If
 * the test is a search, they share a fixed number of steps.
 */
final class TestedFlips {
  /** All flips together get the steps of so many checks. */
  private static final double CHECKS = 8;

  /** Up to so many genes the searches share their work, so each can have the whole effort. */
  private static final int FEW_GENES = 5;

  private TestedFlips() {}

  static ClassFlips of(Structure value, Verdict now, double effort) {
    GraphRule asked = now.rule();
    Flips candidates = candidates(value, now);
    double share = value.vertexCount() <= FEW_GENES ? 1 : CHECKS / Math.max(1, candidates.count());
    double each = effort * Math.min(1, share);
    if (asked == GraphClass.UNIQUE_LCA && now.answer().orElse(false)) {
      // All other pairs of colors keep their networks.
      Coloring genes = value.coloring();
      return recomputed(
          value,
          candidates,
          (flipped, arc) ->
              asked.check(
                  ((ColoredDigraph) flipped)
                      .restrict(List.of(genes.colorOf(arc.source()), genes.colorOf(arc.target()))),
                  each));
    }
    ClassFlips flips = recomputed(value, candidates, (flipped, arc) -> asked.check(flipped, each));
    if (value instanceof ColoredGraph) {
      for (Flips edges : List.of(flips.keeps(), flips.undecided())) {
        IntStream.range(0, value.vertexCount())
            .forEach(x -> edges.targets(x).filter(y -> y > x).forEach(y -> edges.add(y, x)));
      }
    }
    return flips;
  }

  /** Of a graph, each edge in one direction. */
  private static Flips candidates(Structure value, Verdict now) {
    int[] color = Raw.colorIds(value.coloring());
    IntFunction<IntStream> targets =
        x ->
            IntStream.range(value instanceof ColoredGraph ? x : 0, color.length)
                .filter(y -> color[x] != color[y]);
    if (value instanceof ColoredDigraph g && now.rule().liesIn(GraphClass.BMG)) {
      targets = (now.rule().liesIn(GraphClass.WEAK) ? WeakFlips.of(g) : SicorFlips.bmg(g))::targets;
    }
    Flips candidates = new Flips(color.length);
    for (int x : sources(value, now).toArray()) {
      targets.apply(x).forEach(y -> candidates.add(x, y));
    }
    return candidates;
  }

  /** The genes of which one must get other matches: those that a search blamed, or else all. */
  private static IntStream sources(Structure value, Verdict now) {
    if (!now.answer().orElse(true)) {
      Violation first = now.violations().iterator().next();
      if (first.type().isFromSearch()) {
        return first.vertices().stream().mapToInt(x -> Raw.gene(value.coloring(), x));
      }
    }
    return IntStream.range(0, value.vertexCount());
  }

  /** Runs a test on each candidate, on all cores. A flipped value shares all other rows. */
  static ClassFlips recomputed(
      Structure value, Flips candidates, BiFunction<Structure, Arc, Verdict> test) {
    int n = value.vertexCount();
    ClassFlips flips = new ClassFlips(new Flips(n), new Flips(n));
    List<String> names = value.vertices();
    Parallel.forEach(
        "flips",
        n,
        () ->
            x -> {
              for (int y : candidates.targets(x).toArray()) {
                Arc arc = new Arc(names.get(x), names.get(y));
                Optional<Boolean> holds =
                    test.apply(flipped(value, arc.source(), arc.target()), arc).answer();
                if (holds.orElse(true)) {
                  (holds.isPresent() ? flips.keeps() : flips.undecided()).add(x, y);
                }
              }
            });
    return flips;
  }

  private static Structure flipped(Structure value, String x, String y) {
    Work.checkpoint();
    if (value instanceof ColoredGraph h) {
      return h.hasEdge(x, y) ? h.withoutEdge(x, y) : h.withEdge(x, y);
    }
    ColoredDigraph g = (ColoredDigraph) value;
    return g.hasArc(x, y) ? g.withoutArc(x, y) : g.withArc(x, y);
  }
}
