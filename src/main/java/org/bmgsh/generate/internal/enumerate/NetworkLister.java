package org.bmgsh.generate.internal.enumerate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.arrays.Csr;
import org.bmgsh.graph.internal.names.InnerNames;
import org.bmgsh.graph.internal.names.Names;
import org.bmgsh.recognize.NetworkClass;
import org.bmgsh.recognize.NetworkRule;
import org.bmgsh.recognize.internal.sat.DecisionBudget;

/**
 * Lists the networks on a few labelled leaves, by their number of inner vertices.
 *
 * <p>A network is built from the leaves up, and the children of a vertex are a bit mask of the
 * vertices before it. The masks must not decrease, which leaves each network one order. So it is
 * listed once, unless two of its inner vertices have the same children: then it may come again.
 *
 * <p>A start that cannot grow into a member of the class is dropped, as far as {@link
 * NetworkRule#liesIn} and {@link NetworkRule#mostLevel} tell. The test of the class is left to the
 * caller.
 */
public final class NetworkLister {
  /** Which networks are listed. In a binary class it is always those that are binary. */
  public enum Form {
    /** There is no shortcut, and no vertex with a single child. */
    REDUCED,
    /** Only a hybrid may have a single child. */
    PHYLOGENETIC,
    /** All. */
    ANY
  }

  /** The most vertices of a network, so that a set of them is one word. */
  public static final int MOST_VERTICES = Long.SIZE - 2;

  private static final int STEPS_PER_TRY = 40;

  private final Coloring leaves;
  private final Form form;
  private final boolean binary;
  private final boolean treeChild;
  private final boolean shortcutFree;
  private final int mostLevel;
  private final int mostReticulations;

  public NetworkLister(Coloring leaves, NetworkRule within, Form form) {
    this(leaves, within, form, Integer.MAX_VALUE);
  }

  /** A lister of those with at most so many reticulations. */
  public NetworkLister(Coloring leaves, NetworkRule within, Form form, int mostReticulations) {
    this.mostReticulations = mostReticulations;
    this.leaves = leaves;
    binary = within.liesIn(NetworkClass.BINARY);
    this.form = binary ? Form.PHYLOGENETIC : form;
    shortcutFree = this.form == Form.REDUCED || within.liesIn(NetworkClass.SHORTCUT_FREE);
    mostLevel = within.mostLevel().orElse(Integer.MAX_VALUE);
    treeChild = within.liesIn(NetworkClass.TREE_CHILD) || (mostLevel <= 1 && this.form != Form.ANY);
  }

  /**
   * No {@linkplain Form#PHYLOGENETIC phylogenetic} member on so many leaves has more reticulations.
   * The greatest int if no bound is known.
   */
  public static int mostReticulations(NetworkRule within, int leaves) {
    int level = within.mostLevel().orElse(Integer.MAX_VALUE);
    boolean binary = within.liesIn(NetworkClass.BINARY);
    if (level == 0) {
      return 0;
    } else if (binary && within.liesIn(NetworkClass.NORMAL)) {
      return Math.max(0, leaves - 2);
    }
    return level == 1 || (binary && within.liesIn(NetworkClass.TREE_CHILD))
        ? leaves - 1
        : Integer.MAX_VALUE;
  }

  /** The same for the inner vertices of those with at most so many reticulations. */
  public static int mostInner(NetworkRule within, int leaves, int mostReticulations) {
    long n = leaves;
    // A normal network has at most n(n − 1)/2 inner vertices of several children, and n − 2
    // hybrids.
    long ifNormal =
        within.liesIn(NetworkClass.NORMAL) ? n * (n - 1) / 2 + n - 2 : Integer.MAX_VALUE;
    return (int) Math.min(ifNormal, n - 1 + 2L * mostReticulations);
  }

  /**
   * Hands the networks with so many inner vertices to a visitor, for as long as it returns true.
   *
   * @return whether it saw them all
   * @throws DecisionBudget.Exhausted if the steps run out
   */
  public boolean list(int inner, DecisionBudget budget, Predicate<Network> visitor) {
    return list(inner, start -> true, budget, visitor);
  }

  /**
   * The same for a part of the listing. A network that comes twice does so within one part.
   *
   * @param starts picks among the choices of the first two inner vertices, which count from 0
   */
  public boolean list(
      int inner, LongPredicate starts, DecisionBudget budget, Predicate<Network> visitor) {
    int genes = leaves.size();
    return new Run(inner, starts, budget, visitor).grow(genes, (1L << genes) - 1, 0, 0, 0);
  }

  /** The listing of one size. */
  private final class Run {
    private final long[] children;

    /** For each vertex those strictly below it. */
    private final long[] below;

    private final Names names;
    private final DecisionBudget budget;
    private final Predicate<Network> visitor;
    private final LevelMeter meter;

    private final LongPredicate starts;
    private long startsMade;

    Run(int inner, LongPredicate starts, DecisionBudget budget, Predicate<Network> visitor) {
      this.starts = starts;
      this.budget = budget;
      this.visitor = visitor;
      children = new long[leaves.size() + inner];
      below = new long[children.length];
      meter = new LevelMeter(children);
      List<String> all = new ArrayList<>(leaves.vertices());
      for (int i = inner - 1; i >= 0; i--) {
        all.add(InnerNames.fromTop(i, leaves::contains));
      }
      names = Names.of(all);
    }

    /**
     * Tries every set of children for the vertex v.
     *
     * @param open the vertices that still need a parent
     * @param twice those of them that need two
     * @param hybrids the vertices that have two parents, or will have
     */
    boolean grow(int v, long open, long twice, long hybrids, int reticulations) {
      long allowed = binary || mostLevel == 0 ? open : (1L << v) - 1;
      long needed = v == children.length - 1 ? open : 0;
      return new Choice(v, open, twice, hybrids, reticulations, needed).extend(0, 0, allowed);
    }

    /** The choice of one vertex's children, from the highest down. */
    private final class Choice {
      private final int v;
      private final long open;
      private final long twice;
      private final long hybrids;
      private final int reticulations;
      private final long needed;

      Choice(int v, long open, long twice, long hybrids, int reticulations, long needed) {
        this.v = v;
        this.open = open;
        this.twice = twice;
        this.hybrids = hybrids;
        this.reticulations = reticulations;
        this.needed = needed;
      }

      boolean extend(long chosen, long covered, long allowed) {
        for (long rest = allowed; rest != 0; ) {
          budget.spend(STEPS_PER_TRY);
          long child = Long.highestOneBit(rest);
          if ((chosen | rest) < children[v - 1] || (needed & ~(chosen | rest)) != 0) {
            return true;
          }
          rest ^= child;
          long mask = chosen | child;
          long under = covered | child | below[Long.numberOfTrailingZeros(child)];
          boolean full = binary && chosen != 0;
          if ((!treeChild || keepsTreeChildren(hybrids | (mask & ~open)))
              && !(place(mask, under)
                  && (full || extend(mask, under, shortcutFree ? rest & ~under : rest)))) {
            return false;
          }
        }
        return true;
      }

      private boolean keepsTreeChildren(long allHybrids) {
        for (int u = leaves.size(); u < v; u++) {
          if ((children[u] & ~allHybrids) == 0) {
            return false;
          }
        }
        return true;
      }

      private boolean place(long mask, long under) {
        boolean single = Long.bitCount(mask) == 1;
        long allHybrids = hybrids | (mask & ~open);
        if (mask < children[v - 1]
            || (needed & ~mask) != 0
            || (single && form == Form.REDUCED)
            || (treeChild && (mask & ~allHybrids) == 0)) {
          return true;
        }
        long hybrid = single && form == Form.PHYLOGENETIC ? 1L << v : 0;
        long nowOpen = (open & ~mask) | (twice & mask) | 1L << v;
        long nowTwice = (twice & ~mask) | hybrid;
        int left = children.length - 1 - v;
        // In a binary network, a further vertex supplies one parent more or less than it needs.
        int spare = left + 1 - Long.bitCount(nowOpen) - Long.bitCount(nowTwice);
        if (left == 0 ? spare != 0 : binary && (spare < 0 || spare % 2 != 0)) {
          return true;
        }
        children[v] = mask;
        below[v] = under;
        int all = reticulations + Long.bitCount(mask & ~open) + Long.bitCount(hybrid);
        // Each further vertex takes up a parent to spare, and a reticulation brings at most two.
        if (all > mostReticulations
            || (form != Form.ANY && spare > 2L * (mostReticulations - all))
            || (v == Math.min(leaves.size() + 1, children.length - 1)
                && !starts.test(startsMade++))) {
          return true;
        } else if (all > mostLevel) {
          budget.spend((long) STEPS_PER_TRY * v);
          if (mostLevel == 0 || meter.level(v + 1, nowOpen) > mostLevel) {
            return true;
          }
        }
        return left == 0
            ? visitor.test(network())
            : grow(v + 1, nowOpen, nowTwice, allHybrids | hybrid, all);
      }
    }

    private Network network() {
      int[][] rows = new int[children.length][];
      for (int v = 0; v < rows.length; v++) {
        rows[v] = new int[Long.bitCount(children[v])];
        int at = 0;
        for (long rest = children[v]; rest != 0; rest &= rest - 1) {
          rows[v][at++] = Long.numberOfTrailingZeros(rest);
        }
      }
      return Raw.constructed(leaves, names, Csr.of(rows));
    }
  }
}
