package org.bmgsh.infer.internal.species;

import java.util.BitSet;

/**
 * How clearly the root of a species tree won.
 *
 * @param nextSide the species on one side of the next best root; empty if none was weighed
 */
public record RootMargin(int cost, int nextCost, BitSet nextSide) {
  static RootMargin none() {
    return new RootMargin(0, 0, new BitSet());
  }
}
