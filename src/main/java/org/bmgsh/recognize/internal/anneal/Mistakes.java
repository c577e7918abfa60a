package org.bmgsh.recognize.internal.anneal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.bmgsh.recognize.internal.parts.MatchMatrix;

/**
 * For each leaf of a draft, how many genes it matches wrongly or, where that counts, meets at
 * several LCAs. A leaf takes one pass over its ancestors: a gene that is new at one of them has an
 * LCA there, and is no match if its color is not new.
 */
final class Mistakes {
  /** By leaf. */
  final int[] count;

  /** What a mistake of each leaf costs. The search raises it for those that stay wrong. */
  final double[] weight;

  int total;
  long steps;

  private final Draft draft;
  private final DraftClusters clusters;
  private final boolean uniqueLcas;
  private final int words;
  private final int[] firstGene;
  private final long[][] wanted;

  /** For each ancestor, the sets of its children that lead to the leaf, joined. */
  private final long[][] old;

  private final boolean[] seen;
  private final IntArrayList ancestors = new IntArrayList();
  private final long[] beaten;
  private final long[] met;
  private final long[] wrong;
  private final IntArrayList looked = new IntArrayList();
  private final int[] proposed;

  Mistakes(Draft draft, DraftClusters clusters, MatchMatrix matrix, boolean uniqueLcas) {
    this.draft = draft;
    this.clusters = clusters;
    this.uniqueLcas = uniqueLcas;
    words = clusters.words;
    firstGene = matrix.units.stream().mapToInt(unit -> unit.nextSetBit(0)).toArray();
    wanted = new long[draft.genes][];
    Arrays.setAll(wanted, leaf -> clusters.asWords(matrix.out[firstGene[leaf]]));
    old = new long[draft.slots()][2 * words];
    seen = new boolean[old.length];
    beaten = new long[words];
    met = new long[words];
    wrong = new long[words];
    count = new int[draft.genes];
    proposed = new int[draft.genes];
    weight = new double[draft.genes];
    Arrays.fill(weight, 1);
    Arrays.setAll(count, this::evaluate);
    total = Arrays.stream(count).sum();
  }

  /**
   * Whether the weighted mistakes grow by at most so much through the last update of the clusters.
   * It stops as soon as they cannot, so it begins with a leaf that is likely to tell.
   */
  boolean growAtMost(double allowed, int firstLeaf) {
    looked.clear();
    double left = allowed;
    for (int i = 0; i < draft.genes; i++) {
      int leaf = firstLeaf + i < draft.genes ? firstLeaf + i : firstLeaf + i - draft.genes;
      if ((clusters.affected[firstGene[leaf] / Long.SIZE] >>> firstGene[leaf] & 1) != 0) {
        looked.add(leaf);
        left += weight[leaf] * count[leaf];
      }
    }
    steps += 2L * draft.genes;
    for (int i = 0; i < looked.size() && left >= 0; i++) {
      int leaf = looked.getInt(i);
      proposed[leaf] = evaluate(leaf);
      left -= weight[leaf] * proposed[leaf];
    }
    return left >= 0;
  }

  /** Takes the counts that {@link #growAtMost} has accepted. */
  void commit() {
    for (int i = 0; i < looked.size(); i++) {
      int leaf = looked.getInt(i);
      total += proposed[leaf] - count[leaf];
      count[leaf] = proposed[leaf];
    }
  }

  /** The genes that a leaf gets wrong. */
  BitSet of(int leaf) {
    evaluate(leaf);
    return BitSet.valueOf(wrong);
  }

  private int evaluate(int leaf) {
    climb(leaf);
    Arrays.fill(beaten, 0);
    Arrays.fill(met, 0);
    Arrays.fill(wrong, 0);
    for (int at = 1; at < ancestors.size(); at++) {
      int v = ancestors.getInt(at);
      seen[v] = false;
      long[] here = clusters.sets[v];
      long[] before = old[v];
      for (int w = 0; w < words; w++) {
        long fresh = here[w] & ~before[w];
        beaten[w] |= fresh & before[words + w];
        wrong[w] |= fresh & met[w];
        met[w] |= fresh;
      }
    }
    int mistakes = 0;
    for (int w = 0; w < words; w++) {
      long otherColors = met[w] & ~clusters.sets[leaf][words + w];
      wrong[w] = (uniqueLcas ? wrong[w] : 0) | ((~beaten[w] ^ wanted[leaf][w]) & otherColors);
      mistakes += Long.bitCount(wrong[w]);
    }
    steps += ancestors.size() * (4L * words + 16);
    return mistakes;
  }

  private void climb(int leaf) {
    ancestors.clear();
    ancestors.add(leaf);
    for (int at = 0; at < ancestors.size(); at++) {
      int v = ancestors.getInt(at);
      long[] below = clusters.sets[v];
      for (int i = 0; i < draft.parentCount[v]; i++) {
        int parent = draft.parents[v][i];
        long kept = seen[parent] ? -1 : 0;
        long[] joined = old[parent];
        for (int w = 0; w < joined.length; w++) {
          joined[w] = (joined[w] & kept) | below[w];
        }
        if (!seen[parent]) {
          seen[parent] = true;
          ancestors.add(parent);
        }
      }
    }
  }
}
