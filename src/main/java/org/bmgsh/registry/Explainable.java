package org.bmgsh.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.MemoryLimits;
import org.bmgsh.graph.internal.work.Views;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.GraphClass;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.recognize.Interval;
import org.bmgsh.recognize.NetworkRule;
import org.bmgsh.recognize.Repair;
import org.bmgsh.recognize.Verdict;
import org.bmgsh.recognize.internal.conditions.ColorConditions;
import org.bmgsh.recognize.internal.conditions.Findings;
import org.bmgsh.registry.internal.quick.AllLifts;
import org.bmgsh.registry.internal.quick.QuickMethods;
import org.bmgsh.registry.internal.search.GeneralSearch;
import org.bmgsh.registry.internal.search.Goal;

/**
 * The digraphs that the networks of a class explain by a matching, or the graphs of their
 * reciprocal pairs. A quick method decides it if one is known, and else the general search does.
 */
final class Explainable implements GraphRule {
  private final Goal goal;
  private final Optional<QuickMethods.Method> quick;
  private final List<QuickMethods.Method> around;
  private final GeneralSearch search;

  Explainable(Goal goal) {
    this(goal, false);
  }

  private Explainable(Goal goal, boolean census) {
    this.goal = goal;
    quick = QuickMethods.deciding(goal);
    around = QuickMethods.around(goal);
    search = new GeneralSearch(goal, census);
  }

  /** The class of a goal: the {@link GraphClass} that is defined so, if there is one. */
  static GraphRule of(Goal goal) {
    return Stream.of(GraphClass.values())
        .filter(known -> Goal.of(known).equals(Optional.of(goal)))
        .<GraphRule>map(known -> known)
        .findFirst()
        .orElseGet(() -> new Explainable(goal));
  }

  @Override
  public Verdict check(Structure value, double effort) {
    MemoryLimits.requireEffort(effort);
    Structure target = target(value);
    if (target.vertexCount() == 0) {
      return Verdict.of(this, List.of());
    }
    return quick.isPresent()
        ? quick.get().decider().decide(this, target, effort)
        : searched(target, effort);
  }

  /** The same for a digraph or graph of its kind that has genes. A yes always has a network. */
  Verdict explained(Structure target, double effort) {
    Verdict verdict = check(target, effort);
    if (quick.isEmpty() || !verdict.answer().orElse(false)) {
      return verdict;
    }
    return search.decide(this, target, verdict.network().stream().toList(), effort);
  }

  private Verdict searched(Structure target, double effort) {
    Findings improper = ColorConditions.proper(target);
    if (!improper.none()) {
      return Verdict.of(this, Views.of(improper.count(), improper.violations()));
    }
    List<Network> hints = new ArrayList<>();
    for (QuickMethods.Method method : around) {
      Verdict wider = method.decider().decide(this, target, effort / around.size());
      if (!wider.answer().orElse(true)) {
        return wider;
      }
      wider.network().ifPresent(hints::add);
    }
    if (target instanceof ColoredGraph h && hints.isEmpty()) {
      Verdict byLifts = AllLifts.decide(this, goal, h, effort);
      if (!byLifts.answer().orElse(true)) {
        return byLifts;
      }
      byLifts.network().ifPresent(hints::add);
    }
    return search.decide(this, target, hints, effort);
  }

  private Structure target(Structure value) {
    if (value instanceof ColoredDigraph g) {
      return goal.graphs() ? g.reciprocalPart() : g;
    } else if (value instanceof ColoredGraph && goal.graphs()) {
      return value;
    }
    throw new BmgException("The class " + id() + " does not judge a " + value.kind() + ".");
  }

  /** The built-in class that a theorem says it equals. */
  private Optional<GraphClass> same() {
    return quick.flatMap(QuickMethods.Method::builtIn);
  }

  @Override
  public boolean hasRepair() {
    return same().filter(GraphClass::hasRepair).isPresent();
  }

  @Override
  public Repair<?> repair(Structure value, double effort) {
    return hasRepair()
        ? same().orElseThrow().repair(value, effort)
        : GraphRule.super.repair(value, effort);
  }

  @Override
  public Interval<?> interval(Coloring coloring) {
    return same().isPresent()
        ? same().get().interval(coloring)
        : GraphRule.super.interval(coloring);
  }

  GeneralSearch search() {
    return search;
  }

  /** The words that name it, which {@link Registry#graphClass} reads back. */
  @Override
  public String id() {
    return Stream.of(
            goal.within().id(),
            goal.matching() == Matching.STRICT ? "" : goal.matching().id(),
            goal.graphs() ? GraphClass.RBMG.id() : "")
        .filter(word -> !word.isEmpty())
        .collect(Collectors.joining(","));
  }

  @Override
  public GraphRule forCensus() {
    return new Explainable(goal, true);
  }

  @Override
  public boolean isOfGraphs() {
    return goal.graphs();
  }

  @Override
  public boolean takesSearch() {
    return quick.map(QuickMethods.Method::takesSearch).orElse(true);
  }

  @Override
  public Optional<NetworkRule> networks() {
    return Optional.of(goal.within());
  }

  @Override
  public MatchRule matching() {
    return goal.matching();
  }

  @Override
  public boolean liesIn(GraphClass wider) {
    return goal.hasBuiltInMatching()
        && (goal.graphs()
            ? wider == GraphClass.RBMG
            : Stream.of(GraphClass.values())
                .filter(known -> known.liesIn(wider))
                .flatMap(known -> Goal.of(known).stream())
                .anyMatch(known -> QuickMethods.implies(goal, known)));
  }

  @Override
  public String noun() {
    return "the %s of %s"
        .formatted(
            goal.matching().qualify(goal.graphs() ? "RBMG" : "BMG"),
            Words.withArticle(goal.within().noun()));
  }

  @Override
  public String grounds() {
    return "`explain"
        + (goal.within().parts().isEmpty() ? "" : " --within " + goal.within().id())
        + (goal.matching() == Matching.STRICT ? "" : " --matching " + goal.matching().id())
        + "` gives such a network.";
  }

  @Override
  public String toString() {
    return id();
  }
}
