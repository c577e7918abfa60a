package org.bmgsh.generate.internal.enumerate;

import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.text.Words;

/**
 * The number of candidates that an enumeration goes through.
 *
 * @param candidates exact, or {@link Long#MAX_VALUE} if there are more
 * @param bits the power of two that they reach at least
 */
public record Workload(long candidates, long bits) {
  /** The most candidates of one run: some minutes of work. */
  public static final long MOST = 1L << 28;

  private static final long MOST_SHARDS = 1 << 20;

  public static final Workload NONE = new Workload(0, 0);

  public static Workload of(long bits) {
    return new Workload(bits < Long.SIZE - 1 ? 1L << bits : Long.MAX_VALUE, bits);
  }

  public Workload plus(Workload other) {
    long sum = candidates + other.candidates;
    return new Workload(sum < 0 ? Long.MAX_VALUE : sum, Math.max(bits, other.bits));
  }

  public void require(int shards, String what, String wayOut) {
    if (candidates > MOST * shards) {
      throw refusal(what, wayOut);
    }
  }

  public BmgException refusal(String what, String wayOut) {
    String size = candidates == Long.MAX_VALUE ? "at least 2^" + bits : Words.number(candidates);
    long shards = (candidates - 1) / MOST + 1;
    String split =
        shards > MOST_SHARDS ? "" : ", or split the work with `--shard I/" + shards + "`";
    return new BmgException(
        "%s has %s candidates, and one run takes at most %s. %s%s."
            .formatted(what, size, Words.number(MOST), wayOut, split));
  }
}
