package org.bmgsh.explain.internal.within;

import java.util.Optional;
import org.bmgsh.explain.Simplification;
import org.bmgsh.explain.internal.model.IndexedNetwork;
import org.bmgsh.explain.internal.model.RoundListener;
import org.bmgsh.explain.internal.model.Stages;
import org.bmgsh.explain.internal.search.Simplifier;
import org.bmgsh.graph.Network;

/** Makes a network smaller by stages, each of which keeps its best matches and its class. */
public final class SimplifierWithin {
  private final Network given;
  private final SearchWithin search;
  private final RoundListener<Simplification> listener;
  private final Stages stages;

  public SimplifierWithin(
      Network given, SearchWithin search, RoundListener<Simplification> listener) {
    this.given = given;
    this.search = search;
    this.listener = listener;
    stages = new Stages(given, search::verified);
  }

  /**
   * Runs the stages. Each is a round.
   *
   * @param tree a tree of the class that has the same matches, if there is one
   */
  public Simplification run(Optional<Network> tree) {
    int genes = given.coloring().size();
    if (genes > 1) {
      IndexedNetwork plain = IndexedNetwork.of(given, given.coloring()).withoutTwins();
      offer("removed twins and vertices with one child", plain);
      IndexedNetwork moved = tree.map(search::shapeOf).orElseGet(() -> search.shrink(plain));
      offer(tree.isPresent() ? "replaced it by a tree" : "moved arcs", moved);
      if (Simplifier.isBloated(moved.arcs, genes)) {
        search.mended().ifPresent(anew -> offer("built it anew", anew));
      }
    }
    return stages.result().get();
  }

  private void offer(String action, IndexedNetwork shape) {
    IndexedNetwork finished = search.finished(shape);
    if (finished.arcs < stages.arcs()) {
      stages.keep(action, finished);
    }
    listener.report(stages.arcs(), stages.result());
  }
}
