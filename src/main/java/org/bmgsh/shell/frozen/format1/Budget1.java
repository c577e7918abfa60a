package org.bmgsh.shell.frozen.format1;

import java.util.concurrent.atomic.AtomicLong;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.work.Work;

/**
 * The work that a search may do, counted in steps so that every run gives the same result. A step
 * is about one look at an arc, or at a word of a bit set.
 */
final class Budget1 {
  private static final double MOST_EFFORT = 1e6;
  private static final long STEPS_PER_PAIR = 110_000;

  private final double effort;
  private final long steps;

  /** Shared with the portions of this budget, for one progress bar. */
  private final AtomicLong spent;

  private final long whole;

  private Budget1(double effort, long steps, AtomicLong spent, long whole) {
    this.effort = effort;
    this.steps = steps;
    this.spent = spent;
    this.whole = whole;
  }

  /** The budget for so many genes, where effort 1 is the default. */
  static Budget1 of(double effort, int genes) {
    if (!(effort >= 0 && effort <= MOST_EFFORT)) {
      throw new BmgException(
          "The effort must be from 0 to 1,000,000, not "
              + effort
              + ". The default is 1, and 2 searches twice as long.");
    }
    long steps = stepsFor(effort, genes);
    return new Budget1(effort, steps, new AtomicLong(), steps);
  }

  /** Grows with the square of the genes up to 100, then in proportion up to 200, then no more. */
  private static long stepsFor(double effort, int genes) {
    return (long) (effort * STEPS_PER_PAIR * Math.min(genes, 100) * Math.min(genes, 200));
  }

  /** The steps in a share of this budget. */
  long share(double share) {
    return (long) (share * steps);
  }

  /** A share of this budget, but no more than so many genes would get on their own. */
  Budget1 portion(double share, int genes) {
    return new Budget1(effort, Math.min(share(share), stepsFor(effort, genes)), spent, whole);
  }

  /** Reports progress. */
  void spend(long count) {
    Work.progress("searching for a small network", Math.min(whole, spent.addAndGet(count)), whole);
  }
}
