package org.bmgsh.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.bmgsh.explain.Explainer;
import org.bmgsh.explain.Explanations;
import org.bmgsh.explain.Minima;
import org.bmgsh.explain.Objective;
import org.bmgsh.explain.Restriction;
import org.bmgsh.explain.Rounds;
import org.bmgsh.explain.Simplification;
import org.bmgsh.explain.internal.logged.LoggedResults;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.replay.Found;
import org.bmgsh.graph.internal.replay.Heuristics;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.graph.internal.work.MemoryLimits;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.NetworkClass;
import org.bmgsh.recognize.NetworkRule;
import org.bmgsh.recognize.Obstacle;
import org.bmgsh.recognize.Recognition;
import org.bmgsh.recognize.Verdict;
import org.bmgsh.registry.internal.search.GeneralSearch;
import org.bmgsh.registry.internal.search.Goal;

/**
 * Finds explanations in any class of networks, by any matching. It takes the methods of {@link
 * Explainer} where they apply, and else the general search. Immutable.
 *
 * <pre>{@code
 * NetworkFinder.of(NetworkRule.level(2), Matching.WEAK, 1).any(g)
 * }</pre>
 *
 * <p>What is to be explained is a digraph or graph, or a network that stands for its matches. Each
 * method throws a {@link BmgException} if there is no explanation, or if that stays undecided, and
 * says which. Only the methods of {@link Explainer} have rounds.
 */
public final class NetworkFinder {
  private final NetworkRule within;
  private final MatchRule matching;
  private final double effort;
  private final List<Network> known;

  private NetworkFinder(
      NetworkRule within, MatchRule matching, double effort, List<Network> known) {
    this.within = within;
    this.matching = matching;
    this.effort = effort;
    this.known = known;
  }

  /** A finder with an effort as for {@link Explanations#small}. */
  public static NetworkFinder of(NetworkRule within, MatchRule matching, double effort) {
    MemoryLimits.requireEffort(effort);
    return new NetworkFinder(within, matching, effort, List.of());
  }

  /** The same with networks that spare a search, if one turns out to be an answer. */
  public NetworkFinder knowing(List<Network> networks) {
    return new NetworkFinder(within, matching, effort, List.copyOf(networks));
  }

  /** Whether this class and matching have searches of their own, which run in rounds. */
  public boolean hasRounds() {
    Goal goal = new Goal(within, matching, false);
    return goal.hasBuiltInMatching()
        && goal.restrictionAround()
            .map(Restriction::networks)
            .orElse(NetworkRule.any())
            .equals(within);
  }

  /**
   * The explainer for the narrowest class around this one that has searches of its own.
   *
   * @throws BmgException unless the matching is strict or weak
   */
  public Explainer explainer(Structure given) {
    if (!(matching instanceof Matching builtIn)) {
      throw new BmgException(
          "This method is for strict or weak matches, and not for " + matching.id() + ".");
    }
    Explainer explainer = Explainer.of(given).by(builtIn).effort(effort);
    for (Network network : known) {
      explainer = explainer.knowing(network);
    }
    return goal(given).restrictionAround().map(explainer::within).orElse(explainer);
  }

  /** Some explanation. */
  public Network any(Structure given) {
    return either(given, Explainer::any, task -> task.logged("general", task::any));
  }

  /** An explanation with few arcs. */
  public Network small(Structure given, Rounds<Network> rounds) {
    return either(
        given, own -> own.small(rounds), task -> task.logged("general-small", task::small));
  }

  /** The smallest explanations by a measure, as for {@link Explainer#exact}. */
  public Minima exact(Structure given, Objective measure, boolean every, Rounds<Minima> rounds) {
    return either(
        given, own -> own.exact(measure, every, rounds), task -> task.exact(measure, every));
  }

  /** A network of the class with the same matches as one that is in it, and no more arcs. */
  public Simplification simplify(Network given, Rounds<Simplification> rounds) {
    if (matching instanceof Matching builtIn && hasRounds()) {
      return goal(given)
          .restrictionAround()
          .map(only -> only.simplify(given, effort, rounds))
          .orElseGet(() -> Explanations.simplify(given, builtIn, effort, rounds));
    }
    Task task = new Task(given);
    Optional<Obstacle> obstacle = within.obstacle(given);
    if (obstacle.isPresent()) {
      throw new BmgException(
          "The network is not in the class %1$s: %2$s. `explain --within %1$s --method small` looks for one."
              .formatted(within.id(), obstacle.get()));
    }
    return Heuristics.run(
        "general-simplify",
        task.question(given),
        () -> task.search.simplified(given, effort),
        LoggedResults::packed,
        found -> LoggedResults.simplification(found, given, task::verified));
  }

  private Goal goal(Structure given) {
    return new Goal(within, matching, given instanceof ColoredGraph);
  }

  /**
   * The searches within a class try one lift of a graph, so the general search goes on from there.
   */
  private <T> T either(Structure given, Function<Explainer, T> own, Function<Task, T> general) {
    if (!hasRounds()) {
      return general.apply(new Task(given));
    }
    try {
      return own.apply(explainer(given));
    } catch (BmgException refusal) {
      boolean oneLift =
          given instanceof ColoredGraph
              && goal(given)
                  .restrictionAround()
                  .filter(it -> it.digraphs().takesSearch())
                  .isPresent();
      if (!oneLift || OldLog.upTo(2)) {
        throw refusal;
      }
      return general.apply(new Task(given));
    }
  }

  /** The general search for one digraph or graph. */
  private final class Task {
    final GeneralSearch search;
    private final Goal goal;
    private final Explainable explainable;
    private final Structure target;
    private final List<Network> hints = new ArrayList<>(known);

    Task(Structure given) {
      if (OldLog.upTo(2)) {
        throw new BmgException("--within " + within.id() + " is for strict best matches only.");
      }
      goal = goal(given);
      explainable = new Explainable(goal);
      search = explainable.search();
      target = given instanceof Network network ? matching.bmg(network) : given;
      if (target.vertexCount() == 0) {
        throw new BmgException("There are no genes yet, so there is nothing to explain.");
      } else if (given instanceof Network network) {
        hints.add(network);
      }
    }

    Network any() {
      return hints.stream()
          .filter(hint -> hint.isFinished() && goal.isMet(hint, target))
          .findFirst()
          .orElseGet(this::found);
    }

    /** Less effort than the default only shortens the search for a small network. */
    private Network found() {
      Verdict verdict = explainable.explained(target, Math.max(1, effort));
      String claim =
          "%s explains this %s%s"
              .formatted(
                  within.noun(),
                  target.kind(),
                  matching == Matching.STRICT ? "" : " by " + matching.qualify("best matches"));
      if (!verdict.decided()) {
        throw new BmgException(
            "It is undecided whether some "
                + claim
                + ": the search found none, and no proof that there is none."
                + verdict.covered().map(" "::concat).orElse("")
                + " A larger `--effort` searches longer.");
      }
      verdict.require("No " + claim);
      return verdict.network().orElseThrow();
    }

    Network small() {
      return search.smaller(target, any(), effort);
    }

    Minima exact(Objective measure, boolean every) {
      return Heuristics.run(
          "general-exact",
          List.of(question(target), measure.toString(), every ? "every" : "one"),
          () -> minima(measure, every),
          LoggedResults::packed,
          found -> LoggedResults.minima(found, measure, this::verified));
    }

    /** A minimum of a wider class that lies in this one is a minimum here too. */
    private Minima minima(Objective measure, boolean every) {
      Network some = any();
      if (goal.hasBuiltInMatching() && target instanceof ColoredDigraph g) {
        Optional<Network> tree = Recognition.leastResolvedTree(g).filter(within::contains);
        if (tree.isPresent() && within.liesIn(NetworkClass.TREE)) {
          Network least = tree.get();
          return new Minima(measure, List.of(least), measure.of(least), least.edgeCount(), every);
        }
        Minima wider = explainer(g).exact(measure, every, Rounds.all());
        List<Network> members = wider.networks().stream().filter(within::contains).toList();
        if (!members.isEmpty()) {
          return new Minima(measure, members, wider.bound(), wider.arcBound(), wider.complete());
        }
      }
      return search.minima(target, some, measure, every, effort);
    }

    Network logged(String name, Supplier<Network> method) {
      return Heuristics.run(
          name,
          question(target),
          method,
          Found::of,
          found -> verified(found.object(0, Network.class)));
    }

    List<?> question(Structure subject) {
      return List.of(subject, matching.id(), within.id(), effort);
    }

    Network verified(Network logged) {
      Found.require(
          goal.isMet(logged, target), "the network has other matches, or is not in the class");
      return logged;
    }
  }
}
