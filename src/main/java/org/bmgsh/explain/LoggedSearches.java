package org.bmgsh.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.bmgsh.explain.Simplification.Stage;
import org.bmgsh.explain.internal.model.RequiredMatches;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.replay.Found;
import org.bmgsh.graph.internal.replay.Heuristics;
import org.bmgsh.match.BestMatches;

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
  Minimization minimization(Rounds<Minimization> rounds, Supplier<Minimization> search) {
    return Heuristics.run(
        "exact",
        question(goal.digraph(), rounds),
        () -> rounds.run(search),
        best -> Found.of(best.network(), best.innerVertexBound(), best.arcBound()),
        found -> {
          Network network = verified(found);
          int inner = network.vertexCount() - goal.genes();
          Found.require(
              found.number(0) < inner
                  || (found.number(0) == inner && found.number(1) <= network.edgeCount()),
              "it is smaller than its lower bound");
          return new Minimization(network, (int) found.number(0), found.number(1));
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

  private List<?> question(Object subject, Rounds<?> rounds) {
    return List.of(subject, goal.weak() ? "weak" : "strict", within, effort, rounds.last());
  }

  private Network verified(Found found) {
    Network network = found.object(0, Network.class);
    Found.require(
        BestMatches.bmg(network, goal.matching()).equals(goal.digraph()),
        "the network has other best matches");
    Found.require(isWithin.test(network), "the network is not in the class " + within);
    return network;
  }
}
