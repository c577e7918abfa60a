package org.bmgsh.infer.internal.families;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.bmgsh.infer.internal.trees.BinaryTree;
import org.bmgsh.infer.internal.trees.NeighborJoining;
import org.bmgsh.infer.internal.trees.Placement;
import org.bmgsh.infer.internal.trees.Rearrangement;
import org.bmgsh.infer.internal.trees.Reconciliation;
import org.jspecify.annotations.Nullable;

/** Genes that get one tree. It is built when first asked for, by one thread at a time. */
public final class GeneCluster {
  /** The largest first, and else by their first genes. */
  static final Comparator<GeneCluster> ORDER =
      Comparator.<GeneCluster>comparingInt(cluster -> -cluster.genes.length)
          .thenComparingInt(cluster -> cluster.genes[0]);

  /** Ascending. Leaf i of the tree is the ith. */
  public final int[] genes;

  /** Whether it has parts that are not close, and may be several families. */
  final boolean loose;

  private @Nullable BinaryTree tree;
  private double[] lengths = {};

  GeneCluster(int[] genes, boolean loose) {
    this.genes = genes;
    this.loose = loose;
  }

  /** The rooted tree of two or more genes. */
  public BinaryTree tree(Similarities similar, Reconciliation events) {
    if (tree == null) {
      tree = build(similar, events);
    }
    return tree;
  }

  /** Builds and roots the tree of the whole proteins, and adds the fragments, the longest first. */
  private BinaryTree build(Similarities similar, Reconciliation events) {
    int[] whole = similar.whole(genes);
    float[][] distances = FamilyDistances.of(similar, whole);
    BinaryTree core = NeighborJoining.tree(distances);
    lengths = new Rearrangement(core, distances, similar.speciesOf(whole), events).run();
    if (whole.length == genes.length) {
      return core;
    }
    int[] numbers = new int[core.size()];
    Arrays.setAll(numbers, v -> core.isLeaf(v) ? Arrays.binarySearch(genes, whole[v]) : -1);
    BinaryTree all = core.among(genes.length, numbers);
    double[] coreLengths = lengths;
    lengths = new double[all.size()];
    for (int v = 0; v < numbers.length; v++) {
      lengths[numbers[v]] = coreLengths[v];
    }
    Placement placement =
        new Placement(
            all, lengths, similar.speciesOf(genes), events, Rearrangement.price(distances));
    float[][] allDistances = FamilyDistances.of(similar, genes);
    IntStream.range(0, genes.length)
        .filter(i -> similar.isFragment(genes[i]))
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -similar.selfScore(genes[i])))
        .forEachOrdered(i -> placement.add(i, allDistances[i]));
    return all;
  }

  /** The genes below a vertex of the tree, once that is built. They are ascending. */
  int[] below(int top) {
    BinaryTree built = requireNonNull(tree);
    return Arrays.stream(built.topDown(top))
        .filter(built::isLeaf)
        .map(x -> genes[x])
        .sorted()
        .toArray();
  }

  /** The genes below a vertex, as a cluster that is to get a tree of its own. */
  GeneCluster part(int top) {
    return new GeneCluster(below(top), false);
  }

  /** The genes below a vertex, as a cluster that keeps this piece of the tree. */
  GeneCluster clade(int top) {
    BinaryTree built = requireNonNull(tree);
    GeneCluster clade = part(top);
    BinaryTree piece = new BinaryTree(clade.genes.length);
    clade.tree = piece;
    clade.lengths = new double[piece.size()];
    int[] numbers = new int[built.size()];
    int[] order = built.topDown(top);
    for (int at = order.length - 1; at >= 0; at--) {
      int v = order[at];
      numbers[v] =
          built.isLeaf(v)
              ? Arrays.binarySearch(clade.genes, genes[v])
              : piece.join(numbers[built.left(v)], numbers[built.right(v)]);
      clade.lengths[numbers[v]] = lengths[v];
    }
    return clade;
  }

  /** For each vertex of the tree, once that is built, the length of the arc above it. */
  public double[] lengths() {
    return lengths;
  }
}
