package org.bmgsh.graph.internal.arrays;

import java.util.Arrays;

/** Numbers the vertices anew, as an order lists them. It must list each of them once. */
public final class Renumbering {
  private Renumbering() {}

  /** For each vertex its new number. */
  public static int[] positions(int[] order) {
    int[] positionOf = new int[order.length];
    for (int at = 0; at < order.length; at++) {
      positionOf[order[at]] = at;
    }
    return positionOf;
  }

  /** The arcs by the new numbers, each row ascending. */
  public static int[][] rows(Adjacency arcs, int[] order) {
    int[] positionOf = positions(order);
    int[][] rows = new int[order.length][];
    for (int at = 0; at < order.length; at++) {
      int[] row = arcs.row(order[at]);
      rows[at] = new int[row.length];
      Arrays.setAll(rows[at], i -> positionOf[row[i]]);
      Arrays.sort(rows[at]);
    }
    return rows;
  }
}
