package org.bmgsh.infer.internal.families;

import java.util.Arrays;
import java.util.BitSet;
import org.bmgsh.graph.internal.work.Work;

/**
 * Finds the proteins that are much shorter than their closest relatives in the other species. A
 * protein's score against itself stands for its length. One that is barely like any other is no
 * fragment of it. It takes time linear in the hits.
 */
final class Fragments {
  /** A fragment has less than this part of the median length of its relatives. */
  private static final double SHORT = 0.7;

  /** A species' best hit is a relative if it has this part of the S of the very best. */
  private static final double CLOSE = 0.5;

  private Fragments() {}

  static BitSet of(Similarities similar) {
    BitSet fragments = new BitSet();
    float[] best = new float[similar.speciesCount];
    double[] lengths = new double[similar.speciesCount];
    for (int x = 0; x < similar.species.length; x++) {
      Work.checkpoint(x);
      int[] partners = similar.partners[x];
      float[] values = similar.values[x];
      float top = 0;
      for (int i = 0; i < partners.length; i++) {
        int s = similar.species[partners[i]];
        if (s != similar.species[x]) {
          best[s] = Math.max(best[s], values[i]);
          top = Math.max(top, values[i]);
        }
      }
      int count = 0;
      for (int i = 0; i < partners.length; i++) {
        int s = similar.species[partners[i]];
        if (best[s] > 0 && values[i] == best[s]) {
          best[s] = 0;
          lengths[count] = similar.selfScore(partners[i]);
          count += values[i] >= CLOSE * top ? 1 : 0;
        }
      }
      Arrays.sort(lengths, 0, count);
      fragments.set(
          x, top >= GeneClustering.LEAST_MEAN && similar.selfScore(x) < SHORT * lengths[count / 2]);
    }
    return fragments;
  }
}
