package org.bmgsh.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bmgsh.explain.Simplification.Stage;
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
        this::verified);
  }

  /** A lower bound has no proof that is quicker than the search, so it is only held to be one. */
  Minima minima(Aim aim, Rounds<Minima> rounds, Supplier<Minima> search) {
    Objective measure = aim.measure();
    return Heuristics.run(
        "exact",
        List.of(question(goal.given(), rounds), measure.toString(), aim.every() ? "every" : "one"),
        () -> rounds.run(search),
        best ->
            new Found(
                best.networks(),
                List.of("" + best.bound(), "" + best.arcBound(), best.complete() ? "all" : "some")),
        found -> {
          Network first = verified(found);
          List<Network> networks =
              IntStream.range(0, found.objects().size()).mapToObj(i -> verified(found, i)).toList();
          long value = measure.of(first);
          Found.require(
              found.number(0) < value
                  || (found.number(0) == value && found.number(1) <= first.edgeCount()),
              "it is smaller than its lower bound");
          Found.require(
              networks.stream()
                  .allMatch(
                      other ->
                          measure.of(other) == value && other.edgeCount() == first.edgeCount()),
              "the minima differ in size");
          return new Minima(
              measure, networks, found.number(0), found.number(1), found.note(2).equals("all"));
        });
  }

  Simplification simplification(
      Network given, Rounds<Simplification> rounds, Supplier<Simplification> search) {
    return Heuristics.run(
        "simplify",
        question(given, rounds),
        () -> rounds.run(search),
        done -> {
          List<String> notes = new ArrayList<>();
          for (Stage stage : done.stages()) {
            notes.addAll(List.of(stage.action(), "" + stage.vertices(), "" + stage.arcs()));
          }
          return new Found(List.of(done.network()), notes);
        },
        found -> {
          Network network = verified(found);
          Found.require(network.edgeCount() <= given.edgeCount(), "it has more arcs than before");
          List<Stage> stages = new ArrayList<>();
          for (int i = 0; i < found.notes().size(); i += 3) {
            stages.add(new Stage(found.note(i), (int) found.number(i + 1), found.number(i + 2)));
          }
          return new Simplification(network, List.copyOf(stages));
        });
  }

  private List<?> question(Structure subject, Rounds<?> rounds) {
    return List.of(subject, goal.weak() ? "weak" : "strict", within, effort, rounds.last());
  }

  private Network verified(Found found) {
    return verified(found, 0);
  }

  private Network verified(Found found, int index) {
    Network network = found.object(index, Network.class);
    Found.require(goal.areThoseOf(network), "the network has other best matches");
    Found.require(isWithin.test(network), "the network is not in the class " + within);
    return network;
  }
}
