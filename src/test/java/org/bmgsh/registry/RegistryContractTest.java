package org.bmgsh.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bmgsh.explain.internal.model.IndexedNetwork;
import org.bmgsh.explore.Toggles;
import org.bmgsh.generate.Family;
import org.bmgsh.generate.Generators;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Difference;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.GraphClass;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.recognize.NetworkClass;
import org.bmgsh.recognize.NetworkRule;
import org.bmgsh.recognize.NetworkShape;
import org.bmgsh.recognize.Repair;
import org.bmgsh.recognize.Verdict;
import org.bmgsh.testing.Oracle;
import org.bmgsh.testing.Samples;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What every entry of the registry owes, and every class that entries form together. A new built-in
 * entry is tested here with no edit. Three entries have only a name and a test.
 */
class RegistryContractTest {
  private static final String DEFINITIONS =
      """
      define class even "g.edgeCount() % 2 == 0"
      define networks narrow "n.vertices().every { n.children(it).size() <= 3 }"
      define matching lone "n.lca(x, y).size() == 1 && n.lca(x, y)[0] in n.q(x, n.colorOf(y))"
      """;
  private static final double EFFORT = 0.05;
  private static final Coloring GENES = Coloring.ofSizes(2, 2);
  private static final Shell SHELL = new Shell();
  private static final Registry REGISTRY = defined();

  /** Every network with up to three inner vertices, up to isomorphism, and some binary ones. */
  private static final List<Network> NETWORKS =
      Stream.concat(
              IntStream.rangeClosed(1, 3)
                  .boxed()
                  .flatMap(inner -> Family.networks(GENES, inner).stream()),
              IntStream.range(0, 150)
                  .mapToObj(seed -> Generators.network(4, 2, 1 + seed % 4, seed))
                  .filter(network -> network.coloring().equals(GENES)))
          .toList();

  private static Registry defined() {
    DEFINITIONS.lines().forEach(SHELL::run);
    return SHELL.session().desk().registry();
  }

  /** Each name alone, each class of networks with each matching, and each for graphs. */
  static Stream<String> classes() {
    List<String> networks =
        Stream.concat(REGISTRY.networkNames().stream(), Stream.of("binary,tree-child"))
            .map(name -> name.replace("level-K", "level-2"))
            .toList();
    return Stream.of(
            REGISTRY.classNames().stream().filter(name -> !name.equals("level-K")),
            networks.stream(),
            networks.stream().map(name -> name + ",weak"),
            networks.stream().map(name -> name + ",rbmg"),
            Stream.of("weak,rbmg", "binary,tree,lone", "tree,even"))
        .flatMap(names -> names)
        .distinct();
  }

  static Stream<MatchRule> matchings() {
    return REGISTRY.all(MatchRule.class).stream();
  }

  static Stream<NetworkRule> networkClasses() {
    return Stream.concat(
        REGISTRY.all(NetworkRule.class).stream(),
        IntStream.range(0, 3).mapToObj(NetworkRule::level));
  }

  /** The matches from the definitions, for the matchings that the oracle knows. */
  private static Structure explainedBy(Network network, GraphRule rule) {
    ColoredDigraph g =
        rule.matching() instanceof Matching builtIn
            ? ColoredDigraph.of(
                network.coloring(), new Oracle(network).arcs(builtIn == Matching.WEAK))
            : rule.matching().bmg(network);
    return rule.isOfGraphs() ? g.reciprocalPart() : g;
  }

  private static List<Structure> candidates(GraphRule rule) {
    return Family.candidates(GENES, rule).upToIsomorphism().stream()
        .map(Structure.class::cast)
        .toList();
  }

  /** A few candidates of each answer. */
  private static List<Structure> samples(GraphRule rule, int each) {
    GraphRule census = rule.forCensus();
    return candidates(rule).stream()
        .collect(
            Collectors.groupingBy(
                value -> census.check(value, EFFORT).answer(),
                LinkedHashMap::new,
                Collectors.toList()))
        .entrySet()
        .stream()
        .filter(group -> group.getKey().isPresent())
        .flatMap(
            group ->
                group.getValue().stream()
                    .skip(Math.max(0, group.getValue().size() / 2 - 1))
                    .limit(each))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("classes")
  void eachYesHasAnExplanationAndEachNoEvidence(String names) {
    GraphRule rule = REGISTRY.graphClass(names);
    assertThat(REGISTRY.graphClass(rule.id()).id()).isEqualTo(rule.id());
    for (Structure value : samples(rule, 3)) {
      Verdict verdict = rule.check(value, 1);
      assertThat(verdict.rule()).isSameAs(rule);
      if (!verdict.holds()) {
        assertThat(value.vertices()).containsAll(verdict.violations().iterator().next().vertices());
        continue;
      }
      Stream.of(GraphClass.values())
          .filter(rule::liesIn)
          .forEach(wider -> assertThat(wider.check(value, 1).holds()).as("%s", wider).isTrue());
      rule.networks()
          .ifPresent(
              within -> {
                Network found = NetworkFinder.of(within, rule.matching(), 1).any(value);
                assertThat(within.obstacle(found)).isEmpty();
                assertThat(explainedBy(found, rule)).isEqualTo(value);
              });
    }
  }

  @ParameterizedTest
  @MethodSource("classes")
  void whatANetworkOfTheClassExplainsIsNeverANo(String names) {
    GraphRule rule = REGISTRY.graphClass(names).forCensus();
    NETWORKS.stream()
        .filter(network -> rule.networks().filter(within -> within.contains(network)).isPresent())
        .map(network -> explainedBy(network, rule))
        .distinct()
        .forEach(value -> assertThat(rule.check(value, 1).answer()).as("%s", value).contains(true));
  }

  @ParameterizedTest
  @MethodSource("classes")
  void flipsAgreeWithRecomputing(String names) {
    GraphRule rule = REGISTRY.graphClass(names);
    for (Structure value : samples(rule, 1)) {
      Toggles toggles = Toggles.of(value, rule, EFFORT);
      Map.of(
              Optional.of(true),
              toggles.keeps(),
              Optional.of(false),
              toggles.breaks(),
              Optional.empty(),
              toggles.undecided())
          .forEach(
              (answer, arcs) ->
                  arcs.forEach(
                      arc ->
                          assertThat(rule.check(flipped(value, arc), EFFORT).answer())
                              .as("%s", arc)
                              .isEqualTo(answer)));
      assertThat(toggles.keeps().size() + toggles.breaks().size() + toggles.undecided().size())
          .isEqualTo(rule.isOfGraphs() ? 4 : 8);
    }
  }

  @ParameterizedTest
  @MethodSource("classes")
  void aRepairIsAMemberAndIsCalledNearestOnlyIfItIs(String names) {
    GraphRule rule = REGISTRY.graphClass(names);
    for (Structure value : samples(rule, 1)) {
      if (rule.isOfGraphs() && !rule.hasRepair()) {
        assertThatThrownBy(() -> rule.repair(value, 1)).hasMessageContaining("only to an RBMG");
        continue;
      }
      Repair<?> repair = rule.repair(value, 1);
      assertThat(rule.check(repair.result(), 1).holds()).isTrue();
      int edits = repair.added().size() + repair.removed().size();
      if (repair.optimal() && edits > 0) {
        GraphRule census = rule.forCensus();
        assertThat(Family.candidates(GENES, rule).stream().map(Structure.class::cast))
            .filteredOn(other -> distance(value, other) < edits)
            .noneMatch(nearer -> census.check(nearer, EFFORT).answer().orElse(false));
      }
    }
  }

  private static int distance(Structure from, Structure to) {
    Difference edits = Difference.between(from, to);
    return edits.addedArcs().size() + edits.removedArcs().size();
  }

  private static Structure flipped(Structure value, Arc arc) {
    String x = arc.source();
    String y = arc.target();
    if (value instanceof ColoredGraph h) {
      return h.hasEdge(x, y) ? h.withoutEdge(x, y) : h.withEdge(x, y);
    }
    ColoredDigraph g = (ColoredDigraph) value;
    return g.hasArc(x, y) ? g.withoutArc(x, y) : g.withArc(x, y);
  }

  @ParameterizedTest
  @MethodSource("classes")
  void theCommandsAndGroovyGiveTheAnswerOfTheEntry(String names) {
    GraphRule rule = REGISTRY.graphClass(names);
    for (Structure value : samples(rule, 1)) {
      boolean holds = rule.check(value, 1).holds();
      SHELL.put("g", value);
      assertThat(SHELL.run("check --on g --class " + names)).containsEntry("holds", holds);
      assertThat(SHELL.run("groovy ws['g'].check('%s').holds".formatted(names)))
          .containsEntry("value", holds);
      assertThat(SHELL.attempt("explain --on g --as n --force --class " + names).ok())
          .isEqualTo(
              holds
                  && (rule.isOfGraphs()
                      || !(rule.matching() instanceof Matching)
                      || GraphClass.BMG.check(value, 1).holds()));
    }
  }

  @ParameterizedTest
  @MethodSource("matchings")
  void aMatchingGivesOneAnswerHoweverItIsAsked(MatchRule matching) {
    for (int seed = 0; seed < 8; seed++) {
      Network network = Samples.network(seed, 6, 3, 5);
      ColoredDigraph g = matching.bmg(network);
      for (String x : g.vertices()) {
        assertThat(matching.matchesOf(network, x))
            .containsExactlyInAnyOrderElementsOf(g.outNeighbors(x));
        for (String y : g.vertices()) {
          assertThat(matching.why(network, x, y).holds()).isEqualTo(g.hasArc(x, y));
        }
      }
      Toggles removals = Toggles.of(network, matching, NetworkRule.any());
      for (Arc arc :
          Stream.concat(removals.keeps().stream(), removals.breaks().stream()).toList()) {
        assertThat(matching.bmg(network.withoutArc(arc.source(), arc.target())).equals(g))
            .isEqualTo(removals.keeps().contains(arc));
      }
      SHELL.put("n", network);
      SHELL.run("bmg --on n --as g --force --matching " + matching.id());
      assertThat(SHELL.get("g")).isEqualTo(g);
      assertThat(SHELL.run("groovy ws['n'].bmg('%s') == ws['g']".formatted(matching.id())))
          .containsEntry("value", true);
    }
  }

  @ParameterizedTest
  @MethodSource("networkClasses")
  void whatAClassOfNetworksSaysOfItselfIsTrue(NetworkRule rule) {
    for (Network network : NETWORKS.stream().filter(rule::contains).toList()) {
      NetworkShape shape = NetworkShape.of(network);
      Stream.of(NetworkClass.values())
          .filter(rule::liesIn)
          .forEach(wider -> assertThat(shape.obstacle(wider)).isEmpty());
      assertThat(shape.level()).isLessThanOrEqualTo(rule.mostLevel().orElse(Integer.MAX_VALUE));
      if (rule.survivesReduction()) {
        Network suppressed = IndexedNetwork.of(network, GENES).withoutTwins().toNetwork(GENES);
        assertThat(rule.obstacle(suppressed)).isEmpty();
      }
    }
  }
}
