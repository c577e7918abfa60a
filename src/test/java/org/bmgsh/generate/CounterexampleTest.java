package org.bmgsh.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Isomorphism;
import org.bmgsh.graph.Isomorphism.Rename;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.match.BestMatches;
import org.bmgsh.recognize.GraphClass;
import org.bmgsh.recognize.NetworkClass;
import org.bmgsh.recognize.NetworkRule;
import org.bmgsh.recognize.Recognition;
import org.bmgsh.testing.Oracle;
import org.bmgsh.testing.Samples;
import org.junit.jupiter.api.Test;

class CounterexampleTest {
  private static final Predicate<ColoredDigraph> NO_TREE = g -> !Recognition.tree(g).holds();
  private static final Predicate<Network> DIFFER =
      n -> !Oracle.bmgOf(n).equals(Oracle.weakBmgOf(n));

  @Test
  void everyHitAndEveryMinimalOneIsFoundOnce() {
    Predicate<ColoredDigraph> wanted = NO_TREE.and(g -> Recognition.weak(g).holds());
    List<ColoredDigraph> hits =
        Samples.properDigraphs(Coloring.ofSizes(3, 2)).filter(wanted).toList();
    List<ColoredDigraph> minimal =
        hits.stream()
            .filter(g -> g.vertices().stream().noneMatch(x -> wanted.test(g.withoutVertex(x))))
            .toList();
    Search<ColoredDigraph> search = Search.among(Family::weakBmgs).withSizes(3, 2);
    assertThat(keys(search.all(NO_TREE).found()))
        .containsExactlyInAnyOrderElementsOf(Set.copyOf(keys(hits)));
    assertThat(keys(search.minimal(NO_TREE).found()))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(Set.copyOf(keys(minimal)));
    assertThat(search.first(g -> false))
        .isEqualTo(
            new Hits<>(
                List.of(),
                Family.weakBmgs(Coloring.ofSizes(3, 2)).upToIsomorphism().count(),
                5,
                true));
  }

  @Test
  void strictAndWeakMatchesDifferIn36BinaryTreeChildNetworks() {
    NetworkRule within = NetworkRule.allOf(List.of(NetworkClass.BINARY, NetworkClass.TREE_CHILD));
    List<Network> all = NetworkFamily.of(Coloring.ofSizes(2, 2), within).toList();
    List<Network> differing = all.stream().filter(DIFFER).toList();
    assertThat(differing).hasSize(36);
    Search<Network> search = Search.networks(within).withSizes(2, 2);
    Hits<Network> every = search.all(DIFFER);
    assertThat(every.exhaustive()).isTrue();
    assertThat(every.tried()).isEqualTo(Set.copyOf(keys(all)).size());
    assertThat(keys(every.found()))
        .containsExactlyInAnyOrderElementsOf(Set.copyOf(keys(differing)));
    assertThat(search.smallest(DIFFER)).contains(every.found().get(0));
  }

  @Test
  void aShrunkDigraphHasNoGeneOrArcToSpare() {
    Predicate<ColoredDigraph> wanted =
        g -> Recognition.bmg(g).holds() && !Recognition.weak(g).holds();
    List<ColoredDigraph> starts =
        IntStream.range(0, 10)
            .mapToObj(seed -> Generators.bmg(10, 3, seed))
            .filter(wanted)
            .toList();
    assertThat(starts).hasSizeGreaterThan(3);
    for (ColoredDigraph start : starts) {
      ColoredDigraph g = Shrinking.of(start, wanted).result();
      assertThat(g).matches(wanted);
      assertThat(start.arcs()).containsAll(g.arcs());
      assertThat(g.vertices().stream().map(g::withoutVertex)).noneMatch(wanted);
      assertThat(g.arcs().stream().map(arc -> g.withoutArc(arc.source(), arc.target())))
          .noneMatch(wanted);
    }
  }

  @Test
  void aShrunkNetworkHasNoVertexOrArcToSpare() {
    List<Network> starts =
        IntStream.range(0, 12)
            .mapToObj(seed -> Generators.network(14, 2, 14, seed))
            .filter(DIFFER)
            .toList();
    assertThat(starts).hasSizeGreaterThan(3);
    for (Network start : starts) {
      Network n = Shrinking.of(start, DIFFER).result();
      assertThat(n).matches(DIFFER);
      assertThat(n.vertexCount()).isLessThan(15);
      Stream<Network> smaller =
          Stream.concat(
              n.vertices().stream().map(n::withoutVertex),
              n.arcs().stream().map(arc -> n.withoutArc(arc.source(), arc.target())));
      assertThat(smaller.filter(Network::isFinished)).noneMatch(DIFFER);
      assertThat(
              Shrinking.of(start, DIFFER.and(NetworkClass.BINARY::contains))
                  .result()
                  .coloring()
                  .size())
          .isLessThan(7);
    }
  }

  @Test
  void aStepOnWhichThePropertyThrowsIsNotTaken() {
    Shrinking<Network> done =
        Shrinking.of(
            Generators.network(30, 2, 5, 1), n -> !BestMatches.lca(n, "a3", "b2").isEmpty());
    assertThat(done.result().leaves()).containsExactlyInAnyOrder("a3", "b2");
    assertThat(done.errors()).isPositive();
    assertThatThrownBy(() -> Shrinking.of(done.result(), n -> false))
        .hasMessageContaining("does not hold");
  }

  @Test
  void aRandomSearchStaysInItsClassAndItsSize() {
    RandomSearch<Network> search = RandomSearch.networks(NetworkClass.NORMAL).withMaxVertices(25);
    assertThat(search.find(n -> !NetworkClass.NORMAL.contains(n) || n.vertexCount() > 25, 200, 1))
        .isEqualTo(new RandomSearch.Outcome<>(200, Optional.empty(), Optional.empty()));
    RandomSearch.Outcome<Network> found = search.find(DIFFER, 2000, 1);
    assertThat(found.shrunk().orElseThrow()).matches(DIFFER.and(NetworkClass.NORMAL::contains));
    assertThat(search.find(DIFFER, (int) found.tried(), 1)).isEqualTo(found);
    assertThat(search.find(DIFFER, (int) found.tried() - 1, 1).hit()).isEmpty();
    assertThat(
            RandomSearch.among(GraphClass.WEAK)
                .find(g -> !Recognition.weak((ColoredDigraph) g).holds(), 300, 1)
                .hit())
        .isEmpty();
  }

  private static List<Isomorphism.Key> keys(List<? extends Structure> values) {
    return values.stream().map(value -> Isomorphism.key(value, Rename.GENES)).toList();
  }
}
