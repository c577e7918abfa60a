package org.bmgsh.registry.internal.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bmgsh.explain.Explainer;
import org.bmgsh.explain.Explanations;
import org.bmgsh.explain.Objective;
import org.bmgsh.explain.Rounds;
import org.bmgsh.explain.Simplification;
import org.bmgsh.explain.internal.construct.BinaryConstruction;
import org.bmgsh.explain.internal.model.IndexedNetwork;
import org.bmgsh.explain.internal.model.IndexedNetworkBuilder;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.GraphClass;
import org.bmgsh.recognize.Recognition;
import org.bmgsh.recognize.Verdict;
import org.bmgsh.recognize.internal.conditions.JoinedColors;
import org.bmgsh.recognize.internal.restricted.Decision;
import org.bmgsh.recognize.internal.restricted.ReciprocalTrees;

/**
 * The networks that the methods for strict and weak matches give for a digraph or graph. To the
 * general search they are only guesses, which it tests like any other network.
 */
final class Proposals {
  /** The share of the effort that each search among these gets. */
  private static final double SHARE = 0.25;

  /** The effort for the tree of a graph, which is soon found if at all. */
  private static final double GLANCE = 0.05;

  /** Algorithm 1 has only leaves as hybrids, which may suit a definition. But it is large. */
  private static final int MOST_FOR_BOP = 30;

  private final Goal goal;
  private final Structure target;
  private final Coloring genes;
  private final List<ColoredDigraph> digraphs = new ArrayList<>();

  Proposals(Goal goal, Structure target) {
    this.goal = goal;
    this.target = target;
    genes = target.coloring();
    if (target instanceof ColoredDigraph g) {
      digraphs.add(g);
    } else if (target instanceof ColoredGraph h && Recognition.rbmg(h).holds()) {
      digraphs.add(Recognition.lift(h));
      if (JoinedColors.violations(h).isEmpty()) {
        digraphs.add(Explanations.weakLift(h));
      }
    }
  }

  /** Those that take no search, or a brief one. */
  List<Supplier<Optional<Network>>> constructed() {
    List<Supplier<Optional<Network>>> all = new ArrayList<>();
    if (target instanceof ColoredGraph h && !digraphs.isEmpty()) {
      all.add(
          () ->
              ReciprocalTrees.of(h, goal.isBinary(), GLANCE) instanceof Decision.Yes yes
                  ? Optional.of(yes.network().get())
                  : Optional.empty());
    }
    for (ColoredDigraph g : digraphs) {
      all.add(() -> Recognition.leastResolvedTree(g));
      all.add(() -> Recognition.explainingBinaryTree(g));
      add(all, g, Matching.STRICT, () -> goal.isBinary() ? binary(g) : Explanations.compact(g));
      add(all, g, Matching.WEAK, () -> Explanations.weak(g));
      if (!goal.ignoresPadding() && genes.size() <= MOST_FOR_BOP) {
        add(all, g, Matching.STRICT, () -> Explanations.bop(g));
      }
    }
    return all;
  }

  private Network binary(ColoredDigraph g) {
    return BinaryConstruction.of(g).toNetwork(genes);
  }

  /** The networks of the classes that take a search, if the goal restricts the class at all. */
  List<Supplier<Optional<Network>>> restricted(double effort) {
    List<Supplier<Optional<Network>>> all = new ArrayList<>();
    for (ColoredDigraph g :
        goal.within().parts().isEmpty() ? List.<ColoredDigraph>of() : digraphs) {
      for (GraphClass searched : GraphClass.values()) {
        if (searched.takesSearch()) {
          all.add(() -> searched.check(g, SHARE * effort).network());
        }
      }
    }
    return all;
  }

  /** Networks with few arcs, and so with few reticulations. */
  List<Supplier<Optional<Network>>> small(double effort) {
    List<Supplier<Optional<Network>>> all = new ArrayList<>();
    for (ColoredDigraph g : digraphs) {
      for (Matching matching : Matching.values()) {
        add(all, g, matching, () -> Explanations.small(g, matching, effort));
      }
      goal.restrictionAround()
          .filter(around -> !goal.graphs())
          .ifPresent(around -> all.add(() -> unlessRefused(() -> around.small(g, effort))));
    }
    return all;
  }

  /**
   * The minima by strict and by weak matches, for a matching that may be one of them in disguise.
   */
  List<Supplier<Optional<Network>>> exact(Objective measure, double effort) {
    List<Supplier<Optional<Network>>> all = new ArrayList<>();
    for (ColoredDigraph g : goal.hasBuiltInMatching() ? List.<ColoredDigraph>of() : digraphs) {
      for (Matching matching : Matching.values()) {
        Explainer explainer = Explainer.of(g).by(matching).effort(SHARE * effort);
        add(all, g, matching, () -> explainer.exact(measure, false, Rounds.all()).network());
      }
    }
    return all;
  }

  /** What the built-in searches make of a network, as the smaller networks that they reach. */
  List<Supplier<Optional<Simplification>>> simplified(Network given, double effort) {
    List<Supplier<Optional<Simplification>>> all = new ArrayList<>();
    for (Matching matching : Matching.values()) {
      if (mayBe(matching)) {
        all.add(() -> Optional.of(Explanations.simplify(given, matching, effort)));
      }
    }
    goal.restrictionAround()
        .ifPresent(around -> all.add(() -> Optional.of(around.simplify(given, effort))));
    return all;
  }

  /** A search within a class refuses a digraph for which it finds no network. */
  private static Optional<Network> unlessRefused(Supplier<Network> search) {
    try {
      return Optional.of(search.get());
    } catch (BmgException refused) {
      return Optional.empty();
    }
  }

  private boolean mayBe(Matching matching) {
    return goal.matching() == matching || !goal.hasBuiltInMatching();
  }

  /** Adds a method for one matching, if the digraph allows it and the goal may be that matching. */
  private void add(
      List<Supplier<Optional<Network>>> all,
      ColoredDigraph g,
      Matching matching,
      Supplier<Network> method) {
    if (mayBe(matching)) {
      Supplier<Verdict> allowed =
          () -> matching == Matching.STRICT ? Recognition.bmg(g) : Recognition.weak(g);
      all.add(() -> allowed.get().holds() ? Optional.of(method.get()) : Optional.empty());
    }
  }

  /** The shape of a network, without what the class is known to forbid. */
  IndexedNetwork fitted(Network network) {
    IndexedNetwork shape = IndexedNetwork.of(network, genes).unnamed().withoutTwins();
    boolean reduces = !goal.within().parts().isEmpty() && !goal.isBinary();
    for (long arcs = Long.MAX_VALUE; reduces && shape.arcs < arcs; ) {
      arcs = shape.arcs;
      shape = withoutShortcuts(shape);
    }
    return goal.isBinary() ? resolved(shape) : shape;
  }

  private static IndexedNetwork withoutShortcuts(IndexedNetwork shape) {
    int[] passedBy = new int[shape.size()];
    return rebuilt(
        shape,
        (v, builder, index) -> {
          IntArrayList stack = new IntArrayList(shape.children[v]);
          while (!stack.isEmpty()) {
            for (int below : shape.children[stack.popInt()]) {
              if (passedBy[below] != v) {
                passedBy[below] = v;
                stack.add(below);
              }
            }
          }
          IntStream direct = Arrays.stream(shape.children[v]).filter(w -> passedBy[w] != v);
          return builder.above(direct.map(w -> index[w]).toArray());
        });
  }

  /** Each vertex becomes a caterpillar on its children. That may change the matches. */
  private static IndexedNetwork resolved(IndexedNetwork shape) {
    return rebuilt(
        shape,
        (v, builder, index) ->
            Arrays.stream(shape.children[v])
                .map(w -> index[w])
                .reduce(builder::above)
                .orElseThrow());
  }

  private interface Replacement {
    /** Builds what stands for an inner vertex, given what stands for those before it. */
    int build(int v, IndexedNetworkBuilder builder, int[] index);
  }

  private static IndexedNetwork rebuilt(IndexedNetwork shape, Replacement replacement) {
    IndexedNetworkBuilder builder = new IndexedNetworkBuilder(shape.genes);
    int[] index = IntStream.range(0, shape.size()).toArray();
    for (int v = shape.genes; v < index.length; v++) {
      Work.checkpoint();
      index[v] = replacement.build(v, builder, index);
    }
    return builder.build(index[index.length - 1]);
  }
}
