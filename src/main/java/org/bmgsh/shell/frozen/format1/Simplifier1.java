package org.bmgsh.shell.frozen.format1;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bmgsh.explain.Simplification;
import org.bmgsh.explain.Simplification.Stage;
import org.bmgsh.explain.internal.model.IndexedNetwork;
import org.bmgsh.explain.internal.model.RequiredMatches;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.shell.frozen.format1.Annealer1.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * Shrinks a network in stages, from edits that cannot change a match to a search. What stays much
 * larger than a tree is also built anew from its best matches.
 */
final class Simplifier1 {
  /** A bloated network with more arcs is not worth copying for edits: it is only built anew. */
  private static final long MOST_ARCS_EDITED = 2_000_000;

  /** The greedy stages get these steps whatever the effort. */
  private static final long GREEDY_STEPS = 200_000_000;

  private final Network given;
  private final RequiredMatches goal;
  private final Budget1 budget;
  private final List<Stage> stages = new ArrayList<>();
  private int vertices;
  private long arcs;
  private @Nullable IndexedNetwork best;

  Simplifier1(Network given, RequiredMatches goal, Budget1 budget) {
    this.given = given;
    this.goal = goal;
    this.budget = budget;
    vertices = given.vertexCount();
    arcs = given.edgeCount();
  }

  Simplification run() {
    Optional<IndexedNetwork> tree = goal.leastResolvedTree();
    if ((arcs <= MOST_ARCS_EDITED || !isBloated()) && goal.genes() > 1) {
      IndexedNetwork shape = greedy(IndexedNetwork.of(given, given.coloring()));
      if (tree.isEmpty()) {
        move(shape);
      }
    }
    if (tree.isPresent()) {
      offer("replaced it by the least resolved tree", tree.get());
    } else if (isBloated()) {
      offer("built it anew", SmallSearch1.of(goal, budget.portion(0.6, goal.genes())));
    }
    Network result = best == null ? given : goal.verified(best.toNetwork(given));
    return new Simplification(result, List.copyOf(stages));
  }

  private boolean isBloated() {
    return arcs > 2.5 * goal.genes();
  }

  private IndexedNetwork greedy(IndexedNetwork start) {
    IndexedNetwork shape = offer("removed twins and vertices with one child", start.withoutTwins());
    shape = offer("removed shortcut arcs", withoutShortcuts(shape));
    long steps = GREEDY_STEPS + budget.share(0.1);
    if (Scorer1.cost(shape) > steps) {
      return shape;
    }
    Scorer1 scorer = new Scorer1(goal, shape);
    Sweep1 sweep = new Sweep1(scorer, steps);
    sweep.removeNonLcas();
    offer("removed vertices that no LCA needs", scorer.draft.toShape());
    sweep.removeArcs();
    offer("removed arcs and vertices", scorer.draft.toShape());
    sweep.contractArcs();
    return offer("contracted arcs", scorer.draft.toShape());
  }

  private void move(IndexedNetwork shape) {
    Annealer1 annealer = new Annealer1(goal, shape, budget);
    annealer.shrink(shape, 0.15);
    annealer.explore(annealer.best(), Schedule.REWORK, 0.15);
    offer("moved arcs", annealer.best());
  }

  private static IndexedNetwork withoutShortcuts(IndexedNetwork shape) {
    Draft1 draft = new Draft1(shape);
    for (int v = 0; v < shape.size() && draft.steps < GREEDY_STEPS; v++) {
      Work.checkpoint();
      draft.cutShortcutsInto(v);
    }
    return draft.toShape();
  }

  /** Keeps a shape if it is the smallest so far. */
  private IndexedNetwork offer(String action, IndexedNetwork shape) {
    if (shape.arcs < arcs || (shape.arcs == arcs && shape.size() < vertices)) {
      best = shape;
      vertices = shape.size();
      arcs = shape.arcs;
      stages.add(new Stage(action, vertices, arcs));
    }
    return shape;
  }
}
