package org.bmgsh.recognize.internal.anneal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.bmgsh.recognize.internal.parts.MatchMatrix;

/**
 * For each vertex of a draft the genes below it, and all genes of their colors. A change spreads
 * upwards until the sets stay as they are, and can be taken back.
 */
final class DraftClusters {
  /** The words of one set. */
  final int words;

  /** For each vertex its two sets, one after the other. */
  final long[][] sets;

  /** The genes below a vertex that the last update touched, before it or after. */
  final long[] affected;

  private final Draft draft;
  private final long[][] saved;
  private final boolean[] isSaved;
  private final IntArrayList changed = new IntArrayList();
  private final IntArrayList queue = new IntArrayList();
  private final boolean[] queued;
  private final long[] union;

  DraftClusters(Draft draft, MatchMatrix matrix) {
    this.draft = draft;
    words = (matrix.size() + Long.SIZE - 1) / Long.SIZE;
    sets = new long[draft.slots()][2 * words];
    saved = new long[sets.length][2 * words];
    isSaved = new boolean[sets.length];
    queued = new boolean[sets.length];
    affected = new long[words];
    union = new long[2 * words];
    for (int leaf = 0; leaf < draft.genes; leaf++) {
      BitSet colors = new BitSet();
      matrix.units.get(leaf).stream().forEach(x -> colors.or(matrix.colors.get(matrix.color[x])));
      System.arraycopy(asWords(matrix.units.get(leaf)), 0, sets[leaf], 0, words);
      System.arraycopy(asWords(colors), 0, sets[leaf], words, words);
    }
    for (int v = draft.genes; v <= draft.root; v++) {
      gather(v, sets[v]);
    }
  }

  long[] asWords(BitSet genes) {
    return Arrays.copyOf(genes.toLongArray(), words);
  }

  /** Whether all genes below u lie below v. Unless they do, v does not reach u. */
  boolean within(int u, int v) {
    for (int w = 0; w < words; w++) {
      if ((sets[u][w] & ~sets[v][w]) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Follows the changes in the draft's journal, and gives the steps that it took. */
  long update() {
    Arrays.fill(affected, 0);
    for (int entry = 0; entry < draft.journal.size(); entry += 2) {
      enqueue(draft.touched(entry));
    }
    int edited = queue.size();
    long steps = 0;
    for (int at = 0; at < queue.size(); at++) {
      int v = queue.getInt(at);
      queued[v] = false;
      gather(v, union);
      steps += (draft.childCount[v] + 3L) * (2 * words + 4);
      boolean differs = !Arrays.equals(union, sets[v]);
      if ((differs || at < edited) && !isSaved[v]) {
        isSaved[v] = true;
        changed.add(v);
        System.arraycopy(sets[v], 0, saved[v], 0, union.length);
      }
      if (differs) {
        System.arraycopy(union, 0, sets[v], 0, union.length);
        for (int i = 0; i < draft.parentCount[v]; i++) {
          enqueue(draft.parents[v][i]);
        }
      }
    }
    queue.clear();
    for (int i = 0; i < changed.size(); i++) {
      for (int w = 0; w < words; w++) {
        affected[w] |= sets[changed.getInt(i)][w] | saved[changed.getInt(i)][w];
      }
    }
    return steps;
  }

  /** Keeps the last update, or takes it back. */
  void finish(boolean keep) {
    while (!changed.isEmpty()) {
      int v = changed.popInt();
      isSaved[v] = false;
      if (!keep) {
        System.arraycopy(saved[v], 0, sets[v], 0, union.length);
      }
    }
  }

  private void enqueue(int v) {
    if (!queued[v]) {
      queued[v] = true;
      queue.add(v);
    }
  }

  private void gather(int v, long[] into) {
    Arrays.fill(into, 0);
    for (int i = 0; i < draft.childCount[v]; i++) {
      long[] child = sets[draft.children[v][i]];
      for (int w = 0; w < into.length; w++) {
        into[w] |= child[w];
      }
    }
  }
}
