package org.bmgsh.explain.internal.sat;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.bmgsh.recognize.NetworkClass;
import org.bmgsh.recognize.internal.sat.Formula;

/**
 * "The network of an {@link OrderEncoding} is binary, tree-child or a galled tree", in O(v³)
 * clauses for v vertices. Every inner vertex has two children or more: a smallest network of these
 * classes has no others, apart from the hybrids that make it binary afterwards.
 */
final class ShapeClauses {
  /** Any other class goes to the general search. */
  private static final Set<NetworkClass> KNOWN =
      Set.of(NetworkClass.BINARY, NetworkClass.TREE_CHILD, NetworkClass.GALLED_TREE);

  private final Formula formula;
  private final int genes;
  private final int[][] above;
  private final int[][] arc;

  /** Both tables have, for each inner vertex, a literal for each vertex before it. */
  ShapeClauses(Formula formula, int genes, int[][] above, int[][] arc) {
    this.formula = formula;
    this.genes = genes;
    this.above = above;
    this.arc = arc;
  }

  void require(NetworkClass wanted) {
    if (!KNOWN.contains(wanted)) {
      throw new IllegalArgumentException("There are no clauses for the class " + wanted + ".");
    }
    int[][] parents = new int[arc.length][];
    Arrays.setAll(parents, w -> atLeast(over(w).map(v -> arc[v][w])));
    for (int v = genes; v < arc.length; v++) {
      int[] row = arc[v];
      int[] children = atLeast(Arrays.stream(row));
      formula.require(children[2]);
      if (wanted == NetworkClass.BINARY) {
        formula.require(-children[3]);
      } else {
        formula.require(
            IntStream.range(0, v).map(w -> formula.and(row[w], -parents[w][2])).toArray());
      }
      if (wanted == NetworkClass.GALLED_TREE) {
        formula.require(-hybridsBeside(v)[2]);
      }
    }
    for (int w = 0; w < arc.length && wanted == NetworkClass.GALLED_TREE; w++) {
      formula.require(-parents[w][3]);
    }
  }

  /**
   * Requires what holds of any network with the fewest arcs: each inner vertex has two children,
   * and one that no match needs has two parents, or else its parent could take its children.
   *
   * @param uses for each vertex the literals of which one says that it is needed
   */
  void requireNoSpareArc(List<IntList> uses) {
    for (int v = genes; v < arc.length; v++) {
      int w = v;
      formula.require(atLeast(Arrays.stream(arc[v]))[2]);
      if (v < arc.length - 1) {
        formula.require(
            formula.or(uses.get(v).intStream()), atLeast(over(w).map(u -> arc[u][w]))[2]);
      }
    }
  }

  /** Counts the vertices that have a parent at or below v, and one that is not. */
  private int[] hybridsBeside(int v) {
    return atLeast(
        IntStream.range(0, v)
            .map(
                w -> {
                  int outside =
                      formula.or(
                          over(w)
                              .filter(u -> u != v)
                              .map(
                                  u ->
                                      formula.and(arc[u][w], u < v ? -above[v][u] : Formula.TRUE)));
                  return formula.and(above[v][w], outside);
                }));
  }

  private IntStream over(int w) {
    return IntStream.range(Math.max(genes, w + 1), arc.length);
  }

  /** For each count from 0 to 3, whether at least so many of the literals hold. */
  private int[] atLeast(IntStream literals) {
    int[] count = {Formula.TRUE, Formula.FALSE, Formula.FALSE, Formula.FALSE};
    for (int literal : literals.toArray()) {
      for (int c = count.length - 1; c > 0; c--) {
        count[c] = formula.or(IntStream.of(count[c], formula.and(count[c - 1], literal)));
      }
    }
    return count;
  }
}
