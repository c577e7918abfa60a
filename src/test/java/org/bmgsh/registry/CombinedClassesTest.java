package org.bmgsh.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bmgsh.explain.Minima;
import org.bmgsh.explain.Objective;
import org.bmgsh.explain.Rounds;
import org.bmgsh.generate.Family;
import org.bmgsh.generate.Generators;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Isomorphism;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.Network;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.GraphClass;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.recognize.NetworkClass;
import org.bmgsh.recognize.NetworkRule;
import org.bmgsh.recognize.NetworkShape;
import org.bmgsh.recognize.Recognition;
import org.bmgsh.recognize.Repair;
import org.bmgsh.recognize.Verdict;
import org.bmgsh.recognize.Violation;
import org.bmgsh.testing.Oracle;
import org.bmgsh.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The classes that names form together, against counts that were found by brute force. */
class CombinedClassesTest {
  private static final Registry REGISTRY =
      Registry.builtIn()
          .with(
              NetworkRule.of(
                  "low",
                  network ->
                      network.vertices().stream()
                          .allMatch(v -> network.isLeaf(v) || network.parents(v).size() < 2)))
          .with(NetworkRule.of("h0", network -> NetworkShape.of(network).hybrids() == 0))
          .with(NetworkRule.of("h1", network -> NetworkShape.of(network).hybrids() <= 1))
          .with(NetworkRule.of("h2", network -> NetworkShape.of(network).hybrids() <= 2));

  private static Coloring coloring(String sizes) {
    return Coloring.ofSizes(Stream.of(sizes.split(",", -1)).mapToInt(Integer::parseInt).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "weak,rbmg; 2,2; 15",
        "weak,rbmg; 3,2; 63",
        "weak,rbmg; 2,2,1; 135",
        "binary,weak; 2,2; 63",
        "binary,weak; 3,2; 939",
        "binary,weak; 2,2,1; 523",
        "binary,tree-child,h0; 2,2; 15",
        "binary,tree-child,h1; 2,2; 39",
        "binary,tree-child,h2; 2,2; 51",
        "binary,tree-child; 2,2; 51",
        "binary,tree-child,h0,weak; 2,2; 15",
        "binary,tree-child,h1,weak; 2,2; 39",
        "binary,tree-child,h2,weak; 2,2; 51",
        "binary,tree-child,weak; 2,2; 51",
        "normal; 3,2; 777",
        "level-0; 2,2,1; 87",
        "level-1,weak; 3,2; 417",
        "binary; 2,2; 256",
        "low; 2,2; 256"
      })
  void counts(String names, String sizes, long count) {
    assertThat(Family.of(coloring(sizes), REGISTRY.graphClass(names)).count()).isEqualTo(count);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"tree", "binary-tree", "galled-tree", "unique-lca", "tree-child", "binary,weak"})
  void theGraphsOfAClassAreTheReciprocalPartsOfItsDigraphs(String names) {
    Coloring genes = coloring("2,2,1");
    Set<ColoredGraph> parts =
        Family.of(genes, REGISTRY.graphClass(names)).stream()
            .map(g -> ((ColoredDigraph) g).reciprocalPart())
            .collect(Collectors.toSet());
    assertThat(
            Family.of(genes, REGISTRY.graphClass(names, Kind.GRAPH)).stream()
                .collect(Collectors.toSet()))
        .isEqualTo(parts);
  }

  @Test
  void aHexagonOfReciprocalPairsHasNoBinaryNetwork() {
    ColoredDigraph hexagon =
        Samples.digraph(
            "a1 a2 b1 b2 c1 c2",
            "a1>b1 b1>a1 b1>c1 c1>b1 c1>a2 a2>c1 a2>b2 b2>a2 b2>c2 c2>b2 c2>a1 a1>c2");
    assertThat(Recognition.weak(hexagon).holds()).isTrue();
    assertThat(REGISTRY.graphClass("binary,weak").check(hexagon, 1).violations())
        .extracting(Violation::type)
        .containsExactly(Violation.Type.UNJOINABLE_GENES);
  }

  @Test
  void theWeakMatchesOfBinaryNetworksGetOneBack() {
    for (int seed = 0; seed < 12; seed++) {
      Network given = Generators.network(8 + 3 * seed, 3 + seed % 4, 2 + seed, seed);
      ColoredDigraph g = Matching.WEAK.bmg(given);
      Network found = REGISTRY.graphClass("binary,weak").check(g, 1).network().orElseThrow();
      assertThat(NetworkClass.BINARY.contains(found)).isTrue();
      assertThat(Matching.WEAK.bmg(found)).isEqualTo(g);
    }
  }

  @Test
  void aSearchThatCannotEndSaysNeitherYesNorNo() {
    Registry large = REGISTRY.with(NetworkRule.of("large", network -> network.vertexCount() > 999));
    ColoredDigraph g = Samples.digraph("a b", "a>b b>a");
    Verdict open = large.graphClass("large").check(g, 0.05);
    assertThat(open.answer()).isEmpty();
    assertThat(open.covered().orElseThrow()).contains("inner vertices");
    assertThat(large.graphClass("binary,tree,large").check(g, 1).answer()).contains(false);
  }

  /** A built-in matching, of which the search is told nothing. */
  private static MatchRule again(Matching matching) {
    return MatchRule.of("again", matching::matches);
  }

  @ParameterizedTest
  @CsvSource({"tree,STRICT,19", "galled-tree,WEAK,43", "normal,STRICT,55"})
  void aFiniteClassGetsTheBuiltInAnswersForADefinition(String within, Matching matching, int size) {
    GraphRule builtIn = REGISTRY.graphClass(within + "," + matching.id());
    GraphRule defined = REGISTRY.with(again(matching)).graphClass(within + ",again").forCensus();
    List<ColoredDigraph> all = Family.bmgs(coloring("2,2")).stream().toList();
    assertThat(all.stream().filter(g -> defined.check(g, 1).holds()))
        .hasSize(size)
        .allMatch(g -> builtIn.check(g, 1).holds());
  }

  @Test
  void aNoNamesTheNetworksThatItCovers() {
    ColoredDigraph g = Samples.digraph("a b", "a>b");
    assertThat(
            REGISTRY.with(again(Matching.STRICT)).graphClass("tree,again").check(g, 1).violations())
        .extracting(Violation::type)
        .containsExactly(Violation.Type.NO_PHYLOGENETIC_NETWORK);
  }

  @Test
  void aDefinitionThatMindsSingleChildrenGetsNoNo() {
    Registry near = REGISTRY.with(MatchRule.of("near", (n, x, y) -> n.distance(n.root(), x) == 1));
    GraphRule rule = near.graphClass("tree,near");
    assertThat(rule.check(Samples.digraph("a b", "a>b"), 1).answer()).contains(true);
    assertThat(rule.check(Samples.digraph("a b1 b2", "a>b1"), 0.05).answer()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void theMinimaOfADefinitionAreTheBuiltInOnes(Objective measure) {
    ColoredDigraph g = Samples.digraph("a1 a2 b1 b2", "a1>b1 b1>a1 a1>b2 b2>a1 a2>b1 b1>a2");
    List<Set<Isomorphism.Key>> minima = new ArrayList<>();
    for (MatchRule matching : List.of(Matching.STRICT, again(Matching.STRICT))) {
      Minima found =
          NetworkFinder.of(NetworkRule.any(), matching, 1).exact(g, measure, true, Rounds.all());
      assertThat(found.provedMinimal() && found.complete()).isTrue();
      minima.add(
          found.networks().stream()
              .map(it -> Isomorphism.key(it, Isomorphism.Rename.INNER))
              .collect(Collectors.toSet()));
    }
    assertThat(minima.get(1)).hasSize(2).isEqualTo(minima.get(0));
  }

  @Test
  void noTheoremIsAssumedOfAnotherMatching() {
    Registry never = REGISTRY.with(MatchRule.of("never", (network, x, y) -> false));
    ColoredDigraph g = Samples.digraph("a b", "");
    assertThat(Recognition.bmg(g).holds()).isFalse();
    assertThat(never.graphClass("tree,never").check(g, 1).answer()).contains(true);
    assertThat(Family.of(g.coloring(), never.graphClass("binary,tree,never")).count()).isOne();
  }

  @Test
  void namesThatMeanABuiltInClassGiveThatClass() {
    for (GraphClass known : GraphClass.values()) {
      assertThat(REGISTRY.graphClass(known.id())).isSameAs(known);
      assertThat(REGISTRY.graphClass(known.name())).isSameAs(known);
    }
    assertThat(REGISTRY.graphClass("tree,binary")).isSameAs(GraphClass.BINARY_TREE);
    assertThat(REGISTRY.graphClass("bmg,weak")).isSameAs(GraphClass.WEAK);
    assertThat(REGISTRY.graphClass("strict", Kind.GRAPH)).isSameAs(GraphClass.RBMG);
    assertThat(REGISTRY.graphClass("weak,level-2,binary").id()).isEqualTo("binary,level-2,weak");
  }

  @Test
  void addingAnEntryLeavesTheRegistryAsItWas() {
    GraphRule mine = GraphRule.of("mine", value -> true);
    Registry more = REGISTRY.with(mine);
    assertThat(more.graphClass("mine")).isSameAs(mine);
    assertThat(more.without("mine").classNames()).isEqualTo(REGISTRY.classNames());
    assertThatThrownBy(() -> REGISTRY.graphClass("mine")).hasMessageContaining("is not one of");
    for (String taken : List.of("weak", "Tree_Child", "level-7", "level-K", "a,b", "", "-x")) {
      assertThatThrownBy(() -> REGISTRY.with(GraphRule.of(taken, value -> true)))
          .isInstanceOf(BmgException.class);
    }
  }

  /** The closure of the definition on all sets of genes, which are bit masks here. */
  private static boolean isJoinable(ColoredDigraph g) {
    List<String> genes = g.vertices();
    BiPredicate<Integer, Integer> reaches =
        (a, b) -> {
          List<String> from = members(genes, a);
          Set<String> colors = from.stream().map(g::colorOf).collect(Collectors.toSet());
          return members(genes, a & ~b).stream()
              .allMatch(
                  x ->
                      members(genes, b).stream()
                          .allMatch(y -> colors.contains(g.colorOf(y)) || g.hasArc(x, y)));
        };
    List<Integer> sets =
        new ArrayList<>(IntStream.range(0, genes.size()).mapToObj(x -> 1 << x).toList());
    for (int i = 0; i < sets.size(); i++) {
      for (int j = 0; j < i; j++) {
        int a = sets.get(i);
        int b = sets.get(j);
        if (!sets.contains(a | b) && reaches.test(a, b) && reaches.test(b, a)) {
          sets.add(a | b);
        }
      }
    }
    return sets.contains((1 << genes.size()) - 1);
  }

  private static List<String> members(List<String> genes, int set) {
    return IntStream.range(0, genes.size())
        .filter(x -> (set >> x & 1) != 0)
        .mapToObj(genes::get)
        .toList();
  }

  @Test
  void theSearchForJoinableSetsAgreesWithTheirDefinition() {
    GraphRule rule = REGISTRY.graphClass("binary,weak");
    Set<Boolean> answers = new HashSet<>();
    for (int seed = 0; seed < 150; seed++) {
      ColoredDigraph g =
          Repair.toWeakBmg(Generators.bmg(6 + seed % 2, 3 + seed % 3 / 2, seed)).result();
      Verdict verdict = rule.check(g, 1);
      assertThat(verdict.holds()).as("seed %d", seed).isEqualTo(isJoinable(g));
      verdict
          .network()
          .ifPresent(found -> assertThat(Oracle.weakBmgOf(found)).isEqualTo(Oracle.arcsOf(g)));
      answers.add(verdict.holds());
    }
    assertThat(answers).hasSize(2);
  }
}
