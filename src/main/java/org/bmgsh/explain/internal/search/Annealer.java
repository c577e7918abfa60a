package org.bmgsh.explain.internal.search;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bmgsh.explain.internal.model.IndexedNetwork;
import org.bmgsh.explain.internal.model.RequiredMatches;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.recognize.internal.anneal.Ramp;

/**
 * Simulated annealing on one draft. Its cost is its arcs plus a price for its errors.
 *
 * <p>An edit is kept if it raises the cost by less than a random allowance, which shrinks as time
 * goes from 0 to 1. The draft may have errors, but {@link #best} never has.
 */
final class Annealer {
  /** How the temperature and the price of a gene's first wrong match, both in arcs, change. */
  @SuppressWarnings("ImmutableEnumChecker") // A ramp is two numbers.
  enum Schedule {
    /** Allows errors on the way to a better structure. */
    GROW(0.24, 0.16, 1.2, 2.5),
    /** Melts an explanation that has frozen, so that it may set in a better form. */
    REWORK(0.9, 0.16, 1.2, 4),
    /** Allows no error. */
    SHRINK(0.26, 0.12, 1e6, 1e6);

    private final Ramp heat;
    private final Ramp price;

    Schedule(double firstHeat, double lastHeat, double firstPrice, double lastPrice) {
      heat = new Ramp(firstHeat, lastHeat);
      price = new Ramp(firstPrice, lastPrice);
    }
  }

  /** Until this time all genes weigh the same, so that the easy errors go first. */
  private static final double EVEN_UNTIL = 0.15;

  /** The heat, the price and the weights change so often in a run. */
  private static final int STAGES = 40;

  /** How far an edit for a gene with errors may fall behind while it is scored. */
  private static final long HOPE = 9 * Scorer.ONE_ERROR;

  /** Quantiles of the exponential distribution. Strict, so that all machines agree on them. */
  private static final double[] LUCK =
      IntStream.range(0, 4096).mapToDouble(i -> -StrictMath.log((i + 0.5) / 4096)).toArray();

  private final Scorer scorer;
  private final EditableNetwork draft;
  private final Dice dice;
  private final Focus focus;
  private final Moves moves;
  private IndexedNetwork best;
  private long nextCopy;

  /** An annealer that has to beat a known explanation. */
  Annealer(RequiredMatches goal, Scorer scorer, IndexedNetwork known, SplittableRandom random) {
    this.scorer = scorer;
    best = known;
    draft = scorer.draft;
    dice = new Dice(draft, random);
    focus = new Focus(goal, scorer, dice);
    moves = new Moves(draft, focus, dice);
  }

  /** The smallest explanation seen. */
  IndexedNetwork best() {
    return best;
  }

  /** Anneals from one time to another, until the draft has taken so many steps in all. */
  void run(Schedule schedule, double from, double to, long steps) {
    long first = draft.steps;
    for (int stage = 1; stage <= STAGES; stage++) {
      double time = from + (to - from) * stage / STAGES;
      double heat = schedule.heat.at(time);
      double price = schedule.price.at(time) / Scorer.ONE_ERROR;
      if (time > EVEN_UNTIL && schedule != Schedule.SHRINK) {
        scorer.reweigh();
      }
      long last = first + (steps - first) / STAGES * stage;
      while (draft.steps < last) {
        Work.checkpoint();
        tryEdit(heat, price);
      }
    }
    if (scorer.errors == 0) {
      best = best.orSmaller(draft.toShape());
    }
  }

  private void tryEdit(double heat, double price) {
    double mostArcs = draft.arcs + heat * LUCK[dice.below(LUCK.length)];
    if (!moves.propose() || !isWithin(mostArcs, price)) {
      scorer.rollback();
      return;
    }
    scorer.commit();
    if (scorer.errors == 0 && draft.arcs < best.arcs && draft.steps >= nextCopy) {
      best = draft.toShape();
      // In a long descent, a copy after every gain would take all the time.
      nextCopy = draft.steps + 2000L * draft.arcs;
    }
  }

  private boolean isWithin(double mostArcs, double price) {
    long allowed = (long) Math.floor((mostArcs - draft.arcs) / price);
    boolean mends = focus.isFaulty() && scorer.errors > 0;
    return (mends || allowed >= 0)
        && focus.affords(scorer.movedGenes())
        && scorer.keepsWithin(allowed, mends ? focus.gene() : -1, mends ? HOPE : 0);
  }
}
