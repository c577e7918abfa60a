package org.bmgsh.explain.internal.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Lists the genes whose matches a pending edit can change, the likeliest first.
 *
 * <p>These are the moved genes, and those below a vertex whose palette changed. Any other gene x
 * keeps the ancestors at which each color is new. So it can win or lose only a moved gene y, and
 * only if y is or was below an ancestor of x whose child on the way to x lacks the color of y; and
 * only if the cluster of some ancestor of x changed. A subnetwork that has all colors is thus not
 * looked at, however large it is.
 */
final class AffectedGenes {
  private final EditableNetwork draft;
  private final ClusterBits sets;

  /** The colors of the moved genes. */
  private final long[] colors;

  /** By vertex: the last listing that looked at its children. */
  private final long[] seenBy;

  private long listings;
  private final IntArrayList stack = new IntArrayList();

  AffectedGenes(EditableNetwork draft, ClusterBits sets) {
    this.draft = draft;
    this.sets = sets;
    colors = new long[sets.palette.length];
    seenBy = new long[draft.slots()];
  }

  /** Whether a test holds for all of them. It may be put to a gene more than once. */
  boolean all(IntPredicate test) {
    listings++;
    Arrays.fill(colors, 0);
    for (int at = 0; at < draft.journal.size(); at += 2) {
      int head = draft.editedHead(at);
      if (!firstBelow(head, test)) {
        return false;
      }
      for (int i = 0; i < colors.length; i++) {
        colors[i] |= sets.palette[i][head];
      }
    }
    for (int i = 0; i < sets.recolored.size(); i++) {
      if (!below(sets.recolored.getInt(i), false, test)) {
        return false;
      }
    }
    for (int i = 0; i < sets.changed.size(); i++) {
      if (!lackingBelow(sets.changed.getInt(i), false, test)) {
        return false;
      }
    }
    stack.clear();
    for (int i = 0; i < sets.movedWords.size(); i++) {
      int w = sets.movedWords.getInt(i);
      for (long bits = sets.moved[w]; bits != 0; bits &= bits - 1) {
        stack.add(sets.gene(w, bits));
        if (!test.test(stack.topInt())) {
          return false;
        }
      }
    }
    return sets.changed.isEmpty() || lackingBelowAncestors(test);
  }

  /** Goes up from the stack. Where a color is new at the root, all its genes stay matches. */
  private boolean lackingBelowAncestors(IntPredicate test) {
    while (!stack.isEmpty()) {
      int v = stack.popInt();
      draft.steps += 2L * draft.parentCount[v];
      for (int i = 0; i < draft.parentCount[v]; i++) {
        int parent = draft.parents[v][i];
        if (parent != draft.root && seenBy[parent] != listings) {
          seenBy[parent] = listings;
          stack.add(parent);
          if (!lackingBelow(parent, true, test)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private boolean lackingBelow(int v, boolean ifChanged, IntPredicate test) {
    draft.steps += draft.childCount[v];
    for (int i = 0; i < draft.childCount[v]; i++) {
      int child = draft.children[v][i];
      if (lacksColor(child) && !below(child, ifChanged, test)) {
        return false;
      }
    }
    return true;
  }

  private boolean lacksColor(int v) {
    for (int i = 0; i < colors.length; i++) {
      if ((colors[i] & ~sets.palette[i][v]) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Tests the genes below v, or those of them that are also below a changed vertex. */
  private boolean below(int v, boolean ifChanged, IntPredicate test) {
    long summary = sets.summary[v];
    for (int w = ClusterBits.firstWord(summary); w >= 0; w = sets.nextWord(summary, w)) {
      long bits = sets.cluster[w][v];
      draft.steps += 2;
      if (ifChanged && bits != 0) {
        long reached = 0;
        for (int i = 0; i < sets.changed.size(); i++) {
          reached |= sets.cluster[w][sets.changed.getInt(i)];
        }
        draft.steps += sets.changed.size();
        bits &= reached;
      }
      for (; bits != 0; bits &= bits - 1) {
        if (!test.test(sets.gene(w, bits))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean firstBelow(int v, IntPredicate test) {
    int at = v;
    while (draft.isInner(at)) {
      at = draft.children[at][0];
    }
    return at >= draft.genes || test.test(at);
  }
}
