package org.bmgsh.explore.internal.toggles;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bmgsh.graph.internal.arrays.GeneBits;

/**
 * A set of arcs to flip, as a bit per ordered pair of genes. Threads may add to different sources.
 */
public final class Flips {
  private final long[][] bits;

  public Flips(int genes) {
    bits = new long[genes][GeneBits.words(genes)];
  }

  void add(int x, int y) {
    GeneBits.add(bits[x], y);
  }

  public boolean has(int x, int y) {
    return GeneBits.has(bits[x], y);
  }

  public IntStream targets(int x) {
    return GeneBits.stream(bits[x]);
  }

  public long count() {
    return Arrays.stream(bits).flatMapToLong(Arrays::stream).map(Long::bitCount).sum();
  }
}
