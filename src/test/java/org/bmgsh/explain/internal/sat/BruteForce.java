package org.bmgsh.explain.internal.sat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.Coloring;

/**
 * Goes through all networks with few inner vertices, and notes the smallest for each digraph. Best
 * matches come from the definitions, on bit masks. Left out are only shortcut arcs and vertices
 * with one child, which no smallest network has.
 */
final class BruteForce {
  /** The inner vertices and arcs of a network. */
  record Size(int inner, long arcs) {}

  /** Hears of each network, with its children as bit masks, the root last. */
  interface Listener {
    void found(Set<Arc> strict, Set<Arc> weak, Size size, int[] children);
  }

  private final Listener listener;
  final Map<Set<Arc>, Size> strict = new HashMap<>();
  final Map<Set<Arc>, Size> weak = new HashMap<>();
  final Map<Set<Arc>, Size> uniqueLca = new HashMap<>();
  final Map<Set<Arc>, Size> twoChildren = new HashMap<>();

  private final Coloring coloring;
  private final int genes;
  private final int[] children;
  private final int[] atOrBelow;

  BruteForce(Coloring coloring, int mostInner) {
    this(coloring, mostInner, (strictArcs, weakArcs, size, children) -> {});
  }

  BruteForce(Coloring coloring, int mostInner, Listener listener) {
    this.listener = listener;
    this.coloring = coloring;
    genes = coloring.size();
    children = new int[genes + mostInner];
    atOrBelow = IntStream.range(0, children.length).map(v -> 1 << v).toArray();
    extend(genes);
  }

  /** Makes v the root, and then in turn each other vertex that it could be. */
  private void extend(int v) {
    int orphans = (1 << v) - 1;
    for (int u = genes; u < v; u++) {
      orphans &= ~children[u];
    }
    set(v, orphans);
    note(v + 1);
    for (int mask = 1; v + 1 < children.length && mask < 1 << v; mask++) {
      if (Integer.bitCount(mask) > 1 && minimal(mask) == mask) {
        set(v, mask);
        extend(v + 1);
      }
    }
  }

  private void set(int v, int mask) {
    children[v] = mask;
    atOrBelow[v] = 1 << v;
    for (int w = 0; w < v; w++) {
      atOrBelow[v] |= (mask >> w & 1) == 1 ? atOrBelow[w] : 0;
    }
  }

  private int minimal(int vertices) {
    int minimal = 0;
    for (int v = 0; vertices >> v != 0; v++) {
      minimal |= (atOrBelow[v] & vertices) == 1 << v ? 1 << v : 0;
    }
    return minimal;
  }

  private void note(int size) {
    int[][] lca = new int[genes][genes];
    boolean unique = true;
    for (int x = 0; x < genes; x++) {
      for (int y = 0; y < genes; y++) {
        int common = 0;
        for (int v = 0; v < size; v++) {
          common |= (atOrBelow[v] >> x & atOrBelow[v] >> y & 1) << v;
        }
        lca[x][y] = minimal(common);
        unique &= Integer.bitCount(lca[x][y]) == 1;
      }
    }
    Set<Arc> strictArcs = new HashSet<>();
    Set<Arc> weakArcs = new HashSet<>();
    List<String> names = coloring.vertices();
    List<String> colors = names.stream().map(coloring::colorOf).toList();
    for (int x = 0; x < genes; x++) {
      for (int y = 0; y < genes; y++) {
        int all = 0;
        for (int z = 0; z < genes; z++) {
          all |= colors.get(z).equals(colors.get(y)) ? lca[x][z] : 0;
        }
        int inQ = colors.get(x).equals(colors.get(y)) ? 0 : lca[x][y] & minimal(all);
        if (inQ == lca[x][y]) {
          strictArcs.add(new Arc(names.get(x), names.get(y)));
        }
        if (inQ != 0) {
          weakArcs.add(new Arc(names.get(x), names.get(y)));
        }
      }
    }
    Size found =
        new Size(size - genes, Arrays.stream(children, 0, size).map(Integer::bitCount).sum());
    listener.found(strictArcs, weakArcs, found, Arrays.copyOf(children, size));
    BinaryOperator<Size> smaller =
        BinaryOperator.minBy(Comparator.comparingInt(Size::inner).thenComparingLong(Size::arcs));
    strict.merge(strictArcs, found, smaller);
    weak.merge(weakArcs, found, smaller);
    if (Arrays.stream(children, genes, size).allMatch(row -> Integer.bitCount(row) == 2)) {
      twoChildren.merge(strictArcs, found, smaller);
    }
    if (unique) {
      uniqueLca.merge(strictArcs, found, smaller);
    }
  }
}
