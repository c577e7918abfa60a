package org.bmgsh.registry.internal.search;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.bmgsh.explain.Restriction;
import org.bmgsh.explain.internal.model.IndexedNetwork;
import org.bmgsh.explore.Move;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.Structure;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.recognize.NetworkClass;
import org.bmgsh.recognize.NetworkRule;

/**
 * What the general search looks for: networks of a class, read by a matching.
 *
 * @param graphs whether a network stands for its reciprocal pairs, and not for all its matches
 */
public record Goal(NetworkRule within, MatchRule matching, boolean graphs) {
  /** About the steps that a user's code takes for one call. */
  static final long STEPS_PER_CALL = 10_000;

  private static final long STEPS_PER_VERTEX = 600;

  /** The goal that defines a class, if its members are what some networks explain. */
  public static Optional<Goal> of(GraphRule rule) {
    return rule.networks().map(within -> new Goal(within, rule.matching(), rule.isOfGraphs()));
  }

  /** The digraph or graph that a network explains. */
  public Structure yieldOf(Network network) {
    ColoredDigraph g = matching.bmg(network);
    return graphs ? g.reciprocalPart() : g;
  }

  /** Whether a network is in the class and explains a digraph or graph. */
  public boolean isMet(Network network, Structure target) {
    return within.contains(network) && yieldOf(network).equals(target);
  }

  /** Whether the theorems about strict and weak matches hold. */
  public boolean hasBuiltInMatching() {
    return matching instanceof Matching;
  }

  /**
   * The narrowest class with searches of its own whose explanations by strict matches include all
   * that are sought here.
   */
  public Optional<Restriction> restrictionAround() {
    boolean strict =
        matching == Matching.STRICT
            || (matching == Matching.WEAK && within.liesIn(NetworkClass.UNIQUE_LCA));
    return Stream.of(Restriction.values())
        .filter(known -> strict && (matching == Matching.STRICT || known.hasUniqueLcas()))
        .filter(known -> liesIn(within, known.networks()))
        .min(
            Comparator.comparingInt(
                known -> known.networks().mostLevel().orElse(Integer.MAX_VALUE)));
  }

  /** Whether every network of the first class is known to be in the second. */
  public static boolean liesIn(NetworkRule narrow, NetworkRule wide) {
    return wide.parts().stream()
        .allMatch(
            part ->
                part instanceof NetworkClass known
                    ? narrow.liesIn(known)
                    : part.mostLevel().stream()
                        .anyMatch(
                            level ->
                                part.equals(NetworkRule.level(level))
                                    && narrow.mostLevel().orElse(Integer.MAX_VALUE) <= level));
  }

  boolean isBinary() {
    return within.liesIn(NetworkClass.BINARY);
  }

  /** Whether parts of a network that hold no LCA are known to matter to neither of the two. */
  boolean ignoresPadding() {
    return hasBuiltInMatching()
        && within.parts().stream()
            .allMatch(part -> part == NetworkClass.BINARY || part.survivesReduction());
  }

  /** The steps that judging a network counts for. */
  long cost(Network network) {
    return cost(network, Raw.pairsAcrossColors(network.coloring()));
  }

  /** The same if the matching is asked about only so many pairs. */
  long cost(Network network, long pairs) {
    long genes = network.coloring().size();
    return STEPS_PER_VERTEX * network.vertexCount() * (1 + genes / 16)
        + (matching.runsUnasked() ? 0 : STEPS_PER_CALL * pairs)
        + (within.runsUnasked() ? 0 : STEPS_PER_CALL);
  }

  /** Whether the class or the matching tells a network from one with a new vertex on some arc. */
  boolean mindsSubdividing(Network network) {
    boolean member = within.contains(network);
    Structure yielded = yieldOf(network);
    return network.arcs().stream()
        .map(arc -> Move.subdivide(network, arc.source(), arc.target()).applyTo(network))
        .anyMatch(
            longer -> within.contains(longer) && !(member && yieldOf(longer).equals(yielded)));
  }

  /** The network of a shape that has no single children, in the form that the class asks for. */
  IndexedNetwork dressed(IndexedNetwork shape) {
    return isBinary() ? shape.withHybridsSplit() : shape;
  }
}
