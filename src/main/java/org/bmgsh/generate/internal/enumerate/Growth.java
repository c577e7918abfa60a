package org.bmgsh.generate.internal.enumerate;

import java.util.concurrent.atomic.LongAdder;

/**
 * Counts the networks that are listed, size by size, and estimates those of the next size. No
 * formula is known for most classes, but the factor from one size to the next seldom grows.
 */
public final class Growth {
  private final LongAdder running = new LongAdder();
  private double last;
  private double beforeLast;

  /** Counts networks of the present size. Any thread may. */
  public void add(long networks) {
    running.add(networks);
  }

  /**
   * Turns to the next size. One that had no networks, as every other in a binary class, is skipped.
   */
  public void endSize() {
    long count = running.sumThenReset();
    if (count > 0) {
      beforeLast = last;
      last = count;
    }
  }

  public double next() {
    return beforeLast == 0 ? last : last * last / beforeLast;
  }
}
