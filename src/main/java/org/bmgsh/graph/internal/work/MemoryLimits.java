package org.bmgsh.graph.internal.work;

import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.text.Words;

/** Refuses results that cannot be held, before any time is spent on them. */
public final class MemoryLimits {
  /** The most vertices or arcs of one object: the length of a Java array. */
  public static final long MOST_ELEMENTS = Integer.MAX_VALUE - 16;

  private static final long MEGABYTE = 1 << 20;

  private MemoryLimits() {}

  /** Whether so many elements, taking so many bytes, can be held. */
  public static boolean fits(long elements, long bytes) {
    return elements <= MOST_ELEMENTS && bytes <= Runtime.getRuntime().maxMemory() / 10 * 8;
  }

  /**
   * Refuses a result that does not fit.
   *
   * @param what the start of the message, such as "The result would have 9 arcs"
   * @param wayOut a sentence on what to do instead
   */
  public static void require(long elements, long bytes, String what, String wayOut) {
    if (fits(elements, bytes)) {
      return;
    }
    String why =
        elements > MOST_ELEMENTS
            ? ", more than the " + Words.number(MOST_ELEMENTS) + " that one object can hold."
            : ", about "
                + Words.number(bytes / MEGABYTE)
                + " MB, too much for a heap of "
                + Words.number(Runtime.getRuntime().maxMemory() / MEGABYTE)
                + " MB (JAVA_OPTS=-Xmx… sets it).";
    throw new BmgException(what + why + " " + wayOut);
  }

  /** Refuses an effort that no search takes. */
  public static void requireEffort(double effort) {
    requireEffort(effort, " The default is 1, and 2 searches twice as long.");
  }

  /** The same, with other advice at the end of the message. */
  public static void requireEffort(double effort, String advice) {
    if (!(effort >= 0 && effort <= 1e6)) {
      throw new BmgException(
          "The effort must be from 0 to 1,000,000, not " + effort + "." + advice);
    }
  }

  /** Refuses a digraph of so many arcs if it does not fit. */
  public static void requireArcs(long arcs, String what) {
    if (!fits(arcs, 4 * arcs)) {
      require(
          arcs,
          4 * arcs,
          what + " would have at least " + Words.count(arcs, "arc"),
          "Ask about single genes with `bestmatches`, or use fewer genes or colors.");
    }
  }
}
