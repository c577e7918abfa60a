package org.bmgsh.shell.output;

import java.util.Locale;
import java.util.function.Supplier;

/** What {@code time CMD} adds to a command's result. */
public final class Stopwatch {
  private Stopwatch() {}

  public static Result time(Supplier<Result> command) {
    long start = System.nanoTime();
    Result result = command.get();
    double seconds = Math.round((System.nanoTime() - start) / 1e3) / 1e6;
    Runtime runtime = Runtime.getRuntime();
    long megabytes = (runtime.totalMemory() - runtime.freeMemory()) >> 20;
    String text = String.format(Locale.ROOT, "%.3f s, %,d MB of heap in use", seconds, megabytes);
    return result
        .note("seconds", seconds)
        .note("heap_mb", megabytes)
        .line(StyledLine.of(text, StyledLine.FAINT));
  }
}
