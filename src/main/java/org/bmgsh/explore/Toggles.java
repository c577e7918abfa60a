package org.bmgsh.explore;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bmgsh.explore.internal.moves.Mover;
import org.bmgsh.explore.internal.moves.NamedMove;
import org.bmgsh.explore.internal.moves.Rule;
import org.bmgsh.explore.internal.moves.Survey;
import org.bmgsh.explore.internal.moves.Survey.Fate;
import org.bmgsh.explore.internal.moves.Terms;
import org.bmgsh.explore.internal.pairs.SortedPairs;
import org.bmgsh.explore.internal.toggles.ClassFlips;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.MemoryLimits;
import org.bmgsh.graph.internal.work.Parallel;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.GraphClass;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.recognize.NetworkRule;
import org.bmgsh.recognize.Recognition;
import org.bmgsh.recognize.Verdict;

/**
 * What each single change of an arc would do. The collections are views, sorted by names. An edge
 * of a graph is listed once, as the arc from its first name.
 */
public final class Toggles {
  private final Membership now;
  private final Collection<Arc> keeps;
  private final Collection<Arc> breaks;
  private final Collection<Arc> undecided;

  private Toggles(
      Membership now, Collection<Arc> keeps, Collection<Arc> breaks, Collection<Arc> undecided) {
    this.now = now;
    this.keeps = keeps;
    this.breaks = breaks;
    this.undecided = undecided;
  }

  /**
   * For each pair of genes of different colors, whether the digraph is in a class once that arc is
   * added or removed. {@link GraphClass#RBMG} is asked of the reciprocal part.
   */
  public static Toggles of(ColoredDigraph g, GraphClass graphClass) {
    return of(g, graphClass, 1);
  }

  /**
   * The same, with a choice of how long a class that takes a search is searched. The flips share
   * the steps of a few {@linkplain Recognition#check(ColoredDigraph, GraphClass, double) checks}.
   */
  public static Toggles of(ColoredDigraph g, GraphClass graphClass, double effort) {
    return of((Structure) g, (GraphRule) graphClass, effort);
  }

  /** The same for the edges of a graph, and the class of RBMGs. */
  public static Toggles of(ColoredGraph h) {
    return of(h, GraphClass.RBMG, 1);
  }

  /** The same for the arcs of a digraph or the edges of a graph, and any class. */
  public static Toggles of(Structure value, GraphRule rule, double effort) {
    requireRoom(value.coloring());
    Verdict now = rule.check(value, effort);
    boolean undirected = value.kind() == Kind.GRAPH;
    return ofPairs(
        Membership.of(now), value.coloring(), ClassFlips.of(value, now, effort), undirected);
  }

  /** For each arc that can go with the leaves and the one root kept, whether the BMG stays. */
  public static Toggles of(Network network) {
    return of(network, Matching.STRICT);
  }

  /** The same for the strict or the weak best matches. */
  public static Toggles of(Network network, Matching matching) {
    return of(network, matching, NetworkRule.any());
  }

  /** The same for any matching. A removal must also leave the network in a class. */
  public static Toggles of(Network network, MatchRule matching, NetworkRule within) {
    Survey removals = removals(network, matching, within);
    return new Toggles(
        Membership.IN,
        removals.moves(fate -> fate == Fate.KEEPS, Toggles::arc),
        removals.moves(fate -> fate != Fate.KEEPS, Toggles::arc),
        List.of());
  }

  /** For each arc that can go, whether the matches of the network are then in a class. */
  public static Toggles of(Network network, MatchRule matching, GraphRule rule, double effort) {
    Function<Network, Membership> test =
        left -> Membership.of(Recognition.check(left, matching, rule, effort));
    List<NamedMove> tried =
        removals(network, Matching.STRICT, NetworkRule.any()).moves(fate -> true, move -> move);
    Membership[] answers = new Membership[tried.size()];
    Parallel.forEach(
        "removals",
        tried.size(),
        () -> i -> answers[i] = test.apply(tried.get(i).applyTo(network).network()));
    Function<Membership, List<Arc>> with =
        answer ->
            IntStream.range(0, answers.length)
                .filter(i -> answers[i] == answer)
                .mapToObj(i -> arc(tried.get(i)))
                .toList();
    return new Toggles(
        test.apply(network),
        with.apply(Membership.IN),
        with.apply(Membership.OUT),
        with.apply(Membership.UNDECIDED));
  }

  private static Survey removals(Network network, MatchRule matching, NetworkRule within) {
    return new Survey(network, new Terms(List.of(Mover.of(Rule.REMOVE_ARC)), matching, within));
  }

  private static Arc arc(NamedMove removal) {
    return removal.arcs().get(0);
  }

  private static void requireRoom(Coloring coloring) {
    long pairs = Raw.pairsAcrossColors(coloring);
    MemoryLimits.require(
        pairs,
        (long) coloring.size() * coloring.size(),
        "There are " + Words.count(pairs, "pair") + " to try",
        "`components` gives smaller objects, and `whatif` tries one edit.");
  }

  private static Toggles ofPairs(
      Membership now, Coloring coloring, ClassFlips flips, boolean undirected) {
    SortedPairs pairs = new SortedPairs(coloring.vertices());
    int[] color = Raw.colorIds(coloring);
    IntFunction<IntStream> targets =
        x ->
            IntStream.range(0, color.length)
                .filter(y -> color[x] != color[y] && (!undirected || pairs.inOrder(x, y)));
    int ways = undirected ? 2 : 1;
    long kept = flips.keeps().count() / ways;
    long open = flips.undecided().count() / ways;
    return new Toggles(
        now,
        pairs.view(kept, x -> targets.apply(x).filter(y -> flips.keeps().has(x, y))),
        pairs.view(
            Raw.pairsAcrossColors(coloring) / ways - kept - open,
            x ->
                targets
                    .apply(x)
                    .filter(y -> !flips.keeps().has(x, y) && !flips.undecided().has(x, y))),
        pairs.view(open, x -> targets.apply(x).filter(y -> flips.undecided().has(x, y))));
  }

  /** Whether the object is in the class as it is. A network always has its own BMG. */
  public Membership now() {
    return now;
  }

  /** The changes after which it is in the class, whether or not it was; or keeps its BMG. */
  public Collection<Arc> keeps() {
    return keeps;
  }

  /** The changes after which it is not in the class, or has another BMG. */
  public Collection<Arc> breaks() {
    return breaks;
  }

  /** The changes after which the test of the class gave up. */
  public Collection<Arc> undecided() {
    return undecided;
  }

  @Override
  public String toString() {
    return "toggles: %s keep, %s break%s"
        .formatted(
            Words.number(keeps.size()),
            Words.number(breaks.size()),
            undecided.isEmpty() ? "" : ", " + Words.number(undecided.size()) + " undecided");
  }
}
