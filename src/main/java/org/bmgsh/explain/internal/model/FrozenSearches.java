package org.bmgsh.explain.internal.model;

import org.bmgsh.explain.Minimization;
import org.bmgsh.explain.Simplification;
import org.bmgsh.graph.Network;

/** The searches for networks as an earlier release made them, for the replay of its logs. */
public interface FrozenSearches {
  /** A small explanation of a digraph that has one, and is no tree BMG. */
  Network small(RequiredMatches goal, double effort);

  Minimization exact(RequiredMatches goal, boolean uniqueLcas, double effort);

  Simplification simplify(Network network, RequiredMatches goal, double effort);
}
