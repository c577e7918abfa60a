package org.bmgsh.explain.internal.model;

import java.util.List;
import org.bmgsh.graph.internal.work.MemoryLimits;

/**
 * The work that a search may do, counted in steps so that every run gives the same result. A step
 * is about one look at an arc, or at a word of a bit set.
 */
public final class StepBudget {
  private static final double STEPS_FOR_100_GENES = 340e6;

  /** Up to so many steps nobody waits, so few genes get more than their due. */
  private static final double INSTANT = 50e6;

  /** A digraph far from any tree gets more steps too, but only up to this number. */
  private static final double MOST_FAR_FROM_TREE = 3e9;

  private static final double LONG_EFFORT = 4;

  private final double effort;
  private final long steps;

  private StepBudget(double effort, long steps) {
    this.effort = effort;
    this.steps = steps;
  }

  /** The budget for so many genes, where effort 1 is the default. */
  public static StepBudget of(double effort, int genes) {
    MemoryLimits.requireEffort(effort);
    return new StepBudget(effort, stepsFor(effort, genes));
  }

  /** Grows with the square of the genes up to 100, then more slowly up to 1,000, then no more. */
  private static long stepsFor(double effort, int genes) {
    double growth = StrictMath.pow(Math.min(genes, 1000) / 100.0, genes < 100 ? 2 : 1.3);
    return (long) (effort * raised(STEPS_FOR_100_GENES * growth, INSTANT));
  }

  private static double raised(double steps, double limit) {
    return Math.max(steps, Math.min(6 * steps, limit));
  }

  /** This budget for a digraph far from any tree, which has many more arcs to work on. */
  public StepBudget farFromTree() {
    return new StepBudget(effort, (long) raised((double) steps, effort * MOST_FAR_FROM_TREE));
  }

  /**
   * The budgets of searches to run one after the other. The rounds of a long search are long, so
   * the default search goes first, and an interruption finds a good network.
   */
  public List<StepBudget> passes() {
    return effort < LONG_EFFORT
        ? List.of(this)
        : List.of(new StepBudget(1, Math.round(steps / effort)), this);
  }

  /** The steps in a share of this budget. */
  public long share(double share) {
    return (long) (share * steps);
  }

  /** A share of this budget, but no more than so many genes would get on their own. */
  public StepBudget portion(double share, int genes) {
    return new StepBudget(effort, Math.min(share(share), stepsFor(effort, genes)));
  }
}
