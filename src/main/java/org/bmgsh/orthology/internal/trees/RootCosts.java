package org.bmgsh.orthology.internal.trees;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bmgsh.graph.internal.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * What each root of an unrooted tree costs: its duplications first, and then its losses. Without a
 * species tree, a duplication is a vertex whose children share a species, and a loss is a species
 * that one of its children lacks.
 *
 * <p>A vertex's cost depends only on which of its neighbors is its parent. So one pass up sums the
 * costs below each arc, and one pass down those above it. A vertex leaves out each neighbor in turn
 * by joining those before it with those after it. That takes O(n) operations on sets of species.
 */
final class RootCosts {
  private static final long DUPLICATION = 1L << 40;

  /**
   * Some subtrees that are to get one parent.
   *
   * @param species how many species they have, counted once for each subtree
   * @param place the LCA of their species, or -1 without a species tree
   * @param highest the least depth that the place of one of them has
   * @param passed the sum of {@link SpeciesIndex#passed} over their places
   */
  private record Sides(
      int count, BitSet union, long species, int place, int highest, long passed, long cost) {}

  private static final Sides NONE = new Sides(0, new BitSet(), 0, -1, 0, 0, 0);

  private final @Nullable SpeciesIndex tree;

  private RootCosts(@Nullable SpeciesIndex tree) {
    this.tree = tree;
  }

  /** For each clade but the first, which is the top, the cost of a root on its stem. */
  static long[] of(List<Clade> order, @Nullable SpeciesIndex tree) {
    return new RootCosts(tree).costs(order);
  }

  private long[] costs(List<Clade> order) {
    Sides[] below = new Sides[order.size()];
    Map<String, Integer> numbers = new HashMap<>();
    for (int at = order.size() - 1; at >= 0; at--) {
      Work.checkpoint(at);
      Clade clade = order.get(at);
      Sides sides = NONE;
      for (Clade child : clade.children) {
        sides = plus(sides, below[child.index]);
      }
      below[at] = clade.isLeaf() ? leaf(requireNonNull(clade.color), numbers) : underOne(sides);
    }
    Sides[] above = new Sides[order.size()];
    above[0] = NONE;
    long[] costs = new long[order.size()];
    for (Clade clade : order) {
      Work.checkpoint(clade.index);
      List<Sides> before = new ArrayList<>(List.of(above[clade.index]));
      clade.children.forEach(c -> before.add(plus(before.get(before.size() - 1), below[c.index])));
      Sides after = NONE;
      for (int i = clade.children.size() - 1; i >= 0; i--) {
        int v = clade.children.get(i).index;
        above[v] = underOne(plus(before.get(i), after));
        costs[v] = underOne(plus(above[v], below[v])).cost;
        after = plus(after, below[v]);
      }
    }
    return costs;
  }

  private Sides leaf(String color, Map<String, Integer> numbers) {
    BitSet own = new BitSet();
    numbers.putIfAbsent(color, numbers.size());
    own.set(requireNonNull(numbers.get(color)));
    return one(own, tree == null ? -1 : tree.leaf(color), 0);
  }

  private Sides one(BitSet union, int place, long cost) {
    return tree == null
        ? new Sides(1, union, union.cardinality(), -1, 0, 0, cost)
        : new Sides(
            1, union, union.cardinality(), place, tree.depth(place), tree.passed(place), cost);
  }

  private Sides plus(Sides a, Sides b) {
    if (a.count == 0 || b.count == 0) {
      return a.count == 0 ? b : a;
    }
    BitSet union = (BitSet) a.union.clone();
    union.or(b.union);
    return new Sides(
        a.count + b.count,
        union,
        a.species + b.species,
        tree == null ? -1 : tree.lca(a.place, b.place),
        Math.min(a.highest, b.highest),
        a.passed + b.passed,
        a.cost + b.cost);
  }

  /** The subtree that some make with a parent. */
  private Sides underOne(Sides sides) {
    if (sides.count < 2) {
      return sides;
    }
    int all = sides.union.cardinality();
    boolean duplication = sides.species > all;
    long losses = duplication ? (long) sides.count * all - sides.species : 0;
    if (tree != null) {
      duplication |= sides.highest == tree.depth(sides.place);
      losses = sides.passed - sides.count * tree.passed(sides.place);
      // At a speciation, the other children's lineages are not lost.
      losses -= duplication ? 0 : (sides.count - 1L) * tree.degree(sides.place);
    }
    long cost = sides.cost + (duplication ? DUPLICATION : 0) + Math.max(0, losses);
    return one(sides.union, sides.place, cost);
  }
}
