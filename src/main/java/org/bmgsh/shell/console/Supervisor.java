package org.bmgsh.shell.console;

import org.bmgsh.graph.internal.work.Work;

/**
 * Runs a task on a thread of its own, so that Ctrl-C can stop it. A task that ignores the interrupt
 * is left behind after a grace period; {@code Attempt} sees to it that it can then change nothing.
 */
final class Supervisor {
  private static final long GRACE_NANOS = 600_000_000;

  /** The grace of a task that has stopped, and is handing in what it had finished. */
  private static final long WINDING_UP_NANOS = 60_000_000_000L;

  private static final long POLL_MILLIS = 20;
  private static final long STACK_BYTES = 16 << 20;

  private volatile boolean interrupted;

  void interrupt() {
    interrupted = true;
  }

  /** Runs a task; false if it was interrupted. */
  boolean run(Runnable task) {
    interrupted = false;
    Thread worker = new Thread(null, task, "bmgsh-command", STACK_BYTES);
    worker.setDaemon(true);
    // Commands catch their own failures; this is only the interrupt of long output.
    worker.setUncaughtExceptionHandler((thread, e) -> interrupt());
    worker.start();
    try {
      while (worker.isAlive() && !interrupted) {
        worker.join(POLL_MILLIS);
      }
      // Groovy's sleep swallows an interrupt, so one is not enough.
      long grace = GRACE_NANOS;
      for (long start = System.nanoTime();
          worker.isAlive() && System.nanoTime() - start < grace; ) {
        grace = Work.interrupt(worker) ? grace : WINDING_UP_NANOS;
        worker.join(POLL_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return !interrupted;
  }
}
