package org.bmgsh.explain.internal.search;

import java.util.Optional;
import org.bmgsh.explain.Simplification;
import org.bmgsh.explain.internal.model.IndexedNetwork;
import org.bmgsh.explain.internal.model.RequiredMatches;
import org.bmgsh.explain.internal.model.RoundListener;
import org.bmgsh.explain.internal.model.Stages;
import org.bmgsh.explain.internal.model.StepBudget;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Shrinks a network in stages, from edits that cannot change a match to a search. What stays much
 * larger than a tree is also built anew from its best matches.
 *
 * <p>Every stage ends with the required matches, a result is kept only if it is smaller, and the
 * last is verified. The stages share a {@link StepBudget}, and the greedy ones get a fixed number
 * of steps besides.
 */
public final class Simplifier {
  /** A bloated network with more arcs is not worth copying for edits: it is only built anew. */
  private static final long MOST_ARCS_EDITED = 2_000_000;

  /** The greedy stages get these steps whatever the effort. */
  private static final long GREEDY_STEPS = 200_000_000;

  private final Network given;
  private final RequiredMatches goal;
  private final StepBudget budget;
  private final Stages stages;
  private final RoundListener<Simplification> listener;

  public Simplifier(
      Network given,
      RequiredMatches goal,
      StepBudget budget,
      RoundListener<Simplification> listener) {
    this.listener = listener;
    this.given = given;
    this.goal = goal;
    this.budget = budget;
    stages = new Stages(given, goal::verified);
  }

  public Simplification run() {
    Optional<IndexedNetwork> tree = goal.leastResolvedTree();
    boolean editable = (stages.arcs() <= MOST_ARCS_EDITED || !isBloated()) && goal.genes() > 1;
    IndexedNetwork shape = editable ? greedy(IndexedNetwork.of(given, given.coloring())) : null;
    if (tree.isPresent()) {
      offer("replaced it by the least resolved tree", tree.get());
    } else {
      for (StepBudget pass : budget.passes()) {
        search(shape, pass);
        shape = stages.best().orElse(shape);
      }
    }
    return stages.result().get();
  }

  private boolean isBloated() {
    return isBloated(stages.arcs(), goal.genes());
  }

  /** Whether a network has so many arcs per gene that it is worth building anew. */
  public static boolean isBloated(long arcs, int genes) {
    return arcs > 2.5 * genes;
  }

  private IndexedNetwork greedy(IndexedNetwork start) {
    IndexedNetwork shape = offer("removed twins and vertices with one child", start.withoutTwins());
    shape = offer("removed shortcut arcs", withoutShortcuts(shape));
    long steps = GREEDY_STEPS + budget.share(0.1);
    if (Scorer.cost(shape) > steps) {
      return shape;
    }
    Scorer scorer = new Scorer(goal, shape);
    GreedyPasses sweep = new GreedyPasses(scorer, steps);
    sweep.removeNonLcas();
    offer("removed vertices that no LCA needs", scorer.draft.toShape());
    sweep.removeArcs();
    offer("removed arcs and vertices", scorer.draft.toShape());
    sweep.contractArcs();
    return offer("contracted arcs", scorer.draft.toShape());
  }

  private void search(@Nullable IndexedNetwork shape, StepBudget pass) {
    if (shape != null) {
      new Descent(goal, shape, () -> shape, pass.portion(isBloated() ? 0.3 : 1, goal.genes()))
          .finish(found -> offer("moved arcs", found));
    }
    if (isBloated()) {
      SmallSearch.of(goal, pass, found -> offer("built it anew", found));
    }
  }

  private static IndexedNetwork withoutShortcuts(IndexedNetwork shape) {
    EditableNetwork draft = new EditableNetwork(shape);
    for (int v = 0; v < shape.size() && draft.steps < GREEDY_STEPS; v++) {
      Work.checkpoint();
      draft.cutShortcutsInto(v);
    }
    return draft.toShape();
  }

  /** Keeps a shape if it is the smallest so far, which ends a round. */
  private IndexedNetwork offer(String action, IndexedNetwork shape) {
    if (shape.arcs < stages.arcs()
        || (shape.arcs == stages.arcs() && shape.size() < stages.vertices())) {
      stages.keep(action, shape);
      listener.report(shape.arcs, stages.result());
    }
    return shape;
  }
}
