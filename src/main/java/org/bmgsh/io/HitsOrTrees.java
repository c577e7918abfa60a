package org.bmgsh.io;

import java.util.Set;

/** What gene families can be inferred from, as {@link Formats#readHitsOrTrees} reads it. */
public sealed interface HitsOrTrees permits HitTable, HitsOrTrees.Trees {
  /**
   * Gene trees. No warning says that one is unrooted.
   *
   * @param unrooted the positions of those that their file calls unrooted, or that have three or
   *     more children at the top and no sign that this is meant as a root
   */
  record Trees(Loaded loaded, Set<Integer> unrooted) implements HitsOrTrees {
    /** Copies the set. */
    public Trees {
      unrooted = Set.copyOf(unrooted);
    }
  }
}
