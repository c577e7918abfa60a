package org.bmgsh.recognize.internal.anneal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.bmgsh.recognize.internal.parts.MatchMatrix;

/**
 * Random {@link Move}s on one arc of a draft. They are aimed at flaws and mistakes. A vertex is put
 * under another only if that has a gene which it lacks, so no cycle arises.
 */
final class Edits {
  /** What may happen to the arc from a parent to a vertex v. */
  private enum Move {
    /** The arc goes. It must not be the only one into v. */
    REMOVE,
    /** The parent takes the children of v in its place. v must have some. */
    CONTRACT,
    /** The arc ends at a vertex near v instead. It must not be the only one into v. */
    MOVE_HEAD,
    /** v gets a further parent, at another place. */
    ADD_PARENT,
    /** The arc starts at another place instead. */
    MOVE_TAIL
  }

  /** One of these is drawn. Where it is not allowed, v gets a further parent. */
  private static final Move[] DECK = {
    Move.REMOVE, Move.CONTRACT, Move.MOVE_HEAD, Move.ADD_PARENT, Move.ADD_PARENT,
    Move.MOVE_TAIL, Move.MOVE_TAIL, Move.MOVE_TAIL, Move.MOVE_TAIL, Move.MOVE_TAIL
  };

  private final Draft draft;
  private final DraftClusters clusters;
  private final Mistakes mistakes;
  private final MatchMatrix matrix;
  private final SplittableRandom random;

  /** A leaf below the vertex that the last edit moved. */
  int leaf;

  Edits(
      Draft draft,
      DraftClusters clusters,
      Mistakes mistakes,
      MatchMatrix matrix,
      SplittableRandom random) {
    this.draft = draft;
    this.clusters = clusters;
    this.mistakes = mistakes;
    this.matrix = matrix;
    this.random = random;
  }

  /** Changes the draft, and tells whether it is another network now. */
  boolean make(IntArrayList flaws) {
    int x = random.nextInt(draft.genes);
    boolean atMistake = mistakes.total > 0 && random.nextBoolean();
    while (atMistake && mistakes.count[x] == 0) {
      x = (x + 1) % draft.genes;
    }
    int y = atMistake && random.nextBoolean() ? pick(mistakes.of(x)) : pick(matches(x));
    boolean swapped = random.nextBoolean();
    leaf = swapped ? y : x;
    int v = ancestor(leaf);
    int place = ancestor(swapped ? x : y);
    if (!flaws.isEmpty() && chance(1, 3)) {
      v = near(flaws.getInt(below(flaws.size())));
      place = near(near(v));
    }
    if (v == draft.root || !draft.hasRoom()) {
      return false;
    }
    int parent = anyParent(v);
    change(parent, v, chance(2, 5) ? near(parent) : place);
    return !draft.journal.isEmpty() && draft.tidy();
  }

  private void change(int parent, int v, int place) {
    Move drawn = DECK[random.nextInt(DECK.length)];
    switch (isAllowed(drawn, v) ? drawn : Move.ADD_PARENT) {
      case REMOVE -> draft.cut(parent, v);
      case CONTRACT -> {
        draft.cut(parent, v);
        for (int i = 0; i < draft.childCount[v]; i++) {
          draft.link(parent, draft.children[v][i]);
        }
      }
      case MOVE_HEAD -> {
        int head = near(v);
        if (!clusters.within(parent, head)) {
          draft.cut(parent, v);
          draft.link(parent, head);
        }
      }
      case ADD_PARENT -> {
        if (!clusters.within(place, v)) {
          draft.link(joint(place), v);
        }
      }
      case MOVE_TAIL -> {
        if (!clusters.within(place, v)) {
          draft.cut(parent, v);
          draft.link(joint(place), v);
        }
      }
    }
  }

  private boolean isAllowed(Move move, int v) {
    return switch (move) {
      case REMOVE, MOVE_HEAD -> draft.parentCount[v] > 1;
      case CONTRACT -> v >= draft.genes;
      case ADD_PARENT, MOVE_TAIL -> true;
    };
  }

  /** The place itself, or a new vertex right above it: on one arc into it, or on all. */
  private int joint(int place) {
    if (place >= draft.genes && chance(1, 3)) {
      return place;
    }
    int joint = draft.newVertex();
    if (place == draft.root) {
      draft.moveChildren(place, joint);
      draft.link(place, joint);
      return place;
    } else if (random.nextBoolean()) {
      draft.moveParents(place, joint);
    } else {
      int parent = anyParent(place);
      draft.cut(parent, place);
      draft.link(parent, joint);
    }
    draft.link(joint, place);
    return joint;
  }

  private BitSet matches(int x) {
    return matrix.out[matrix.units.get(x).nextSetBit(0)];
  }

  /** The leaf of one of these genes, or any leaf. */
  private int pick(BitSet genes) {
    int from = random.nextInt(matrix.size());
    int gene = genes.nextSetBit(from) >= 0 ? genes.nextSetBit(from) : genes.nextSetBit(0);
    return matrix.unit[gene >= 0 ? gene : from];
  }

  private int ancestor(int start) {
    int v = start;
    while (v != draft.root && chance(3, 5)) {
      v = anyParent(v);
    }
    return v;
  }

  /** The end of a short walk along and against arcs. */
  private int near(int start) {
    int v = start;
    for (int length = 1 + random.nextInt(3); length > 0; length--) {
      boolean down = v == draft.root || (v >= draft.genes && chance(3, 5));
      v = down ? draft.children[v][below(draft.childCount[v])] : anyParent(v);
    }
    return v;
  }

  private int anyParent(int v) {
    return draft.parents[v][below(draft.parentCount[v])];
  }

  private boolean chance(int cases, int outOf) {
    return random.nextInt(outOf) < cases;
  }

  /** No random number is spent where there is no choice. */
  private int below(int count) {
    return count == 1 ? 0 : random.nextInt(count);
  }
}
