package org.bmgsh.recognize.internal.anneal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Optional;
import java.util.SplittableRandom;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.recognize.NetworkClass;
import org.bmgsh.recognize.internal.parts.MatchMatrix;
import org.bmgsh.recognize.internal.parts.PartSolver.Solution;
import org.bmgsh.recognize.internal.sat.DecisionBudget;
import org.bmgsh.recognize.internal.sat.Formula.Answer;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing for a network of a class whose leaves are the units of a matrix. A draft
 * costs its size, plus rising prices for its {@link Mistakes} and its {@link Flaws}. Only a draft
 * with neither is ever given out, so failing proves nothing. An edit takes O(vertices) and a pass
 * over the ancestors of some leaves; the steps are counted, and the random numbers are the same in
 * every run.
 */
public final class ClassAnnealer {
  /** What a run is for. Prices are in arcs. */
  @SuppressWarnings("ImmutableEnumChecker") // A ramp is two numbers.
  public enum Aim {
    /** To build any fitting network from one that is far off. */
    FIND(0.1, 1.5),
    /** To bring a network with the right matches into the class, and make it small. */
    MEND(0.6, 3),
    /** To make a fitting network smaller, without ever leaving the class. */
    SHRINK(1e6, 1e6);

    private final Ramp price;

    Aim(double firstPrice, double lastPrice) {
      price = new Ramp(firstPrice, lastPrice);
    }
  }

  private static final int STAGES = 200;
  private static final double HEAT = 0.3;

  /** A flaw costs as much as so many mistakes. */
  private static final double FLAW = 2;

  /**
   * In each stage a leaf with mistakes gains this weight, and any other loses a share of its gain.
   */
  private static final double GROW = 0.1;

  private static final long FIRST_STEPS_PER_PAIR = 15_000;
  private static final long STEPS_PER_EDIT = 300;

  /** The vertices times the genes for which there are bit sets: about 100 MB. */
  private static final long MOST_BITS = 1L << 27;

  private final Draft draft;
  private final DraftClusters clusters;
  private final Mistakes mistakes;
  private final Flaws flaws;
  private final Edits edits;
  private final SplittableRandom random;
  private final NetworkClass wanted;
  private IntArrayList flawed = new IntArrayList();
  private IntArrayList proposed = new IntArrayList();
  private @Nullable Wiring best;
  private int bestSize = Integer.MAX_VALUE;

  /** A search from a start that {@link #fits}, and has no vertex with a single child. */
  public ClassAnnealer(MatchMatrix matrix, NetworkClass wanted, Wiring start, long seed) {
    this.wanted = wanted;
    random = new SplittableRandom(seed);
    draft = new Draft(start);
    clusters = new DraftClusters(draft, matrix);
    mistakes = new Mistakes(draft, clusters, matrix, wanted == NetworkClass.UNIQUE_LCA);
    flaws = new Flaws(draft, wanted);
    edits = new Edits(draft, clusters, mistakes, matrix, random);
    flaws.list(flawed);
    noteIfBest();
  }

  /** Whether the bit sets for a start of so many vertices and genes fit into memory. */
  public static boolean fits(int vertices, int genes) {
    return (vertices + 2L * genes) * Math.max(genes, 8 * Long.SIZE) <= MOST_BITS;
  }

  /**
   * Looks for a network from a star, in ever longer runs that take at most so many steps together.
   * The answer is never no.
   */
  public static Solution find(
      MatchMatrix matrix, NetworkClass wanted, long steps, DecisionBudget budget) {
    int leaves = matrix.units.size();
    long left = fits(leaves, matrix.size()) ? steps : 0;
    for (long run = FIRST_STEPS_PER_PAIR * leaves * leaves; run <= left; run *= 2) {
      left -= run;
      Optional<Wiring> found =
          new ClassAnnealer(matrix, wanted, Wiring.star(leaves), run).run(Aim.FIND, run, budget);
      if (found.isPresent()) {
        return new Solution(Answer.YES, found.get().clusters(matrix.units));
      }
    }
    return Solution.UNKNOWN;
  }

  /** Searches for about so many steps, and gives the smallest fitting network so far. */
  public Optional<Wiring> run(Aim aim, long steps, DecisionBudget budget) {
    for (int stage = 0; stage < STAGES && (aim != Aim.FIND || best == null); stage++) {
      double price = aim.price.at((double) stage / STAGES);
      while (mistakes.steps < steps / STAGES) {
        mistakes.steps += STEPS_PER_EDIT;
        Work.checkpoint();
        attempt(price);
      }
      long spent = Math.min(mistakes.steps, steps / STAGES);
      mistakes.steps -= spent;
      budget.spend(spent);
      for (int leaf = 0; leaf < draft.genes; leaf++) {
        double weight = mistakes.weight[leaf];
        mistakes.weight[leaf] = mistakes.count[leaf] > 0 ? weight + GROW : 1 + 0.95 * (weight - 1);
      }
    }
    return Optional.ofNullable(best);
  }

  private void attempt(double price) {
    double allowed =
        size() + FLAW * price * flawed.size() - HEAT * StrictMath.log(random.nextDouble());
    boolean kept = edits.make(flawed) && (size() <= allowed || mistakes.total > 0);
    if (kept) {
      flaws.list(proposed);
      mistakes.steps += flaws.cost();
      double left = (allowed - size() - FLAW * price * proposed.size()) / price;
      kept = left >= 0 || mistakes.total > 0;
      if (kept) {
        mistakes.steps += clusters.update();
        kept = mistakes.growAtMost(left, edits.leaf);
        clusters.finish(kept);
      }
    }
    if (!kept) {
      draft.rollback();
      return;
    }
    draft.commit();
    mistakes.commit();
    IntArrayList spare = flawed;
    flawed = proposed;
    proposed = spare;
    noteIfBest();
  }

  /** The arcs. In a binary network they follow from the reticulations, which count alone there. */
  private int size() {
    return wanted == NetworkClass.BINARY ? draft.arcs - draft.inner : draft.arcs;
  }

  private void noteIfBest() {
    if (mistakes.total == 0 && flawed.isEmpty() && size() < bestSize) {
      bestSize = size();
      best = draft.wiring();
      mistakes.steps += 40L * draft.arcs;
    }
  }
}
