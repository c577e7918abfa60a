package org.bmgsh.infer.internal.families;

import java.util.Arrays;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Raw;

/** Puts the arcs of one family among those of all. */
public final class FamilyRows {
  private FamilyRows() {}

  /** Replaces the rows of a family's genes, which are numbered as among all. */
  public static void put(ColoredDigraph family, Coloring all, int[][] rows) {
    int[] ids = family.vertices().stream().mapToInt(x -> Raw.gene(all, x)).toArray();
    for (int x = 0; x < ids.length; x++) {
      int[] row = Raw.rows(family)[x].clone();
      Arrays.setAll(row, i -> ids[row[i]]);
      Arrays.sort(row);
      rows[ids[x]] = row;
    }
  }
}
