package org.bmgsh.explain;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.match.BestMatches;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.Recognition;
import org.bmgsh.recognize.internal.restricted.Decision;
import org.bmgsh.recognize.internal.restricted.ReciprocalTrees;

/**
 * Chooses among the lifts of a graph: the digraphs whose reciprocal pairs are its edges. The plain
 * lift has as few arcs as it can, and may need a larger network than another.
 */
final class Lifts {
  /** The share of the effort for a tree that would be welcome, but was not asked for. */
  private static final double GLANCE = 0.05;

  private static final int NAMES_SHOWN = 24;

  private final ColoredGraph h;
  private final Matching matching;
  private final double effort;
  private final ColoredDigraph plain;

  /** Gives a known explanation that passes a test. */
  private final Function<Predicate<Network>, Optional<Network>> known;

  Lifts(
      ColoredGraph h,
      Matching matching,
      double effort,
      Function<Predicate<Network>, Optional<Network>> known) {
    this.h = h;
    this.matching = matching;
    this.effort = effort;
    this.known = known;
    plain = matching == Matching.WEAK ? Explanations.weakLift(h) : Recognition.lift(h);
  }

  ColoredDigraph plain() {
    return plain;
  }

  /** The BMG of a tree, or an error that says why there is none. */
  ColoredDigraph ofTree(boolean binary) {
    if (OldLog.upTo(2) || hasTree(binary)) {
      return plain;
    }
    Decision decision = tree(binary, effort);
    String noun = binary ? "binary tree" : "tree";
    if (decision instanceof Decision.Yes yes) {
      return BestMatches.bmg(yes.network().get());
    } else if (decision instanceof Decision.No no) {
      String genes = Words.some(Raw.sortedNames(h.coloring(), no.genes().get()), NAMES_SHOWN);
      throw new BmgException(
          "No %s explains this graph, as none explains its part on %s.".formatted(noun, genes));
    }
    throw new BmgException(
        "It is undecided whether a "
            + noun
            + " explains this graph: the search found none, and no proof that there is none. A"
            + " larger `--effort` searches longer.");
  }

  /**
   * The lift of a tree if one is soon found, else of a known network of a class, else the plain
   * one.
   */
  ColoredDigraph promising(boolean binary, Predicate<Network> wanted) {
    if (OldLog.upTo(2) || hasTree(binary)) {
      return plain;
    } else if (tree(binary, GLANCE * effort) instanceof Decision.Yes yes) {
      return BestMatches.bmg(yes.network().get());
    }
    return known.apply(wanted).map(matching::bmg).orElse(plain);
  }

  private boolean hasTree(boolean binary) {
    return (binary ? Recognition.explainingBinaryTree(plain) : Recognition.leastResolvedTree(plain))
        .isPresent();
  }

  private Decision tree(boolean binary, double share) {
    return known
        .apply(network -> ReciprocalTrees.isTree(network, binary))
        .<Decision>map(tree -> new Decision.Yes(() -> tree))
        .orElseGet(() -> ReciprocalTrees.of(h, binary, share));
  }
}
