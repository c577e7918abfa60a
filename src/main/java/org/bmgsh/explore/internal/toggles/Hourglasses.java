package org.bmgsh.explore.internal.toggles;

import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.arrays.GeneBits;
import org.bmgsh.graph.internal.work.Work;

/**
 * The flips that make no hourglass: genes with p ⇄ q, p' ⇄ q', p → q' and q → p', and no more arcs.
 * A tree BMG has a binary tree iff it has none. A new one holds both ends of the flip, so only the
 * other two genes are sought, among their neighbors: O(n/64) per neighbor.
 */
final class Hourglasses {
  private final int[] color;
  private final long[][] classes;
  private final long[][] both;
  private final long[][] onlyOut;
  private final long[][] onlyIn;

  private Hourglasses(ColoredDigraph g) {
    int n = g.vertexCount();
    color = Raw.colorIds(g.coloring());
    classes = GeneBits.ofEach(Raw.classes(g.coloring()), n);
    both = new long[n][GeneBits.words(n)];
    onlyOut = new long[n][GeneBits.words(n)];
    onlyIn = new long[n][GeneBits.words(n)];
    for (int x = 0; x < n; x++) {
      for (int y : Raw.rows(g)[x]) {
        if (Raw.adjacency(g).has(y, x)) {
          GeneBits.add(both[x], y);
        } else {
          GeneBits.add(onlyOut[x], y);
          GeneBits.add(onlyIn[y], x);
        }
      }
    }
  }

  /** Those of some flips after which a digraph without hourglasses still has none. */
  static Flips avoidedBy(ColoredDigraph g, Flips candidates) {
    Hourglasses search = new Hourglasses(g);
    Flips keeps = new Flips(g.vertexCount());
    for (int v = 0; v < g.vertexCount(); v++) {
      Work.progress("hourglasses", v, g.vertexCount());
      int x = v;
      candidates.targets(x).filter(y -> !search.arises(x, y)).forEach(y -> keeps.add(x, y));
    }
    return keeps;
  }

  private boolean arises(int x, int y) {
    if (GeneBits.has(onlyIn[x], y)) { // They become p and q, or p' and q'.
      return exists(x, y, onlyOut, both) || exists(x, y, onlyIn, both);
    } else if (GeneBits.has(both[x], y)) { // y becomes p, and x becomes q'.
      return exists(y, x, both, onlyOut);
    }
    return !GeneBits.has(onlyOut[x], y) && exists(x, y, both, onlyOut);
  }

  /** Whether some v' beside u and some u' beside v, other than v and u, are so related. */
  private boolean exists(int u, int v, long[][] beside, long[][] related) {
    long[] likeU = beside[v].clone();
    GeneBits.retainAll(likeU, classes[color[u]]);
    GeneBits.remove(likeU, u);
    return GeneBits.stream(beside[u])
        .anyMatch(w -> w != v && color[w] == color[v] && GeneBits.meet(related[w], likeU));
  }
}
