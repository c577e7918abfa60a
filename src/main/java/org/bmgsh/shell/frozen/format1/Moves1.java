package org.bmgsh.shell.frozen.format1;

import java.util.SplittableRandom;
import org.bmgsh.explain.internal.model.RequiredMatches;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.arrays.Csr;

/**
 * Random edits of a draft. Most join two vertices near a pair of genes that belong together or that
 * the draft gets wrong; blind edits would nearly all be useless.
 */
final class Moves1 {
  private final Scorer1 scorer;
  private final Draft1 draft;
  private final SplittableRandom random;
  private final int[][] matches;
  private final Csr matchedBy;

  Moves1(RequiredMatches goal, Scorer1 scorer, SplittableRandom random) {
    this.scorer = scorer;
    this.random = random;
    draft = scorer.draft;
    matches = goal.rows();
    matchedBy = Raw.reversed(goal.digraph());
  }

  /** Edits the draft, and tells whether it is a changed network that is worth scoring. */
  boolean propose() {
    boolean aimed = scorer.errors > 0 && chance(40);
    int x = below(draft.genes);
    x = aimed ? scorer.nextFaulty(x) : x;
    int y = aimed && chance(60) ? scorer.nextWrong(x, below(draft.genes)) : partner(x);
    if (chance(20)) {
      x = partner(x);
    }
    boolean turned = chance(50);
    int a = climb(turned ? y : x);
    int b = turned ? x : y;
    if (a == draft.root || !draft.hasRoom()) {
      return false;
    }
    int parent = parent(a);
    switch (below(16)) {
      case 0 -> draft.cut(parent, a);
      case 1 -> contract(parent, a);
      case 2 -> merge(a, climb(parent(b)));
      case 3 -> lower(parent, a);
      case 4, 5 -> attach(a, climb(b));
      case 6, 7, 8, 9 -> move(parent, a, climb(b));
      case 10, 11 -> move(parent, a, neighbor(parent));
      case 12 -> raise(parent, a);
      case 13 -> factor(parent, parent(a));
      case 14 -> swap(parent, a, climb(b));
      default -> attach(a, neighbor(parent));
    }
    return !draft.journal.isEmpty() && draft.settle();
  }

  private void move(int parent, int v, int place) {
    if (attach(v, place) && draft.hasArc(parent, v)) {
      draft.cut(parent, v);
    }
  }

  /** Gives v one more parent: the place itself, or a new vertex just above it. */
  private boolean attach(int v, int place) {
    if (draft.reaches(v, place)) {
      return false;
    } else if (place == draft.root || (draft.isInner(place) && chance(50))) {
      if (draft.hasArc(place, v)) {
        return false;
      }
      draft.link(place, v);
      return true;
    }
    int joint = draft.newVertex();
    int style = below(8);
    if (style == 0) {
      draft.link(draft.root, joint);
    } else {
      do {
        int parent = parent(place);
        draft.cut(parent, place);
        draft.link(parent, joint);
      } while (style < 4 && draft.parentCount[place] > 0);
    }
    draft.link(joint, place);
    draft.link(joint, v);
    return true;
  }

  private void contract(int parent, int v) {
    if (draft.isInner(v)) {
      draft.contract(parent, v);
    }
  }

  /** Makes one vertex of two inner ones. */
  private void merge(int v, int into) {
    if (draft.isInner(v) && !draft.reaches(v, into) && !draft.reaches(into, v)) {
      for (int i = 0; i < draft.childCount[v]; i++) {
        draft.link(into, draft.children[v][i]);
      }
      boolean both = chance(50);
      while (draft.parentCount[v] > 0) {
        int parent = draft.parents[v][0];
        draft.cut(parent, v);
        if (both) {
          draft.link(parent, into);
        }
      }
    }
  }

  /** Moves the head of the arc parent → v down to a child of v. */
  private void lower(int parent, int v) {
    if (draft.isInner(v)) {
      draft.link(parent, child(v));
      draft.cut(parent, v);
      if (draft.parentCount[v] == 0) {
        draft.link(draft.root, v);
      }
    }
  }

  /** Moves the head of the arc parent → v up to another parent of v, and drops its shortcuts. */
  private void raise(int parent, int v) {
    int head = parent(v);
    if (!draft.reaches(head, parent)) {
      draft.link(parent, head);
      for (int i = 0; i < draft.childCount[head]; i++) {
        if (draft.hasArc(parent, draft.children[head][i])) {
          draft.cut(parent, draft.children[head][i]);
        }
      }
    }
  }

  /** Gathers the common children of two vertices under a new one. */
  private void factor(int one, int other) {
    if (one != other) {
      int shared = draft.newVertex();
      for (int i = draft.childCount[one] - 1; i >= 0; i--) {
        int child = draft.children[one][i];
        if (draft.hasArc(other, child)) {
          draft.cut(one, child);
          draft.cut(other, child);
          draft.link(shared, child);
        }
      }
      draft.link(one, shared);
      draft.link(other, shared);
    }
  }

  /** Lets two vertices trade a parent. */
  private void swap(int parent, int v, int w) {
    int other = w == draft.root ? parent : parent(w);
    if (parent != other && !draft.reaches(v, other) && !draft.reaches(w, parent) && v != w) {
      draft.cut(parent, v);
      draft.cut(other, w);
      draft.link(parent, w);
      draft.link(other, v);
    }
  }

  /** A vertex one or a few arcs away, in any direction. */
  private int neighbor(int v) {
    int at = v;
    do {
      at = at == draft.root || (draft.isInner(at) && chance(50)) ? child(at) : parent(at);
    } while (chance(50));
    return at;
  }

  /** A gene that x matches or that matches x; now and then any gene. */
  private int partner(int x) {
    int degree = matchedBy.degree(x);
    if (matches[x].length > 0 && chance(55)) {
      return matches[x][below(matches[x].length)];
    }
    return degree > 0 && chance(90)
        ? matchedBy.target[matchedBy.start[x] + below(degree)]
        : below(draft.genes);
  }

  /** v or one of its ancestors, the near ones more often. */
  private int climb(int v) {
    int at = v;
    while (at != draft.root && chance(55)) {
      at = parent(at);
    }
    return at;
  }

  private int parent(int v) {
    return draft.parents[v][below(draft.parentCount[v])];
  }

  private int child(int v) {
    return draft.children[v][below(draft.childCount[v])];
  }

  private boolean chance(int percent) {
    return below(100) < percent;
  }

  private int below(int bound) {
    draft.steps++;
    return (int) (((random.nextLong() >>> 32) * bound) >>> 32);
  }
}
