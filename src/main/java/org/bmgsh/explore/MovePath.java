package org.bmgsh.explore;

import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.bmgsh.explore.internal.moves.NamedMove;
import org.bmgsh.explore.internal.paths.Route;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Views;

/** Moves that lead from one network to another and each keep the matches, or why there are none. */
public final class MovePath {
  /** What the question came to. */
  public enum Outcome {
    /** There is a path. */
    FOUND,
    /** The two networks differ in their genes or their matches. */
    OTHER_MATCHES,
    /** The search has seen every network that the moves reach. */
    UNREACHABLE,
    /** The search has spent its budget. */
    UNDECIDED
  }

  /**
   * One step with the networks around it. A vertex has the same name in both.
   *
   * @param removed the arcs that the move takes away
   * @param added the arcs that it brings
   * @param vertices the vertices that it names; one may be in only one of the networks
   */
  public record Stage(
      Move move,
      Network before,
      Network after,
      List<Arc> removed,
      List<Arc> added,
      List<String> vertices) {}

  private final Network start;
  private final Route route;
  private final Outcome outcome;

  MovePath(Network start, Route route) {
    this.start = start;
    this.route = route;
    outcome =
        switch (route.end()) {
          case SHORTEST, PATH, PROVED_PATH -> Outcome.FOUND;
          case OTHER_MATCHES -> Outcome.OTHER_MATCHES;
          case EXHAUSTED -> Outcome.UNREACHABLE;
          case UNDECIDED -> Outcome.UNDECIDED;
        };
  }

  public Outcome outcome() {
    return outcome;
  }

  /** Whether there is a path; empty if that is undecided. */
  public Optional<Boolean> holds() {
    return outcome == Outcome.UNDECIDED ? Optional.empty() : Optional.of(outcome == Outcome.FOUND);
  }

  public Network start() {
    return start;
  }

  /** The network after the steps. That of a path is the destination but for its inner names. */
  public Network end() {
    return route.last();
  }

  /** The path. If the question is undecided, the way to the nearest network that was reached. */
  public List<Move> steps() {
    return route.steps().stream().map(Move::new).toList();
  }

  /** The steps with their networks, which are made as they are read. */
  public Collection<Stage> stages() {
    return Views.of(route.steps().size(), this::walk);
  }

  private Iterator<Stage> walk() {
    Network[] now = {start};
    return Views.map(
            route.steps(),
            step -> {
              Network before = now[0];
              NamedMove.Outcome made = step.applyTo(before);
              now[0] = made.network();
              List<String> named = step.names().stream().distinct().toList();
              return new Stage(new Move(step), before, now[0], made.removed(), made.added(), named);
            })
        .iterator();
  }

  /** Whether it is proved that no path of these kinds of move is shorter. */
  public boolean isShortest() {
    return route.end() == Route.End.SHORTEST;
  }

  /**
   * Whether the matches were checked after every step. In a network of some tens of thousands of
   * genes, the steps of the proved constructions are taken on trust.
   */
  public boolean isVerified() {
    return route.end() != Route.End.PROVED_PATH;
  }

  /** How many different networks a search has tried the moves of. */
  public long visited() {
    return route.visited();
  }

  /**
   * The vertices and arcs that only one of the destination and the nearest network has, where a
   * vertex is known by the genes below it. It is a guide, and no bound on the moves that are left.
   */
  public int distance() {
    return route.distance();
  }

  @Override
  public String toString() {
    return switch (outcome) {
      case FOUND ->
          "path of "
              + Words.count(route.steps().size(), "move")
              + (route.steps().isEmpty() ? "" : ": " + Words.some(steps(), 8));
      case OTHER_MATCHES -> "no path: the matches differ";
      case UNREACHABLE -> "no path: the moves reach " + Words.count(visited(), "network");
      case UNDECIDED -> "undecided after " + Words.count(visited(), "network");
    };
  }
}
