package org.bmgsh.shell.output;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the logged commands of a session printed and drew, by their places in the log. It keeps the
 * newest within a budget of memory, and is not journaled.
 */
public final class Transcript {
  private static final long MOST_BYTES = 64L << 20;
  private static final int HEAP_SHARE = 16;

  private record Kept(Exchange exchange, long bytes) {}

  private final long budget;
  private final Map<Integer, Kept> byEntry = new LinkedHashMap<>();
  private long bytes;
  private int first = Integer.MAX_VALUE;
  private Exchange latest;

  public Transcript() {
    this(Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / HEAP_SHARE));
  }

  Transcript(long budget) {
    this.budget = budget;
    latest = new Exchange("", budget);
  }

  /** Starts that of the next command. */
  public Exchange begin(String prompt) {
    latest = within(prompt);
    return latest;
  }

  /** Starts that of a step within a command. */
  public Exchange within(String prompt) {
    return new Exchange(prompt, budget / 2);
  }

  /** That of the command which is running or ran last, logged or not. */
  public Exchange latest() {
    return latest;
  }

  /** Keeps the latest as that of an entry of the log. */
  public void keep(int entry) {
    Kept kept = new Kept(latest, latest.bytes());
    first = Math.min(first, entry);
    byEntry.put(entry, kept);
    bytes += kept.bytes;
    for (Iterator<Kept> oldest = byEntry.values().iterator(); bytes > budget; oldest.remove()) {
      bytes -= oldest.next().bytes;
    }
  }

  /** That of an entry of the log; null if it was resumed, or has had to make room. */
  public @Nullable Exchange of(int entry) {
    Kept kept = byEntry.get(entry);
    return kept == null ? null : kept.exchange;
  }

  /** Whether an entry of the log comes from a journal, and not from this run. */
  public boolean isResumed(int entry) {
    return entry < first;
  }
}
