package org.bmgsh.graph.internal.canon;

import java.util.Arrays;
import org.bmgsh.graph.internal.arrays.Csr;

/** Arcs between indices, in both directions. A row need not be sorted. */
final class BareDigraph {
  final Csr out;
  final Csr in;

  BareDigraph(Csr out) {
    this.out = out;
    in = out.reversed();
  }

  int size() {
    return out.size();
  }

  int degree(int v) {
    return out.degree(v) + in.degree(v);
  }

  /** For a connected digraph, whether it is a tree once directions are ignored. */
  boolean isTree() {
    int[] seenFrom = new int[size()];
    Arrays.fill(seenFrom, -1);
    long ends = 0;
    for (int v = 0; v < size(); v++) {
      for (int i = out.start[v]; i < out.start[v + 1]; i++) {
        seenFrom[out.target[i]] = v;
        ends++;
      }
      for (int i = in.start[v]; i < in.start[v + 1]; i++) {
        ends += seenFrom[in.target[i]] == v ? 0 : 1;
      }
    }
    return ends == 2L * (size() - 1);
  }
}
