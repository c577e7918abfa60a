package org.bmgsh.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.bmgsh.explain.Explanations;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Network;
import org.bmgsh.io.Typed;
import org.bmgsh.match.BestMatches;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.NetworkClass;
import org.bmgsh.testing.MoveOracle;
import org.bmgsh.testing.Oracle;
import org.bmgsh.testing.Samples;
import org.junit.jupiter.api.Test;

class MovesTest {
  private static final Network BINARY =
      Typed.network("((((a1,b1)p,((b2)h#H1,a2)s)u,(#H1,(a3,b3)w)v)r)top");

  private static Rewriting only(MoveKind... kinds) {
    return Rewriting.standard().kinds(List.of(kinds));
  }

  private static List<String> lines(List<Move> moves) {
    return moves.stream().map(Move::toString).toList();
  }

  private static Stream<Move> all(MoveTable table) {
    return Stream.concat(table.keeps().stream(), table.breaks().stream());
  }

  @Test
  void everyMoveOfEveryKindAgreesWithTheDefinitions() {
    List<Network> networks = new ArrayList<>(List.of(BINARY));
    networks.add(Samples.network("r: p q; p: a1 b1; q: a1 b1"));
    for (int seed = 0; seed < 30; seed++) {
      networks.add(Samples.network(seed, 2 + seed % 5, 2 + seed % 2, seed % 6));
    }
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < networks.size(); i++) {
      for (MoveKind kind : MoveKind.builtIn()) {
        MoveTable table = agree(networks.get(i), kind, i % 2 == 1);
        all(table).forEach(move -> seen.add(move.kind()));
      }
    }
    assertThat(seen).hasSameSizeAs(MoveKind.builtIn());
  }

  private static MoveTable agree(Network network, MoveKind kind, boolean weak) {
    Map<String, Network> expected = new MoveOracle(network).all(kind.id());
    MoveTable table = only(kind).matching(weak ? Matching.WEAK : Matching.STRICT).moves(network);
    List<String> listed = new ArrayList<>();
    Set<Arc> before = new Oracle(network).arcs(weak);
    Set<Move> keeps = new HashSet<>(table.keeps());
    for (Move move : all(table).toList()) {
      listed.add(move.toString());
      if (kind.id().startsWith("merge")) {
        listed.add(Move.merge(move.vertices().get(1), move.vertices().get(0)).toString());
      }
      Network after = expected.get(move.toString());
      assertThat(move.applyTo(network)).as("%s on %s", move, network.arcs()).isEqualTo(after);
      Set<Arc> now = new Oracle(after).arcs(weak);
      assertThat(keeps.contains(move)).as(move.toString()).isEqualTo(now.equals(before));
      assertThat(new HashSet<>(table.cost(move).gained())).isEqualTo(minus(now, before));
      assertThat(new HashSet<>(table.cost(move).lost())).isEqualTo(minus(before, now));
    }
    assertThat(listed).containsExactlyInAnyOrderElementsOf(expected.keySet());
    return table;
  }

  private static Set<Arc> minus(Set<Arc> all, Set<Arc> some) {
    Set<Arc> rest = new HashSet<>(all);
    rest.removeAll(some);
    return rest;
  }

  @Test
  void anEditIsRefusedExactlyWhereTheDefinitionsForbidIt() {
    for (Network network : List.of(BINARY, Samples.network(3, 4, 2, 4))) {
      MoveOracle oracle = new MoveOracle(network);
      List<Move> moves = new ArrayList<>();
      oracle.tuples(1).forEach(at -> moves.add(Move.suppress(at.get(0))));
      oracle.tuples(2).forEach(at -> moves.add(Move.merge(at.get(0), at.get(1))));
      oracle.tuples(2).forEach(at -> moves.add(Move.subdivide(at.get(0), at.get(1), "new")));
      for (List<String> at : oracle.tuples(3)) {
        moves.add(Move.pullUp(at.get(0), at.get(1), at.get(2)));
        moves.add(Move.pullDown(at.get(0), at.get(1), at.get(2)));
        for (String child : network.children(at.get(2))) {
          moves.add(Move.moveTail(at.get(0), at.get(1), at.get(2), child));
          moves.add(Move.moveHead(at.get(0), at.get(1), at.get(2), child));
        }
      }
      for (Move move : moves) {
        Network expected = oracle.after(move.toString());
        if (expected == null) {
          assertThatThrownBy(() -> move.applyTo(network), move.toString())
              .isInstanceOf(BmgException.class);
        } else {
          assertThat(move.applyTo(network)).isEqualTo(expected);
        }
      }
    }
  }

  @Test
  void theSprMovesAreAsManyAsPhyloxLists() {
    assertThat(only(MoveKind.MOVE_TAIL, MoveKind.MOVE_HEAD).moves(BINARY).counts())
        .containsExactly(
            new MoveTable.Count(MoveKind.MOVE_TAIL, 6, 103, 0),
            new MoveTable.Count(MoveKind.MOVE_HEAD, 0, 15, 0));
  }

  /** Here sets take several words, colors straddle them, and counts take several digits. */
  @Test
  void largerNetworksAgreeWithRecomputing() {
    Network wide = Samples.network(5, 140, 3, 40);
    ColoredDigraph small = BestMatches.bmg(Samples.network(2, 7, 3, 3));
    for (Network network : List.of(wide, Explanations.bop(small), Explanations.compact(small))) {
      for (Matching matching : Matching.values()) {
        ColoredDigraph before = BestMatches.bmg(network, matching);
        MoveTable table = Rewriting.standard().matching(matching).moves(network);
        for (List<Move> moves : List.of(table.keeps(), table.breaks())) {
          assertThat(moves).isNotEmpty();
          for (int i = 0; i < moves.size(); i += 1 + moves.size() / 120) {
            ColoredDigraph after = BestMatches.bmg(moves.get(i).applyTo(network), matching);
            assertThat(after.equals(before))
                .as(moves.get(i).toString())
                .isEqualTo(table.keeps().contains(moves.get(i)));
          }
        }
      }
    }
  }

  @Test
  void pairsAreThoseThatMendWhatTheirFirstMoveBroke() {
    List<MoveKind> kinds = List.of(MoveKind.PULL_UP, MoveKind.PULL_DOWN, MoveKind.REMOVE_ARC);
    for (int seed = 0; seed < 4; seed++) {
      Network network = Samples.network(seed, 4, 2, 2);
      Set<Arc> before = Oracle.bmgOf(network);
      List<String> expected = new ArrayList<>();
      neighbors(network, kinds)
          .filter(first -> !Oracle.bmgOf(first.getValue()).equals(before))
          .forEach(
              first ->
                  neighbors(first.getValue(), kinds)
                      .filter(second -> Oracle.bmgOf(second.getValue()).equals(before))
                      .map(
                          second ->
                              first.getKey()
                                  + "; "
                                  + second.getKey()
                                  + second.getValue().equals(network))
                      .forEach(expected::add));
      assertThat(Rewriting.standard().kinds(kinds).moves(network).pairs())
          .map(pair -> pair.toString() + pair.returns())
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  private static Stream<Map.Entry<String, Network>> neighbors(Network of, List<MoveKind> kinds) {
    return kinds.stream().flatMap(kind -> new MoveOracle(of).all(kind.id()).entrySet().stream());
  }

  @Test
  void aDefinedMatchingIsJudgedByItsOwnTest() {
    MatchRule siblings =
        MatchRule.of("siblings", (n, x, y) -> n.parents(x).stream().anyMatch(p -> n.hasArc(p, y)));
    Rewriting rewriting = only(MoveKind.SUBDIVIDE).matching(siblings);
    MoveTable table = rewriting.moves(Typed.network("((a1,b1)u,b2)r"));
    assertThat(lines(table.breaks())).containsExactly("subdivide u a1 v1", "subdivide u b1 v1");
    assertThat(table.cost(table.breaks().get(0)).lost())
        .containsExactly(new Arc("a1", "b1"), new Arc("b1", "a1"));
  }

  @Test
  void movesThatLeaveAClassAreSetAside() {
    MoveTable table = Rewriting.standard().within(NetworkClass.TREE_CHILD).moves(BINARY);
    assertThat(table.outside())
        .isNotEmpty()
        .noneMatch(move -> NetworkClass.TREE_CHILD.contains(move.applyTo(BINARY)));
    assertThat(all(table))
        .isNotEmpty()
        .allMatch(move -> NetworkClass.TREE_CHILD.contains(move.applyTo(BINARY)));
  }

  @Test
  void aDefinedKindGivesWhatItsBuiltInTwinGives() {
    MoveKind defined = MoveKind.defined("join", n -> new MoveOracle(n).all("pull-down").values());
    MoveTable expected = only(MoveKind.PULL_DOWN).moves(BINARY);
    MoveTable table = only(defined).moves(BINARY);
    assertThat(table.breaks())
        .map(move -> move.applyTo(BINARY))
        .containsExactlyElementsOf(
            expected.breaks().stream().map(move -> move.applyTo(BINARY)).toList());
    assertThat(table.keeps()).hasSameSizeAs(expected.keeps());
    assertThat(table.breaks().get(0)).hasToString("rewire --move join --remove r u --add v u");
    MoveKind wrong = MoveKind.defined("prune", n -> List.of(n.withoutVertex("a1")));
    assertThatThrownBy(() -> only(wrong).moves(BINARY))
        .hasMessageContaining(
            "The move prune must give networks with one root and the same leaves");
  }
}
