package org.bmgsh.shell.frozen.format1;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.bmgsh.explain.internal.model.IndexedNetwork;
import org.bmgsh.explain.internal.model.RequiredMatches;
import org.bmgsh.recognize.internal.sat.Formula;

/**
 * "Some network in which every two genes have one LCA explains the weak BMG", as a formula of O(n⁵)
 * clauses, whatever the size of the network.
 *
 * <p>The variables are the cluster C(x,y) of each LCA. A cluster that holds x and y must hold all
 * of C(x,y), and any such clusters, ordered by inclusion, form a network with those LCAs. There y
 * is no match of x iff C(x,z) is a proper subset of C(x,y) for some z of y's color.
 */
final class UniqueLcaEncoding1 {
  final Formula formula = new Formula();

  private final int genes;

  /** Whether C(x,y) holds z. */
  private final int[][][] holds;

  private final List<int[]> clusters = new ArrayList<>();

  /** The formula for at most 63 genes. The solution tends to resemble the hint, any network. */
  UniqueLcaEncoding1(RequiredMatches goal, IndexedNetwork hint) {
    long[] below = new long[hint.size()];
    Arrays.setAll(
        below,
        v ->
            Arrays.stream(hint.children[v])
                .mapToLong(w -> below[w])
                .reduce(v < hint.genes ? 1L << v : 0, (a, b) -> a | b));
    genes = goal.genes();
    holds = new int[genes][genes][];
    for (int x = 0; x < genes; x++) {
      for (int y = 0; y < x; y++) {
        long pair = (1L << x) | (1L << y);
        long hinted =
            Arrays.stream(below).filter(set -> (set & pair) == pair).findFirst().orElseThrow();
        int[] cluster = new int[genes];
        for (int z = 0; z < genes; z++) {
          // The solver tries "false" first, so the sign makes it start from the hint.
          int sign = (hinted >> z & 1) == 1 ? -1 : 1;
          cluster[z] = z == x || z == y ? Formula.TRUE : sign * formula.variable();
        }
        holds[x][y] = holds[y][x] = cluster;
        clusters.add(cluster);
      }
    }
    clusters.forEach(this::requireClosed);
    for (int x = 0; x < genes; x++) {
      for (Map.Entry<Integer, IntList> matches : goal.byColor(goal.rows()[x]).entrySet()) {
        requireMatches(holds[x], matches.getValue(), goal.classes()[matches.getKey()]);
      }
    }
  }

  /** Roughly the clauses of the formula. */
  static double clauses(int genes) {
    return StrictMath.pow(genes, 5) / 4;
  }

  /** The network in the solution. */
  IndexedNetwork solution() {
    SortedSet<Long> distinct = new TreeSet<>(List.of((1L << genes) - 1));
    for (int[] cluster : clusters) {
      distinct.add(
          IntStream.range(0, genes).mapToLong(z -> formula.holds(cluster[z]) ? 1L << z : 0).sum());
    }
    long[] sets =
        LongStream.concat(
                LongStream.range(0, genes).map(x -> 1L << x),
                distinct.stream().mapToLong(Long::longValue))
            .toArray();
    return IndexedNetwork.ofOrder(genes, sets.length, (v, w) -> (sets[w] & ~sets[v]) == 0);
  }

  /** Makes the clusters of x with its matches the minimal ones among those with their color. */
  private void requireMatches(int[][] withX, IntList matches, int[] ofColor) {
    for (int y : ofColor) {
      boolean isMatch = matches.contains(y);
      for (int z : matches) {
        formula.require(-withX[z][y], isMatch ? withX[y][z] : Formula.FALSE);
      }
      formula.require(matches.intStream().map(z -> withX[y][z]).toArray());
    }
  }

  private void requireClosed(int[] cluster) {
    for (int x = 0; x < genes; x++) {
      for (int y = 0; y < x; y++) {
        for (int z = 0; z < genes; z++) {
          if (z != x && z != y && holds[x][y][z] != cluster[z]) {
            formula.require(-cluster[x], -cluster[y], -holds[x][y][z], cluster[z]);
          }
        }
      }
    }
  }
}
