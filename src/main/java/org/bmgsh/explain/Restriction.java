package org.bmgsh.explain;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.bmgsh.explain.internal.construct.BinaryConstruction;
import org.bmgsh.explain.internal.model.FrozenSearches;
import org.bmgsh.explain.internal.model.IndexedNetwork;
import org.bmgsh.explain.internal.model.RequiredMatches;
import org.bmgsh.explain.internal.sat.ExactSearch;
import org.bmgsh.explain.internal.sat.ExactSearch.Aim;
import org.bmgsh.explain.internal.within.SearchWithin;
import org.bmgsh.explain.internal.within.SimplifierWithin;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.graph.internal.work.MemoryLimits;
import org.bmgsh.match.BestMatches;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.GraphClass;
import org.bmgsh.recognize.NetworkClass;
import org.bmgsh.recognize.NetworkRule;
import org.bmgsh.recognize.Obstacle;
import org.bmgsh.recognize.Recognition;
import org.bmgsh.recognize.Verdict;

/**
 * A class of networks within which an explanation is sought. Each method throws a {@link
 * BmgException} that says why, if the class has none, or if that stays undecided. An effort is a
 * multiple of the default, as for {@link Explanations#small}.
 */
public enum Restriction {
  /**
   * Networks in which a hybrid has two parents and one child, any other inner vertex two children.
   */
  BINARY(NetworkClass.BINARY, GraphClass.BMG, "network"),
  /** Trees in which every inner vertex has two children. */
  BINARY_TREE(NetworkClass.BINARY, GraphClass.BINARY_TREE, "binary tree"),
  /** Networks whose cycles share no arc. */
  GALLED_TREE(NetworkClass.GALLED_TREE, GraphClass.GALLED_TREE, "galled tree"),
  /** Networks in which each inner vertex has a child that is no hybrid. */
  TREE_CHILD(NetworkClass.TREE_CHILD, GraphClass.TREE_CHILD, "tree-child network"),
  /** Networks in which every two genes have one LCA. */
  UNIQUE_LCA(
      NetworkClass.UNIQUE_LCA, GraphClass.UNIQUE_LCA, "network of any size with unique LCAs");

  private final NetworkClass shape;
  private final GraphClass digraphs;
  private final String noun;

  Restriction(NetworkClass shape, GraphClass digraphs, String noun) {
    this.shape = shape;
    this.digraphs = digraphs;
    this.noun = noun;
  }

  /** These networks, as a class of the registry. */
  public NetworkRule networks() {
    return digraphs.networks().filter(within -> within.liesIn(shape)).orElse(shape);
  }

  /** The class of the digraphs that these networks explain. Binary networks explain every BMG. */
  public GraphClass digraphs() {
    return digraphs;
  }

  /** Whether every two genes have one LCA in these networks, so that weak matches are strict. */
  public boolean hasUniqueLcas() {
    return this != BINARY && this != TREE_CHILD;
  }

  /** Some explanation in this class, found with the default effort. */
  public Network explain(ColoredDigraph g) {
    return explain(g, 1);
  }

  /** Some explanation in this class. For {@link #BINARY} it has size O(nk + m), in that time. */
  public Network explain(ColoredDigraph g, double effort) {
    return explain(g, effort, Optional::empty);
  }

  /** The same, where an explanation in this class may be known. It then spares the search. */
  Network explain(ColoredDigraph g, double effort, Supplier<Optional<Network>> known) {
    Optional<Network> tree = tree(g, effort);
    if (tree.isPresent()) {
      return tree.get();
    } else if (this == BINARY) {
      return BinaryConstruction.of(g).withHybridsSplit().toNetwork(g.coloring());
    }
    Optional<Network> member = known.get();
    if (member.isPresent()) {
      return member.get();
    }
    SearchWithin search = search(g, effort);
    return logged(g, effort)
        .network(
            "within",
            Rounds.all(),
            () ->
                decide(g, effort)
                    .network()
                    .orElseGet(() -> search.network(search.mended().orElseThrow(this::undecided))));
  }

  /**
   * A small explanation in this class. It is verified, and no larger than that of {@link #explain}.
   */
  public Network small(ColoredDigraph g, double effort) {
    return small(g, effort, Rounds.all());
  }

  /** The same, in rounds that can be followed or limited. */
  public Network small(ColoredDigraph g, double effort, Rounds<Network> rounds) {
    return small(g, effort, Optional::empty, rounds);
  }

  Network small(
      ColoredDigraph g, double effort, Supplier<Optional<Network>> known, Rounds<Network> rounds) {
    SearchWithin search = search(g, effort);
    Consumer<IndexedNetwork> onRound =
        found -> rounds.report(search.finished(found).arcs, () -> search.network(found));
    return tree(g, effort)
        .orElseGet(
            () ->
                logged(g, effort)
                    .network(
                        "small",
                        rounds,
                        () -> search.network(smallShape(g, effort, known, search, onRound))));
  }

  /** The explanation in this class with the fewest inner vertices, and then arcs. */
  public Minimization exact(ColoredDigraph g, double effort) {
    return exact(g, effort, Rounds.all());
  }

  /** The same, in rounds that can be followed or limited. */
  public Minimization exact(ColoredDigraph g, double effort, Rounds<Minimization> rounds) {
    RequiredMatches goal = new RequiredMatches(g, Matching.STRICT, false);
    return minima(
            goal,
            Objective.INNER,
            false,
            effort,
            Optional::empty,
            rounds.fedBy(Minima::minimization))
        .minimization();
  }

  Minima minima(
      RequiredMatches goal,
      Objective measure,
      boolean every,
      double effort,
      Supplier<Optional<Network>> known,
      Rounds<Minima> rounds) {
    ColoredDigraph g = goal.digraph();
    Optional<Network> tree = tree(g, effort);
    Optional<FrozenSearches> frozen = OldLog.frozen(FrozenSearches.class);
    if (frozen.isPresent() && this == UNIQUE_LCA) {
      return Minima.of(frozen.get().exact(goal, true, effort));
    } else if (tree.isPresent() && shape == NetworkClass.BINARY && !every) {
      Network binary = tree.get();
      return new Minima(measure, List.of(binary), measure.of(binary), binary.edgeCount(), false);
    }
    SearchWithin search = search(g, effort);
    Function<Consumer<IndexedNetwork>, IndexedNetwork> start =
        onRound ->
            tree.map(search::shapeOf)
                .orElseGet(() -> smallShape(g, effort, known, search, onRound));
    Aim aim = new Aim(goal, shape, measure, every);
    Minima found =
        logged(goal, effort)
            .minima(aim, rounds, () -> ExactSearch.from(start, aim, effort, rounds::report));
    if (g.vertexCount() > 1 && !found.networks().stream().allMatch(this::contains)) {
      throw new IllegalStateException("A network found is not in the class " + this + ".");
    }
    return found;
  }

  /**
   * A verified network of this class with the same best matches as one that is in it, and no more
   * arcs. Vertices that remain keep their names, apart from the hybrids of a binary network.
   */
  public Simplification simplify(Network network, double effort) {
    return simplify(network, effort, Rounds.all());
  }

  /** The same, in rounds that can be followed or limited. */
  public Simplification simplify(Network network, double effort, Rounds<Simplification> rounds) {
    Optional<Obstacle> obstacle = networks().obstacle(network);
    if (obstacle.isPresent() && network.coloring().size() > 1) {
      throw new BmgException(
          "The network is not in the class %s: %s. `explain --within %s --method small` looks for one."
              .formatted(this, obstacle.get(), this));
    }
    ColoredDigraph g = BestMatches.bmg(network);
    Optional<Network> tree = tree(g, effort);
    return logged(g, effort)
        .simplification(
            network,
            rounds,
            () -> new SimplifierWithin(network, search(g, effort), rounds::report).run(tree));
  }

  /** A tree of this class, if one explains the digraph. Refuses what no network does. */
  private Optional<Network> tree(ColoredDigraph g, double effort) {
    MemoryLimits.requireEffort(effort);
    if (this == BINARY_TREE) {
      return Optional.of(Explanations.binaryTree(g));
    }
    Explanations.requireBmg(g);
    return this == BINARY ? Recognition.explainingBinaryTree(g) : Recognition.leastResolvedTree(g);
  }

  /** Refuses a no. Less effort than the default only shortens the search for a small network. */
  private Verdict decide(ColoredDigraph g, double effort) {
    Verdict verdict = Recognition.check(g, digraphs, Math.max(1, effort));
    if (verdict.decided()) {
      verdict.require("No " + noun + " explains this digraph");
    }
    return verdict;
  }

  private IndexedNetwork smallShape(
      ColoredDigraph g,
      double effort,
      Supplier<Optional<Network>> known,
      SearchWithin search,
      Consumer<IndexedNetwork> onRound) {
    Optional<IndexedNetwork> member =
        this == BINARY
            ? Optional.of(BinaryConstruction.of(g))
            : known.get().or(() -> decide(g, effort).network()).map(search::shapeOf);
    return member
        .map(start -> search.improve(start, onRound))
        .or(search::mended)
        .orElseThrow(this::undecided);
  }

  private LoggedSearches logged(ColoredDigraph g, double effort) {
    return logged(new RequiredMatches(g, Matching.STRICT, false), effort);
  }

  private LoggedSearches logged(RequiredMatches goal, double effort) {
    return new LoggedSearches(
        goal, toString(), network -> goal.genes() == 1 || contains(network), effort);
  }

  boolean contains(Network network) {
    return networks().contains(network);
  }

  private SearchWithin search(ColoredDigraph g, double effort) {
    return new SearchWithin(g, shape, effort, () -> Explanations.small(g, Matching.STRICT, effort));
  }

  private BmgException undecided() {
    return new BmgException(
        "It is undecided whether a "
            + noun
            + " explains this digraph: the search found none, and no proof that there is none."
            + " A larger `--effort` searches longer.");
  }

  /** The name as commands spell it, such as {@code binary-tree}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
