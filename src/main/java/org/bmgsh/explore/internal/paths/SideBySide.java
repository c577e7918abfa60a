package org.bmgsh.explore.internal.paths;

import static org.bmgsh.explore.internal.paths.Counterparts.NONE;

import java.util.Arrays;
import org.bmgsh.explore.internal.moves.MoveDraft;
import org.bmgsh.explore.internal.moves.Rule;

/**
 * The path that always exists for strict and weak matches, as docs/theory/moves.md proves. Under a
 * new top, the destination is built beside the network from the leaves up, and then the network is
 * taken down from its root. Parts that have the same network below them in both are kept.
 */
final class SideBySide {
  private final Journey journey;
  private final MoveDraft draft;
  private final MoveDraft goal;
  private final Counterparts pairs;
  private final int[] old;
  private final int root;
  private final int top;

  private SideBySide(Journey journey) {
    this.journey = journey;
    draft = journey.draft;
    goal = journey.to.shape;
    pairs = new Counterparts(journey).byChildren();
    old = draft.bottomUp();
    root = draft.root();
    top = journey.slotFor("top");
  }

  /** Tells whether all steps could be made. */
  static boolean run(Journey journey) {
    MoveDraft draft = journey.draft;
    return (draft.innerCount() > 0 || journey.provedStep(Rule.NEW_TOP, draft.freshSlot(), 0))
        && new SideBySide(journey).exchange();
  }

  private boolean exchange() {
    return journey.provedStep(Rule.NEW_TOP, top, root)
        && Arrays.stream(goal.bottomUp()).allMatch(t -> pairs.own(t) != NONE || build(t))
        && takeDown();
  }

  /**
   * While a new vertex holds the old root, it is no LCA and can collect its children. A vertex that
   * is complete after one more child needs no such hold.
   */
  private boolean build(int t) {
    int v = journey.slotFor(goal.name(t));
    pairs.pair(t, v);
    int[] children = Arrays.stream(goal.childrenOf(t)).map(pairs::own).toArray();
    int first =
        Arrays.stream(children)
            .filter(child -> children.length <= 2 && draft.hasArc(top, child))
            .findFirst()
            .orElse(root);
    return journey.provedStep(Rule.SUBDIVIDE, top, first, v)
        && Arrays.stream(children).allMatch(child -> child == first || adopt(v, child))
        && (first != root || journey.provedStep(Rule.PULL_UP, v, root, top));
  }

  private boolean adopt(int v, int child) {
    return draft.hasArc(top, child)
        ? journey.provedStep(Rule.PULL_DOWN, top, child, v)
        : journey.provedStep(Rule.ADD_ARC, v, child);
  }

  /** The top swallows the old vertices, each after its parents, and then lets go of the rest. */
  private boolean takeDown() {
    for (int i = old.length - 1; i >= 0; i--) {
      if (pairs.wanted(old[i]) == NONE && !journey.provedStep(Rule.MERGE, top, old[i])) {
        return false;
      }
    }
    int newRoot = pairs.own(goal.root());
    return Arrays.stream(draft.childrenOf(top))
            .allMatch(child -> child == newRoot || journey.provedStep(Rule.REMOVE_ARC, top, child))
        && journey.provedStep(Rule.SUPPRESS, top);
  }
}
