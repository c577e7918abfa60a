package org.bmgsh.registry.internal.search;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.bmgsh.explain.Minima;
import org.bmgsh.explain.Objective;
import org.bmgsh.generate.internal.enumerate.NetworkLister;
import org.bmgsh.generate.internal.enumerate.NetworkLister.Form;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Isomorphism;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.recognize.NetworkClass;
import org.bmgsh.recognize.internal.sat.DecisionBudget;
import org.jspecify.annotations.Nullable;

/**
 * Tries the networks on a few genes one by one, the smallest first. If it tries all that can
 * matter, a digraph that none of them explains has no network in the class.
 *
 * <p>A census or a script asks about many digraphs on one coloring. So from the second question on,
 * the networks are tried once for all questions. That gives the same answers.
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
  synchronized Table about(Structure target, boolean census, double effort) {
    Coloring genes = target.coloring();
    Question question = new Question(genes, genes.vertices(), effort);
    if (!question.equals(last)) {
      last = question;
      whole.clear();
      if (!census) {
        return table(genes, target, effort);
      }
    }
    Table known = whole.get();
    if (known == null) {
      known = table(genes, null, effort);
      whole = new SoftReference<>(known);
    }
    return known;
  }

  /** Whether an earlier listing has shown that a digraph or graph has no network. */
  synchronized boolean rulesOut(Structure target, double effort) {
    Coloring genes = target.coloring();
    Table known = whole.get();
    return known != null
        && known.complete
        && new Question(genes, genes.vertices(), effort).equals(last)
        && !known.first.containsKey(target);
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
    boolean complete = visit(genes, Form.REDUCED, inner -> inner > most, share, note) > most;
    if (!goal.ignoresPadding() && !goal.isBinary() && (only == null || first.isEmpty())) {
      visit(genes, Form.ANY, inner -> inner > most, share, note);
    }
    return new Table(first, complete);
  }

  /**
   * The explanations that are smallest by a measure, and then by their arcs.
   *
   * @param known some explanation, which is the result if the steps run out before a better one
   */
  Minima minima(Structure target, Network known, Objective measure, boolean every, double effort) {
    Coloring coloring = target.coloring();
    int genes = coloring.size();
    Comparator<Network> bySize =
        Comparator.<Network>comparingLong(measure::of).thenComparingLong(Network::edgeCount);
    List<Network> best = new ArrayList<>(List.of(known));
    Set<Isomorphism.Key> seen = new HashSet<>(Set.of(key(known)));
    // No network with so many inner vertices, or more, is as small as the best one.
    IntPredicate tooMany =
        inner -> {
          long fewestArcs = genes + inner - 1L;
          long beyond = measure.of(genes, inner, fewestArcs) - measure.of(best.get(0));
          return beyond > 0 || (beyond == 0 && fewestArcs > best.get(0).edgeCount());
        };
    Predicate<Network> improve =
        network -> {
          int order = bySize.compare(network, best.get(0));
          if ((order < 0 || (order == 0 && every))
              && goal.isMet(network, target)
              && seen.add(key(network))) {
            best.removeIf(other -> order < 0);
            best.add(network);
          }
          return !tooMany.test(network.vertexCount() - genes);
        };
    int most = mostInner(genes).orElse(Integer.MAX_VALUE);
    int unfinished =
        visit(
            coloring,
            goal.ignoresPadding() ? Form.REDUCED : Form.ANY,
            inner -> inner > most || tooMany.test(inner),
            effort,
            improve);
    Network found = best.get(0);
    boolean proved = genes < 2 || unfinished > most || tooMany.test(unfinished);
    long fewestArcs = Math.min(genes + unfinished - 1L, found.edgeCount());
    long bound =
        Math.min(measure.of(found), measure.of(genes, unfinished, genes + unfinished - 1L));
    return new Minima(
        measure,
        List.copyOf(best),
        proved ? measure.of(found) : bound,
        proved ? found.edgeCount() : fewestArcs,
        proved && every);
  }

  private static Isomorphism.Key key(Network network) {
    return Isomorphism.key(network, Isomorphism.Rename.INNER);
  }

  /**
   * Lists networks until the visitor or the steps end it, and gives the first size not finished.
   */
  private int visit(
      Coloring genes, Form form, IntPredicate tooMany, double effort, Predicate<Network> visitor) {
    NetworkLister lister = new NetworkLister(genes, goal.within(), form);
    DecisionBudget budget = new DecisionBudget(effort);
    Predicate<Network> counted =
        network -> {
          budget.spend(goal.cost(network));
          return visitor.test(network);
        };
    int last = genes.size() > MOST_GENES ? 0 : NetworkLister.MOST_VERTICES - genes.size();
    int inner = 1;
    try {
      while (inner <= last && !tooMany.test(inner) && lister.list(inner, budget, counted)) {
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
