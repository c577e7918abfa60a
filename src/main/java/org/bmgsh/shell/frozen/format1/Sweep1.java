package org.bmgsh.shell.frozen.format1;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.bmgsh.graph.internal.work.Work;

/**
 * Greedy passes over a draft that has no errors. Each tries one kind of edit everywhere, and keeps
 * those that cost neither an arc nor a match.
 */
final class Sweep1 {
  private final Scorer1 scorer;
  private final Draft1 draft;
  private final long lastStep;

  Sweep1(Scorer1 scorer, long steps) {
    this.scorer = scorer;
    draft = scorer.draft;
    lastStep = draft.steps + steps;
  }

  /** Removes and contracts until that gains nothing. */
  void all() {
    int before;
    do {
      before = draft.arcs;
      removeArcs();
      contractArcs();
    } while (draft.arcs < before);
  }

  /** Removes the vertices that are no LCA, except those that save arcs by being shared. */
  void removeNonLcas() {
    forEachVertex(
        v -> {
          if (isCheapToDissolve(v) && !scorer.isLca(v)) {
            dissolve(v);
          }
        });
  }

  /** Removes arcs, and with them the vertices that are left without a parent. */
  void removeArcs() {
    forEachVertex(
        v -> {
          for (int parent : Arrays.copyOf(draft.parents[v], draft.parentCount[v])) {
            if (draft.steps < lastStep && draft.hasArc(parent, v)) {
              int arcs = draft.arcs;
              draft.cut(parent, v);
              keepIfGood(arcs);
            }
          }
        });
  }

  /** Contracts the arcs into a vertex. */
  void contractArcs() {
    forEachVertex(
        v -> {
          if (isCheapToDissolve(v)) {
            dissolve(v);
          }
        });
  }

  /** From the top down, where one edit can remove the most. */
  private void forEachVertex(IntConsumer edit) {
    int[] order = draft.bottomUp();
    for (int at = order.length - 1; at >= 0 && draft.steps < lastStep; at--) {
      Work.checkpoint();
      if (draft.parentCount[order[at]] > 0) {
        edit.accept(order[at]);
      }
    }
  }

  private boolean isCheapToDissolve(int v) {
    return draft.isInner(v) && Math.min(draft.parentCount[v], draft.childCount[v]) <= 16;
  }

  private void dissolve(int v) {
    int arcs = draft.arcs;
    int[] children = Arrays.copyOf(draft.children[v], draft.childCount[v]);
    draft.dissolve(v);
    for (int child : children) {
      draft.cutShortcutsInto(child);
    }
    keepIfGood(arcs);
  }

  private void keepIfGood(int arcsBefore) {
    if (draft.settle() && draft.arcs <= arcsBefore && scorer.keepsWithin(0)) {
      scorer.commit();
    } else {
      scorer.rollback();
    }
  }
}
