package org.bmgsh.registry.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bmgsh.explain.Minima;
import org.bmgsh.explain.Objective;
import org.bmgsh.explain.Simplification;
import org.bmgsh.explain.internal.model.IndexedNetwork;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.replay.Heuristics;
import org.bmgsh.graph.internal.work.Once;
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
  /** Up to so many genes the listing is the quickest way. */
  private static final int FEW_GENES = 4;

  private static final int EDITS_IN_CENSUS = 60;
  private static final int EDITS_PER_PAIR = 600;
  private static final double WALK_SHARE = 0.3;

  private final Goal goal;
  private final boolean census;
  private final Listing listing;

  /**
   * A search for one goal.
   *
   * @param census whether it will be asked about all digraphs on a coloring
   */
  public GeneralSearch(Goal goal, boolean census) {
    this.goal = goal;
    this.census = census;
    listing = new Listing(goal);
  }

  /**
   * The verdict on a digraph or graph that has genes.
   *
   * @param hints networks that may well be explanations
   */
  public Verdict decide(GraphRule asked, Structure target, List<Network> hints, double effort) {
    Tries tries = new Tries(target);
    Proposals proposals = tries.proposals;
    boolean listsFirst = census || target.vertexCount() <= FEW_GENES;
    Supplier<Listing.Table> table = new Once<>(() -> listing.about(target, census, effort));
    Supplier<Optional<Network>> listed = () -> Optional.ofNullable(table.get().first().get(target));
    BooleanSupplier settled =
        () -> listing.rulesOut(target, effort) || (listsFirst && table.get().complete());
    Optional<Network> found =
        hints.stream()
            .flatMap(hint -> tries.test(hint).stream())
            .findFirst()
            .or(census ? listed : Optional::empty);
    if (found.isEmpty() && !(census && settled.getAsBoolean())) {
      found = tries.first(proposals.constructed()).or(listsFirst ? listed : Optional::empty);
    }
    if (found.isEmpty() && !settled.getAsBoolean()) {
      found =
          tries
              .first(census ? List.of() : proposals.small(guessing(effort)))
              .or(() -> tries.first(proposals.restricted(effort)))
              .or(
                  () ->
                      tries.walk(
                          census ? (int) (effort * EDITS_IN_CENSUS) : edits(target, effort),
                          effort))
              .or(listed);
    }
    if (found.isPresent()) {
      return Verdict.yes(asked, found::get);
    } else if (!table.get().complete()) {
      return Verdict.undecided(asked, table.get().covered());
    }
    List<String> genes = target.vertices().stream().sorted().toList();
    Violation.Type reason =
        goal.ignoresPadding() || goal.isBinary()
            ? Violation.Type.NO_NETWORK
            : Violation.Type.NO_PHYLOGENETIC_NETWORK;
    return Verdict.of(asked, List.of(new Violation(reason, genes, "", List.of())));
  }

  /** An explanation in the class with few arcs, and no more than a known one. */
  public Network smaller(Structure target, Network known, double effort) {
    Tries tries = new Tries(target);
    return tries
        .passing(tries.proposals.small(effort))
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
    Tries tries = new Tries(target);
    Network start =
        Stream.concat(
                Stream.of(smaller(target, known, effort)),
                tries.passing(tries.proposals.exact(measure, effort)))
            .min(
                Comparator.<Network>comparingLong(measure::of)
                    .thenComparingLong(Network::edgeCount))
            .orElseThrow();
    return new ListedMinima(listing, goal, target, measure, every).from(start, effort);
  }

  /** With a defined matching most noes stay undecided, so that answer must come soon. */
  private double guessing(double effort) {
    return goal.hasBuiltInMatching() ? effort : effort / 4;
  }

  private int edits(Structure target, double effort) {
    return (int) (guessing(effort) * EDITS_PER_PAIR * target.vertexCount() * target.vertexCount());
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

    /** The proposals that pass the test. A method runs only when the stream comes to it. */
    Stream<Network> passing(List<Supplier<Optional<Network>>> methods) {
      return methods.stream()
          .flatMap(method -> Heuristics.unlogged(method).flatMap(this::test).stream());
    }

    Optional<Network> first(List<Supplier<Optional<Network>>> methods) {
      return passing(methods).findFirst();
    }

    Optional<Network> test(Network proposal) {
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
