package org.bmgsh.explain.internal.sat;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bmgsh.explain.Minima;
import org.bmgsh.explain.Objective;
import org.bmgsh.explain.internal.model.IndexedNetwork;
import org.bmgsh.explain.internal.model.RequiredMatches;
import org.bmgsh.explain.internal.model.RoundListener;
import org.bmgsh.graph.Isomorphism;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.recognize.NetworkClass;
import org.bmgsh.recognize.internal.sat.Formula;
import org.bmgsh.recognize.internal.sat.Formula.Answer;
import org.jspecify.annotations.Nullable;

/**
 * The explanations that are smallest by a {@link Objective}, by a series of SAT problems, each for
 * one number of inner vertices. Each count is narrowed from both sides while the budget of
 * conflicts lasts. Only a refutation raises a lower bound.
 *
 * <p>The best network known is always an explanation, and the bounds always hold, so the search can
 * end at any time. A formula may take exponential time: the conflicts are limited, and one of too
 * many clauses is not tried.
 */
public final class ExactSearch {
  /** The conflicts at effort 1. Those of a large formula take longer, and count for more. */
  private static final double CONFLICTS = 200_000;

  private static final double CLAUSES_OF_PLAIN_CONFLICT = 10_000;
  private static final double MOST_CLAUSES = 1_000_000;

  /** What each of all minima costs, in conflicts. That limits their number. */
  private static final double COST_OF_MINIMUM = 20;

  /**
   * What is sought.
   *
   * @param within null for all networks
   * @param every whether to list all minima
   */
  public record Aim(
      RequiredMatches goal, @Nullable NetworkClass within, Objective measure, boolean every) {}

  private final RequiredMatches goal;
  private final @Nullable NetworkClass within;
  private final Objective measure;
  private final RoundListener<Minima> listener;
  private final double whole;
  private double left;
  private IndexedNetwork best;

  /** The numbers of inner vertices with which no network is better than the best. */
  private final BitSet exhausted = new BitSet();

  /** No explanation has fewer inner vertices. */
  private int innerBound;

  /** None with the fewest inner vertices has fewer arcs. */
  private long arcBound;

  private ExactSearch(
      Aim aim, double effort, IndexedNetwork known, RoundListener<Minima> listener) {
    goal = aim.goal;
    within = aim.within;
    measure = aim.measure;
    this.listener = listener;
    whole = CONFLICTS * effort;
    left = whole;
    best = known;
    // With one inner vertex, every gene matches all genes of the other colors.
    long pairs = Raw.pairsAcrossColors(goal.digraph().coloring());
    int fewest = goal.digraph().edgeCount() == pairs ? 1 : 2;
    int fewestBinary = goal.reciprocal() ? goal.genes() - 1 : goal.genes();
    innerBound = Math.min(known.innerVertices(), isBinary() ? fewestBinary : fewest);
  }

  /**
   * The best explanations. A round ends before each SAT problem.
   *
   * @param start finds a first explanation, and tells of its rounds. It is a tree if one explains
   *     the digraph, and the hybrids of a binary one are not yet split
   */
  public static Minima from(
      Function<Consumer<IndexedNetwork>, IndexedNetwork> start,
      Aim aim,
      double effort,
      RoundListener<Minima> listener) {
    IndexedNetwork known = start.apply(found -> new ExactSearch(aim, 0, found, listener).report());
    ExactSearch search = new ExactSearch(aim, effort, known, listener);
    if (search.isBinary()) {
      search.narrowVertices(); // The inner vertices fix all three measures.
    } else if (aim.measure == Objective.INNER) {
      search.narrowVertices();
      search.narrowArcs();
    } else {
      search.narrowEachSize();
    }
    Minima found = search.result().get();
    return aim.every ? search.withAllMinima(found) : found;
  }

  private boolean isBinary() {
    return within == NetworkClass.BINARY;
  }

  /** Whether the measure takes a formula for each number of inner vertices. */
  private boolean triesEachSize() {
    return measure != Objective.INNER && !isBinary();
  }

  private void report() {
    listener.report(finished(best).arcs, result());
  }

  private IndexedNetwork finished(IndexedNetwork shape) {
    return isBinary() ? shape.withHybridsSplit() : shape;
  }

  private Network network(IndexedNetwork shape) {
    return goal.verified(finished(shape).toNetwork(goal.digraph().coloring()));
  }

  /** The result as it is now. Each inner vertex beyond a binary tree's brings a hybrid with it. */
  private Supplier<Minima> result() {
    IndexedNetwork shape = best;
    int hybrids = isBinary() ? innerBound - (goal.genes() - 1) : 0;
    int inner = innerBound + hybrids;
    long arcs =
        triesEachSize()
            ? least(Objective.ARCS)
            : Math.max(arcBound, goal.genes() + inner - 1L + hybrids);
    long bound = triesEachSize() ? least(measure) : measure.of(goal.genes(), inner, arcs);
    return () -> new Minima(measure, List.of(network(shape)), bound, arcs, false);
  }

  /** A lower bound for the best network, from the sizes at which a better one may yet exist. */
  private long least(Objective counted) {
    return openSizes()
        .mapToLong(inner -> counted.of(goal.genes(), inner, fewestArcs(inner)))
        .reduce(counted.of(goal.genes(), best.innerVertices(), best.arcs), Math::min);
  }

  /** With two children each, more inner vertices than the best's arcs cannot be better. */
  private IntStream openSizes() {
    return IntStream.rangeClosed(innerBound, (int) best.arcs)
        .filter(inner -> !exhausted.get(inner) && fewestArcs(inner) <= mostArcsOfBetter(inner));
  }

  /** A digraph's search starts from its least resolved tree, so it never finds another tree. */
  private long fewestArcs(int inner) {
    return Math.max(2L * inner, goal.genes() + inner - (goal.reciprocal() ? 1L : 0L));
  }

  private long mostArcsOfBetter(int inner) {
    int more = inner - best.innerVertices();
    return measure == Objective.ARCS ? best.arcs - 1 : best.arcs + more - (more < 0 ? 0 : 1);
  }

  private void narrowEachSize() {
    for (int inner : openSizes().toArray()) {
      Answer answer = Answer.YES;
      while (answer == Answer.YES) {
        long most = mostArcsOfBetter(inner);
        answer = most < fewestArcs(inner) ? Answer.NO : ask(inner, most, 0.5);
      }
      exhausted.set(inner, answer == Answer.NO);
    }
  }

  /** Lists the networks as good as the best, if that is proved minimal. */
  private Minima withAllMinima(Minima one) {
    if (!one.provedMinimal() || one.network().edgeCount() != one.arcBound()) {
      return one;
    }
    Map<Object, Network> minima = new LinkedHashMap<>();
    minima.put(Isomorphism.key(one.network(), Isomorphism.Rename.INNER), one.network());
    boolean complete = true;
    for (int inner : sizesOfMinima().toArray()) {
      complete &= list(inner, minima);
    }
    return new Minima(measure, List.copyOf(minima.values()), one.bound(), one.arcBound(), complete);
  }

  /** The numbers of inner vertices with which another network may be as good as the best. */
  private IntStream sizesOfMinima() {
    int own = best.innerVertices();
    if (isBinary()) {
      return goal.genes() > 1 ? IntStream.of(own) : IntStream.empty();
    }
    boolean leastResolved = !goal.reciprocal() && best.arcs < best.size();
    IntStream sizes =
        measure == Objective.ARCS
            ? IntStream.rangeClosed(innerBound, (int) best.arcs)
            : leastResolved ? IntStream.empty() : IntStream.of(own);
    return sizes.filter(inner -> fewestArcs(inner) <= best.arcs);
  }

  /** Adds the networks with so many inner vertices and the arcs of the best; false if cut short. */
  private boolean list(int inner, Map<Object, Network> minima) {
    if (!affords(inner)) {
      return false;
    }
    OrderEncoding encoding = encode(inner, best.arcs);
    Formula formula = encoding.formula;
    double weight = weight(formula);
    left -= formula.clauses() / 100.0;
    while (true) {
      Work.progress("listing the minima", (long) (whole - left), (long) whole);
      long before = formula.conflicts();
      Answer answer = formula.solve((long) (left / weight));
      left -= weight * (formula.conflicts() - before) + COST_OF_MINIMUM;
      if (answer != Answer.YES) {
        return answer == Answer.NO;
      }
      Network found = network(encoding.solution());
      minima.putIfAbsent(Isomorphism.key(found, Isomorphism.Rename.INNER), found);
      encoding.excludeSolution();
    }
  }

  private void narrowVertices() {
    while (innerBound < best.innerVertices() && ask(innerBound, -1, 0.5) == Answer.NO) {
      innerBound++;
    }
    boolean gained = true;
    while (gained && best.innerVertices() - 1 > innerBound) {
      gained = ask(best.innerVertices() - 1, -1, 0.6) == Answer.YES;
    }
  }

  private void narrowArcs() {
    arcBound = goal.genes() + innerBound - 1L;
    boolean fewestVertices = best.innerVertices() == innerBound;
    Answer answer = Answer.YES;
    while (answer == Answer.YES && best.arcs >= best.size()) {
      answer = ask(best.innerVertices(), best.arcs - 1, 0.8);
    }
    if (fewestVertices && answer == Answer.NO) {
      arcBound = best.arcs;
    }
    while (fewestVertices && arcBound < best.arcs && ask(innerBound, arcBound, 1) == Answer.NO) {
      arcBound++;
    }
  }

  /**
   * Asks for an explanation with so many inner vertices, and keeps it.
   *
   * @param mostArcs its greatest number of arcs, or -1
   * @param share the part of the remaining budget to spend at most
   */
  private Answer ask(int inner, long mostArcs, double share) {
    Work.progress("exact search", (long) (whole - left), (long) whole);
    if (!affords(inner)) {
      return Answer.UNKNOWN;
    }
    report();
    OrderEncoding encoding = encode(inner, mostArcs);
    Formula formula = encoding.formula;
    double weight = weight(formula);
    Answer answer = formula.solve((long) (share * left / weight));
    // Writing the formula down counts too, or thousands of easy ones would take unbounded time.
    left -= weight * formula.conflicts() + formula.clauses() / 100.0;
    if (answer == Answer.YES) {
      best = encoding.solution().withoutTwins();
    }
    return answer;
  }

  private boolean affords(int inner) {
    return left > 0 && OrderEncoding.clauses(goal.genes(), inner) <= MOST_CLAUSES;
  }

  private OrderEncoding encode(int inner, long mostArcs) {
    OrderEncoding encoding = new OrderEncoding(goal, within, inner, triesEachSize());
    if (mostArcs >= 0) {
      encoding.limitArcs((int) mostArcs);
    }
    return encoding;
  }

  private static double weight(Formula formula) {
    return Math.max(1, formula.clauses() / CLAUSES_OF_PLAIN_CONFLICT);
  }
}
