package org.bmgsh.infer.internal.species;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntMaps;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.graph.internal.work.Work;

/**
 * The distance of two species in gene trees: the branchings between their closest genes, averaged
 * over the trees that have both. Lengths do not count, so trees of fast and slow families weigh the
 * same. Species that share no tree get the greatest distance. A tree of n genes and k species takes
 * O(n k) or little more.
 */
public final class TreeDistances {
  private final float[][] sums;
  private final int[][] counts;

  /** In the present tree, the least distance so far, plus 1. */
  private final int[][] closest;

  private TreeDistances(int k) {
    sums = new float[k][k];
    counts = new int[k][k];
    closest = new int[k][k];
  }

  /** The matrix of k species, for trees whose leaves are of these. */
  public static float[][] of(List<Network> trees, List<int[]> species, int k) {
    TreeDistances all = new TreeDistances(k);
    for (int i = 0; i < trees.size(); i++) {
      all.add(Raw.dag(trees.get(i)), species.get(i));
    }
    float greatest = 1;
    for (int s = 0; s < k; s++) {
      for (int t = 0; t < k; t++) {
        all.sums[s][t] /= Math.max(1, all.counts[s][t]);
        greatest = Math.max(greatest, all.sums[s][t]);
      }
    }
    for (int s = 0; s < k; s++) {
      for (int t = 0; t < k; t++) {
        all.sums[s][t] = s == t ? 0 : all.counts[s][t] == 0 ? greatest : all.sums[s][t];
      }
    }
    return all.sums;
  }

  private void add(Dag tree, int[] species) {
    // For each vertex and each species below it, the branchings down to its nearest gene.
    Int2IntMap[] nearest = new Int2IntMap[tree.size()];
    int[] order = tree.topologicalOrder();
    for (int at = order.length - 1; at >= 0; at--) {
      Work.checkpoint();
      int v = order[at];
      int own = tree.children.degree(v) > (at == 0 ? 2 : 1) ? 1 : 0;
      Int2IntMap seen = new Int2IntOpenHashMap();
      if (tree.isLeaf(v)) {
        seen.put(species[tree.leafIndex(v)], 0);
      }
      for (int child : tree.children.row(v)) {
        meet(seen, nearest[child]);
        nearest[child].forEach((s, steps) -> seen.mergeInt(s, steps + own, Math::min));
        nearest[child] = Int2IntMaps.EMPTY_MAP;
      }
      nearest[v] = seen;
    }
    int[] present = Arrays.stream(species).distinct().toArray();
    for (int s : present) {
      for (int t : present) {
        sums[s][t] += closest[s][t];
        counts[s][t]++;
        closest[s][t] = 0;
      }
    }
  }

  private void meet(Int2IntMap some, Int2IntMap others) {
    for (Int2IntMap.Entry a : some.int2IntEntrySet()) {
      for (Int2IntMap.Entry b : others.int2IntEntrySet()) {
        int s = a.getIntKey();
        int t = b.getIntKey();
        int way = a.getIntValue() + b.getIntValue() + 1;
        if (closest[s][t] == 0 || way < closest[s][t]) {
          closest[s][t] = way;
          closest[t][s] = way;
        }
      }
    }
  }
}
