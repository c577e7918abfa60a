package org.bmgsh.recognize.internal.sat;

import org.bmgsh.graph.internal.work.MemoryLimits;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.recognize.internal.sat.Formula.Answer;

/**
 * The work that deciding a class may take, counted in steps so that every run ends the same way. A
 * step is about one look at a word of a bit set.
 */
public final class DecisionBudget {
  /** Ends a search that has no steps left. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exhausted() {
      super("The search has no steps left.", null, false, false);
    }
  }

  private static final double STEPS = 1e10;
  private static final long STEPS_PER_CLAUSE = 1000;
  private static final long STEPS_PER_CONFLICT = 60_000;
  private static final long STEPS_PER_REPORT = 1 << 22;

  private final long whole;
  private long spent;
  private long reported;

  /** The budget for an effort, where 1 is the default. */
  public DecisionBudget(double effort) {
    this(effort, STEPS);
    MemoryLimits.requireEffort(effort);
  }

  private DecisionBudget(double effort, double steps) {
    whole = (long) (effort * steps);
  }

  /** A budget of at least so many steps. */
  public static DecisionBudget ofSteps(long steps) {
    return new DecisionBudget(1, Math.nextUp((double) steps));
  }

  /** The steps that are left. */
  public long left() {
    return Math.max(0, whole - spent);
  }

  /**
   * Counts steps, and reports progress.
   *
   * @throws Exhausted if there were not so many left
   */
  public void spend(long steps) {
    spent += steps;
    if (spent > whole) {
      throw new Exhausted();
    } else if (spent - reported > STEPS_PER_REPORT) {
      reported = spent;
      Work.progress("searching the class", spent, whole);
    }
  }

  /** Whether writing down so many clauses leaves most of the steps for solving. */
  public boolean affordsClauses(double clauses) {
    return 3 * clauses * STEPS_PER_CLAUSE <= whole - spent;
  }

  /** Solves a formula with at most half of the steps left. Conflicts take longer in a large one. */
  public Answer solve(Formula formula) {
    spend((formula.clauses() + 100) * STEPS_PER_CLAUSE);
    long perConflict = STEPS_PER_CONFLICT + 6L * formula.clauses();
    Answer answer = formula.solve((whole - spent) / 2 / perConflict);
    spend(formula.conflicts() * perConflict);
    return answer;
  }
}
