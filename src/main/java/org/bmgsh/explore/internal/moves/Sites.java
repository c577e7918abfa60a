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
  private final MoveDraft draft;
  private final int[] order;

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
        if (!candidates(rule, u)
            .where(at -> isAllowed(rule, at))
            .all(at -> visitor.test(new Proposal(rule, at)))) {
          return false;
        }
      }
    }
    return kinds.stream().allMatch(kind -> kind.definedMoves(draft).stream().allMatch(visitor));
  }

  /** Arguments that belong to the inner vertex u. Those of all u hold each allowed move once. */
  private Tuples candidates(Rule rule, int u) {
    return switch (rule) {
      case PULL_UP -> arcsFrom(u).then(draft.parentsOf(u));
      case PULL_DOWN -> arcsFrom(u).then(inner(draft.childrenOf(u)));
      case MERGE -> withLater(u, inner);
      case MERGE_TWINS -> withLater(u, draft.parentsOf(draft.children[u][0]));
      case SUBDIVIDE -> arcsFrom(u).then(fresh());
      case SUPPRESS -> Tuples.of(u);
      case ADD_ARC -> Tuples.of(u).then(order);
      case NEW_TOP -> Tuples.of(fresh(), u);
      case REMOVE_ARC -> arcsFrom(u);
      case MOVE_TAIL -> withEachArc(arcsFrom(u).where(arc -> draft.outDegree(u) == 2));
      case MOVE_HEAD -> withEachArc(arcsFrom(u).where(arc -> draft.inDegree(arc[1]) == 2));
      case REWIRE -> Tuples.NONE;
    };
  }

  private boolean isAllowed(Rule rule, int[] at) {
    Work.checkpoint();
    draft.steps += 10;
    return rule.obstacle(draft, at) == null;
  }

  /** The slot of the name that `subdivide` would choose, whatever the draft has tried before. */
  private int fresh() {
    if (fresh < 0) {
      fresh = draft.slot(InnerNames.counter(name -> draft.vertex(name) >= 0).get());
    }
    return fresh;
  }

  private int[] inner(int[] vertices) {
    return Arrays.stream(vertices).filter(draft::isInner).toArray();
  }

  /**
   * The pairs of u with those that come after it. Of a parent and its child, the parent is first.
   */
  private Tuples withLater(int u, int[] others) {
    Tuples pairs = Tuples.of(u).then(others).where(at -> rank[at[1]] > rank[u]);
    return visitor ->
        pairs.all(at -> visitor.test(draft.hasArc(at[1], u) ? new int[] {at[1], u} : at));
  }

  private Tuples arcsFrom(int u) {
    return Tuples.of(u).then(draft.childrenOf(u));
  }

  /** Each of some arcs, followed by each arc of the draft in turn. */
  private Tuples withEachArc(Tuples arcs) {
    return arcs.then(inner).then(at -> draft.childrenOf(at[2]));
  }
}
