package org.bmgsh.graph.internal.canon;

import java.util.Arrays;
import org.bmgsh.graph.internal.arrays.Csr;
import org.bmgsh.graph.internal.arrays.Renumbering;

/**
 * An order of the vertices, with the digraph as it reads in that order. Two numberings compare as
 * equal iff position by position is an isomorphism that keeps the keys.
 */
public final class Numbering implements Comparable<Numbering> {
  private final int[] order;
  private final int[] code;

  /** Numbers the vertices as {@code order} lists them. */
  public Numbering(Csr arcs, int[] keys, int[] order) {
    this.order = order;
    int[] positionOf = Renumbering.positions(order);
    code = new int[Math.toIntExact(2L * order.length + arcs.arcCount())];
    int used = 0;
    for (int v : order) {
      code[used++] = keys[v];
      code[used++] = arcs.degree(v);
      for (int i = arcs.start[v]; i < arcs.start[v + 1]; i++) {
        code[used++] = positionOf[arcs.target[i]];
      }
      Arrays.sort(code, used - arcs.degree(v), used);
    }
  }

  /** For each position its vertex. Do not change the array. */
  public int[] order() {
    return order;
  }

  /** For each position its key, its number of arcs and their targets. Do not change the array. */
  public int[] code() {
    return code;
  }

  @Override
  public int compareTo(Numbering other) {
    return Arrays.compare(code, other.code);
  }
}
