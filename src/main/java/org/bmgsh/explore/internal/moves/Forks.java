package org.bmgsh.explore.internal.moves;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bmgsh.graph.internal.arrays.GeneBits;
import org.bmgsh.graph.internal.work.Work;

/**
 * For each inner vertex of a draft the clusters of its children, both before the moves on trial and
 * after them. They are mended from the changed arcs upwards, as far as a cluster changes.
 */
final class Forks {
  /**
   * All that the pairs with an LCA at one vertex depend on.
   *
   * @param branches the clusters of its inner children
   * @param silent whether it is the root, or no LCA of two genes of different colors
   */
  @SuppressWarnings("ArrayRecordComponent") // Forks are never compared or printed.
  record Fork(long[] cluster, long[][] branches, boolean silent) {
    boolean speaksOf(int gene) {
      return !silent && GeneBits.has(cluster, gene);
    }
  }

  /** The vertices whose forks were made anew, roughly from the bottom up. */
  final IntArrayList changed = new IntArrayList();

  Fork[] before;
  Fork[] after;

  private final MoveDraft draft;
  private final GeneRanges sets;
  private final Fork unused;
  private final Fork top;
  private final IntArrayFIFOQueue waiting = new IntArrayFIFOQueue();
  private final List<long[]> branches = new ArrayList<>();
  private boolean[] isWaiting = {};
  private boolean[] isChanged = {};

  /** Takes a draft with no move on trial. */
  Forks(MoveDraft draft, GeneRanges sets) {
    this.draft = draft;
    this.sets = sets;
    unused = new Fork(new long[sets.words], new long[0][], true);
    top = new Fork(sets.all, new long[0][], true);
    before = new Fork[0];
    after = before;
    grow();
    for (int v : draft.bottomUp()) {
      Work.checkpoint(v);
      before[v] = fork(v);
      after[v] = before[v];
    }
  }

  private void grow() {
    int known = before.length;
    before = Arrays.copyOf(before, draft.slots());
    Arrays.fill(before, known, before.length, unused);
    after = before.clone();
    isWaiting = new boolean[before.length];
    isChanged = new boolean[before.length];
  }

  /** Brings {@link #after} and {@link #changed} in line with the draft's journal. */
  @SuppressWarnings("ReferenceEquality") // There is one fork for the root.
  void update() {
    while (!changed.isEmpty()) {
      int v = changed.popInt();
      after[v] = before[v];
      isChanged[v] = false;
    }
    if (before.length < draft.slots()) {
      grow();
    }
    for (int at = 0; at < draft.journal.size(); at += 2) {
      enqueue(draft.journal.getInt(at));
      int head = draft.editedHead(at);
      if (head >= draft.genes && (before[head] == top) != (draft.inDegree(head) == 0)) {
        enqueue(head);
      }
    }
    while (!waiting.isEmpty()) {
      mend(waiting.dequeueInt());
    }
  }

  /** Makes the forks after the moves those before the next. */
  void accept() {
    changed.forEach(v -> before[v] = after[v]);
  }

  private void mend(int v) {
    isWaiting[v] = false;
    Fork fork = fork(v);
    if (!Arrays.equals(fork.cluster, after[v].cluster)) {
      for (int i = 0; i < draft.parentCount[v]; i++) {
        enqueue(draft.parents[v][i]);
      }
    }
    after[v] = fork;
    if (!isChanged[v]) {
      isChanged[v] = true;
      changed.add(v);
    }
  }

  private void enqueue(int v) {
    if (!isWaiting[v]) {
      isWaiting[v] = true;
      waiting.enqueue(v);
    }
  }

  /** The root may have very many children, and they are never looked at. */
  private Fork fork(int v) {
    if (!draft.isInner(v)) {
      return unused;
    } else if (draft.inDegree(v) == 0) {
      return top;
    }
    long[] cluster = new long[sets.words];
    branches.clear();
    for (int i = 0; i < draft.childCount[v]; i++) {
      int child = draft.children[v][i];
      if (child < draft.genes) {
        GeneBits.add(cluster, child);
      } else {
        GeneBits.addAll(cluster, after[child].cluster);
        branches.add(after[child].cluster);
      }
    }
    draft.steps += draft.childCount[v] + (branches.size() + 8L) * sets.words;
    int first = GeneBits.next(cluster, 0);
    boolean silent = first < 0 || sets.inNextColor(cluster, first) < 0;
    for (int i = 0; i < branches.size() && !silent; i++) {
      silent = Arrays.equals(branches.get(i), cluster);
    }
    return new Fork(cluster, branches.toArray(long[][]::new), silent);
  }
}
