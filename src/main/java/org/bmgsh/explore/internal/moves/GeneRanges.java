package org.bmgsh.explore.internal.moves;

import java.util.Arrays;
import org.bmgsh.graph.internal.arrays.GeneBits;

/** For {@link GeneBits} in which the genes of each color lie in one range. */
final class GeneRanges {
  final int words;
  final long[] all;

  /** For each gene the first of its color, and the first of the next color. */
  private final int[] start;

  private final int[] end;

  GeneRanges(int[] color) {
    int genes = color.length;
    words = GeneBits.words(genes);
    start = new int[genes];
    end = new int[genes];
    for (int x = 0, y = genes - 1; x < genes; x++, y--) {
      start[x] = x > 0 && color[x] == color[x - 1] ? start[x - 1] : x;
      end[y] = y + 1 < genes && color[y] == color[y + 1] ? end[y + 1] : y + 1;
    }
    all = new long[words];
    addRange(all, 0, genes);
  }

  /** The first gene of a set in a color after that of x, or -1. */
  int inNextColor(long[] set, int x) {
    return GeneBits.next(set, end[x]);
  }

  /** Writes down all genes of the colors that occur in a set. */
  void colorsOf(long[] set, long[] into) {
    Arrays.fill(into, 0);
    for (int x = GeneBits.next(set, 0); x >= 0; x = inNextColor(set, x)) {
      addRange(into, start[x], end[x]);
    }
  }

  private static void addRange(long[] set, int from, int to) {
    int first = from >>> 6;
    int last = (to - 1) >>> 6;
    if (first == last) {
      set[first] |= -1L << from & -1L >>> -to;
    } else {
      set[first] |= -1L << from;
      Arrays.fill(set, first + 1, last, -1L);
      set[last] |= -1L >>> -to;
    }
  }
}
