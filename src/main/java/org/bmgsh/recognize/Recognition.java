package org.bmgsh.recognize;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.work.MemoryLimits;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.internal.conditions.SicorConditions;
import org.bmgsh.recognize.internal.conditions.WeakConditions;
import org.bmgsh.recognize.internal.tree.TreeClasses;

/** Decides whether a digraph or graph is explained by some network. */
public final class Recognition {
  /** Up to here a brief search mostly decides, and is worth a little longer. */
  private static final int FEW_GENES = 12;

  private Recognition() {}

  /**
   * Decides whether some network explains a digraph: iff it is properly colored and every sicor
   * receives an arc from every other vertex. Takes O(n + m), and constant time after an edit.
   */
  public static Verdict bmg(ColoredDigraph g) {
    return new Verdict(GraphClass.BMG, SicorConditions.bmg(g));
  }

  /**
   * Decides whether a graph is the RBMG of some network: iff it is properly colored and its sicors
   * form a clique. Takes O(n + m), and constant time after an edit.
   */
  public static Verdict rbmg(ColoredGraph h) {
    return new Verdict(GraphClass.RBMG, SicorConditions.rbmg(h));
  }

  /**
   * Decides whether a digraph is the weak BMG of some network: iff it is properly colored, every
   * vertex has an arc into every other color, and every arc x → y has an anchor: a reciprocal pair
   * x' ⇄ y' of the same two colors with x → y' and y → x'. Anchors are looked for only once the
   * other two conditions hold. Takes O(n + m) on tree BMGs and O(nm log n) at worst.
   */
  public static Verdict weak(ColoredDigraph g) {
    return new Verdict(GraphClass.WEAK, WeakConditions.test(g));
  }

  /**
   * Decides whether some tree explains a digraph, in close to linear time. A "no" lists the arcs
   * within colors and the colors that vertices lack or, if there are none, one set of at most 11
   * genes whose triples fit no tree.
   */
  public static Verdict tree(ColoredDigraph g) {
    return new Verdict(GraphClass.TREE, new TreeClasses(g).tree());
  }

  /**
   * Decides whether a digraph is a tree BMG from which some genes have lost all their arcs into
   * some colors. A "no" lists the arcs within colors or, if there are none, one set of genes whose
   * triples fit no tree.
   */
  public static Verdict quasi(ColoredDigraph g) {
    return new Verdict(GraphClass.QUASI, new TreeClasses(g).quasi());
  }

  /**
   * Decides whether a binary tree explains a digraph, in close to linear time. A "no" is that of
   * {@link #tree}, or four genes that form an hourglass.
   */
  public static Verdict binaryTree(ColoredDigraph g) {
    return new Verdict(GraphClass.BINARY_TREE, new TreeClasses(g).binary());
  }

  /** The verdict for any class. {@link GraphClass#RBMG} is asked of the reciprocal part. */
  public static Verdict check(ColoredDigraph g, GraphClass graphClass) {
    return check(g, graphClass, 1);
  }

  /**
   * The same, with a choice of how long a class that {@linkplain GraphClass#takesSearch takes a
   * search} is searched. The effort counts steps, so the verdict is the same on every machine.
   *
   * @param effort a multiple of the default; from 0 to 1,000,000
   */
  public static Verdict check(ColoredDigraph g, GraphClass graphClass, double effort) {
    return graphClass.check(g, effort);
  }

  /** The verdict on the BMG of a network. No search is needed if the network is of that class. */
  public static Verdict check(Network network, GraphClass graphClass, double effort) {
    return check(network, Matching.STRICT, graphClass, effort);
  }

  /**
   * The verdict on the matches of a network, for any matching and any class. No search is needed if
   * the network itself is an explanation of the kind that the class asks for.
   */
  public static Verdict check(Network network, MatchRule matching, GraphRule rule, double effort) {
    MemoryLimits.requireEffort(effort, "");
    Raw.finishedDag(network);
    if (!rule.takesSearch() || rule.networks().filter(it -> it.contains(network)).isEmpty()) {
      return rule.check(matching.bmg(network), effort);
    } else if (matching.equals(rule.matching())) {
      return Verdict.yes(rule, () -> network);
    }
    ColoredDigraph g = matching.bmg(network);
    return g.equals(rule.matching().bmg(network))
        ? Verdict.yes(rule, () -> network)
        : rule.check(g, effort);
  }

  /**
   * The verdicts for all classes, in their order. It shares the work that they have in common, and
   * the searches share an effort that keeps nobody waiting.
   */
  public static List<Verdict> checkAll(ColoredDigraph g) {
    return checkAll(g, g.vertexCount() <= FEW_GENES ? 0.05 : 0.005);
  }

  /** The same with a chosen effort, as for {@link #check(ColoredDigraph, GraphClass, double)}. */
  public static List<Verdict> checkAll(ColoredDigraph g, double effort) {
    MemoryLimits.requireEffort(effort);
    DigraphTests tests = new DigraphTests(g, effort);
    return Stream.of(GraphClass.values()).map(asked -> asked.check(tests)).toList();
  }

  /**
   * The one tree that explains a digraph and from which no arc can be contracted; empty if no tree
   * explains it. Every other explaining tree refines it. Takes close to linear time.
   */
  public static Optional<Network> leastResolvedTree(ColoredDigraph g) {
    return new TreeClasses(g).leastResolvedTree();
  }

  /** One binary tree that explains a digraph; empty if there is none. */
  public static Optional<Network> explainingBinaryTree(ColoredDigraph g) {
    return new TreeClasses(g).binaryTree();
  }

  /**
   * The BMG verdict on each two-color part, sorted by colors. A digraph of two or more colors is a
   * BMG iff all parts are.
   */
  public static List<PairVerdict> split(ColoredDigraph g) {
    return PairVerdict.all(g.coloring(), bmg(g));
  }

  /** The RBMG verdict on each two-color part, sorted by colors. */
  public static List<PairVerdict> split(ColoredGraph h) {
    return PairVerdict.all(h.coloring(), rbmg(h));
  }

  /**
   * A BMG whose reciprocal part is this RBMG: both arcs of each edge, and all arcs into sicors.
   *
   * @throws BmgException if the graph is no RBMG
   */
  public static ColoredDigraph lift(ColoredGraph h) {
    rbmg(h).require("Only an RBMG can be lifted");
    return Repair.toBmg(h.toDigraph()).result();
  }
}
