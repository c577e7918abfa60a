package org.bmgsh.io.internal.hits;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.work.Parallel;

/**
 * Keeps every hit with a positive score, in 8 bytes: the subject above the bits of a float, so that
 * sorting a query's hits brings the repeats of a pair together, the best last. Until then, a hit
 * without an e-value has its score negated.
 */
public final class AllHits implements HitSink {
  /** Genes in the order of their names, and for each its subjects, ascending, with their scores. */
  public static final class Sorted {
    public final Coloring genes;
    public final int[][] subjects;
    public final float[][] scores;

    private Sorted(Coloring genes) {
      this.genes = genes;
      subjects = new int[genes.size()][];
      scores = new float[genes.size()][];
    }
  }

  private static final long[] NONE = {};

  private final List<String> colors = new ArrayList<>();
  private final List<long[]> rows = new ArrayList<>();
  private int[] sizes = {};
  private long capacity;

  @Override
  public void addGene(String color) {
    colors.add(color);
    rows.add(NONE);
    sizes = IntArrays.grow(sizes, rows.size());
  }

  @Override
  public void add(int query, int subject, double merit) {
    if (merit > 0) {
      append(query, subject, (float) Math.min(merit, 1e30));
    }
  }

  @Override
  public void addUnjudged(int query, int subject, double merit) {
    if (merit > 0) {
      append(query, subject, (float) -Math.min(merit, 1e30));
    }
  }

  private void append(int query, int subject, float score) {
    long[] row = rows.get(query);
    if (sizes[query] == row.length) {
      capacity += row.length + 4;
      row = Arrays.copyOf(row, 2 * row.length + 4);
      rows.set(query, row);
    }
    row[sizes[query]++] = pack(subject, score);
  }

  @Override
  public boolean needsScores() {
    return true;
  }

  @Override
  public long capacity() {
    return capacity;
  }

  private static long pack(int subject, float score) {
    return ((long) subject << 32) | Integer.toUnsignedLong(Float.floatToIntBits(score));
  }

  /**
   * Gives up the hits, in a form that does not depend on the order in which they came.
   *
   * @param least the score below which a hit without an e-value is left out
   */
  public Sorted sort(List<String> names, int least) {
    int[] byName = new int[names.size()];
    Arrays.setAll(byName, x -> x);
    IntArrays.quickSort(byName, (x, y) -> names.get(x).compareTo(names.get(y)));
    int[] rank = new int[byName.length];
    for (int i = 0; i < rank.length; i++) {
      rank[byName[i]] = i;
    }
    Sorted sorted =
        new Sorted(
            Raw.coloring(
                Arrays.stream(byName).mapToObj(names::get).toList(), i -> colors.get(byName[i])));
    Parallel.forEach("Sorting hits", rank.length, () -> x -> sortRow(x, rank, least, sorted));
    return sorted;
  }

  private void sortRow(int x, int[] rank, int least, Sorted sorted) {
    long[] row = rows.set(x, NONE);
    int size = 0;
    for (int i = 0; i < sizes[x]; i++) {
      float score = Float.intBitsToFloat((int) row[i]);
      if (score >= 0 || -score >= least) {
        row[size++] = pack(rank[(int) (row[i] >> 32)], Math.abs(score));
      }
    }
    Arrays.sort(row, 0, size);
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (i + 1 == size || row[i + 1] >> 32 != row[i] >> 32) {
        row[kept++] = row[i];
      }
    }
    int[] subjects = new int[kept];
    float[] scores = new float[kept];
    sorted.subjects[rank[x]] = subjects;
    sorted.scores[rank[x]] = scores;
    for (int i = 0; i < kept; i++) {
      subjects[i] = (int) (row[i] >> 32);
      scores[i] = Float.intBitsToFloat((int) row[i]);
    }
  }
}
