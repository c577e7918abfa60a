package org.bmgsh.registry.internal.search;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.bmgsh.explain.Minimization;
import org.bmgsh.generate.internal.enumerate.NetworkLister;
import org.bmgsh.generate.internal.enumerate.NetworkLister.Form;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.recognize.NetworkClass;
import org.bmgsh.recognize.internal.sat.DecisionBudget;
import org.jspecify.annotations.Nullable;

/**
 * Tries the networks on a few genes one by one, the smallest first. If it tries all that can
 * matter, a digraph that none of them explains has no network in the class.
 *
 * <p>A census asks about every digraph on one coloring. So from the second question on, the
 * networks are tried once for all questions. That gives the same answers.
 */
final class Listing {
  private static final int MOST_GENES = 9;

  /** A listing that cannot end gets this share of the steps, since it proves nothing. */
  private static final double ENDLESS_SHARE = 0.03;

  /**
   * What a listing found.
   *
   * @param first the first network for each digraph or graph that was wanted
   * @param complete whether there is no network for any other that was wanted
   */
  record Table(Map<Structure, Network> first, boolean complete) {}

  /** All that a table depends on. The order of the genes decides which network comes first. */
  private record Question(Coloring coloring, List<String> order, double effort) {}

  private final Goal goal;
  private @Nullable Question last;
  private SoftReference<@Nullable Table> whole = new SoftReference<>(null);

  Listing(Goal goal) {
    this.goal = goal;
  }

  /** A table that holds the network for a digraph or graph, if the listing comes to one. */
  synchronized Table about(Structure target, double effort) {
    Coloring genes = target.coloring();
    Question question = new Question(genes, genes.vertices(), effort);
    if (!question.equals(last)) {
      last = question;
      whole.clear();
      return table(genes, target, effort);
    }
    Table known = whole.get();
    if (known == null) {
      known = table(genes, null, effort);
      whole = new SoftReference<>(known);
    }
    return known;
  }

  private Table table(Coloring genes, @Nullable Structure only, double effort) {
    Map<Structure, Network> first = new HashMap<>();
    Predicate<Network> note =
        network -> {
          if (goal.hasBuiltInMatching() || goal.within().contains(network)) {
            Structure yielded = goal.yieldOf(network);
            if ((only == null ? !first.containsKey(yielded) : yielded.equals(only))
                && (!goal.hasBuiltInMatching() || goal.within().contains(network))) {
              first.put(yielded, network);
            }
          }
          return only == null || first.isEmpty();
        };
    OptionalInt enough = mostInner(genes.size());
    int most = enough.orElse(Integer.MAX_VALUE);
    double share = effort * (enough.isPresent() ? 1 : ENDLESS_SHARE);
    boolean complete = visit(genes, Form.REDUCED, most, share, note) > most;
    if (!goal.ignoresPadding() && !goal.isBinary() && (only == null || first.isEmpty())) {
      visit(genes, Form.ANY, most, share, note);
    }
    return new Table(first, complete);
  }

  /**
   * The explanation with the fewest inner vertices, and then arcs.
   *
   * @param known some explanation, which is the result if the steps run out before a better one
   */
  Minimization minimum(Structure target, Network known, double effort) {
    Coloring genes = target.coloring();
    List<Network> best = new ArrayList<>(List.of(known));
    Comparator<Network> bySize =
        Comparator.comparingInt(Network::vertexCount).thenComparingLong(Network::edgeCount);
    Predicate<Network> improve =
        network -> {
          if (bySize.compare(network, best.get(0)) < 0 && goal.isMet(network, target)) {
            best.set(0, network);
          }
          return network.vertexCount() <= best.get(0).vertexCount();
        };
    Form form = goal.ignoresPadding() ? Form.REDUCED : Form.ANY;
    int unfinished = visit(genes, form, known.vertexCount() - genes.size(), effort, improve);
    Network found = best.get(0);
    int inner = found.vertexCount() - genes.size();
    return unfinished > inner
        ? new Minimization(found, inner, found.edgeCount())
        : new Minimization(found, unfinished, genes.size() + unfinished - 1L);
  }

  /**
   * Lists networks until the visitor or the steps end it, and gives the first size not finished.
   */
  private int visit(
      Coloring genes, Form form, int most, double effort, Predicate<Network> visitor) {
    NetworkLister lister = new NetworkLister(genes, goal.within(), form);
    DecisionBudget budget = new DecisionBudget(effort);
    Predicate<Network> counted =
        network -> {
          budget.spend(goal.cost(network));
          return visitor.test(network);
        };
    int last =
        genes.size() > MOST_GENES ? 0 : Math.min(most, NetworkLister.MOST_VERTICES - genes.size());
    int inner = 1;
    try {
      while (inner <= last && lister.list(inner, budget, counted)) {
        inner++;
      }
      return inner;
    } catch (DecisionBudget.Exhausted e) {
      return inner;
    }
  }

  /**
   * A number of inner vertices within which every member of the class has an explanation, if one is
   * known. The bounds are derived in docs/theory/restricted.md.
   */
  private OptionalInt mostInner(int genes) {
    int level = goal.within().mostLevel().orElse(Integer.MAX_VALUE);
    boolean treeChild = goal.within().liesIn(NetworkClass.TREE_CHILD);
    long perSplit = Integer.MAX_VALUE;
    if (goal.isBinary() && (goal.ignoresPadding() || treeChild || level <= 1)) {
      perSplit = 1 + 2L * Math.min(level, treeChild ? 1 : level);
    } else if (goal.ignoresPadding()) {
      perSplit = Math.min(1L + level, treeChild ? genes : perSplit);
    }
    return perSplit > NetworkLister.MOST_VERTICES || genes < 2
        ? OptionalInt.empty()
        : OptionalInt.of((int) perSplit * (genes - 1));
  }
}
