package org.bmgsh.shell.frozen.format1;

import org.bmgsh.explain.Minimization;
import org.bmgsh.explain.Simplification;
import org.bmgsh.explain.internal.model.FrozenSearches;
import org.bmgsh.explain.internal.model.RequiredMatches;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Network;
import org.bmgsh.recognize.internal.repair.FrozenRepair;

/** The entry points of the searches of format 1. */
public final class Heuristics1 implements FrozenSearches, FrozenRepair {
  @Override
  public Network small(RequiredMatches goal, double effort) {
    Budget1 budget = Budget1.of(effort, goal.genes());
    return goal.verified(SmallSearch1.of(goal, budget).toNetwork(goal.digraph().coloring()));
  }

  @Override
  public Minimization exact(RequiredMatches goal, boolean uniqueLcas, double effort) {
    return ExactSearch1.of(goal, uniqueLcas, effort);
  }

  @Override
  public Simplification simplify(Network network, RequiredMatches goal, double effort) {
    return new Simplifier1(network, goal, Budget1.of(effort, goal.genes())).run();
  }

  @Override
  public ColoredDigraph nearTreeBmg(ColoredDigraph g, double effort) {
    return TreeRepair1.near(g, effort);
  }
}
