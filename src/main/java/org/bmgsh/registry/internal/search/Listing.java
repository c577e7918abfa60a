package org.bmgsh.registry.internal.search;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.bmgsh.generate.internal.enumerate.NetworkLister;
import org.bmgsh.generate.internal.enumerate.NetworkLister.Form;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.recognize.NetworkClass;
import org.bmgsh.recognize.NetworkRule;
import org.bmgsh.recognize.internal.sat.DecisionBudget;
import org.jspecify.annotations.Nullable;

/**
 * Tries the networks on a few genes one by one, the smallest first. If it tries all that can
 * matter, a digraph that none of them explains has no network in the class.
 *
 * <p>To a user's definition even a vertex with a single child can matter, and any class that is not
 * binary has infinitely many networks with such vertices. So a listing for it ends only among the
 * {@linkplain Form#PHYLOGENETIC phylogenetic} networks, and only if a sample shows no sign that the
 * definition minds the others.
 *
 * <p>A census or a script asks about many digraphs on one coloring. So from the second question on,
 * the networks are tried once for all questions. That gives the same answers.
 */
final class Listing {
  private static final int ENDLESS = Integer.MAX_VALUE;
  private static final int MOST_GENES = 9;

  /** A listing that cannot end gets this share of the steps, since it proves nothing. */
  private static final double ENDLESS_SHARE = 0.03;

  /** On so many of the smallest networks a definition is asked whether it minds single children. */
  private static final int SAMPLE = 30;

  /**
   * What a listing found.
   *
   * @param first the first network for each digraph or graph that was wanted
   * @param complete whether there is no network for any other that was wanted
   * @param inner there is no such network with up to so many inner vertices
   */
  record Table(Map<Structure, Network> first, boolean complete, int inner) {
    /** What was ruled out, as a sentence; empty if nothing was. */
    String covered() {
      return inner == 0
          ? ""
          : "No network of the class with up to %s explains it."
              .formatted(Words.count(inner, "inner vertex", "inner vertices"));
    }
  }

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
        return table(genes, target, false, effort);
      }
    }
    Table known = whole.get();
    if (known == null) {
      known = table(genes, null, census, effort);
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

  private Table table(Coloring genes, @Nullable Structure only, boolean census, double effort) {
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
    int most = mostInner(genes);
    // A census needs the networks of a listing even if it will not end.
    boolean ends = most < ENDLESS && (census || goal.ignoresPadding() || fits(genes, most, effort));
    double share = effort * (ends ? 1 : ENDLESS_SHARE);
    boolean padded = !goal.ignoresPadding() && !goal.isBinary();
    int done = visit(genes, padded && ends ? Form.PHYLOGENETIC : Form.REDUCED, most, share, note);
    boolean complete = done == most && (ends || !padded);
    if (padded && !complete && (only == null || first.isEmpty())) {
      done = visit(genes, Form.ANY, ENDLESS, effort * ENDLESS_SHARE, note);
    }
    return new Table(first, complete, done);
  }

  /** Whether the steps suffice for all networks. Listing them takes far less than judging them. */
  private boolean fits(Coloring genes, int most, double effort) {
    return visit(genes, Form.PHYLOGENETIC, most, effort, network -> true) == most;
  }

  /** Whether a sample shows that the class or the matching minds vertices with a single child. */
  boolean mindsSingleChildren(Coloring genes) {
    if (goal.ignoresPadding() || goal.isBinary()) {
      return false;
    }
    List<Network> sample = new ArrayList<>();
    visit(genes, Form.REDUCED, genes.size(), 1, it -> sample.add(it) && sample.size() < SAMPLE);
    return sample.stream().anyMatch(goal::mindsSubdividing);
  }

  /** The most inner vertices that a listed network on some genes can have. */
  static int reach(Coloring genes) {
    return genes.size() > MOST_GENES ? 0 : NetworkLister.MOST_VERTICES - genes.size();
  }

  /**
   * Lists the networks with up to so many inner vertices, until the visitor or the steps end it.
   *
   * @return the last number of inner vertices that was finished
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
    int done = 0;
    try {
      while (done < Math.min(most, reach(genes)) && lister.list(done + 1, budget, counted)) {
        done++;
      }
      return done;
    } catch (DecisionBudget.Exhausted e) {
      return done;
    }
  }

  /**
   * A number of inner vertices within which every member of the class has an explanation, or {@link
   * #ENDLESS}. The bounds are derived in docs/theory/restricted.md.
   */
  int mostInner(Coloring coloring) {
    int genes = coloring.size();
    NetworkRule within = goal.within();
    if (genes < 2 || mindsSingleChildren(coloring)) {
      return ENDLESS;
    } else if (!goal.ignoresPadding()) {
      return NetworkLister.mostInner(within, genes, NetworkLister.mostReticulations(within, genes));
    }
    long level = within.mostLevel().orElse(Integer.MAX_VALUE);
    boolean treeChild = within.liesIn(NetworkClass.TREE_CHILD);
    long perSplit =
        goal.isBinary()
            ? 1 + 2 * Math.min(level, treeChild ? 1 : level)
            : Math.min(1 + level, treeChild ? genes : Integer.MAX_VALUE);
    return perSplit > NetworkLister.MOST_VERTICES ? ENDLESS : (int) perSplit * (genes - 1);
  }
}
