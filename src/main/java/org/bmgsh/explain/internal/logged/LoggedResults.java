package org.bmgsh.explain.internal.logged;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.bmgsh.explain.Minima;
import org.bmgsh.explain.Objective;
import org.bmgsh.explain.Simplification;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.replay.Found;

/** Packs the results of searches for a log, and unpacks them with a test for each network. */
public final class LoggedResults {
  private LoggedResults() {}

  public static Found packed(Minima best) {
    return new Found(
        best.networks(),
        List.of("" + best.bound(), "" + best.arcBound(), best.complete() ? "all" : "some"));
  }

  public static Found packed(Simplification done) {
    List<String> notes = new ArrayList<>();
    for (Simplification.Stage stage : done.stages()) {
      notes.addAll(List.of(stage.action(), "" + stage.vertices(), "" + stage.arcs()));
    }
    return new Found(List.of(done.network()), notes);
  }

  /** A lower bound has no proof that is quicker than the search, so it is only held to be one. */
  public static Minima minima(Found found, Objective measure, UnaryOperator<Network> verified) {
    Network first = found.object(0, Network.class);
    List<Network> networks =
        IntStream.range(0, found.objects().size())
            .mapToObj(i -> verified.apply(found.object(i, Network.class)))
            .toList();
    long value = measure.of(first);
    Found.require(
        found.number(0) < value
            || (found.number(0) == value && found.number(1) <= first.edgeCount()),
        "it is smaller than its lower bound");
    Found.require(
        networks.stream()
            .allMatch(
                other -> measure.of(other) == value && other.edgeCount() == first.edgeCount()),
        "the minima differ in size");
    return new Minima(
        measure, networks, found.number(0), found.number(1), found.note(2).equals("all"));
  }

  public static Simplification simplification(
      Found found, Network given, UnaryOperator<Network> verified) {
    Network network = verified.apply(found.object(0, Network.class));
    Found.require(network.edgeCount() <= given.edgeCount(), "it has more arcs than before");
    List<Simplification.Stage> stages = new ArrayList<>();
    for (int i = 0; i < found.notes().size(); i += 3) {
      stages.add(
          new Simplification.Stage(found.note(i), (int) found.number(i + 1), found.number(i + 2)));
    }
    return new Simplification(network, List.copyOf(stages));
  }
}
