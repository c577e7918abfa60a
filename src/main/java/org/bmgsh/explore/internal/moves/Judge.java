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

  /**
   * A judge for another thread's draft of the same start, which shares what this one has learnt.
   * From then on, neither may accept a move.
   */
  Judge forDraft(MoveDraft other);

  /** Notes that the moves which it has just found to keep the matches will stay. */
  void accept();
}
