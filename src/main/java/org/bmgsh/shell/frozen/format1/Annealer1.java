package org.bmgsh.shell.frozen.format1;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bmgsh.explain.internal.model.IndexedNetwork;
import org.bmgsh.explain.internal.model.RequiredMatches;

/**
 * Simulated annealing on networks. The cost of a draft is its arcs plus a price for each wrong
 * match. The random numbers are the same in every run, and so is the result.
 */
final class Annealer1 {
  /** How the temperature and the price of a wrong match, both in arcs, go from start to end. */
  enum Schedule {
    /** Errors are cheap at first, so that the large structure forms before the details. */
    GROW(0.4, 0.2, 0.15, 1.5),
    /** Keeps the large structure, and allows errors on the way to a better one. */
    REWORK(0.4, 0.2, 0.6, 2.5),
    /** Allows no error. */
    SHRINK(0.3, 0.12, 1e6, 1e6);

    private final double firstHeat;
    private final double lastHeat;
    private final double firstPrice;
    private final double lastPrice;

    Schedule(double firstHeat, double lastHeat, double firstPrice, double lastPrice) {
      this.firstHeat = firstHeat;
      this.lastHeat = lastHeat;
      this.firstPrice = firstPrice;
      this.lastPrice = lastPrice;
    }
  }

  private static final int STAGES = 400;

  /** Quantiles of the exponential distribution. Strict, so that all machines agree on them. */
  private static final double[] LUCK =
      IntStream.range(0, 4096).mapToDouble(i -> -StrictMath.log((i + 0.5) / 4096)).toArray();

  private final RequiredMatches goal;
  private final SplittableRandom random = new SplittableRandom(1);
  private final Budget1 budget;
  private IndexedNetwork best;

  /**
   * An annealer that has to beat a known explanation.
   *
   * @param budget the steps for all runs together
   */
  Annealer1(RequiredMatches goal, IndexedNetwork known, Budget1 budget) {
    this.goal = goal;
    this.budget = budget;
    best = known;
  }

  /** The smallest explanation seen. */
  IndexedNetwork best() {
    return best;
  }

  /** Anneals an explanation, which stays one, for a share of the budget. */
  void shrink(IndexedNetwork start, double share) {
    best = best.orSmaller(start);
    if (start.genes > 2 && Scorer1.cost(start) < budget.share(share)) {
      Scorer1 scorer = new Scorer1(goal, start);
      new Sweep1(scorer, budget.share(share / 2)).all();
      run(scorer, Schedule.SHRINK, budget.share(share));
    }
  }

  /** Anneals any network, patches what it still gets wrong, and shrinks the result. */
  void explore(IndexedNetwork start, Schedule schedule, double share) {
    if (start.genes > 2 && Scorer1.cost(start) < budget.share(share)) {
      Scorer1 scorer = new Scorer1(goal, start);
      run(scorer, schedule, budget.share(0.8 * share));
      Patches1.complete(goal, scorer.draft.toShape(), 2 * best.arcs, budget.share(share))
          .ifPresent(patched -> shrink(patched, 0.2 * share));
    }
  }

  private void run(Scorer1 scorer, Schedule schedule, long steps) {
    Draft1 draft = scorer.draft;
    Moves1 moves = new Moves1(goal, scorer, random);
    long nextCopy = 0;
    for (int stage = 1; stage <= STAGES; stage++) {
      budget.spend(steps / STAGES);
      double heat = between(schedule.firstHeat, schedule.lastHeat, stage);
      double price = between(schedule.firstPrice, schedule.lastPrice, stage) / Scorer1.UNIT;
      if (stage > STAGES / 4 && scorer.errors > 0) {
        scorer.reweigh();
      }
      while (draft.steps < steps / STAGES * stage) {
        double arcs = draft.arcs + heat * LUCK[random.nextInt(LUCK.length)];
        if (moves.propose() && scorer.keepsWithin((long) Math.floor((arcs - draft.arcs) / price))) {
          scorer.commit();
          if (scorer.errors == 0 && draft.arcs < best.arcs && draft.steps >= nextCopy) {
            best = draft.toShape();
            // In a long descent, a copy after every gain would take all the time.
            nextCopy = draft.steps + 200L * draft.arcs;
          }
        } else {
          scorer.rollback();
        }
      }
    }
    if (scorer.errors == 0) {
      best = best.orSmaller(draft.toShape());
    }
  }

  private static double between(double first, double last, int stage) {
    return first * StrictMath.pow(last / first, (double) stage / STAGES);
  }
}
