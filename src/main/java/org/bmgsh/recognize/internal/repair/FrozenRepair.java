package org.bmgsh.recognize.internal.repair;

import org.bmgsh.graph.ColoredDigraph;

/** The search for a near tree BMG as an earlier release made it, for the replay of its logs. */
public interface FrozenRepair {
  ColoredDigraph nearTreeBmg(ColoredDigraph g, double effort);
}
