package org.bmgsh.explore.internal.moves;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * What a move does: it cuts some arcs, and then links others unless they are there. An inner vertex
 * comes with its first arc, and goes with its last.
 */
public final class ArcChanges {
  /** Tail and head of each arc to cut. */
  public final IntList cuts = new IntArrayList(8);

  /** Tail and head of each arc to link. */
  public final IntList links = new IntArrayList(8);

  ArcChanges cut(int u, int v) {
    cuts.add(u);
    cuts.add(v);
    return this;
  }

  ArcChanges link(int u, int v) {
    links.add(u);
    links.add(v);
    return this;
  }

  /** Replaces the arc u → v by a path through a third vertex. */
  ArcChanges insert(int u, int between, int v) {
    return cut(u, v).link(u, between).link(between, v);
  }

  /** Replaces a path through a third vertex by the arc u → v. */
  ArcChanges bypass(int u, int between, int v) {
    return cut(u, between).cut(between, v).link(u, v);
  }
}
