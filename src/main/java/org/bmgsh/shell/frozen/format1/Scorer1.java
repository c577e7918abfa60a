package org.bmgsh.shell.frozen.format1;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.bmgsh.explain.internal.model.IndexedNetwork;
import org.bmgsh.explain.internal.model.RequiredMatches;
import org.bmgsh.graph.internal.work.Work;

/**
 * Counts the matches that a {@link Draft1} gets wrong, and recounts after an edit only for the
 * genes that it can affect.
 *
 * <p>Each vertex keeps two bit sets: its cluster, and all genes of the colors in its cluster. The
 * matches of x follow from those of its ancestors. So an edit can affect x only if x lies below an
 * edited arc or below a vertex whose cluster changed, and the root's never does. A recount stops as
 * soon as the edit looks too bad, which for most edits is after a gene or two.
 */
final class Scorer1 {
  /** The most memory that the bit sets of a search may take. */
  private static final long MOST_BYTES = 32 << 20;

  /** The weight that a gene has at first, and at least. */
  static final int UNIT = 8;

  private static final int HEAVIEST = 64 * UNIT;

  /** A recount gives up on an edit that is this far behind, though later genes might make up. */
  private static final int HOPE = 8 * UNIT;

  final Draft1 draft;

  /** The wrong matches of all genes, each counted with the weight of its gene. */
  long errors;

  private final boolean weak;
  private final int words;

  /** By word, then by vertex. */
  private final long[][] cluster;

  private final long[][] palette;

  /** By word, then by gene: its weak matches, or the genes that are not its strict ones. */
  private final long[][] wanted;

  /** By word, then by gene: the genes for which that matters. */
  private final long[][] cared;

  private final int[] errorsOf;
  private final int[] weight;

  /** The genes that have errors. */
  private final long[] faulty;

  // What an edit changed, for rollback.
  private final IntArrayList changed = new IntArrayList();
  private final LongArrayList before = new LongArrayList();
  private final IntArrayList recounted = new IntArrayList();
  private final long[] moved;
  private final long[] affected;
  private final IntArrayList queue = new IntArrayList();
  private final boolean[] queued;

  // The ancestors of one gene, and the arcs between them.
  private final int[] lineage;
  private final long[] seen;
  private long visit;
  private final long[] under;
  private final long[] underPalette;
  private final long[] wrong;

  Scorer1(RequiredMatches goal, IndexedNetwork start) {
    draft = new Draft1(start);
    int genes = draft.genes;
    int slots = draft.slots();
    weak = goal.weak();
    words = (genes + 63) / 64;
    cluster = new long[words][slots];
    palette = new long[words][slots];
    wanted = new long[words][genes];
    cared = new long[words][genes];
    errorsOf = new int[genes];
    weight = new int[genes];
    Arrays.fill(weight, UNIT);
    faulty = new long[words];
    moved = new long[words];
    affected = new long[words];
    wrong = new long[words];
    queued = new boolean[slots];
    lineage = new int[slots];
    seen = new long[slots];
    under = new long[slots];
    underPalette = new long[slots];
    readGoal(goal);
    for (int v = genes; v <= draft.root; v++) {
      recompute(v);
    }
    for (int x = 0; x < genes; x++) {
      setErrors(x, count(x));
    }
    commit();
  }

  /** Whether the bit sets for a shape of this size are small enough. */
  static boolean fits(IndexedNetwork shape) {
    return 16L * ((shape.genes + 63) / 64) * (shape.size() + 3L * shape.genes) <= MOST_BYTES;
  }

  /**
   * About the steps it takes to count the errors of a shape, or more; infinite if it is too large.
   */
  static double cost(IndexedNetwork shape) {
    if (!fits(shape)) {
      return Double.POSITIVE_INFINITY;
    }
    long[] arcsAbove = new long[shape.size()];
    for (int v = shape.size() - 1; v >= shape.genes; v--) {
      for (int child : shape.children[v]) {
        arcsAbove[child] = Math.min(shape.arcs, arcsAbove[child] + arcsAbove[v] + 1);
      }
    }
    return (2 + shape.genes / 64.0) * Arrays.stream(arcsAbove, 0, shape.genes).sum();
  }

  private void readGoal(RequiredMatches goal) {
    for (int[] members : goal.classes()) {
      long[] color = new long[words];
      for (int x : members) {
        cluster[x >> 6][x] = 1L << x;
        color[x >> 6] |= 1L << x;
      }
      for (int x : members) {
        for (int w = 0; w < words; w++) {
          palette[w][x] = color[w];
        }
      }
    }
    int[][] rows = goal.rows();
    for (int w = 0; w < words; w++) {
      Work.checkpoint();
      long all = -1L >>> Math.max(0, 64 * (w + 1) - rows.length);
      for (int x = 0; x < rows.length; x++) {
        long matches = 0;
        long colors = 0;
        for (int y : rows[x]) {
          matches |= cluster[w][y];
          colors |= palette[w][y];
        }
        wanted[w][x] = weak ? matches : ~matches;
        cared[w][x] = goal.partial() ? colors : all & ~palette[w][x];
      }
    }
  }

  /**
   * Scores the edits in the journal. {@link #commit} or {@link #rollback} must follow.
   *
   * @param allowed by how much the errors may grow; if negative, how much they must shrink
   * @return whether they keep to that; in a draft with errors, now and then a false "no"
   */
  boolean keepsWithin(long allowed) {
    if (errors + allowed < 0) {
      return false;
    }
    updateClusters();
    long mendable = 0;
    for (int w = 0; w < words; w++) {
      affected[w] &= ~moved[w];
      for (long bits = (affected[w] | moved[w]) & faulty[w]; bits != 0; bits &= bits - 1) {
        mendable += errorsOf[64 * w + Long.numberOfTrailingZeros(bits)];
        draft.steps++;
      }
    }
    long room = allowed;
    long hope = HOPE + Math.max(0, -allowed);
    for (int w = 0; w < 2 * words; w++) {
      long bits = w < words ? moved[w] : affected[w - words];
      for (; bits != 0; bits &= bits - 1) {
        if (room + Math.min(mendable, hope) < 0) {
          return false;
        }
        int x = 64 * (w < words ? w : w - words) + Long.numberOfTrailingZeros(bits);
        int count = count(x);
        mendable -= errorsOf[x];
        room += errorsOf[x] - count;
        if (count != errorsOf[x]) {
          recounted.add(x);
          recounted.add(count);
        }
      }
    }
    return room >= 0;
  }

  void commit() {
    for (int at = 0; at < recounted.size(); at += 2) {
      setErrors(recounted.getInt(at), recounted.getInt(at + 1));
    }
    draft.commit();
    forget();
  }

  void rollback() {
    for (int at = changed.size() - 2; at >= 0; at -= 2) {
      cluster[changed.getInt(at)][changed.getInt(at + 1)] = before.getLong(at);
      palette[changed.getInt(at)][changed.getInt(at + 1)] = before.getLong(at + 1);
    }
    draft.rollback();
    forget();
  }

  /** Makes the genes with errors heavier and the others lighter, to dislodge errors that stay. */
  void reweigh() {
    for (int x = 0; x < weight.length; x++) {
      int count = errorsOf[x] / weight[x];
      int next = count > 0 ? weight[x] + weight[x] / UNIT : weight[x] - 1 - weight[x] / 32;
      weight[x] = Math.max(UNIT, Math.min(HEAVIEST, next));
      setErrors(x, count * weight[x]);
    }
    draft.steps += weight.length;
  }

  /** The first gene from x on, going round, that has an error. There must be one. */
  int nextFaulty(int x) {
    return next(faulty, x);
  }

  /** The genes that are wrongly matches of x, or wrongly not. */
  int[] wrongFor(int x) {
    count(x);
    return BitSet.valueOf(wrong).stream().toArray();
  }

  /** The first of the genes {@link #wrongFor} x from y on, going round. There must be one. */
  int nextWrong(int x, int y) {
    count(x);
    return next(wrong, y);
  }

  /** The ancestors of x at which y is new, with its color old if strict, and new too if weak. */
  int[] deciders(int x, int y) {
    int size = trace(x);
    spread(size, y >> 6);
    return Arrays.stream(lineage, 1, size)
        .filter(v -> (decided(v, y >> 6) >> y & 1) != 0)
        .toArray();
  }

  /** Whether v is an LCA of two genes of different colors. */
  boolean isLca(int v) {
    for (int i = 0; i < words; i++) {
      for (long bits = cluster[i][v]; bits != 0; bits &= bits - 1) {
        int x = 64 * i + Long.numberOfTrailingZeros(bits);
        int size = trace(x);
        for (int w = 0; w < words; w++) {
          spread(size, w);
          if ((cluster[w][v] & ~under[v] & ~palette[w][x]) != 0) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private int next(long[] genes, int from) {
    int w = from >> 6;
    long bits = genes[w] & (-1L << from);
    while (bits == 0) {
      w = (w + 1) % words;
      bits = genes[w];
    }
    return 64 * w + Long.numberOfTrailingZeros(bits);
  }

  private void forget() {
    changed.clear();
    before.clear();
    recounted.clear();
  }

  private void setErrors(int x, int count) {
    errors += count - errorsOf[x];
    errorsOf[x] = count;
    faulty[x >> 6] = count > 0 ? faulty[x >> 6] | 1L << x : faulty[x >> 6] & ~(1L << x);
  }

  private void updateClusters() {
    Arrays.fill(affected, 0);
    IntArrayList journal = draft.journal;
    queue.clear();
    for (int at = 0; at < journal.size(); at += 2) {
      enqueue(journal.getInt(at));
    }
    for (int at = 0; at < queue.size(); at++) {
      int v = queue.getInt(at);
      queued[v] = false;
      if (recompute(v)) {
        for (int i = 0; i < draft.parentCount[v]; i++) {
          enqueue(draft.parents[v][i]);
        }
      }
    }
    for (int w = 0; w < words; w++) {
      long heads = 0;
      for (int at = 1; at < journal.size(); at += 2) {
        int head = journal.getInt(at);
        heads |= cluster[w][head < 0 ? ~head : head];
      }
      moved[w] = heads;
    }
  }

  private void enqueue(int v) {
    if (v != draft.root && !queued[v]) {
      queued[v] = true;
      queue.add(v);
    }
  }

  /** Takes the cluster of v from its children, and tells whether it changed. */
  private boolean recompute(int v) {
    int[] children = draft.children[v];
    int degree = draft.childCount[v];
    boolean differs = false;
    for (int w = 0; w < words; w++) {
      long[] clusters = cluster[w];
      long[] palettes = palette[w];
      long genes = 0;
      long colors = 0;
      for (int i = 0; i < degree; i++) {
        genes |= clusters[children[i]];
        colors |= palettes[children[i]];
      }
      if (genes != clusters[v] || colors != palettes[v]) {
        changed.add(w);
        changed.add(v);
        before.add(clusters[v]);
        before.add(palettes[v]);
        affected[w] |= clusters[v];
        differs |= genes != clusters[v];
        clusters[v] = genes;
        palettes[v] = colors;
      }
    }
    for (int w = 0; differs && w < words; w++) {
      affected[w] |= cluster[w][v];
    }
    draft.steps += (2L + degree) * words;
    return differs;
  }

  private int count(int x) {
    int size = trace(x);
    int count = 0;
    for (int w = 0; w < words; w++) {
      spread(size, w);
      long decided = 0;
      for (int at = 1; at < size; at++) {
        decided |= decided(lineage[at], w);
      }
      wrong[w] = (decided ^ wanted[w][x]) & cared[w][x];
      count += Long.bitCount(wrong[w]);
    }
    return count * weight[x];
  }

  /** Lists x and its ancestors in {@link #lineage}, and gives their number. */
  private int trace(int x) {
    Work.checkpoint();
    visit++;
    lineage[0] = x;
    int size = 1;
    int arcs = 0;
    for (int at = 0; at < size; at++) {
      int[] parents = draft.parents[lineage[at]];
      int degree = draft.parentCount[lineage[at]];
      arcs += degree;
      for (int i = 0; i < degree; i++) {
        if (seen[parents[i]] != visit) {
          seen[parents[i]] = visit;
          lineage[size++] = parents[i];
        }
      }
    }
    draft.steps += (1L + words) * arcs;
    return size;
  }

  /** Finds for each ancestor what its children on the lineage hold already. */
  private void spread(int size, int w) {
    for (int at = 1; at < size; at++) {
      under[lineage[at]] = 0;
      underPalette[lineage[at]] = 0;
    }
    for (int at = 0; at < size; at++) {
      int v = lineage[at];
      int[] parents = draft.parents[v];
      for (int i = 0; i < draft.parentCount[v]; i++) {
        under[parents[i]] |= cluster[w][v];
        underPalette[parents[i]] |= palette[w][v];
      }
    }
  }

  /** The genes that an ancestor makes weak matches, or keeps from being strict ones. */
  private long decided(int v, int w) {
    return cluster[w][v] & (weak ? ~underPalette[v] : underPalette[v] & ~under[v]);
  }
}
