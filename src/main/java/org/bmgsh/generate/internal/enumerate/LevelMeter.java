package org.bmgsh.generate.internal.enumerate;

import java.util.Arrays;

/**
 * The level of the lower part of a network that a {@link NetworkLister} is building. The part still
 * to come is connected, so it counts as one vertex, and the level can only grow from here.
 */
final class LevelMeter {
  private final long[] children;
  private final long[] neighbors;
  private final int[] depth;
  private final int[] low;
  private int level;

  /** A meter that reads these masks of children as they are at each call. */
  LevelMeter(long[] children) {
    this.children = children;
    neighbors = new long[children.length + 1];
    depth = new int[neighbors.length];
    low = new int[neighbors.length];
  }

  /** The level of the first vertices, under one more that is a parent of the open ones. */
  int level(int size, long open) {
    Arrays.fill(depth, 0);
    for (int v = 0; v <= size; v++) {
      neighbors[v] = v == size ? open : children[v];
      for (long rest = neighbors[v]; rest != 0; rest &= rest - 1) {
        neighbors[Long.numberOfTrailingZeros(rest)] |= 1L << v;
      }
    }
    level = 0;
    visit(size, 1);
    return level;
  }

  /** Searches in depth, and gives the back edges below v that lie in the block above v. */
  private int visit(int v, int at) {
    depth[v] = at;
    low[v] = at;
    int back = 0;
    for (long rest = neighbors[v]; rest != 0; rest &= rest - 1) {
      int w = Long.numberOfTrailingZeros(rest);
      if (depth[w] == 0) {
        int found = visit(w, at + 1);
        level = Math.max(level, found);
        back += low[w] < at ? found : 0;
        low[v] = Math.min(low[v], low[w]);
      } else if (depth[w] < at - 1) {
        back++;
        low[v] = Math.min(low[v], depth[w]);
      }
    }
    return back;
  }
}
