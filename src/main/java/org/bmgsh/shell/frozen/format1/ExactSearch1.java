package org.bmgsh.shell.frozen.format1;

import java.util.Arrays;
import org.bmgsh.explain.Minimization;
import org.bmgsh.explain.internal.model.IndexedNetwork;
import org.bmgsh.explain.internal.model.RequiredMatches;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.internal.sat.Formula;
import org.bmgsh.recognize.internal.sat.Formula.Answer;

/**
 * The explanation with the fewest inner vertices, then the fewest arcs, by a series of SAT
 * problems. Each count is narrowed from both sides while the budget of conflicts lasts. Only a
 * refutation raises a lower bound.
 */
final class ExactSearch1 {
  /** The conflicts at effort 1. Those of a large formula take longer, and count for more. */
  private static final double CONFLICTS = 200_000;

  private static final double CLAUSES_OF_PLAIN_CONFLICT = 10_000;
  private static final double MOST_CLAUSES = 1_000_000;

  private final RequiredMatches goal;
  private final boolean uniqueLca;
  private final double whole;
  private double left;
  private IndexedNetwork best;
  private int innerBound;
  private long arcBound;

  private ExactSearch1(
      RequiredMatches goal, boolean uniqueLca, double effort, IndexedNetwork known) {
    this.goal = goal;
    this.uniqueLca = uniqueLca;
    whole = CONFLICTS * effort;
    left = whole;
    best = known;
    // With one inner vertex, every gene matches all genes of the other colors.
    long pairs =
        Arrays.stream(goal.classes())
            .mapToLong(c -> (long) c.length * (goal.genes() - c.length))
            .sum();
    innerBound = Math.min(known.innerVertices(), goal.digraph().edgeCount() == pairs ? 1 : 2);
  }

  /** The best explanation of a digraph that has one. */
  static Minimization of(RequiredMatches goal, boolean uniqueLca, double effort) {
    Budget1 budget = Budget1.of(effort, goal.genes());
    IndexedNetwork known =
        goal.leastResolvedTree()
            .orElseGet(
                () ->
                    uniqueLca
                        ? anyWithUniqueLcas(goal, effort, budget)
                        : SmallSearch1.of(goal, budget));
    return from(known, goal, uniqueLca, effort);
  }

  /** The same, from an explanation that is known. */
  static Minimization from(
      IndexedNetwork known, RequiredMatches goal, boolean uniqueLca, double effort) {
    ExactSearch1 search = new ExactSearch1(goal, uniqueLca, effort, known);
    search.narrowVertices();
    search.narrowArcs();
    Network network = search.best.toNetwork(goal.digraph().coloring());
    return new Minimization(goal.verified(network), search.innerBound, search.arcBound);
  }

  private static IndexedNetwork anyWithUniqueLcas(
      RequiredMatches goal, double effort, Budget1 budget) {
    if (UniqueLcaEncoding1.clauses(goal.genes()) > MOST_CLAUSES) {
      throw new BmgException(
          "No tree explains this digraph, and with "
              + Words.count(goal.genes(), "gene")
              + " it is too large to search for another network with unique LCAs: the limit is 20."
              + " `components`, `restrict` or `induce` gives smaller parts.");
    }
    IndexedNetwork hint =
        SmallSearch1.of(new RequiredMatches(goal.digraph(), Matching.WEAK, false), budget);
    UniqueLcaEncoding1 encoding = new UniqueLcaEncoding1(goal, hint);
    Formula formula = encoding.formula;
    // This formula is nearly Horn, and its conflicts are quick.
    return switch (formula.solve((long) (4 * CONFLICTS * effort / weight(formula)))) {
      case YES -> encoding.solution();
      case NO ->
          throw new BmgException(
              "No network of any size with unique LCAs explains this digraph."
                  + " Leave out `--unique-lca` to allow several.");
      case UNKNOWN ->
          throw new BmgException(
              "The search ended before it found a network with unique LCAs or ruled one out."
                  + " A larger `--effort` searches longer.");
    };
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
    if (left <= 0 || OrderEncoding1.clauses(goal.genes(), inner) > MOST_CLAUSES) {
      return Answer.UNKNOWN;
    }
    OrderEncoding1 encoding = new OrderEncoding1(goal, uniqueLca, inner);
    if (mostArcs >= 0) {
      encoding.limitArcs((int) mostArcs);
    }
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

  private static double weight(Formula formula) {
    return Math.max(1, formula.clauses() / CLAUSES_OF_PLAIN_CONFLICT);
  }
}
