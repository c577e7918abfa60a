package org.bmgsh.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.bmgsh.explain.Explanations;
import org.bmgsh.explain.Witness;
import org.bmgsh.generate.Generators;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Isomorphism;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.NetworkBuilder;
import org.bmgsh.io.Typed;
import org.bmgsh.match.BestMatches;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.NetworkClass;
import org.bmgsh.testing.MoveOracle;
import org.bmgsh.testing.Oracle;
import org.bmgsh.testing.Samples;
import org.junit.jupiter.api.Test;

class PathsTest {
  private static final List<MoveKind> DEFAULT = MoveKind.builtIn().subList(0, 8);
  private static final List<MoveKind> PULLS =
      List.of(MoveKind.PULL_UP, MoveKind.PULL_DOWN, MoveKind.MERGE_TWINS);

  /** The constructions need no effort. */
  private static final Rewriting QUICK = Rewriting.standard().effort(0.01);

  /** Makes each step by the definitions, and computes the matches after it by the definitions. */
  private static void assertLeads(MovePath path, Network from, Network to, boolean weak) {
    assertThat(path.holds()).contains(true);
    Set<Arc> matches = new Oracle(from).arcs(weak);
    Network now = from;
    for (MovePath.Stage stage : path.stages()) {
      assertThat(stage.before()).isEqualTo(now);
      Set<Arc> arcs = new HashSet<>(now.arcs());
      stage.removed().forEach(arcs::remove);
      arcs.addAll(stage.added());
      now = new MoveOracle(now).after(stage.move().toString());
      assertThat(now).as(stage.move().toString()).isEqualTo(stage.after());
      assertThat(new HashSet<>(now.arcs())).isEqualTo(arcs);
      assertThat(new Oracle(now).arcs(weak)).isEqualTo(matches);
    }
    assertThat(now).isEqualTo(path.end());
    assertThat(key(now)).isEqualTo(key(to));
  }

  private static Isomorphism.Key key(Network network) {
    return Isomorphism.key(network, Isomorphism.Rename.INNER);
  }

  private static int inner(Network network) {
    return network.vertexCount() - network.leaves().size();
  }

  /** The same network with its inner names and the order of its vertices shuffled. */
  private static Network shuffled(Network network, Random random) {
    List<String> names = network.vertices().stream().filter(v -> !network.isLeaf(v)).toList();
    List<String> others = new ArrayList<>(names);
    Collections.shuffle(others, random);
    Map<String, String> renamed = new HashMap<>();
    names.forEach(v -> renamed.put(v, others.get(renamed.size())));
    List<Arc> arcs = new ArrayList<>(network.arcs());
    Collections.shuffle(arcs, random);
    NetworkBuilder builder = Network.builder();
    arcs.forEach(
        arc ->
            builder.arcs(
                renamed.get(arc.source()), renamed.getOrDefault(arc.target(), arc.target())));
    network.leaves().forEach(x -> builder.leaf(x, network.colorOf(x)));
    return builder.build();
  }

  /** The network after a move of a random kind that keeps the matches. */
  private static Network moved(Network network, Random random) {
    List<Move> keeps = List.of();
    while (keeps.isEmpty()) {
      keeps = QUICK.kinds(List.of(DEFAULT.get(random.nextInt(8)))).moves(network).keeps();
    }
    return keeps.get(random.nextInt(keeps.size())).applyTo(network);
  }

  @Test
  void anyTwoExplanationsAreConnectedWithinTheBound() {
    for (int seed = 0; seed < 40; seed++) {
      boolean weak = seed % 2 == 1;
      Matching matching = weak ? Matching.WEAK : Matching.STRICT;
      Network given = Samples.network(seed, 2 + seed % 5, 2 + seed % 3 / 2, seed % 7);
      ColoredDigraph g = BestMatches.bmg(given, matching);
      Network built =
          weak
              ? Explanations.weak(g)
              : seed % 4 == 0 ? Explanations.bop(g) : Explanations.compact(g);
      for (List<Network> ends : List.of(List.of(given, built), List.of(built, given))) {
        Network a = ends.get(0);
        Network b = ends.get(1);
        MovePath path = QUICK.effort(seed % 3 * 0.01).matching(matching).path(a, b);
        assertLeads(path, a, b, weak);
        assertThat((long) path.steps().size())
            .isLessThanOrEqualTo(a.edgeCount() + b.edgeCount() + 2L * inner(a) + 3L * inner(b) + 2);
      }
    }
  }

  @Test
  void aLoneGeneIsConnectedToAnyNetworkOnIt() {
    Network lone = Network.empty().withVertex("a1", "A");
    Network diamond = Samples.network("r: p q; p: a1; q: a1");
    assertThat(key(QUICK.effort(0).path(lone, diamond).end())).isEqualTo(key(diamond));
    assertThat(QUICK.effort(0).path(diamond, lone).end()).isEqualTo(lone);
  }

  @Test
  void algorithm1ContractsToTheLeastResolvedTree() {
    for (int seed = 0; seed < 25; seed++) {
      ColoredDigraph g = BestMatches.bmg(Samples.network(seed, 3 + seed % 4, 2 + seed % 2, 0));
      Network big = Explanations.bop(g, Witness.MATCH, 0);
      Network tree = Explanations.tree(g);
      MovePath path = QUICK.effort(0).path(big, tree);
      assertLeads(path, big, tree, false);
      assertThat(path.steps()).map(Move::kind).isSubsetOf("merge", "remove-arc");
      assertThat(path.stages()).allMatch(s -> s.after().edgeCount() <= s.before().edgeCount());
    }
  }

  @Test
  void aTreeReachesItsLeastResolvedTreeByOneMergePerSpareVertex() {
    for (int seed = 0; seed < 25; seed++) {
      Network tree = Samples.network(seed, 4 + seed / 2, 2 + seed % 2, 0);
      Network least = Explanations.tree(BestMatches.bmg(tree));
      MovePath path = QUICK.effort(0).path(tree, least);
      assertLeads(path, tree, least, false);
      assertThat(path.steps()).hasSize(inner(tree) - inner(least));
    }
  }

  /** A vertex of three children might have to be built beside the tree, but one of two never. */
  @Test
  void aBinaryRefinementTakesAtMostThreeMovesPerNewVertex() {
    for (int seed = 0; seed < 10; seed++) {
      Network tree = Generators.tree(30, 3, seed);
      Network least = Explanations.tree(BestMatches.bmg(tree));
      MovePath path = QUICK.effort(0.1).path(least, tree);
      assertThat(key(path.end())).isEqualTo(key(tree));
      assertThat(path.steps()).hasSizeLessThanOrEqualTo(3 * (inner(tree) - inner(least)));
    }
  }

  @Test
  void networksOneMoveApartGetOneMoveWhateverTheirNames() {
    Random random = new Random(1);
    for (int seed = 0; seed < 150; seed++) {
      Network plain = Samples.network(seed, 3 + seed % 28, 3, seed % 9);
      Network a = seed % 28 < 4 ? Explanations.bop(BestMatches.bmg(plain)) : plain;
      Network b = shuffled(seed % 25 == 0 ? a.withArc("top", a.root()) : moved(a, random), random);
      MovePath path = QUICK.effort(0).path(a, b);
      assertThat(path.steps()).hasSize(1);
      assertThat(path.isShortest()).isTrue();
      assertThat(key(path.end())).isEqualTo(key(b));
      assertThat(QUICK.path(a, shuffled(a, random)).steps()).isEmpty();
    }
  }

  @Test
  void aFewMovesInALargeNetworkGiveAShortPath() {
    Random random = new Random(2);
    int total = 0;
    for (int seed = 0; seed < 10; seed++) {
      Network a = Samples.network(seed, 60, 4, 12);
      Network b = a;
      for (int i = 0; i < 5; i++) {
        b = moved(b, random);
      }
      MovePath path = QUICK.effort(0.2).path(a, shuffled(b, random));
      assertThat(key(path.end())).isEqualTo(key(b));
      total += path.steps().size();
    }
    assertThat(total).isLessThanOrEqualTo(75);
  }

  /** The distance of every network that the moves reach, by a plain breadth-first search. */
  private static Map<Network, Integer> distances(Network start, List<MoveKind> kinds, int most) {
    Set<Arc> matches = Oracle.bmgOf(start);
    Set<Isomorphism.Key> seen = new HashSet<>(Set.of(key(start)));
    List<Network> order = new ArrayList<>(List.of(start));
    Map<Network, Integer> distance = new LinkedHashMap<>(Map.of(start, 0));
    for (int i = 0; i < order.size() && distance.get(order.get(i)) < most; i++) {
      for (MoveKind kind : kinds) {
        for (Network next : new MoveOracle(order.get(i)).all(kind.id()).values()) {
          if (Oracle.bmgOf(next).equals(matches) && seen.add(key(next))) {
            order.add(next);
            distance.put(next, distance.get(order.get(i)) + 1);
          }
        }
      }
    }
    return distance;
  }

  @Test
  void aShortestPathIsAsLongAsBreadthFirstSearchSays() {
    Network start = Samples.network("r: p q; p: a1 b1; q: a2 b1");
    for (List<MoveKind> kinds :
        List.of(DEFAULT, List.of(MoveKind.PULL_UP, MoveKind.SUBDIVIDE, MoveKind.MERGE))) {
      List<Map.Entry<Network, Integer>> reached =
          new ArrayList<>(distances(start, kinds, 3).entrySet());
      for (int i = 0; i < reached.size(); i += 1 + reached.size() / 25) {
        Network end = reached.get(i).getKey();
        MovePath path = Rewriting.standard().kinds(kinds).shortestPath(start, end);
        assertLeads(path, start, end, false);
        assertThat(path.isShortest()).isTrue();
        // The oracle puts no new top above the root, which may save a move.
        assertThat(path.steps().size())
            .isEqualTo(
                path.stages().stream().anyMatch(s -> !s.before().contains(s.vertices().get(0)))
                    ? Math.min(path.steps().size(), reached.get(i).getValue())
                    : reached.get(i).getValue());
      }
    }
  }

  @Test
  void noPathIsSaidOnlyAfterEveryReachableNetwork() {
    Network star = Samples.network("r: a1 a2 b1");
    MovePath stuck =
        Rewriting.standard().kinds(PULLS).path(Samples.network("r: p q; p: a1 b1; q: a2 b1"), star);
    assertThat(stuck.holds()).contains(false);
    assertThat(stuck.visited()).isEqualTo(1);

    Network start = Samples.network("r: p q a1; p: a1 b1 a2; q: a2 b1 s; s: a1 b1");
    Network longer = start.withArc("top", "r");
    MovePath none = Rewriting.standard().kinds(PULLS).path(start, longer);
    assertThat(none.outcome()).isEqualTo(MovePath.Outcome.UNREACHABLE);
    assertThat(none.visited()).isEqualTo(distances(start, PULLS, 99).size()).isGreaterThan(20);
  }

  @Test
  void aSpentBudgetLeavesTheWayToTheNearestNetwork() {
    ColoredDigraph g = BestMatches.bmg(Samples.network(4, 5, 2, 0));
    Network big = Explanations.bop(g);
    MovePath path = Rewriting.standard().kinds(PULLS).effort(0.005).path(big, Explanations.tree(g));
    assertThat(path.holds()).isEmpty();
    assertThat(path.end().edgeCount()).isLessThan(big.edgeCount());
    assertThat(Oracle.bmgOf(path.end())).isEqualTo(Oracle.bmgOf(big));
  }

  @Test
  void aClassHoldsAtEveryStep() {
    Network a = Typed.network("(((a1,a2)p,(a3,a4)q)u,b1)r");
    Network b = Typed.network("(((a1,a3)p,(a2,a4)q)u,b1)r");
    MovePath path = QUICK.effort(0.2).within(NetworkClass.TREE).path(a, b);
    assertLeads(path, a, b, false);
    assertThat(path.stages()).allMatch(stage -> NetworkClass.TREE.contains(stage.after()));
    assertThatThrownBy(() -> QUICK.within(NetworkClass.TREE).path(a, b.withArc("r", "a1")))
        .hasMessageContaining("the second network is not in that class");
  }

  /** Under this matching a shortcut or a new vertex changes the matches, so no theorem holds. */
  @Test
  void aDefinedMatchingHoldsAtEveryStep() {
    MatchRule siblings =
        MatchRule.of("siblings", (n, x, y) -> n.parents(x).stream().anyMatch(p -> n.hasArc(p, y)));
    Network a = Typed.network("(((a1,b1)p,(a2,b2)q)u,(a3,b3)s)r");
    Network b = Typed.network("(((a1,b1)p,(a3,b3)s)u,(a2,b2)q)r");
    MovePath path = QUICK.effort(0.1).matching(siblings).path(a, b);
    assertThat(key(path.end())).isEqualTo(key(b));
    assertThat(path.stages())
        .allMatch(stage -> siblings.bmg(stage.after()).equals(siblings.bmg(a)));
    assertThat(QUICK.matching(siblings).path(a, a.withArc("u", "a1").withArc("u", "b2")).outcome())
        .isEqualTo(MovePath.Outcome.OTHER_MATCHES);
  }
}
