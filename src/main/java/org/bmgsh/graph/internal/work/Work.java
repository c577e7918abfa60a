package org.bmgsh.graph.internal.work;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * How long computations are stopped and watched. Interrupting a thread makes its next checkpoint
 * throw {@link CancellationException}.
 */
public final class Work {
  /** How far a computation has come. */
  public record Progress(String label, long done, long total) {}

  private static volatile @Nullable Progress latest;

  private static @Nullable Thread windingUp;

  private Work() {}

  /** Stops here if this thread was interrupted. Costs about a nanosecond. */
  public static void checkpoint() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("Interrupted.");
    }
  }

  /**
   * Answers an interrupt by saying that this thread will only hand in what it has. It is then not
   * {@linkplain #interrupt interrupted} again, until it calls {@link #giveUp}.
   */
  public static synchronized void windUp() {
    windingUp = Thread.currentThread();
    Thread.interrupted();
  }

  /** Takes back {@link #windUp}, so that the next checkpoint stops this thread after all. */
  public static synchronized void giveUp() {
    windingUp = null;
    Thread.currentThread().interrupt();
  }

  /** Interrupts a thread, unless it is winding up. Says whether it did. */
  public static synchronized boolean interrupt(Thread thread) {
    if (thread.equals(windingUp)) {
      return false;
    }
    thread.interrupt();
    return true;
  }

  /** A checkpoint at every 1024th step of a tight loop. */
  public static void checkpoint(long step) {
    if ((step & 1023) == 0) {
      checkpoint();
    }
  }

  /** A checkpoint that also tells a progress bar how far the work is. */
  public static void progress(String label, long done, long total) {
    checkpoint();
    if (!Parallel.inWorker()) {
      latest = new Progress(label, done, total);
    }
  }

  /** The last report since {@link #clearProgress}. */
  public static @Nullable Progress latestProgress() {
    return latest;
  }

  public static void clearProgress() {
    latest = null;
  }
}
