package org.bmgsh.infer.internal.families;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.internal.work.Work;

/**
 * The bit scores of a search, wherever they were read from.
 *
 * @param genes in the order of their names
 * @param filtered whether the search had weaker hits, which were left out
 */
public record Scores(
    Coloring genes,
    IntFunction<int[]> subjectRows,
    IntFunction<float[]> scoreRows,
    boolean filtered) {
  /** The genes that a query hit, ascending. */
  int[] subjects(int query) {
    return subjectRows.apply(query);
  }

  /** The scores of those hits. */
  float[] scores(int query) {
    return scoreRows.apply(query);
  }

  /** A hash of all hits. Logs hold it, so it must not change. */
  public long checksum() {
    long sum = 0;
    for (int x = 0; x < genes().size(); x++) {
      Work.checkpoint(x);
      sum = HashCommon.murmurHash3(sum + Arrays.hashCode(subjects(x))) + Arrays.hashCode(scores(x));
    }
    return sum;
  }
}
