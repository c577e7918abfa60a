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
    BinaryTree all = takeOver(core, core.root(), whole, lengths);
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
    GeneCluster clade = part(top);
    clade.tree = clade.takeOver(requireNonNull(tree), top, genes, lengths);
    return clade;
  }

  /**
   * Copies what is below a vertex of another tree into a tree of these genes, and takes its
   * lengths. The leaves of the genes that it lacks have no parent yet.
   */
  private BinaryTree takeOver(BinaryTree other, int top, int[] itsGenes, double[] itsLengths) {
    BinaryTree copy = new BinaryTree(genes.length);
    lengths = new double[copy.size()];
    int[] numbers = new int[other.size()];
    int[] order = other.topDown(top);
    for (int at = order.length - 1; at >= 0; at--) {
      int v = order[at];
      numbers[v] =
          other.isLeaf(v)
              ? Arrays.binarySearch(genes, itsGenes[v])
              : copy.join(numbers[other.left(v)], numbers[other.right(v)]);
      lengths[numbers[v]] = itsLengths[v];
    }
    return copy;
  }

  /** For each vertex of the tree, once that is built, the length of the arc above it. */
  public double[] lengths() {
    return lengths;
  }
}
