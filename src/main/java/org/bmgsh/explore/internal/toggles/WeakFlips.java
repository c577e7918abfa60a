package org.bmgsh.explore.internal.toggles;

import static org.bmgsh.graph.internal.arrays.GeneBits.has;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.arrays.GeneBits;
import org.bmgsh.graph.internal.work.Work;

/**
 * The flips that give a weak BMG.
 *
 * <p>Among two colors, let the <i>reach</i> of v be the partners, by reciprocal pairs, of v's
 * matches. The anchors u' ⇄ v' of u → v then have their v' among the matches of u in v's color that
 * v reaches, and their u' likewise. Removing an arc makes no anchor, and adding one destroys none.
 * So a removal fails only if all anchors of some other arc use it, which shows as a single v' or
 * u'. An addition needs an anchor itself, and must complete one for each arc that has none.
 *
 * <p>With sets as bits that takes O(n/64) per pair, and for a digraph with unanchored arcs one step
 * for each that the addition mends.
 */
final class WeakFlips {
  private final int[] color;
  private final int[][] rows;
  private final int[][] members;
  private final long[][] classes;
  private final long[][] out;
  private final long[][] partners;
  private final long[][] reach;

  /** The arcs that all anchors of some other arc use. */
  private final Flips needed;

  /** The ends of the arcs without an anchor, in twos. */
  private final IntArrayList unanchored = new IntArrayList();

  /** Each gene that lacks a color, and that color, in twos; no more than it takes to give up. */
  private final IntArrayList lacking = new IntArrayList();

  private WeakFlips(ColoredDigraph g) {
    color = Raw.colorIds(g.coloring());
    rows = Raw.rows(g);
    int n = rows.length;
    members = Raw.classes(g.coloring());
    classes = GeneBits.ofEach(members, n);
    out = GeneBits.ofEach(rows, n);
    partners = new long[n][GeneBits.words(n)];
    reach = new long[n][GeneBits.words(n)];
    needed = new Flips(n);
  }

  static Flips of(ColoredDigraph g) {
    WeakFlips flips = new WeakFlips(g);
    Flips keeps = new Flips(g.vertexCount());
    if (Raw.tally(g).withinColors() > 0 || !flips.lacksAtMostOneColor()) {
      return keeps;
    }
    flips.findPartners();
    flips.forEachPart("anchors", flips::findAnchors);
    flips.forEachPart("flips", (x, t) -> flips.decide(x, t, keeps));
    return keeps;
  }

  private boolean lacksAtMostOneColor() {
    for (int x = 0; x < rows.length; x++) {
      Work.checkpoint();
      for (int s = 0; s < classes.length; s++) {
        if (s != color[x] && !GeneBits.meet(out[x], classes[s])) {
          if (!lacking.isEmpty()) {
            return false;
          }
          lacking.add(x);
          lacking.add(s);
        }
      }
    }
    return true;
  }

  private void findPartners() {
    for (int x = 0; x < rows.length; x++) {
      for (int y : rows[x]) {
        if (has(out[y], x)) {
          GeneBits.add(partners[x], y);
        }
      }
    }
  }

  /** Visits each gene with each other color, while the reach is that of their two colors. */
  private void forEachPart(String label, Visitor visitor) {
    for (int s = 0; s < members.length; s++) {
      Work.progress(label, s, members.length);
      for (int t = s + 1; t < members.length; t++) {
        findReach(s, t);
        findReach(t, s);
        for (int x : members[s]) {
          visitor.visit(x, t);
        }
        for (int y : members[t]) {
          visitor.visit(y, s);
        }
      }
    }
  }

  private interface Visitor {
    void visit(int gene, int otherColor);
  }

  private void findReach(int own, int other) {
    for (int x : members[own]) {
      Work.checkpoint();
      Arrays.fill(reach[x], 0);
      for (int y : members[other]) {
        if (has(out[x], y)) {
          GeneBits.addAll(reach[x], partners[y]);
        }
      }
      GeneBits.retainAll(reach[x], classes[own]);
    }
  }

  private void findAnchors(int x, int t) {
    Work.checkpoint();
    for (int y : members[t]) {
      if (!has(out[x], y)) {
        continue;
      }
      int likeY = GeneBits.onlyShared(out[x], reach[y]);
      int likeX = GeneBits.onlyShared(out[y], reach[x]);
      if (likeY == GeneBits.NONE) {
        unanchored.add(x);
        unanchored.add(y);
      }
      if (likeY >= 0 && likeY != y) {
        needed.add(x, likeY);
      }
      if (likeX >= 0) {
        needed.add(y, likeX);
      }
      if (likeX >= 0 && likeY >= 0) {
        needed.add(likeY, likeX);
        if (likeX != x || likeY != y) {
          needed.add(likeX, likeY);
        }
      }
    }
  }

  private void decide(int x, int t, Flips keeps) {
    Work.checkpoint();
    boolean spare = GeneBits.onlyShared(out[x], classes[t]) == GeneBits.SEVERAL;
    for (int y : members[t]) {
      if (has(out[x], y) ? spare && canRemove(x, y) : canAdd(x, y)) {
        keeps.add(x, y);
      }
    }
  }

  private boolean canRemove(int x, int y) {
    return lacking.isEmpty() && !needed.has(x, y) && isEmptyOr(unanchored, x, y);
  }

  private boolean canAdd(int x, int y) {
    boolean reciprocal = has(out[y], x);
    if (!isEmptyOr(lacking, x, color[y])
        || !(reciprocal || has(reach[y], y) || GeneBits.meet(out[x], reach[y]))) {
      return false;
    }
    for (int i = 0; i < unanchored.size(); i += 2) {
      boolean forward = color[unanchored.getInt(i)] == color[x];
      int likeX = unanchored.getInt(forward ? i : i + 1);
      int likeY = unanchored.getInt(forward ? i + 1 : i);
      if (color[likeX] != color[x] || color[likeY] != color[y]) {
        return false;
      }
      boolean reachesAnchor = likeX == x && has(reach[likeY], y);
      boolean isAnchor = reciprocal && (likeX == x || has(out[likeX], y)) && has(out[likeY], x);
      if (!reachesAnchor && !isAnchor) {
        return false;
      }
    }
    return true;
  }

  private static boolean isEmptyOr(IntArrayList twos, int first, int second) {
    return twos.isEmpty()
        || (twos.size() == 2 && twos.getInt(0) == first && twos.getInt(1) == second);
  }
}
