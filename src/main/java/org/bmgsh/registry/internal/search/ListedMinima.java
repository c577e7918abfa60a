package org.bmgsh.registry.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bmgsh.explain.Minima;
import org.bmgsh.explain.Objective;
import org.bmgsh.generate.internal.enumerate.NetworkLister;
import org.bmgsh.generate.internal.enumerate.NetworkLister.Form;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Isomorphism;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.recognize.internal.sat.DecisionBudget;

/**
 * Finds the explanations that are smallest by a measure, and then by their arcs, by trying every
 * network that could beat a known one. An instance serves one search.
 *
 * <p>With vertices of a single child, infinitely many networks have few reticulations. So for a
 * definition that measure is taken among the phylogenetic networks, as in a {@link Listing}.
 */
final class ListedMinima {
  private final Goal goal;
  private final Structure target;
  private final Coloring genes;
  private final Objective measure;
  private final boolean every;
  private final Form form;

  /** No larger network needs to be tried. */
  private final int mostInner;

  private final List<Network> best = new ArrayList<>();
  private final Set<Isomorphism.Key> seen = new HashSet<>();

  /** The pairs of different colors, those first that have lately told a network from the target. */
  private final List<Arc> pairs = new ArrayList<>();

  ListedMinima(Listing listing, Goal goal, Structure target, Objective measure, boolean every) {
    this.goal = goal;
    this.target = target;
    this.measure = measure;
    this.every = every;
    genes = target.coloring();
    if (goal.isBinary() || goal.ignoresPadding()) {
      form = goal.isBinary() ? Form.PHYLOGENETIC : Form.REDUCED;
    } else {
      boolean plain = measure == Objective.RETICULATIONS && !listing.mindsSingleChildren(genes);
      form = plain ? Form.PHYLOGENETIC : Form.ANY;
    }
    mostInner = form == Form.ANY ? Integer.MAX_VALUE : listing.mostInner(genes);
    for (String x : Listing.reach(genes) == 0 ? List.<String>of() : genes.vertices()) {
      genes.vertices().stream()
          .filter(y -> !genes.colorOf(x).equals(genes.colorOf(y)))
          .forEach(y -> pairs.add(new Arc(x, y)));
    }
  }

  /**
   * The minima, starting from some explanation, which is the result if no better one is reached.
   */
  Minima from(Network known, double effort) {
    best.add(known);
    seen.add(key(known));
    int unfinished = list(new DecisionBudget(effort));
    Network found = best.get(0);
    boolean proved = genes.size() < 2 || isPast(unfinished);
    long arcs = arcs(unfinished, fewestReticulations(unfinished));
    long bound = Math.min(measure.of(found), measure.of(genes.size(), unfinished, arcs));
    return new Minima(
        measure,
        List.copyOf(best),
        proved ? measure.of(found) : bound,
        proved ? found.edgeCount() : Math.min(arcs, found.edgeCount()),
        proved && every);
  }

  /** Lists networks by their inner vertices, and gives the first number that it did not finish. */
  private int list(DecisionBudget budget) {
    int inner = 1;
    try {
      for (; inner <= Listing.reach(genes) && !isPast(inner); inner++) {
        int most = inner * (genes.size() + inner); // More than any such network has.
        while (!isWanted(inner, most)) {
          most--;
        }
        new NetworkLister(genes, goal.within(), form, most)
            .list(inner, budget, network -> consider(network, budget));
      }
      return inner;
    } catch (DecisionBudget.Exhausted e) {
      return inner;
    }
  }

  /** Whether no network with so many inner vertices, or more, is wanted. */
  private boolean isPast(int inner) {
    return inner > mostInner || !isWanted(inner, fewestReticulations(inner));
  }

  /** A reticulation adds one vertex to those of a binary tree, or two if its hybrid is split. */
  private int fewestReticulations(int inner) {
    int extra = Math.max(0, inner - (genes.size() - 1));
    return switch (form) {
      case ANY -> 0;
      case REDUCED -> extra;
      case PHYLOGENETIC -> (extra + 1) / 2;
    };
  }

  private long arcs(int inner, int reticulations) {
    return genes.size() + inner - 1L + reticulations;
  }

  private boolean isWanted(int inner, int reticulations) {
    int order = compareToBest(inner, arcs(inner, reticulations));
    return order < 0 || (order == 0 && every);
  }

  private int compareToBest(int inner, long arcs) {
    int order = Long.compare(measure.of(genes.size(), inner, arcs), measure.of(best.get(0)));
    return order != 0 ? order : Long.compare(arcs, best.get(0).edgeCount());
  }

  /** Keeps a network if it is wanted and explains, and says whether its size is worth more. */
  private boolean consider(Network network, DecisionBudget budget) {
    int inner = network.vertexCount() - genes.size();
    int order = compareToBest(inner, network.edgeCount());
    budget.spend(goal.cost(network, 0));
    if ((order < 0 || (order == 0 && every))
        && explains(network, budget)
        && seen.add(key(network))) {
      best.removeIf(other -> order < 0);
      best.add(network);
    }
    return !isPast(inner);
  }

  /** Most networks fail on the first pair, which spares a definition the others. */
  private boolean explains(Network network, DecisionBudget budget) {
    if (goal.hasBuiltInMatching()) {
      return goal.isMet(network, target);
    } else if (!goal.within().contains(network)) {
      return false;
    }
    for (int i = 0; i < pairs.size(); i++) {
      budget.spend(Goal.STEPS_PER_CALL);
      if (!agrees(network, pairs.get(i).source(), pairs.get(i).target())) {
        Collections.rotate(pairs.subList(0, i + 1), 1);
        return false;
      }
    }
    return true;
  }

  private boolean agrees(Network network, String x, String y) {
    boolean matches = goal.matching().matches(network, x, y);
    return target instanceof ColoredGraph h
        ? h.hasEdge(x, y) == (matches && goal.matching().matches(network, y, x))
        : ((ColoredDigraph) target).hasArc(x, y) == matches;
  }

  private static Isomorphism.Key key(Network network) {
    return Isomorphism.key(network, Isomorphism.Rename.INNER);
  }
}
