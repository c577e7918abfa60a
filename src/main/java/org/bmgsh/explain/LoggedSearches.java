package org.bmgsh.explain;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.bmgsh.explain.internal.logged.LoggedResults;
import org.bmgsh.explain.internal.model.RequiredMatches;
import org.bmgsh.explain.internal.sat.ExactSearch.Aim;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.replay.Found;
import org.bmgsh.graph.internal.replay.Heuristics;

/**
 * Runs the searches for one goal as {@link Heuristics}: it says what a log holds of each kind of
 * result, and how a replay verifies that.
 *
 * @param within the name of the class of networks; empty for all networks
 * @param isWithin the test for that class
 */
record LoggedSearches(
    RequiredMatches goal, String within, Predicate<Network> isWithin, double effort) {
  LoggedSearches(RequiredMatches goal, double effort) {
    this(goal, "", network -> true, effort);
  }

  Network network(String name, Rounds<Network> rounds, Supplier<Network> search) {
    return Heuristics.run(
        name,
        question(goal.digraph(), rounds),
        () -> rounds.run(search),
        Found::of,
        found -> verified(found.object(0, Network.class)));
  }

  Minima minima(Aim aim, Rounds<Minima> rounds, Supplier<Minima> search) {
    Objective measure = aim.measure();
    return Heuristics.run(
        "exact",
        List.of(question(goal.given(), rounds), measure.toString(), aim.every() ? "every" : "one"),
        () -> rounds.run(search),
        LoggedResults::packed,
        found -> LoggedResults.minima(found, measure, this::verified));
  }

  Simplification simplification(
      Network given, Rounds<Simplification> rounds, Supplier<Simplification> search) {
    return Heuristics.run(
        "simplify",
        question(given, rounds),
        () -> rounds.run(search),
        LoggedResults::packed,
        found -> LoggedResults.simplification(found, given, this::verified));
  }

  private List<?> question(Structure subject, Rounds<?> rounds) {
    return List.of(subject, goal.weak() ? "weak" : "strict", within, effort, rounds.last());
  }

  private Network verified(Network network) {
    Found.require(goal.areThoseOf(network), "the network has other best matches");
    Found.require(isWithin.test(network), "the network is not in the class " + within);
    return network;
  }
}
