package org.bmgsh.explain.internal.sat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bmgsh.explain.internal.model.IndexedNetwork;
import org.bmgsh.explain.internal.model.RequiredMatches;
import org.bmgsh.graph.internal.work.Once;
import org.bmgsh.recognize.NetworkClass;
import org.bmgsh.recognize.internal.sat.Formula;
import org.jspecify.annotations.Nullable;

/**
 * "A network with exactly m inner vertices, none of them needless, explains the digraph", as a
 * formula of O(n²m² + m³) clauses.
 *
 * <p>Best matches depend only on which vertex lies above which, so the variables are that order,
 * and the arcs are its covering pairs. A vertex is needless unless it is the root or an LCA that
 * counts; a class with {@link ShapeClauses} may need others too. The inner vertices are sorted by
 * their clusters, read as binary numbers, which fits the order and spares the solver their
 * permutations.
 */
final class OrderEncoding {
  final Formula formula = new Formula();

  private final RequiredMatches goal;
  private final boolean uniqueLca;
  private final int genes;
  private final int size;

  /** For an inner vertex v and each w before it, whether v lies above w. */
  private final int[][] above;

  /** For each vertex the literals of which one says that it is needed. */
  private final List<IntList> uses = new ArrayList<>();

  /** The same for whether that is an arc. Made when first needed. */
  private final Supplier<int[][]> arcs = new Once<>(this::defineArcs);

  /**
   * The formula for the networks of a class, or for all.
   *
   * @param sharing whether a needless vertex is allowed where it may save arcs
   */
  OrderEncoding(RequiredMatches goal, @Nullable NetworkClass within, int inner, boolean sharing) {
    this.goal = goal;
    uniqueLca = within == NetworkClass.UNIQUE_LCA;
    genes = goal.genes();
    size = genes + inner;
    above = new int[size][];
    for (int v = 0; v < size; v++) {
      boolean root = v == size - 1;
      above[v] = new int[v < genes ? 0 : v];
      Arrays.setAll(above[v], w -> root ? Formula.TRUE : formula.variable());
      uses.add(new IntArrayList());
    }
    requireOrder();
    requireMatches();
    if (sharing && (within == null || uniqueLca)) {
      new ShapeClauses(formula, genes, above, arcs.get()).requireNoSpareArc(uses);
    } else if (within == null || uniqueLca) {
      uses.subList(genes, size - 1).forEach(needed -> formula.require(needed.toIntArray()));
    } else {
      new ShapeClauses(formula, genes, above, arcs.get()).require(within);
    }
  }

  /** Roughly the clauses of the formula. */
  static double clauses(int genes, int inner) {
    return (double) genes * inner * (genes * (inner + 8.0) + inner * (inner + 4.0));
  }

  private int[][] defineArcs() {
    int[][] arc = new int[size][];
    Arrays.setAll(arc, v -> new int[above[v].length]);
    for (int v = genes; v < size; v++) {
      for (int w = 0; w < v; w++) {
        arc[v][w] = formula.variable();
        formula.require(-arc[v][w], above[v][w]);
      }
    }
    for (int v = genes; v < size; v++) {
      for (int w = 0; w < v; w++) {
        IntList paths = IntArrayList.of(-above[v][w], arc[v][w]);
        for (int u = Math.max(genes, w + 1); u < v; u++) {
          paths.add(formula.and(above[v][u], above[u][w]));
          formula.require(-arc[v][w], -above[v][u], -above[u][w]);
        }
        formula.require(paths.toIntArray());
      }
    }
    return arc;
  }

  /** Requires the network to have at most so many arcs. */
  void limitArcs(int most) {
    int[][] arc = arcs.get();
    // Every vertex but the root has a parent, so only further parents are counted.
    IntList further = new IntArrayList();
    for (int w = 0; w < size - 1; w++) {
      int earlier = Formula.FALSE;
      for (int v = Math.max(genes, w + 1); v < size; v++) {
        if (earlier != Formula.FALSE) {
          further.add(formula.and(earlier, arc[v][w]));
        }
        earlier = formula.or(IntStream.of(earlier, arc[v][w]));
      }
      formula.require(earlier);
    }
    formula.requireAtMost(most - (size - 1), further.toIntArray());
  }

  /** The network in the solution. */
  IndexedNetwork solution() {
    return IndexedNetwork.ofOrder(genes, size, (v, w) -> formula.holds(above[v][w]));
  }

  /** Requires the next solution to have another order than the last. */
  void excludeSolution() {
    formula.require(
        Arrays.stream(above)
            .flatMapToInt(Arrays::stream)
            .map(literal -> formula.holds(literal) ? -literal : literal)
            .toArray());
  }

  private void requireOrder() {
    for (int v = genes + 1; v < size - 1; v++) {
      for (int u = genes; u < v; u++) {
        for (int w = 0; w < u; w++) {
          formula.require(-above[v][u], -above[u][w], above[v][w]);
        }
      }
      int tied = Formula.TRUE;
      for (int x = 0; x < genes; x++) {
        formula.require(-tied, -above[v - 1][x], above[v][x]);
        tied = formula.and(tied, -formula.and(-above[v - 1][x], above[v][x]));
      }
    }
  }

  private void requireMatches() {
    int[] color = goal.colorIds();
    // By gene, gene and inner vertex: whether they meet below it, and whether it is their LCA.
    int[][][] met = new int[genes][genes][];
    int[][][] lca = new int[genes][genes][];
    for (int x = 0; x < genes; x++) {
      for (int y = 0; y < x; y++) {
        if (uniqueLca || color[x] != color[y]) {
          met[x][y] = met[y][x] = new int[size - genes];
          lca[x][y] = lca[y][x] = new int[size - genes];
          define(x, y, met[x][y], lca[x][y]);
        }
      }
    }
    int[][] match = new int[genes][genes];
    for (int x = 0; x < genes; x++) {
      for (int[] members : goal.classes()) {
        if (color[members[0]] != color[x]) {
          requireMatches(x, members, met[x], lca[x], match[x]);
        }
      }
    }
    for (int x = 0; x < genes; x++) {
      for (int y = 0; y < x; y++) {
        if (match[x][y] != 0) {
          formula.require(-match[x][y], -match[y][x]);
        }
      }
    }
  }

  private void define(int x, int y, int[] met, int[] lca) {
    int[] common = new int[lca.length];
    for (int i = 0; i < lca.length; i++) {
      int[] row = above[genes + i];
      common[i] = formula.and(row[x], row[y]);
      met[i] = formula.or(IntStream.range(0, i).map(j -> formula.and(row[genes + j], common[j])));
      lca[i] = formula.and(common[i], -met[i]);
      uses.get(genes + i).add(lca[i]);
      for (int j = 0; uniqueLca && j < i; j++) {
        formula.require(-lca[i], -lca[j]);
      }
    }
    formula.require(lca);
  }

  /**
   * An LCA of x and y lies in Q(x, σ(y)) iff x meets no gene of that color below it.
   *
   * @param open gets the literal of each match that is left open, as only one of a pair must fail
   */
  private void requireMatches(int x, int[] members, int[][] met, int[][] lca, int[] open) {
    int[] beaten = new int[size - genes];
    Arrays.setAll(beaten, i -> formula.or(Arrays.stream(members).map(y -> met[y][i])));
    int sign = goal.weak() ? -1 : 1;
    for (int y : members) {
      IntStream deciding =
          IntStream.range(0, beaten.length).map(i -> formula.and(lca[y][i], sign * beaten[i]));
      if (goal.reciprocal() && !(goal.isMatch(x, y) && goal.isMatch(y, x))) {
        open[y] = -sign * formula.or(deciding);
      } else if (goal.isMatch(x, y) == goal.weak()) {
        formula.require(deciding.toArray());
      } else {
        for (int i = 0; i < beaten.length; i++) {
          formula.require(-lca[y][i], -sign * beaten[i]);
        }
      }
    }
  }
}
