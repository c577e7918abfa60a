package org.bmgsh.infer.internal.trees;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.bmgsh.graph.internal.work.Work;

/**
 * Adds fragments to a finished tree, each on the arc where it adds least to the {@link
 * Rearrangement}'s score. It may not turn a speciation above it into a duplication. Some arc is
 * always left: that of any gene of its own species.
 *
 * <p>Joining an arc adds half of: the gene's balanced distances to its two ends, less its length.
 * One pass up and one down give those for all arcs.
 */
public final class Placement {
  private final BinaryTree tree;
  private final double[] lengths;
  private final int[] species;
  private final Reconciliation events;
  private final double price;

  /**
   * Prepares to change a tree and the lengths of its arcs.
   *
   * @param price the length that one loss is worth
   */
  public Placement(
      BinaryTree tree, double[] lengths, int[] species, Reconciliation events, double price) {
    this.tree = tree;
    this.lengths = lengths;
    this.species = species;
    this.events = events;
    this.price = price;
  }

  /** Adds a leaf that has these distances to the others. */
  public void add(int gene, float[] distances) {
    Work.checkpoint();
    int[] order = tree.topDown();
    double[] toLower = new double[tree.size()];
    BitSet[] below = new BitSet[tree.size()];
    for (int at = order.length - 1; at >= 0; at--) {
      int v = order[at];
      below[v] = new BitSet();
      if (tree.isLeaf(v)) {
        toLower[v] = distances[v];
        below[v].set(species[v]);
      } else {
        for (int child : new int[] {tree.left(v), tree.right(v)}) {
          toLower[v] += (toLower[child] - lengths[child]) / 2;
          below[v].or(below[child]);
        }
      }
    }
    double[] toUpper = new double[tree.size()];
    toUpper[tree.root()] = toLower[tree.root()];
    for (int at = 1; at < order.length; at++) {
      int v = order[at];
      int up = tree.parent(v);
      double beside = toLower[tree.sibling(v)] - lengths[tree.sibling(v)];
      toUpper[v] = up == tree.root() ? beside : (beside + toUpper[up] - lengths[up]) / 2;
    }
    int target = cheapest(gene, order, below, v -> (toLower[v] + toUpper[v] - lengths[v]) / 2);
    double whole = Math.max(0, lengths[target]);
    double lower = Math.max(0, Math.min(whole, (toLower[target] - toUpper[target] + whole) / 2));
    lengths[tree.insert(gene, target)] = whole - lower;
    lengths[gene] = Math.max(0, toLower[target] - lower);
    lengths[target] = lower;
  }

  private int cheapest(int gene, int[] order, BitSet[] below, IntToDoubleFunction added) {
    int own = species[gene];
    int[] places = events.places(tree, species);
    BitSet barred = new BitSet();
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int v : order) {
      boolean copy = below[v].get(own);
      if (v != tree.root()) {
        BitSet beside = below[tree.sibling(v)];
        barred.set(
            v, barred.get(tree.parent(v)) || (beside.get(own) && !beside.intersects(below[v])));
      }
      if (!barred.get(v)) {
        // A piece of a gene is poor evidence of a duplication older than its species.
        int cost =
            events.insertionCost(tree, places, own, v)
                + (copy && !tree.isLeaf(v) ? Reconciliation.DUPLICATION : 0);
        double score = added.applyAsDouble(v) + price * cost;
        best = score < least ? v : best;
        least = Math.min(least, score);
      }
    }
    return best;
  }
}
