package org.bmgsh.registry.internal.quick;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.Structure;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.GraphClass;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.recognize.NetworkClass;
import org.bmgsh.recognize.NetworkRule;
import org.bmgsh.recognize.Verdict;
import org.bmgsh.recognize.Violation;
import org.bmgsh.recognize.internal.conditions.JoinedColors;
import org.bmgsh.recognize.internal.restricted.Decision;
import org.bmgsh.recognize.internal.restricted.ReciprocalTrees;
import org.bmgsh.registry.internal.search.Goal;

/**
 * What the theorems say about the digraphs and graphs that a class of networks explains by strict
 * or weak matches. They say nothing of other matchings.
 */
public final class QuickMethods {
  /**
   * Decides a class, or at least a class around it.
   *
   * @param builtIn the class that it decides, if that has a name of its own
   */
  public record Method(boolean takesSearch, Decider decider, Optional<GraphClass> builtIn) {
    Method(boolean takesSearch, Decider decider) {
      this(takesSearch, decider, Optional.empty());
    }

    static Method of(GraphClass graphClass) {
      return new Method(
          graphClass.takesSearch(),
          (asked, value, effort) -> graphClass.check(value, effort).about(asked),
          Optional.of(graphClass));
    }
  }

  /** Gives its verdict as one about the class that was asked for. */
  public interface Decider {
    Verdict decide(GraphRule asked, Structure value, double effort);
  }

  private static final Method JOINED_COLORS =
      new Method(
          false,
          (asked, value, effort) ->
              Verdict.of(asked, JoinedColors.violations((ColoredGraph) value)));

  private static final Method JOINABLE_SETS =
      new Method(
          true,
          (asked, value, effort) -> JoinableSets.decide(asked, (ColoredDigraph) value, effort));

  /** The methods by their goals. Any other goal may still equal one of these. */
  private static final Map<Goal, Method> METHODS = new LinkedHashMap<>();

  static {
    for (GraphClass known : GraphClass.values()) {
      Goal.of(known).ifPresent(goal -> METHODS.put(goal, Method.of(known)));
    }
    METHODS.put(new Goal(NetworkRule.any(), Matching.WEAK, true), JOINED_COLORS);
    METHODS.put(new Goal(NetworkClass.BINARY, Matching.STRICT, false), Method.of(GraphClass.BMG));
    METHODS.put(new Goal(NetworkClass.BINARY, Matching.STRICT, true), Method.of(GraphClass.RBMG));
    METHODS.put(new Goal(NetworkClass.BINARY, Matching.WEAK, false), JOINABLE_SETS);
    for (GraphClass trees : List.of(GraphClass.TREE, GraphClass.BINARY_TREE)) {
      NetworkRule within = trees.networks().orElseThrow();
      boolean binary = within.liesIn(NetworkClass.BINARY);
      METHODS.put(
          new Goal(within, Matching.STRICT, true),
          new Method(true, (asked, h, effort) -> ofTree(asked, (ColoredGraph) h, binary, effort)));
    }
  }

  private static Verdict ofTree(GraphRule asked, ColoredGraph h, boolean binary, double effort) {
    Verdict joined = Verdict.of(asked, JoinedColors.violations(h));
    if (!joined.holds()) {
      return joined;
    }
    Decision decision = ReciprocalTrees.of(h, binary, effort);
    if (decision instanceof Decision.Yes yes) {
      return Verdict.yes(asked, yes.network());
    } else if (decision instanceof Decision.No no) {
      List<String> genes = Raw.sortedNames(h.coloring(), no.genes().get());
      return Verdict.of(
          asked, List.of(new Violation(Violation.Type.NO_RECIPROCAL_TREE, genes, "", List.of())));
    }
    return Verdict.undecided(asked);
  }

  private QuickMethods() {}

  /** The method that decides a goal, if there is one. */
  public static Optional<Method> deciding(Goal goal) {
    return METHODS.entrySet().stream()
        .filter(known -> implies(goal, known.getKey()) && implies(known.getKey(), goal))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** The methods whose no is one for this goal too, the quickest first. */
  public static List<Method> around(Goal goal) {
    return METHODS.entrySet().stream()
        .filter(known -> implies(goal, known.getKey()))
        .map(Map.Entry::getValue)
        .sorted(Comparator.comparing(Method::takesSearch))
        .toList();
  }

  /**
   * Whether all that the first goal's networks explain is known to be explained by the second's.
   */
  public static boolean implies(Goal narrow, Goal wide) {
    if (!narrow.hasBuiltInMatching()
        || !wide.hasBuiltInMatching()
        || narrow.graphs() != wide.graphs()) {
      return false;
    }
    boolean sameMatches =
        narrow.matching() == wide.matching() || narrow.within().liesIn(NetworkClass.UNIQUE_LCA);
    return sameMatches
        && (Goal.liesIn(narrow.within(), wide.within())
            || Goal.liesIn(reduced(narrow.within()), wide.within()));
  }

  /**
   * A class that holds the members of this one once they are reduced, which keeps their matches. A
   * reduced galled tree is tree-child.
   */
  private static NetworkRule reduced(NetworkRule within) {
    List<NetworkRule> parts = new ArrayList<>(List.of(NetworkClass.SHORTCUT_FREE));
    within.parts().stream().filter(NetworkRule::survivesReduction).forEach(parts::add);
    if (within.liesIn(NetworkClass.GALLED_TREE)) {
      parts.add(NetworkClass.TREE_CHILD);
    }
    return NetworkRule.allOf(parts);
  }
}
