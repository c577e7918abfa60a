package org.bmgsh.recognize.internal.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.bmgsh.graph.internal.arrays.Csr;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.graph.internal.arrays.DisjointSets;
import org.bmgsh.graph.internal.work.Work;

/**
 * The biconnected components of a network with one root. All arcs into a vertex lie in one block,
 * so a block is given by its vertices other than its top.
 *
 * <p>The arcs from first parents form a spanning tree, and each further arc merges the blocks along
 * the cycle that it closes. That takes close to linear time and, unlike the depth-first search of
 * graph libraries, no call stack and no object per arc.
 */
public final class BiconnectedComponents {
  private final Csr parents;
  private final int[] block;
  private final int[] reticulations;

  public BiconnectedComponents(Dag dag) {
    parents = dag.parents();
    int[] depth = new int[dag.size()];
    int[] top = new int[dag.size()];
    DisjointSets merged = new DisjointSets(dag.size());
    for (int v : dag.topologicalOrder()) {
      Work.checkpoint(v);
      if (parents.degree(v) > 0) {
        top[v] = parents.target[parents.start[v]];
        depth[v] = depth[top[v]] + 1;
      }
      for (int i = parents.start[v] + 1; i < parents.start[v + 1]; i++) {
        int deeper = parents.target[i];
        int other = top[merged.find(v)];
        while (deeper != other) {
          if (depth[deeper] < depth[other]) {
            int swapped = deeper;
            deeper = other;
            other = swapped;
          }
          int above = top[merged.find(deeper)];
          int known = top[merged.find(v)];
          merged.union(deeper, v);
          top[merged.find(v)] = depth[above] < depth[known] ? above : known;
          deeper = above;
        }
      }
    }
    block = depth;
    Arrays.setAll(block, merged::find);
    reticulations = top;
    Arrays.fill(reticulations, 0);
    for (int v = 0; v < block.length; v++) {
      reticulations[block[v]] += Math.max(0, parents.degree(v) - 1);
    }
  }

  /** The block of the arcs into v, as its least vertex. The root has a block of its own. */
  public int of(int v) {
    return block[v];
  }

  /** The reticulations in the block of v. */
  public int reticulations(int v) {
    return reticulations[block[v]];
  }

  /**
   * Adds to some vertices of one block their ancestors within it, the top included.
   *
   * @param seen all clear; left so
   */
  void addAncestors(IntArrayList into, boolean[] seen) {
    int v = into.getInt(0);
    into.forEach((int start) -> seen[start] = true);
    for (int at = 0; at < into.size(); at++) {
      Work.checkpoint(at);
      int w = into.getInt(at);
      for (int i = parents.start[w]; block[w] == block[v] && i < parents.start[w + 1]; i++) {
        if (!seen[parents.target[i]]) {
          seen[parents.target[i]] = true;
          into.add(parents.target[i]);
        }
      }
    }
    for (int at = 0; at < into.size(); at++) {
      seen[into.getInt(at)] = false;
    }
  }
}
