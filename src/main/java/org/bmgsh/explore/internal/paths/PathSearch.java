package org.bmgsh.explore.internal.paths;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.bmgsh.explore.internal.moves.MoveDraft;
import org.bmgsh.explore.internal.moves.Mover;
import org.bmgsh.explore.internal.moves.NamedMove;
import org.bmgsh.explore.internal.moves.Proposal;
import org.bmgsh.explore.internal.moves.Rule;
import org.bmgsh.explore.internal.moves.Sites;
import org.bmgsh.explore.internal.moves.Tryout;
import org.bmgsh.graph.Isomorphism;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.work.MemoryLimits;
import org.bmgsh.graph.internal.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * A best-first search through the networks that moves reach, each taken once up to inner names. It
 * looks only for paths below some length, and counts its steps so that every run ends alike.
 */
final class PathSearch {
  /** Which network is looked at next. */
  enum Order {
    /**
     * That on the shortest conceivable path (A*). The first path found is then a shortest one, and
     * if no network is left, there is none below the length.
     */
    SHORTEST(
        Comparator.<Node>comparingInt(node -> node.depth + node.fewestMoves)
            .thenComparingInt(node -> node.distance)),
    /** That which looks most like the destination. */
    NEAREST(
        Comparator.<Node>comparingInt(node -> 2 * node.distance + node.depth)
            .thenComparingInt(node -> node.distance));

    @SuppressWarnings("ImmutableEnumChecker") // These comparators have no state.
    private final Comparator<Node> first;

    Order(Comparator<Node> first) {
      this.first = first.thenComparingLong(node -> node.lot);
    }
  }

  /** A network, as the move that leads to it from an earlier one. The start has no move. */
  private record Node(
      @Nullable Node parent,
      Network before,
      @Nullable NamedMove move,
      int depth,
      int fewestMoves,
      int distance,
      long lot) {

    Network network() {
      return move == null ? before : move.applyTo(before).network();
    }

    List<NamedMove> path() {
      List<NamedMove> path = new ArrayList<>();
      for (Node node = this; node != null && node.move != null; node = node.parent) {
        path.add(node.move);
      }
      Collections.reverse(path);
      return path;
    }
  }

  private static final int STEPS_PER_MOVE = 100;
  private static final int BYTES_PER_NODE = 200;

  private final Destination to;
  private final int tooLong;
  private final PriorityQueue<Node> open;
  private final Set<Isomorphism.Key> seen = new HashSet<>();
  private final int salt;
  private long stepsLeft;
  private long bytes;
  private long nodes;
  private Node nearest;
  private @Nullable Node arrival;
  private boolean cutShort;

  /**
   * Searches from a network that is not the destination, for a path of fewer than so many moves.
   * Ties are broken by lot, and the salt decides the draw.
   */
  PathSearch(Network from, Destination to, Order order, int tooLong, long steps, int salt) {
    this.salt = salt;
    this.to = to;
    this.tooLong = tooLong;
    stepsLeft = steps;
    open = new PriorityQueue<>(order.first);
    nearest = new Node(null, from, null, 0, 1, to.distance(new MoveDraft(from)), 0);
    open.add(nearest);
    while (!open.isEmpty() && arrival == null && !cutShort) {
      Work.progress("path", steps - Math.max(0, stepsLeft), steps);
      visit(open.remove());
    }
  }

  /** The path that it found, or null. */
  @Nullable List<NamedMove> path() {
    return arrival == null ? null : arrival.path();
  }

  /** Whether it ended with a path or with no network left, and not for want of steps or memory. */
  boolean isComplete() {
    return !cutShort;
  }

  /** The way to the network that looked most like the destination. */
  List<NamedMove> wayToNearest() {
    return nearest.path();
  }

  int distanceOfNearest() {
    return nearest.distance;
  }

  /** The different networks whose moves it has tried. */
  int visited() {
    return seen.size();
  }

  private void visit(Node node) {
    Network network = node.network();
    long size = network.vertexCount() + network.edgeCount();
    stepsLeft -= 2L * STEPS_PER_MOVE * size;
    if (seen.add(Isomorphism.key(network, Isomorphism.Rename.INNER))) {
      bytes += BYTES_PER_NODE * size;
      MoveDraft draft = new MoveDraft(network);
      Tryout tryout = to.tryout(draft);
      cutShort =
          !new Sites(draft, to.oddOnesFirst(draft))
                  .allMoves(kinds(draft), move -> goesOnAfter(node, tryout, move))
              && arrival == null;
      stepsLeft -= draft.steps;
    }
  }

  /**
   * A new top could be added without end. So it is tried only where subdivide makes the networks
   * endless anyway, or while vertices are missing.
   */
  private List<Mover> kinds(MoveDraft draft) {
    List<Mover> kinds = new ArrayList<>(to.terms.kinds());
    if (to.terms.allows(Rule.NEW_TOP)
        && (to.terms.allows(Rule.SUBDIVIDE) || draft.innerCount() < to.shape.innerCount())) {
      kinds.add(Mover.of(Rule.NEW_TOP));
    }
    return kinds;
  }

  private boolean goesOnAfter(Node node, Tryout tryout, Proposal move) {
    MoveDraft draft = tryout.draft;
    draft.steps += STEPS_PER_MOVE;
    if (draft.steps > stepsLeft || !MemoryLimits.fits(0, 2 * bytes)) {
      return false;
    }
    Work.checkpoint();
    draft.push(move);
    boolean reached = to.isReached(draft);
    int fewest = reached ? 0 : to.fewestMoves(draft);
    if (node.depth + 1 + fewest < tooLong && tryout.passes()) {
      Node next =
          new Node(
              node,
              draft.start,
              draft.named(move),
              node.depth + 1,
              fewest,
              to.distance(draft),
              HashCommon.mix(++nodes + ((long) salt << 40)));
      open.add(next);
      bytes += BYTES_PER_NODE;
      nearest = next.distance < nearest.distance ? next : nearest;
      arrival = reached ? next : null;
    }
    draft.pop();
    return arrival == null;
  }
}
