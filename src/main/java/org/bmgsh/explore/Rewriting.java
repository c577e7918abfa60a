package org.bmgsh.explore;

import java.util.List;
import org.bmgsh.explore.internal.moves.Survey;
import org.bmgsh.explore.internal.moves.Terms;
import org.bmgsh.explore.internal.paths.Planner;
import org.bmgsh.explore.internal.paths.Route;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.replay.Heuristics;
import org.bmgsh.graph.internal.work.MemoryLimits;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.NetworkRule;

/**
 * Questions about the {@linkplain Move moves} that keep the matches of a network. Immutable: each
 * choice gives a new instance.
 *
 * <pre>{@code
 * Rewriting.standard().matching(Matching.WEAK).moves(network).keeps();
 * Rewriting.standard().kinds(List.of(MoveKind.PULL_UP, MoveKind.MERGE)).path(a, b).steps();
 * }</pre>
 */
public final class Rewriting {
  private static final List<MoveKind> FOR_MOVES =
      List.of(MoveKind.PULL_UP, MoveKind.PULL_DOWN, MoveKind.MERGE, MoveKind.REMOVE_ARC);

  private static final List<MoveKind> FOR_PATHS =
      List.of(
          MoveKind.PULL_UP,
          MoveKind.PULL_DOWN,
          MoveKind.MERGE,
          MoveKind.SUBDIVIDE,
          MoveKind.SUPPRESS,
          MoveKind.ADD_ARC,
          MoveKind.REMOVE_ARC);

  private final List<MoveKind> kinds;
  private final MatchRule matching;
  private final NetworkRule within;
  private final double effort;

  private Rewriting(List<MoveKind> kinds, MatchRule matching, NetworkRule within, double effort) {
    this.kinds = kinds;
    this.matching = matching;
    this.within = within;
    this.effort = effort;
  }

  /** Strict best matches, all networks, the default kinds of move, and effort 1. */
  public static Rewriting standard() {
    return new Rewriting(List.of(), Matching.STRICT, NetworkRule.any(), 1);
  }

  /** Only these kinds of move; with none, the default kinds. */
  public Rewriting kinds(List<MoveKind> chosen) {
    boolean merges = chosen.contains(MoveKind.MERGE);
    return new Rewriting(
        chosen.stream()
            .distinct()
            .filter(kind -> !merges || !kind.equals(MoveKind.MERGE_TWINS))
            .toList(),
        matching,
        within,
        effort);
  }

  /** The matches to keep. For any but strict and weak ones, each move is judged from scratch. */
  public Rewriting matching(MatchRule chosen) {
    return new Rewriting(kinds, chosen, within, effort);
  }

  /** The class that every network must be in. */
  public Rewriting within(NetworkRule chosen) {
    return new Rewriting(kinds, matching, chosen, effort);
  }

  /** How long a path is searched, as a multiple of the default. */
  public Rewriting effort(double chosen) {
    MemoryLimits.requireEffort(chosen);
    return new Rewriting(kinds, matching, within, chosen);
  }

  /**
   * Every allowed move of a finished network, by default its pulls, merges and removals of an arc.
   * The network itself need not be in the class.
   */
  public MoveTable moves(Network network) {
    List<MoveKind> used = kinds.isEmpty() ? FOR_MOVES : kinds;
    return new MoveTable(network, used, new Survey(network, terms(used)));
  }

  /**
   * A short path from one network to another, up to inner names. By default it may use every
   * built-in kind but the two rSPR moves. Then two networks with the same strict, or the same weak,
   * matches always have one, unless a class is asked for.
   *
   * @throws BmgException if either network is unfinished, or not in the class
   */
  public MovePath path(Network from, Network to) {
    return path(from, to, false);
  }

  /** The same, with all of the effort spent on finding a shortest path and proving it so. */
  public MovePath shortestPath(Network from, Network to) {
    return path(from, to, true);
  }

  private MovePath path(Network from, Network to, boolean shortest) {
    requireInside(from, "first");
    requireInside(to, "second");
    if (!matching.bmg(from).equals(matching.bmg(to))) {
      return new MovePath(from, new Route(Route.End.OTHER_MATCHES, List.of(), from, 0, 0));
    }
    List<MoveKind> used = kinds.isEmpty() ? FOR_PATHS : kinds;
    Terms terms = terms(used);
    return new MovePath(
        from,
        Heuristics.run(
            shortest ? "shortest-path" : "path",
            List.of(
                from,
                to,
                used.stream().map(MoveKind::id).toList(),
                matching.id(),
                within.id(),
                effort),
            () -> new Planner(from, to, terms, effort).route(shortest),
            Route::pack,
            found -> Route.verify(found, from, to, terms)));
  }

  private void requireInside(Network network, String which) {
    Raw.finishedDag(network);
    within
        .obstacle(network)
        .ifPresent(
            obstacle -> {
              throw new BmgException(
                  "A path within %s must start and end there, but the %s network is not in that class: %s"
                      .formatted(within.id(), which, obstacle));
            });
  }

  private Terms terms(List<MoveKind> used) {
    return new Terms(used.stream().map(kind -> kind.mover).toList(), matching, within);
  }
}
