package org.bmgsh.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.IntFunction;
import org.bmgsh.graph.internal.arrays.Neighbors;
import org.bmgsh.graph.internal.work.Work;

/** Looks around the vertices of an edited network without building its arrays. */
record OverlayNeighbors(Overlay state) implements Neighbors.Named {
  @Override
  public int id(String name) {
    return state.require(name);
  }

  @Override
  public String name(int v) {
    return state.name(v);
  }

  @Override
  public int[] childrenOf(int v) {
    return state.out(v);
  }

  @Override
  public int[] parentsOf(int v) {
    return state.in(v);
  }

  @Override
  public int outDegree(int v) {
    return state.outDegree(v);
  }

  @Override
  public int inDegree(int v) {
    return state.inDegree(v);
  }

  @Override
  public boolean hasArc(int u, int v) {
    return state.has(u, v);
  }

  /** Searches from the end that has fewer arcs. */
  @Override
  public boolean hasDetour(int u, int v) {
    return outDegree(u) < inDegree(v) ? meets(u, v, state::out) : meets(v, u, state::in);
  }

  private static boolean meets(int from, int to, IntFunction<int[]> next) {
    IntArrayList stack = new IntArrayList(next.apply(from));
    IntSet seen = new IntOpenHashSet();
    while (!stack.isEmpty()) {
      Work.checkpoint();
      for (int w : next.apply(stack.popInt())) {
        if (w == to) {
          return true;
        } else if (seen.add(w)) {
          stack.push(w);
        }
      }
    }
    return false;
  }
}
