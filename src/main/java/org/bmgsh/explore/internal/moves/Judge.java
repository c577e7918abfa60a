package org.bmgsh.explore.internal.moves;

import java.util.Collection;
import org.bmgsh.graph.Arc;

/** Compares the matches of a draft, with the moves that are on trial, to those of its start. */
public interface Judge {
  /** The matches that moves bring and cost, each sorted by names. */
  record Cost(Collection<Arc> gained, Collection<Arc> lost) {}

  /** Whether the matches are the same. */
  boolean keeps();

  Cost cost();

  /** Notes that the moves which it has just found to keep the matches will stay. */
  void accept();
}
