package org.bmgsh.graph.internal.arrays;

/**
 * The arcs around single vertices of a network, by ids. A value and a draft both offer this, so
 * that a move is defined once for the two.
 */
public interface Neighbors {
  /** The children of v, in no order. The array stays as it is when the network changes. */
  int[] childrenOf(int v);

  /** The parents of v, in the same way. */
  int[] parentsOf(int v);

  int outDegree(int v);

  int inDegree(int v);

  boolean hasArc(int u, int v);

  /** Whether a path of two or more arcs leads from u down to v. */
  boolean hasDetour(int u, int v);

  /** Whether u is v or lies above it. */
  default boolean reaches(int u, int v) {
    return u == v || hasArc(u, v) || hasDetour(u, v);
  }

  /** The neighbors in a value, whose vertices have names. */
  interface Named extends Neighbors {
    /** The id of a vertex; for an unknown one an error with suggestions. */
    int id(String name);

    String name(int v);
  }
}
