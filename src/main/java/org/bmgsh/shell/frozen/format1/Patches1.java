package org.bmgsh.shell.frozen.format1;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bmgsh.explain.internal.construct.WeakTrees;
import org.bmgsh.explain.internal.model.IndexedNetwork;
import org.bmgsh.explain.internal.model.IndexedNetworkBuilder;
import org.bmgsh.explain.internal.model.RequiredMatches;

/**
 * Turns a network that nearly explains a digraph into one that does, by adding only what it gets
 * wrong.
 *
 * <p>An ancestor of x <i>decides</i> y if it rules y out as a strict match, or makes it a weak one.
 * A wrong decision is undone by giving that ancestor a small child in which x and y meet, or for
 * weak matches x and a true match. That can cause other wrong decisions, but never the same one
 * again, so the rounds end. Then each decision that is lacking gets a gadget under a new root.
 */
final class Patches1 {
  private final RequiredMatches goal;
  private final IndexedNetwork shape;
  private final long mostArcs;
  private final Scorer1 scorer;
  private final IndexedNetworkBuilder builder;
  private final WeakTrees trees;

  private Patches1(RequiredMatches goal, IndexedNetwork shape, long mostArcs) {
    this.goal = goal;
    this.shape = shape;
    this.mostArcs = mostArcs;
    scorer = new Scorer1(goal, shape);
    builder = new IndexedNetworkBuilder(shape.genes);
    trees = new WeakTrees(goal, builder);
  }

  /** The patched network; empty if it grows beyond so many arcs or takes so many steps. */
  static Optional<IndexedNetwork> complete(
      RequiredMatches goal, IndexedNetwork near, long mostArcs, long mostSteps) {
    IndexedNetwork shape = near;
    for (double steps = Scorer1.cost(shape);
        steps <= mostSteps && shape.arcs <= mostArcs;
        steps += Scorer1.cost(shape)) {
      Patches1 patches = new Patches1(goal, shape, mostArcs);
      Map<Integer, IntSet> added = patches.undoWrongDecisions();
      if (added.isEmpty()) {
        return Optional.of(patches.withLackingDecisions()).filter(s -> s.arcs <= mostArcs);
      }
      shape = patches.builder.build(patches.copy(added));
    }
    return Optional.empty();
  }

  /** For each vertex the children that it needs; stops early once they are too many. */
  private Map<Integer, IntSet> undoWrongDecisions() {
    Map<Integer, IntSet> added = new HashMap<>();
    long arcs = shape.arcs;
    for (int x = 0; x < shape.genes && arcs <= mostArcs; x++) {
      for (int y : scorer.wrongFor(x)) {
        if (goal.isMatch(x, y) != goal.weak()) {
          int child = goal.weak() ? trees.forColor(x, goal.colorIds()[y]) : builder.above(x, y);
          for (int v : scorer.deciders(x, y)) {
            arcs += added.computeIfAbsent(v, key -> new IntOpenHashSet()).add(child) ? 1 : 0;
          }
        }
      }
    }
    return added;
  }

  private IndexedNetwork withLackingDecisions() {
    IntList tops = new IntArrayList();
    tops.add(copy(Map.of()));
    for (int x = 0; x < shape.genes; x++) {
      for (Map.Entry<Integer, IntList> wrong : goal.byColor(scorer.wrongFor(x)).entrySet()) {
        int[] genes = wrong.getValue().toIntArray();
        if (goal.weak()) {
          for (int y : genes) {
            tops.add(trees.forArc(x, y));
          }
        } else {
          ruleOut(x, genes, goal.classes()[wrong.getKey()], tops);
        }
      }
    }
    return builder.build(builder.above(tops.toIntArray()));
  }

  /** Adds gadgets in which x meets another gene of their color before it meets these. */
  private void ruleOut(int x, int[] genes, int[] ofColor, IntList tops) {
    if (genes.length == ofColor.length) {
      ruleOut(x, Arrays.copyOf(genes, 1), ofColor, tops);
      ruleOut(x, Arrays.copyOfRange(genes, 1, genes.length), ofColor, tops);
      return;
    }
    int[] children = Arrays.copyOf(genes, genes.length + 1);
    int rival =
        IntStream.concat(
                Arrays.stream(ofColor).filter(z -> goal.isMatch(x, z)), Arrays.stream(ofColor))
            .filter(z -> Arrays.binarySearch(genes, z) < 0)
            .findFirst()
            .orElseThrow();
    children[genes.length] = builder.above(x, rival);
    tops.add(builder.above(children));
  }

  /** Copies the shape into the builder with more children, and gives its root. */
  private int copy(Map<Integer, IntSet> added) {
    int[] index = IntStream.range(0, shape.size()).toArray();
    for (int v = shape.genes; v < index.length; v++) {
      IntList children = new IntArrayList(IndexedNetworkBuilder.mapped(shape.children[v], index));
      children.addAll(added.getOrDefault(v, IntSet.of()));
      index[v] = builder.named(shape.origin[v], children.toIntArray());
    }
    return index[index.length - 1];
  }
}
