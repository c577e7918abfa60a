package org.bmgsh.explain;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.bmgsh.explain.internal.construct.BopConstruction;
import org.bmgsh.explain.internal.construct.CompactConstruction;
import org.bmgsh.explain.internal.construct.Construction;
import org.bmgsh.explain.internal.construct.Extension;
import org.bmgsh.explain.internal.construct.WeakLift;
import org.bmgsh.explain.internal.construct.WeakTrees;
import org.bmgsh.explain.internal.model.FrozenSearches;
import org.bmgsh.explain.internal.model.IndexedNetwork;
import org.bmgsh.explain.internal.model.RequiredMatches;
import org.bmgsh.explain.internal.model.StepBudget;
import org.bmgsh.explain.internal.sat.ExactSearch;
import org.bmgsh.explain.internal.sat.ExactSearch.Aim;
import org.bmgsh.explain.internal.search.Simplifier;
import org.bmgsh.explain.internal.search.SmallSearch;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.match.BestMatches;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.orthology.Orthology;
import org.bmgsh.recognize.Interval;
import org.bmgsh.recognize.Recognition;

/**
 * Networks that explain a digraph. Each method throws a {@link BmgException} that names a violation
 * if no network of its kind does.
 */
public final class Explanations {
  private Explanations() {}

  /**
   * The BOP network: a root, and under it one parent p(x,y) per ordered pair of genes of different
   * colors. It explains the greatest BMG on the coloring.
   */
  public static Network bopNetwork(Coloring coloring) {
    return bop(Interval.ofBmgs(coloring).greatest());
  }

  /**
   * The extension [x,y:x,z] of a network that holds a BOP network: a new child q(x,y:z) of p(x,y),
   * with the children x and z. It removes the arc x → y from the BMG, and no other.
   */
  public static Network extend(Network network, String x, String y, String z) {
    return Extension.apply(network, x, y, z);
  }

  /** The paper's Algorithm 1: the BOP network, with one extension per missing arc. O(n²). */
  public static Network bop(ColoredDigraph g) {
    return bop(g, Witness.FIRST, 0);
  }

  /** Algorithm 1 with a choice of y'. The seed counts only for {@link Witness#RANDOM}. */
  public static Network bop(ColoredDigraph g, Witness witness, long seed) {
    requireBmg(g);
    return g.colorCount() == 1
        ? Construction.star(g.coloring())
        : new BopConstruction(g, witness, seed).build();
  }

  /** An explanation of size O(nk + m) for n genes, k colors and m arcs, made in that time. */
  public static Network compact(ColoredDigraph g) {
    requireBmg(g);
    return g.colorCount() == 1
        ? Construction.star(g.coloring())
        : new CompactConstruction(g).build();
  }

  /** The least resolved tree, which every other explaining tree refines. */
  public static Network tree(ColoredDigraph g) {
    requireGenes(g);
    Optional<Network> tree = Recognition.leastResolvedTree(g);
    if (tree.isEmpty()) {
      Recognition.tree(g).require("No tree explains this digraph");
    }
    return tree.orElseThrow();
  }

  /** The augmented tree, with its events. See {@link Orthology#augmentedTree}. */
  public static Network augmented(ColoredDigraph g) {
    requireGenes(g);
    return Orthology.augmentedTree(g);
  }

  /** A binary tree. There may be many, and all have the same size. */
  public static Network binaryTree(ColoredDigraph g) {
    requireGenes(g);
    Optional<Network> tree = Recognition.explainingBinaryTree(g);
    if (tree.isEmpty()) {
      Recognition.binaryTree(g).require("No binary tree explains this digraph");
    }
    return tree.orElseThrow();
  }

  /**
   * A network whose weak best matches are this digraph: under one root a tree of up to four leaves
   * per arc, with equal subtrees shared.
   */
  public static Network weak(ColoredDigraph g) {
    RequiredMatches goal = goal(g, Matching.WEAK);
    return g.colorCount() == 1
        ? Construction.star(g.coloring())
        : WeakTrees.of(goal).toNetwork(g.coloring());
  }

  /**
   * A weak BMG whose reciprocal part is this graph. There is one iff the graph is properly colored
   * and has an edge between every two colors.
   */
  public static ColoredDigraph weakLift(ColoredGraph h) {
    return WeakLift.of(h);
  }

  /** A small explanation, found with the default effort. */
  public static Network small(ColoredDigraph g) {
    return small(g, Matching.STRICT, 1);
  }

  /**
   * The least resolved tree if there is one, or else the explanation with the fewest arcs that a
   * search finds. It is verified, and never has more arcs than {@link #compact} or, for weak
   * matches, {@link #weak}. The same call always gives the same network.
   *
   * @param effort the length of the search, as a multiple of the default; from 0 to 1,000,000
   */
  public static Network small(ColoredDigraph g, Matching matching, double effort) {
    return small(g, matching, effort, Rounds.all());
  }

  /** The same, in rounds that can be followed or limited. */
  public static Network small(
      ColoredDigraph g, Matching matching, double effort, Rounds<Network> rounds) {
    StepBudget budget = StepBudget.of(effort, g.vertexCount());
    RequiredMatches goal = goal(g, matching);
    Function<IndexedNetwork, Network> finish =
        found -> goal.verified(found.toNetwork(g.coloring()));
    Consumer<IndexedNetwork> onRound =
        found -> rounds.report(found.arcs, () -> finish.apply(found));
    Supplier<Network> search =
        () ->
            OldLog.frozen(FrozenSearches.class)
                .map(old -> old.small(goal, effort))
                .orElseGet(() -> finish.apply(SmallSearch.of(goal, budget, onRound)));
    return Recognition.leastResolvedTree(g)
        .map(goal::verified)
        .orElseGet(() -> new LoggedSearches(goal, effort).network("small", rounds, search));
  }

  /** A minimal explanation, searched with the default effort. */
  public static Minimization exact(ColoredDigraph g) {
    return exact(g, Matching.STRICT, 1);
  }

  /**
   * The explanation with the fewest inner vertices, and among those the fewest arcs, by a SAT
   * solver. If the effort does not suffice for a proof, the best one found and lower bounds.
   *
   * @param effort as for {@link #small(ColoredDigraph, Matching, double)}
   */
  public static Minimization exact(ColoredDigraph g, Matching matching, double effort) {
    return exact(g, matching, effort, Rounds.all());
  }

  /** The same, in rounds that can be followed or limited. */
  public static Minimization exact(
      ColoredDigraph g, Matching matching, double effort, Rounds<Minimization> rounds) {
    Aim aim = new Aim(goal(g, matching), null, Objective.INNER, false);
    return minima(aim, effort, rounds.fedBy(Minima::minimization)).minimization();
  }

  static Minima minima(Aim aim, double effort, Rounds<Minima> rounds) {
    RequiredMatches goal = aim.goal();
    StepBudget budget = StepBudget.of(effort, goal.genes());
    Function<Consumer<IndexedNetwork>, IndexedNetwork> start =
        onRound ->
            goal.leastResolvedTree()
                .orElseGet(
                    () ->
                        SmallSearch.of(
                            new RequiredMatches(goal.digraph(), goal.matching(), false),
                            budget,
                            onRound));
    return new LoggedSearches(goal, effort)
        .minima(
            aim,
            rounds,
            () ->
                OldLog.frozen(FrozenSearches.class)
                    .map(old -> Minima.of(old.exact(goal, false, effort)))
                    .orElseGet(() -> ExactSearch.from(start, aim, effort, rounds::report)));
  }

  /** A minimal explanation with unique LCAs, searched with the default effort. */
  public static Minimization exactWithUniqueLcas(ColoredDigraph g) {
    return exactWithUniqueLcas(g, 1);
  }

  /**
   * Like {@link #exact(ColoredDigraph, Matching, double)}, among the networks in which every two
   * genes have one LCA. There strict and weak best matches agree.
   *
   * @throws BmgException if there is no such network, or the search could not tell; it says which
   */
  public static Minimization exactWithUniqueLcas(ColoredDigraph g, double effort) {
    return exactWithUniqueLcas(g, effort, Rounds.all());
  }

  /** The same, in rounds that can be followed or limited. */
  public static Minimization exactWithUniqueLcas(
      ColoredDigraph g, double effort, Rounds<Minimization> rounds) {
    return Restriction.UNIQUE_LCA.exact(g, effort, rounds);
  }

  /** A smaller network with the same BMG, found with the default effort. */
  public static Simplification simplify(Network network) {
    return simplify(network, Matching.STRICT, 1);
  }

  /**
   * A verified network with the same strict, or the same weak, best matches and no more arcs.
   * Vertices that remain keep their names; annotations are dropped unless nothing changes.
   *
   * @param effort as for {@link #small(ColoredDigraph, Matching, double)}
   */
  public static Simplification simplify(Network network, Matching matching, double effort) {
    return simplify(network, matching, effort, Rounds.all());
  }

  /** The same, in rounds that can be followed or limited. */
  public static Simplification simplify(
      Network network, Matching matching, double effort, Rounds<Simplification> rounds) {
    network.root();
    StepBudget budget = StepBudget.of(effort, network.coloring().size());
    RequiredMatches goal = new RequiredMatches(BestMatches.bmg(network, matching), matching, false);
    return new LoggedSearches(goal, effort)
        .simplification(
            network,
            rounds,
            () ->
                OldLog.frozen(FrozenSearches.class)
                    .map(old -> old.simplify(network, goal, effort))
                    .orElseGet(() -> new Simplifier(network, goal, budget, rounds::report).run()));
  }

  /** Recomputes the BMG of a network and compares it with a digraph, or its RBMG with a graph. */
  public static Verification verify(Network network, Structure given) {
    return verify(network, given, Matching.STRICT);
  }

  /** The same for strict or weak best matches. */
  public static Verification verify(Network network, Structure given, Matching matching) {
    return verify(network, given, (MatchRule) matching);
  }

  /** The same for any matching. */
  public static Verification verify(Network network, Structure given, MatchRule matching) {
    if (given.kind() == Kind.NETWORK) {
      throw new BmgException("A network is verified against a digraph or a graph, not a network.");
    }
    ColoredDigraph bmg = matching.bmg(network);
    return Verification.of(given, given.kind() == Kind.GRAPH ? bmg.reciprocalPart() : bmg);
  }

  static void requireBmg(ColoredDigraph g) {
    requireGenes(g);
    Recognition.bmg(g).require("No network explains this digraph");
  }

  private static void requireGenes(ColoredDigraph g) {
    if (g.vertexCount() == 0) {
      throw new BmgException("There are no genes yet, so there is nothing to explain.");
    }
  }

  private static void requireWeakBmg(ColoredDigraph g, String consequence) {
    requireGenes(g);
    Recognition.weak(g).require(consequence);
  }

  static RequiredMatches goal(ColoredDigraph g, Matching matching) {
    if (matching == Matching.STRICT) {
      requireBmg(g);
    } else {
      requireWeakBmg(g, "No network has these weak best matches");
    }
    return new RequiredMatches(g, matching, false);
  }
}
