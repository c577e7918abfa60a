package org.bmgsh.infer.internal.families;

import java.util.Arrays;
import java.util.BitSet;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.graph.internal.work.Work;

/**
 * How alike the genes are that hit each other: S(x, y) = b(x, y) / (s^¾ t^¼), at most 1, where b is
 * the score, averaged over the directions that the table has, and s ≤ t are the scores of the two
 * against themselves. A fragment can match only along its own length, which calls for s alone, and
 * unlike lengths are a sign of distance, which calls for √(s t). This is halfway. Time and memory
 * are linear in the hits.
 */
public final class Similarities {
  public final int[] species;
  public final int speciesCount;

  /** For each gene the others that it hits or that hit it, ascending. */
  final int[][] partners;

  /** For each gene S with each of its partners. */
  final float[][] values;

  /** For each gene the fourth root of its score against itself, or of a guess at that. */
  private final double[] scale;

  /** The lowest score of the table, which is about where the search stopped reporting. */
  private float weakest = Float.POSITIVE_INFINITY;

  private final BitSet fragments;

  public Similarities(Scores hits) {
    species = Raw.colorIds(hits.genes());
    speciesCount = hits.genes().colors().size();
    int n = species.length;
    partners = new int[n][];
    values = new float[n][];
    scale = new double[n];
    reverse(hits);
    float[] best = new float[n];
    for (int x = 0; x < n; x++) {
      Work.progress("Comparing scores", x, n);
      scale[x] = fourthRoot(addOwn(x, hits.subjects(x), hits.scores(x)));
      for (float score : values[x]) {
        best[x] = Math.max(best[x], score);
        weakest = Math.min(weakest, score);
      }
    }
    BitSet guessed = new BitSet();
    for (int x = 0; x < n; x++) {
      guessed.set(x, scale[x] == 0);
      scale[x] = scale[x] > 0 ? scale[x] : fourthRoot(guessSelfScore(x, best));
    }
    for (int x = 0; x < n; x++) {
      Work.checkpoint(x);
      for (int i = 0; i < values[x].length; i++) {
        values[x][i] = similarity(x, partners[x][i], values[x][i]);
      }
    }
    // The release of format 2 took every protein for whole.
    fragments = OldLog.upTo(2) ? new BitSet() : Fragments.of(this);
    fragments.andNot(guessed); // A guessed score says nothing of a length.
  }

  public boolean isFragment(int gene) {
    return fragments.get(gene);
  }

  /** The genes of a family that shape its tree: all but the fragments, if two or more are left. */
  int[] whole(int[] genes) {
    int[] whole = Arrays.stream(genes).filter(x -> !isFragment(x)).toArray();
    return whole.length < 2 ? genes : whole;
  }

  double selfScore(int gene) {
    return scale[gene] * scale[gene] * (scale[gene] * scale[gene]);
  }

  public int[] speciesOf(int[] genes) {
    return Arrays.stream(genes).map(x -> species[x]).toArray();
  }

  /** The S that a pair without a hit stays below, if the search was complete. */
  float unseen(int x, int y) {
    return similarity(x, y, weakest);
  }

  private float similarity(int x, int y, float score) {
    double shorter = Math.min(scale[x], scale[y]);
    return (float) Math.min(1, score / (shorter * shorter * (scale[x] * scale[y])));
  }

  static double fourthRoot(double value) {
    return Math.sqrt(Math.sqrt(value));
  }

  /**
   * A gene scores against itself about what its closest relatives score at best. An error here
   * mostly changes the length of the gene's own arc, not its place in the tree.
   */
  private float guessSelfScore(int x, float[] best) {
    float guess = best[x];
    for (int i = 0; i < partners[x].length; i++) {
      guess = values[x][i] == best[x] ? Math.max(guess, best[partners[x][i]]) : guess;
    }
    return guess;
  }

  /** Gives each gene the hits that it is the subject of. */
  private void reverse(Scores hits) {
    int[] count = new int[species.length];
    for (int x = 0; x < count.length; x++) {
      for (int y : hits.subjects(x)) {
        count[y]++;
      }
    }
    Arrays.setAll(partners, y -> new int[count[y]]);
    Arrays.setAll(values, y -> new float[count[y]]);
    for (int x = count.length - 1; x >= 0; x--) {
      Work.checkpoint(x);
      int[] subjects = hits.subjects(x);
      float[] scores = hits.scores(x);
      for (int i = 0; i < subjects.length; i++) {
        int y = subjects[i];
        partners[y][--count[y]] = x;
        values[y][count[y]] = scores[i];
      }
    }
  }

  /** Merges in the hits that a gene is the query of, and returns its own score, or 0. */
  private float addOwn(int x, int[] subjects, float[] scores) {
    int[] queries = partners[x];
    int[] genes = new int[queries.length + subjects.length];
    float[] means = new float[genes.length];
    float self = 0;
    int size = 0;
    for (int i = 0, j = 0; i < subjects.length || j < queries.length; ) {
      int subject = i < subjects.length ? subjects[i] : Integer.MAX_VALUE;
      int query = j < queries.length ? queries[j] : Integer.MAX_VALUE;
      genes[size] = Math.min(subject, query);
      means[size] =
          subject == query
              ? scores[i++] / 2 + values[x][j++] / 2
              : subject < query ? scores[i++] : values[x][j++];
      if (genes[size] == x) {
        self = means[size];
      } else {
        size++;
      }
    }
    partners[x] = Arrays.copyOf(genes, size);
    values[x] = Arrays.copyOf(means, size);
    return self;
  }
}
