package org.bmgsh.registry.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.bmgsh.explain.Minima;
import org.bmgsh.explain.Objective;
import org.bmgsh.explain.Simplification;
import org.bmgsh.explain.internal.model.IndexedNetwork;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.replay.Heuristics;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.recognize.Verdict;
import org.bmgsh.recognize.Violation;
import org.bmgsh.recognize.internal.sat.DecisionBudget;

/**
 * The search for a network of any class that explains a digraph or graph by any matching. It tries
 * the {@link Proposals}, a {@link Listing} and a {@link Walk}, and asks the class and the matching
 * about each network. So a yes has a network that passed both, a no comes only from a listing that
 * was complete, and all else is undecided. Its steps are counted, so every run ends the same way.
 */
public final class GeneralSearch {
  /** Up to so many genes the listing does nearly all, and a census asks by the thousand. */
  private static final int FEW_GENES = 5;

  private static final int EDITS_ON_FEW = 60;
  private static final int EDITS_PER_PAIR = 600;
  private static final double WALK_SHARE = 0.3;

  private final Goal goal;
  private final Listing listing;

  public GeneralSearch(Goal goal) {
    this.goal = goal;
    listing = new Listing(goal);
  }

  /**
   * The verdict on a digraph or graph that has genes.
   *
   * @param hints networks that may well be explanations
   */
  public Verdict decide(GraphRule asked, Structure target, List<Network> hints, double effort) {
    Tries tries = new Tries(target);
    Optional<Network> found =
        tries
            .first(
                hints.stream()
                    .<Supplier<Optional<Network>>>map(it -> () -> Optional.of(it))
                    .toList())
            .or(() -> tries.first(tries.proposals.constructed()));
    boolean few = target.vertexCount() <= FEW_GENES;
    if (found.isEmpty() && !few) {
      found =
          tries
              .first(tries.proposals.small(effort))
              .or(() -> tries.first(tries.proposals.restricted(effort)));
    }
    if (found.isEmpty()) {
      Listing.Table table = listing.about(target, effort);
      found = Optional.ofNullable(table.first().get(target));
      if (found.isEmpty() && table.complete()) {
        List<String> genes = target.vertices().stream().sorted().toList();
        return Verdict.of(
            asked, List.of(new Violation(Violation.Type.NO_NETWORK, genes, "", List.of())));
      }
    }
    if (found.isEmpty() && few) {
      found = tries.first(tries.proposals.restricted(effort));
    }
    return found
        .or(() -> tries.walk(few ? (int) (effort * EDITS_ON_FEW) : edits(target, effort), effort))
        .map(network -> Verdict.yes(asked, () -> network))
        .orElseGet(() -> Verdict.undecided(asked));
  }

  /** An explanation in the class with few arcs, and no more than a known one. */
  public Network smaller(Structure target, Network known, double effort) {
    Tries tries = new Tries(target);
    return tries.proposals.small(effort).stream()
        .flatMap(method -> tries.first(List.of(method)).stream())
        .filter(small -> small.edgeCount() <= known.edgeCount())
        .min(Comparator.comparingLong(Network::edgeCount))
        .orElseGet(() -> shrunk(target, known, effort));
  }

  /** The same for a network's own matches. Vertices that remain keep their names. */
  public Simplification simplified(Network given, double effort) {
    Structure target = goal.yieldOf(given);
    return new Proposals(goal, target)
        .simplified(given, effort).stream()
            .flatMap(method -> method.get().stream())
            .filter(done -> !done.stages().isEmpty() && goal.isMet(done.network(), target))
            .min(Comparator.comparingLong(done -> done.network().edgeCount()))
            .orElseGet(
                () -> {
                  Network found = shrunk(target, given, effort);
                  Simplification.Stage stage =
                      new Simplification.Stage(
                          "moved arcs", found.vertexCount(), found.edgeCount());
                  return new Simplification(
                      found, found.edgeCount() < given.edgeCount() ? List.of(stage) : List.of());
                });
  }

  private Network shrunk(Structure target, Network known, double effort) {
    return target.vertexCount() < 2
        ? known
        : new Walk(goal, target, shape -> shape.toNetwork(known))
            .shrink(
                IndexedNetwork.of(known, known.coloring()).withoutTwins(),
                edits(target, effort) / 4,
                new DecisionBudget(WALK_SHARE * effort))
            .filter(found -> found.edgeCount() < known.edgeCount())
            .orElse(known);
  }

  /** The smallest explanations by a measure, as far as a listing gets from a known one. */
  public Minima minima(
      Structure target, Network known, Objective measure, boolean every, double effort) {
    return listing.minima(target, known, measure, every, effort);
  }

  private static int edits(Structure target, double effort) {
    return (int) (effort * EDITS_PER_PAIR * target.vertexCount() * target.vertexCount());
  }

  /** The proposals that were tried for one digraph or graph. */
  private final class Tries {
    final Proposals proposals;
    private final Structure target;
    private final List<IndexedNetwork> failed = new ArrayList<>();

    Tries(Structure target) {
      this.target = target;
      proposals = new Proposals(goal, target);
    }

    Optional<Network> first(List<Supplier<Optional<Network>>> methods) {
      return methods.stream()
          .flatMap(method -> Heuristics.unlogged(method).flatMap(this::test).stream())
          .findFirst();
    }

    private Optional<Network> test(Network proposal) {
      if (goal.isMet(proposal, target)) {
        return Optional.of(proposal);
      }
      IndexedNetwork shape = proposals.fitted(proposal);
      failed.add(shape);
      return goal.within().parts().isEmpty()
          ? Optional.empty()
          : Optional.of(named(goal.dressed(shape))).filter(it -> goal.isMet(it, target));
    }

    Optional<Network> walk(int edits, double effort) {
      if (target.vertexCount() < 2) {
        return Optional.empty();
      }
      failed.add(proposals.fitted(named(IndexedNetwork.star(target.vertexCount()))));
      return new Walk(goal, target, this::named)
          .find(failed, edits, new DecisionBudget(WALK_SHARE * effort));
    }

    private Network named(IndexedNetwork shape) {
      return shape.toNetwork(target.coloring());
    }
  }
}
