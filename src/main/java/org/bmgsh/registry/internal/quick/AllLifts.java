package org.bmgsh.registry.internal.quick;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.recognize.Verdict;
import org.bmgsh.recognize.Violation;
import org.bmgsh.registry.internal.search.Goal;

/**
 * Decides a small graph by its lifts: the digraphs that have both arcs of each edge, and at most
 * one arc of any other pair. A network explains the graph iff it explains one of those.
 */
public final class AllLifts {
  /** There are three choices for each pair of different colors that is no edge. */
  private static final int MOST_OPEN_PAIRS = 9;

  private static final double SHARE = 0.001;

  private AllLifts() {}

  /** The verdict on a properly colored graph; undecided if it has too many lifts, or no method. */
  public static Verdict decide(GraphRule asked, Goal goal, ColoredGraph h, double effort) {
    Optional<QuickMethods.Method> method =
        QuickMethods.deciding(new Goal(goal.within(), goal.matching(), false));
    if (method.isEmpty()
        || Raw.pairsAcrossColors(h.coloring()) / 2 - h.edgeCount() > MOST_OPEN_PAIRS) {
      return Verdict.undecided(asked);
    }
    List<Arc> open = new ArrayList<>();
    for (String x : h.vertices()) {
      h.vertices().stream()
          .filter(y -> x.compareTo(y) < 0 && !h.colorOf(x).equals(h.colorOf(y)) && !h.hasEdge(x, y))
          .forEach(y -> open.add(new Arc(x, y)));
    }
    boolean allDecided = true;
    for (int choice = (int) Math.pow(3, open.size()) - 1; choice >= 0; choice--) {
      Work.checkpoint();
      Verdict verdict = method.get().decider().decide(asked, lift(h, open, choice), SHARE * effort);
      if (verdict.answer().orElse(false)) {
        return verdict;
      }
      allDecided &= verdict.decided();
    }
    List<String> genes = h.vertices().stream().sorted().toList();
    return allDecided
        ? Verdict.of(asked, List.of(new Violation(Violation.Type.NO_NETWORK, genes, "", List.of())))
        : Verdict.undecided(asked);
  }

  /** The lift whose choices are the digits of a number to the base 3. */
  private static ColoredDigraph lift(ColoredGraph h, List<Arc> open, int choice) {
    List<Arc> arcs = new ArrayList<>(h.toDigraph().arcs());
    int digits = choice;
    for (Arc pair : open) {
      if (digits % 3 > 0) {
        String from = digits % 3 == 1 ? pair.source() : pair.target();
        String to = digits % 3 == 1 ? pair.target() : pair.source();
        arcs.add(new Arc(from, to));
      }
      digits /= 3;
    }
    return ColoredDigraph.of(h.coloring(), arcs);
  }
}
