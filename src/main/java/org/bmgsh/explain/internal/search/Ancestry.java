package org.bmgsh.explain.internal.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bmgsh.explain.internal.model.RequiredMatches;
import org.bmgsh.graph.internal.work.Work;

/**
 * The ancestors of one gene x in a draft, from which its matches are read.
 *
 * <p>At an ancestor v, a gene or a color is <i>old</i> if a child of v on the way to x has it
 * already. So v is an LCA of x and exactly the new genes of its cluster. A new gene of a new color
 * is a weak match, and one of an old color is no strict match: v <i>decides</i> it. Colors are new
 * at low ancestors only, so few words can hold a match. Each costs a step per arc above x.
 *
 * <p><b>The invariant.</b> Between any two calls, these three things hold.
 *
 * <ol>
 *   <li>{@code members[0..size)} are the last gene and each of its ancestors once, and {@code
 *       arcs[0..arcsEnd)} are exactly the arcs among them, as the draft was then.
 *   <li>A vertex v is a member iff {@code place[v] < size} and {@code members[place[v]] == v}. So
 *       stale entries of {@code place} are harmless, and turning to a gene clears nothing.
 *   <li>{@code old} is all zero. Whoever gathers into it clears each entry as it reads it.
 * </ol>
 *
 * <p>{@code news} belongs to the last {@link #trace}. So {@link #matches} may only follow a trace,
 * with no edit of the draft and no call of {@link #deciders} or {@link #isLca} in between.
 */
final class Ancestry {
  private final EditableNetwork draft;
  private final ClusterBits sets;
  private final boolean weak;
  private final int[] color;

  /** By word, then by gene: the colors in which its matches matter. */
  private final long[][] cared;

  /** The gene, and then its ancestors. */
  private final int[] members;

  private int size;

  /** By vertex: its place among the members, if it is one. */
  private final int[] place;

  /** For each arc above the gene the place of its tail, and its head. */
  private int[] arcs = new int[64];

  private int arcsEnd;

  /** For each color that is new somewhere the place of that ancestor, and the color. */
  private int[] news = new int[64];

  private int newsEnd;

  /** By place: one word of what is old there. */
  private final long[] old;

  Ancestry(RequiredMatches goal, EditableNetwork draft, ClusterBits sets) {
    this.draft = draft;
    this.sets = sets;
    weak = goal.weak();
    color = goal.colorIds();
    members = new int[draft.slots()];
    place = new int[draft.slots()];
    old = new long[draft.slots()];
    cared = new long[sets.palette.length][draft.genes];
    int[][] rows = goal.rows();
    for (int i = 0; i < cared.length; i++) {
      if (!goal.partial()) {
        Arrays.fill(cared[i], -1L);
        continue;
      }
      for (int x = 0; x < rows.length; x++) {
        for (int y : rows[x]) {
          cared[i][x] |= sets.palette[i][y];
        }
      }
    }
  }

  /** Turns to a gene, and gives the summary of the words in which it may have matches. */
  long trace(int x) {
    Work.checkpoint();
    findAncestors(x);
    long summary = 0;
    newsEnd = 0;
    for (int i = 0; i < cared.length; i++) {
      long[] palette = sets.palette[i];
      gather(palette);
      for (int at = 1; at < size; at++) {
        long fresh = palette[members[at]] & ~old[at] & cared[i][x];
        old[at] = 0;
        for (; fresh != 0; fresh &= fresh - 1) {
          news = newsEnd < news.length ? news : Arrays.copyOf(news, 2 * newsEnd);
          news[newsEnd++] = at;
          news[newsEnd++] = 64 * i + Long.numberOfTrailingZeros(fresh);
          summary |= sets.summary[members[at]];
        }
      }
    }
    draft.steps += 8 + (1L + cared.length) * arcsEnd + newsEnd;
    return summary;
  }

  /** One word of the matches of the gene. */
  long matches(int w) {
    long[] cluster = sets.cluster[w];
    long[] ofColor = sets.ofColor[w];
    long matches = 0;
    for (int at = 0; at < newsEnd; at += 2) {
      matches |= cluster[members[news[at]]] & ofColor[news[at + 1]];
    }
    draft.steps += 2 + newsEnd / 2;
    // Along a single path every gene has one LCA.
    if (weak || matches == 0 || arcsEnd < 2 * size) {
      return matches;
    }
    for (int at = 0; at < newsEnd; at += 2) {
      old[news[at]] |= ofColor[news[at + 1]];
    }
    gather(cluster);
    for (int at = 1; at < size; at++) {
      matches &= old[at] | ~cluster[members[at]];
      old[at] = 0;
    }
    draft.steps += arcsEnd;
    return matches;
  }

  /** The ancestors of x that decide y. */
  int[] deciders(int x, int y) {
    findAncestors(x);
    boolean[] newGene = isNew(sets.cluster[sets.position[y] >> 6], 1L << sets.position[y]);
    boolean[] newColor = isNew(sets.palette[color[y] >> 6], 1L << color[y]);
    return IntStream.range(1, size)
        .filter(at -> newGene[at] && newColor[at] == weak)
        .map(at -> members[at])
        .toArray();
  }

  /** Whether v is an LCA of two genes of different colors. It may trace every gene below v. */
  boolean isLca(int v) {
    long summary = sets.summary[v];
    for (int i = ClusterBits.firstWord(summary); i >= 0; i = sets.nextWord(summary, i)) {
      for (long bits = sets.cluster[i][v]; bits != 0; bits &= bits - 1) {
        int x = sets.gene(i, bits);
        trace(x);
        for (int w = ClusterBits.firstWord(summary); w >= 0; w = sets.nextWord(summary, w)) {
          draft.steps += arcsEnd;
          if (isNew(sets.cluster[w], ~sets.ofColor[w][color[x]])[place[v]]) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** By place: whether one of some genes or colors is new there. */
  private boolean[] isNew(long[] word, long bits) {
    boolean[] isNew = new boolean[size];
    gather(word);
    for (int at = 1; at < size; at++) {
      isNew[at] = (word[members[at]] & ~old[at] & bits) != 0;
      old[at] = 0;
    }
    return isNew;
  }

  /** Adds to {@link #old}, which its readers clear again. */
  private void gather(long[] word) {
    for (int at = 0; at < arcsEnd; at += 2) {
      old[arcs[at]] |= word[arcs[at + 1]];
    }
  }

  private void findAncestors(int x) {
    members[0] = x;
    int count = 1;
    int end = 0;
    for (int at = 0; at < count; at++) {
      int v = members[at];
      int[] parents = draft.parents[v];
      int degree = draft.parentCount[v];
      if (end + 2 * degree > arcs.length) {
        arcs = Arrays.copyOf(arcs, 2 * (end + 2 * degree));
      }
      for (int i = 0; i < degree; i++) {
        int parent = parents[i];
        int known = place[parent];
        if (known >= count || members[known] != parent) {
          known = count++;
          place[parent] = known;
          members[known] = parent;
        }
        arcs[end++] = known;
        arcs[end++] = v;
      }
    }
    size = count;
    arcsEnd = end;
  }
}
