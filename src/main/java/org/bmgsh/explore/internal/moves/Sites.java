package org.bmgsh.explore.internal.moves;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.bmgsh.graph.internal.names.InnerNames;
import org.bmgsh.graph.internal.work.Work;

/**
 * Lists the allowed moves of a draft, going through its vertices in a given order. A visitor that
 * tries a move must take it back before it returns.
 */
public final class Sites {
  final MoveDraft draft;
  final int[] order;

  /** For each vertex its place in the order. */
  final int[] rank;

  private final int[] inner;
  private int fresh = -1;

  public Sites(MoveDraft draft, int[] order) {
    this.draft = draft;
    this.order = order;
    rank = new int[draft.slots()];
    for (int i = 0; i < order.length; i++) {
      rank[order[i]] = i;
    }
    inner = inner(order);
  }

  /**
   * Shows a visitor the built-in moves vertex by vertex, and then the defined ones, until it says
   * no. Tells whether it never did.
   */
  public boolean allMoves(List<Mover> kinds, Predicate<Proposal> visitor) {
    for (int u : inner) {
      for (Mover kind : kinds) {
        Rule rule = kind.rule();
        if (!rule.candidates(this, u)
            .where(at -> isAllowed(rule, at))
            .all(at -> visitor.test(new Proposal(rule, at)))) {
          return false;
        }
      }
    }
    return kinds.stream().allMatch(kind -> kind.definedMoves(draft).stream().allMatch(visitor));
  }

  private boolean isAllowed(Rule rule, int[] at) {
    Work.checkpoint();
    draft.steps += 10;
    return rule.obstacle(draft, at) == null;
  }

  /** The slot of the name that `subdivide` would choose, whatever the draft has tried before. */
  int fresh() {
    if (fresh < 0) {
      fresh = draft.slot(InnerNames.counter(name -> draft.vertex(name) >= 0).get());
    }
    return fresh;
  }

  int[] inner(int[] vertices) {
    return Arrays.stream(vertices).filter(draft::isInner).toArray();
  }

  int[] innerAfter(int u) {
    return Arrays.stream(inner).filter(v -> rank[v] > rank[u]).toArray();
  }

  Tuples arcsFrom(int u) {
    return Tuples.of(u).then(draft.childrenOf(u));
  }

  /** Each of some arcs, followed by each arc of the draft in turn. */
  Tuples withEachArc(Tuples arcs) {
    return arcs.then(inner).then(at -> draft.childrenOf(at[2]));
  }
}
