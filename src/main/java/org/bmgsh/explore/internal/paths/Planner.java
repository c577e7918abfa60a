package org.bmgsh.explore.internal.paths;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.bmgsh.explore.internal.moves.MoveDraft;
import org.bmgsh.explore.internal.moves.NamedMove;
import org.bmgsh.explore.internal.moves.Terms;
import org.bmgsh.explore.internal.paths.PathSearch.Order;
import org.bmgsh.explore.internal.paths.Route.End;
import org.bmgsh.graph.Network;
import org.jspecify.annotations.Nullable;

/**
 * Finds a path between two networks with the same matches. The constructions go first, with every
 * step judged, so that they can be tried under any terms. Then searches look for a shorter path, or
 * for any.
 */
public final class Planner {
  /** The steps of a search that the answer depends on, at effort 1. They take a few seconds. */
  private static final double TO_DECIDE = 4e8;

  /** The steps of each attempt to make a path shorter. */
  private static final double TO_SHORTEN = 3e7;

  /**
   * The searches for any path. By turns they go on from the nearest network, and start again, since
   * that network may be a dead end.
   */
  private static final int ROUNDS = 5;

  /** The steps of a morph for each vertex and arc, beyond those. */
  private static final double TO_MORPH = 500;

  /** A contraction within this factor of the lower bound is not worth a morph. */
  private static final double NEARLY_SHORTEST = 1.1;

  private final Network from;
  private final Destination to;
  private final MoveDraft start;
  private final double effort;
  private @Nullable List<NamedMove> best;

  /** The end of the best path, if that is known without making its moves again. */
  private @Nullable Network last;

  private boolean verified = true;

  /** Whether a search has shown that there is no path, or none shorter than the best. */
  private boolean settled;

  private List<NamedMove> nearest = List.of();
  private int distance = Integer.MAX_VALUE;
  private int searches;
  private long visited;

  public Planner(Network from, Network to, Terms terms, double effort) {
    this.from = from;
    this.to = new Destination(to, terms);
    this.effort = effort;
    start = new MoveDraft(from);
  }

  /** The route. To insist on a shortest path is to spend the full budget on that question. */
  public Route route(boolean insist) {
    if (to.isReached(start)) {
      return new Route(End.SHORTEST, List.of(), from, 1, 0);
    }
    construct();
    if (length() > 1 && to.fewestMoves(start) == 1) {
      search(Order.SHORTEST, 2, TO_DECIDE);
    }
    search(Order.NEAREST, length(), effort * TO_SHORTEN);
    search(Order.SHORTEST, length(), effort * TO_SHORTEN);
    for (int round = 1; round <= ROUNDS && best == null; round++) {
      search(
          round % 2 == 1 ? nearest : List.of(),
          Order.NEAREST,
          length(),
          effort * TO_SHORTEN * round);
    }
    if (best == null || insist) {
      search(Order.SHORTEST, length(), effort * TO_DECIDE);
    }
    if (best == null) {
      return settled
          ? new Route(End.EXHAUSTED, List.of(), from, visited, 0)
          : new Route(End.UNDECIDED, nearest, after(nearest), visited, distance);
    }
    End end = !verified ? End.PROVED_PATH : isSettled() ? End.SHORTEST : End.PATH;
    return new Route(end, best, last == null ? after(best) : last, Math.max(1, visited), 0);
  }

  /** A contraction never lets the network grow, so it is preferred to building side by side. */
  private void construct() {
    boolean contracts = Contraction.isTree(to.shape) && attempt(Contraction::run);
    if (contracts && length() <= NEARLY_SHORTEST * to.fewestMoves(start)) {
      return;
    }
    for (UnaryOperator<Counterparts> first :
        List.<UnaryOperator<Counterparts>>of(Counterparts::byNames, pairs -> pairs)) {
      attempt(
          journey -> {
            long lastStep = (long) (effort * (TO_SHORTEN + TO_MORPH * start.size()));
            Counterparts pairs = first.apply(new Counterparts(journey)).byChildren();
            new Morph(journey, pairs.byGenesBelow().byLikeness(lastStep / 2), lastStep).run();
            if (best == null) {
              noteNearest(journey.draft.moves(), to.distance(journey.draft));
            }
            return to.isReached(journey.draft) || (!contracts && SideBySide.run(journey));
          });
    }
    if (!contracts) {
      attempt(SideBySide::run);
    }
  }

  /** Runs a construction, and tells whether it gave a shorter path. */
  private boolean attempt(Predicate<Journey> construction) {
    if (isSettled()) {
      return false;
    }
    Journey journey = new Journey(from, to, length());
    if (!construction.test(journey) || !to.isReached(journey.draft)) {
      return false;
    }
    best = journey.draft.moves();
    last = journey.draft.network();
    verified = journey.isVerified();
    return true;
  }

  private void search(Order order, int tooLong, double steps) {
    search(List.of(), order, tooLong, steps);
  }

  /** Searches on from the end of some moves. Only a search from the start proves anything. */
  private void search(List<NamedMove> lead, Order order, int tooLong, double steps) {
    if (isSettled()) {
      return;
    }
    PathSearch search = new PathSearch(after(lead), to, order, tooLong, (long) steps, searches++);
    visited = Math.max(visited, search.visited());
    List<NamedMove> path = search.path();
    if (path != null) {
      best = joined(lead, path);
      last = null;
      verified = true;
    } else {
      noteNearest(joined(lead, search.wayToNearest()), search.distanceOfNearest());
    }
    boolean proves = lead.isEmpty() && (order == Order.SHORTEST || best == null);
    settled = proves && search.isComplete() && tooLong >= length();
  }

  private void noteNearest(List<NamedMove> way, int left) {
    if (left < distance) {
      nearest = way;
      distance = left;
    }
  }

  private static List<NamedMove> joined(List<NamedMove> first, List<NamedMove> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private int length() {
    return best == null ? Integer.MAX_VALUE : best.size();
  }

  private boolean isSettled() {
    return settled || length() == to.fewestMoves(start);
  }

  private Network after(List<NamedMove> steps) {
    Network network = from;
    for (NamedMove step : steps) {
      network = step.applyTo(network).network();
    }
    return network;
  }
}
