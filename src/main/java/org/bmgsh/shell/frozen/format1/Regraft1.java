package org.bmgsh.shell.frozen.format1;

import java.util.Arrays;
import java.util.Random;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.recognize.internal.conditions.MatchSets;

/**
 * Moves a subtree to its best place within a larger one, the window. A tree scores +1 for each of
 * its best matches that is an arc of the digraph and −1 for each that is not, so a higher score
 * means fewer edits. A move inside a subtree changes no match that enters or leaves it.
 *
 * <p>All places are scored at once, in O(k) per vertex of the window plus the arcs of its genes.
 * The arrays are indexed by preorder position in the window, from which the subtree is left out.
 */
final class Regraft1 {
  private static final int OUTSIDE = -1;
  private static final int MOVED = -2;

  private final MatchSets sets;
  private final LooseTree1 tree;
  private final Random random;

  /** By vertex: its position, {@link #OUTSIDE} or {@link #MOVED}. */
  private final int[] position;

  private final int[] vertex;
  private final int[] up;
  private final int[] end;

  /** The score if the subtree becomes a child of this vertex, or its only sibling. */
  private final long[] asChild;

  private final long[] asSibling;

  /** The genes of the current color below this vertex. */
  private final int[] colored;

  /** The highest vertex at or above this one without the current color. */
  private final int[] bare;

  private final long[] sum;
  private int count;
  private long steps;

  Regraft1(MatchSets sets, LooseTree1 tree, Random random) {
    this.sets = sets;
    this.tree = tree;
    this.random = random;
    int most = 2 * sets.color.length;
    position = new int[most];
    vertex = new int[most];
    up = new int[most];
    end = new int[most];
    asChild = new long[most];
    asSibling = new long[most];
    colored = new int[most];
    bare = new int[most];
    sum = new long[most];
    Arrays.fill(position, OUTSIDE);
  }

  /** The vertices and arcs looked at so far. */
  long steps() {
    return steps;
  }

  /** Moves a vertex that lies strictly below the window's top. Ties are broken at random. */
  void move(int moved, int window) {
    int[] genes =
        Arrays.stream(vertex, 0, tree.preorder(moved, OUTSIDE, vertex))
            .filter(this::isGene)
            .toArray();
    int[] perColor = new int[sets.classes.length];
    for (int x : genes) {
      position[x] = MOVED;
      perColor[sets.color[x]]++;
    }
    layOut(moved, window);
    for (int s = 0; s < perColor.length; s++) {
      Work.checkpoint();
      // If the rest of the window lacks a color, all places score alike in it.
      if (countColor(s) && perColor[s] == 0) {
        scoreMatchesOf(genes, s);
      } else if (colored[0] > 0) {
        scoreMatchesInto(perColor[s], s);
      }
    }
    moveToBest(moved);
    Arrays.stream(genes).forEach(x -> position[x] = OUTSIDE);
    Arrays.stream(vertex, 0, count).forEach(v -> position[v] = OUTSIDE);
  }

  private void layOut(int moved, int window) {
    count = tree.preorder(window, moved, vertex);
    for (int i = 0; i < count; i++) {
      position[vertex[i]] = i;
      up[i] = i == 0 ? 0 : position[tree.parent(vertex[i])];
      end[i] = i + 1;
      asChild[i] = 0;
      asSibling[i] = 0;
    }
    for (int i = count - 1; i > 0; i--) {
      end[up[i]] = Math.max(end[up[i]], end[i]);
    }
  }

  private boolean countColor(int s) {
    steps += count;
    for (int i = 0; i < count; i++) {
      colored[i] = isGene(vertex[i]) && sets.color[vertex[i]] == s ? 1 : 0;
      sum[i] = 0;
    }
    for (int i = count - 1; i > 0; i--) {
      colored[up[i]] += colored[i];
    }
    return colored[0] > 0;
  }

  /** The moved genes match all genes of color s below the first vertex that has any. */
  private void scoreMatchesOf(int[] genes, int s) {
    for (int x : genes) {
      int[] matches = sets.of(x, s);
      steps += 1 + matches.length;
      for (int y : matches) {
        if (position[y] >= 0) {
          sum[position[y]]++;
        }
      }
    }
    for (int i = count - 1; i > 0; i--) {
      sum[up[i]] += sum[i];
    }
    for (int i = 0; i < count; i++) {
      sum[i] = colored[i] > 0 ? 2 * sum[i] - (long) genes.length * colored[i] : sum[up[i]];
      asChild[i] += sum[i];
      asSibling[i] += sum[i];
    }
  }

  /**
   * A gene gains the moved genes of color s if they come to lie below the vertex where it meets
   * that color, and loses its old matches if it now meets the color sooner.
   */
  private void scoreMatchesInto(int movedOfColor, int s) {
    // The sum is the gain of the genes that meet the color here; at a bare top it is their loss.
    for (int i = 1; i < count; i++) {
      bare[i] = colored[up[i]] > 0 ? i : bare[up[i]];
      if (colored[i] == 0 && isGene(vertex[i])) {
        int meeting = up[bare[i]];
        int[] matches = sets.of(vertex[i], s);
        steps += 1 + matches.length;
        sum[meeting] -= movedOfColor;
        sum[bare[i]] += colored[meeting];
        for (int y : matches) {
          if (position[y] == MOVED) {
            sum[meeting] += 2;
          } else if (position[y] >= meeting && position[y] < end[meeting]) {
            sum[bare[i]] -= 2;
          }
        }
      }
    }
    asChild[0] += sum[0];
    for (int i = 1; i < count; i++) {
      sum[i] += sum[up[i]];
      asChild[i] += sum[i];
      asSibling[i] += colored[i] > 0 ? sum[up[i]] : sum[i];
    }
  }

  private void moveToBest(int moved) {
    long best = Long.MIN_VALUE;
    int chosen = 0;
    int ties = 0;
    for (int place = 0; place < 2 * count; place++) {
      boolean child = place % 2 == 0;
      long score = (child ? asChild : asSibling)[place / 2];
      if (score >= best && !(child && isGene(vertex[place / 2]))) {
        ties = score > best ? 1 : ties + 1;
        best = score;
        chosen = random.nextInt(ties) == 0 ? place : chosen;
      }
    }
    tree.move(moved, vertex[chosen / 2], chosen % 2 == 0);
  }

  private boolean isGene(int v) {
    return v < sets.color.length;
  }
}
