package org.bmgsh.explain;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bmgsh.explain.internal.model.RequiredMatches;
import org.bmgsh.explain.internal.sat.ExactSearch.Aim;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.graph.internal.work.MemoryLimits;
import org.bmgsh.match.Matching;
import org.jspecify.annotations.Nullable;

/**
 * Looks for explanations of a digraph or graph, with what is known already. Immutable.
 *
 * <pre>{@code
 * Explainer.of(h).within(Restriction.GALLED_TREE).exact(Objective.ARCS, true, Rounds.all())
 * }</pre>
 *
 * <p>Each method that gives a network throws a {@link BmgException} if there is none, or if that
 * stays undecided, and says which.
 */
public final class Explainer {
  private final Structure given;
  private final Matching matching;
  private final @Nullable Restriction within;
  private final double effort;
  private final List<Network> known;

  private Explainer(
      Structure given,
      Matching matching,
      @Nullable Restriction within,
      double effort,
      List<Network> known) {
    this.given = given;
    this.matching = matching;
    this.within = within;
    this.effort = effort;
    this.known = known;
  }

  /** The explanations of a digraph or graph by strict matches. A network stands for its matches. */
  public static Explainer of(Structure given) {
    return new Explainer(
        given, Matching.STRICT, null, 1, given instanceof Network own ? List.of(own) : List.of());
  }

  /** The same by strict or weak matches. */
  public Explainer by(Matching kind) {
    return new Explainer(given, kind, within, effort, known);
  }

  /** The same within a class of networks. */
  public Explainer within(Restriction only) {
    return new Explainer(given, matching, only, effort, known);
  }

  /** The same with an effort as for {@link Explanations#small}. */
  public Explainer effort(double multiple) {
    MemoryLimits.requireEffort(multiple);
    return new Explainer(given, matching, within, multiple, known);
  }

  /** The same with a network that spares a search, if it turns out to be an answer. */
  public Explainer knowing(Network network) {
    return new Explainer(
        given,
        matching,
        within,
        effort,
        Stream.concat(known.stream(), Stream.of(network)).toList());
  }

  /** The digraph itself, or for a graph the lift with the fewest arcs. */
  public ColoredDigraph digraph() {
    return digraph(Lifts::plain);
  }

  /** The same, but for a graph a lift that a tree explains. */
  public ColoredDigraph treeDigraph() {
    return digraph(lifts -> lifts.ofTree(false));
  }

  /**
   * Some explanation: a tree of the class if there is one, else a known network if one is in it.
   */
  public Network any() {
    if (within == null) {
      return matching == Matching.WEAK ? Explanations.weak(digraph()) : Explanations.bop(digraph());
    }
    Restriction only = within;
    ColoredDigraph g = promisingDigraph();
    return ofLift(() -> only.explain(g, effort, () -> member(g)));
  }

  /**
   * An explanation with few arcs, as by {@link Explanations#small} or {@link Restriction#small}.
   */
  public Network small(Rounds<Network> rounds) {
    Restriction only = within;
    ColoredDigraph g = promisingDigraph();
    return only == null
        ? Explanations.small(g, matching, effort, rounds)
        : ofLift(() -> only.small(g, effort, () -> member(g), rounds));
  }

  /**
   * The explanation that is smallest by a measure, by a SAT solver. Of a graph it is the smallest
   * over all lifts. If the effort does not suffice for a proof, the best one found and lower
   * bounds.
   *
   * @param every whether to list all minima. That is done only once one is proved minimal
   */
  public Minima exact(Objective measure, boolean every, Rounds<Minima> rounds) {
    Restriction only = within;
    ColoredDigraph g = promisingDigraph();
    boolean reciprocal = given instanceof ColoredGraph && !OldLog.upTo(2);
    if (only == null) {
      Explanations.goal(g, matching); // Refuses what no network explains.
      RequiredMatches goal = new RequiredMatches(g, matching, false, reciprocal);
      return Explanations.minima(new Aim(goal, null, measure, every), effort, rounds);
    }
    // Within a class, the weak matches are asked for only where they are the strict ones.
    RequiredMatches goal = new RequiredMatches(g, Matching.STRICT, false, reciprocal);
    return ofLift(() -> only.minima(goal, measure, every, effort, () -> member(g), rounds));
  }

  private ColoredDigraph digraph(Function<Lifts, ColoredDigraph> choice) {
    if (given instanceof ColoredGraph h) {
      return choice.apply(
          new Lifts(
              h, matching, effort, wanted -> known(wanted, g -> g.reciprocalPart().equals(h))));
    }
    return given instanceof Network network ? matching.bmg(network) : (ColoredDigraph) given;
  }

  private ColoredDigraph promisingDigraph() {
    if (within != null && matching == Matching.WEAK && !within.hasUniqueLcas()) {
      throw new BmgException("--within " + within + " is for strict best matches only.");
    }
    return digraph(
        lifts ->
            within == Restriction.BINARY_TREE
                ? lifts.ofTree(true)
                : lifts.promising(within == Restriction.BINARY, this::isWithin));
  }

  private boolean isWithin(Network network) {
    return within == null || within.contains(network);
  }

  private Optional<Network> member(ColoredDigraph g) {
    return known(this::isWithin, g::equals);
  }

  private Optional<Network> known(Predicate<Network> shape, Predicate<ColoredDigraph> matches) {
    return known.stream()
        .filter(network -> !OldLog.upTo(2) && network.isFinished())
        .filter(network -> shape.test(network) && matches.test(matching.bmg(network)))
        .findFirst();
  }

  /** A class that has no network for one lift of a graph may have one for another. */
  private <T> T ofLift(Supplier<T> search) {
    try {
      return search.get();
    } catch (BmgException e) {
      if (!(given instanceof ColoredGraph) || within == null || !within.digraphs().takesSearch()) {
        throw e;
      }
      throw new BmgException(
          "It is undecided whether a network in %s explains this graph, as only one of its lifts was tried. %s"
              .formatted(within, e.getMessage()),
          e);
    }
  }
}
