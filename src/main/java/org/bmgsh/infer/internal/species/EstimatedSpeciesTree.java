package org.bmgsh.infer.internal.species;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bmgsh.graph.internal.work.Parallel;
import org.bmgsh.infer.internal.trees.BinaryTree;
import org.bmgsh.infer.internal.trees.NeighborJoining;
import org.bmgsh.infer.internal.trees.Reconciliation;
import org.bmgsh.infer.internal.trees.Rooting;
import org.bmgsh.infer.internal.trees.SubtreeDistances;

/**
 * Estimates a species tree: it joins neighbors by the species' distances, and takes the root under
 * which a sample of gene trees needs the fewest duplications and losses. The sample is bounded, so
 * this takes O(k²) and little more.
 */
public final class EstimatedSpeciesTree {
  private static final int SAMPLE_GENES = 5_000;

  private EstimatedSpeciesTree() {}

  /**
   * The tree for these distances.
   *
   * @param families for each the species of its genes
   * @param geneTree makes the tree of a family
   * @param rooted whether that tree's root counts; if not, it is put wherever it costs least
   */
  public static Guide of(
      float[][] distances,
      List<int[]> families,
      IntFunction<BinaryTree> geneTree,
      IntPredicate rooted) {
    BinaryTree tree = NeighborJoining.tree(distances);
    int[] sample = sample(families);
    BinaryTree[] geneTrees = new BinaryTree[sample.length];
    Parallel.forEach(
        "Estimating the species tree",
        sample.length,
        () -> i -> geneTrees[i] = geneTree.apply(sample[i]));
    int[] costs = new int[tree.size()];
    Parallel.forEach(
        "Rooting the species tree",
        tree.size(),
        () ->
            v -> {
              BinaryTree candidate = tree.copy();
              candidate.rootAbove(v);
              Reconciliation events = new Reconciliation(candidate);
              for (int i = 0; i < sample.length; i++) {
                int[] byRoot = events.costsByRoot(geneTrees[i], families.get(sample[i]));
                costs[v] +=
                    rooted.test(sample[i])
                        ? byRoot[geneTrees[i].root()]
                        : Arrays.stream(byRoot).min().orElseThrow();
              }
            });
    double[] lengths = new SubtreeDistances(tree, distances).lengths();
    int best = new Rooting(tree, lengths, costs).cheapest();
    RootMargin margin = margin(tree, best, costs);
    tree.rootAbove(best);
    return new Guide(tree, margin);
  }

  /** Families of all sizes, evenly spread. Those of two genes have no say in a root. */
  private static int[] sample(List<int[]> families) {
    int[] useful =
        IntStream.range(0, families.size()).filter(i -> families.get(i).length > 2).toArray();
    int stride = 1 + Arrays.stream(useful).map(i -> families.get(i).length).sum() / SAMPLE_GENES;
    return IntStream.iterate(
            Math.min(stride, useful.length) / 2, i -> i < useful.length, i -> i + stride)
        .map(i -> useful[i])
        .toArray();
  }

  private static RootMargin margin(BinaryTree tree, int best, int[] costs) {
    // The two arcs of the present root are one.
    int same = tree.parent(best) == tree.root() ? tree.sibling(best) : best;
    int next = -1;
    for (int v = 0; v < costs.length; v++) {
      boolean other = v != tree.root() && v != best && v != same;
      next = other && (next < 0 || costs[v] < costs[next]) ? v : next;
    }
    if (next < 0) {
      return RootMargin.none();
    }
    BitSet side = new BitSet();
    Arrays.stream(tree.topDown(next)).filter(tree::isLeaf).forEach(side::set);
    if (2 * side.cardinality() > tree.leaves()) {
      side.flip(0, tree.leaves());
    }
    return new RootMargin(costs[best], costs[next], side);
  }
}
