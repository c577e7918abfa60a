package org.bmgsh.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bmgsh.generate.internal.enumerate.Growth;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Isomorphism;
import org.bmgsh.graph.Isomorphism.Rename;
import org.bmgsh.graph.Network;
import org.bmgsh.recognize.NetworkRule;
import org.bmgsh.recognize.NetworkShape;
import org.bmgsh.registry.Registry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkFamilyTest {
  private static NetworkRule rule(String names) {
    return names.equals("any") ? NetworkRule.any() : Registry.builtIn().networks(names);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "tree-child; 2; [1, 2]",
        "tree-child; 3; [3, 21, 42]",
        "tree-child; 4; [15, 228, 1272, 2544]",
        "galled-tree; 2; [1, 2]",
        "galled-tree; 3; [3, 21, 12]",
        "galled-tree; 4; [15, 228, 360, 120]",
        "normal; 2; [1]",
        "normal; 3; [3, 3]",
        "normal; 4; [15, 54, 48]",
        "tree; 6; [945]"
      })
  void binaryNetworksAreAsManyAsKnown(String within, int leaves, String counts) {
    assertThat(
            NetworkFamily.of(Coloring.ofSizes(leaves), rule("binary," + within))
                .countByReticulations())
        .hasToString(counts);
  }

  /** The other listing tries every set of arcs, and shares no code with this one. */
  @ParameterizedTest
  @CsvSource({"2,1,3", "2,2,2", "3,1,2", "1,1,4"})
  void anyClassIsAllSetsOfArcsFiltered(int a, int b, int mostInner) {
    Coloring genes = Coloring.ofSizes(a, b);
    List<NetworkRule> classes =
        new ArrayList<>(
            Stream.of("any", "binary", "normal", "galled-tree", "level-2", "unique-lca,tree-child")
                .map(NetworkFamilyTest::rule)
                .toList());
    classes.add(NetworkRule.of("odd", n -> n.edgeCount() % 2 == 1));
    for (int inner = 1; inner <= mostInner; inner++) {
      List<Network> all = Family.networks(genes, inner).stream().toList();
      for (NetworkRule within : classes) {
        for (int most : new int[] {1, 99}) {
          NetworkFamily family = NetworkFamily.of(genes, within).withMaxReticulations(most);
          List<Isomorphism.Key> expected =
              keys(
                  all.stream()
                      .filter(n -> within.contains(n) && NetworkShape.of(n).reticulations() <= most)
                      .toList(),
                  Rename.GENES);
          assertThat(inner <= family.mostInner() || expected.isEmpty()).isTrue();
          List<Isomorphism.Key> listed =
              keys(family.upToIsomorphism().members(inner, n -> true, new Growth()), Rename.GENES);
          assertThat(listed).hasSameSizeAs(expected);
          assertThat(Set.copyOf(listed).equals(Set.copyOf(expected))).isTrue();
          List<Isomorphism.Key> labelled =
              keys(family.members(inner, n -> true, new Growth()), Rename.INNER);
          assertThat(Set.copyOf(labelled)).hasSameSizeAs(labelled);
        }
      }
    }
  }

  @Test
  void shardsAddUp() {
    NetworkFamily family =
        NetworkFamily.of(Coloring.ofSizes(2, 1), rule("binary")).withMaxReticulations(3);
    assertThat(family.countByReticulations()).containsExactly(3L, 21L, 279L, 4980L);
    for (NetworkFamily whole : List.of(family, family.upToIsomorphism())) {
      assertThat(IntStream.rangeClosed(1, 3).mapToLong(i -> whole.shard(i, 3).count()).sum())
          .isEqualTo(whole.count());
    }
    assertThatThrownBy(NetworkFamily.of(Coloring.ofSizes(3), rule("binary"))::count)
        .hasMessageContaining("infinitely many");
  }

  /** The statistic of a uniform sampler stays within five standard deviations of its mean. */
  @ParameterizedTest
  @CsvSource({"tree-child,3,2,42", "galled-tree,4,3,120", "normal,4,2,48", "unique-lca,3,1,21"})
  void aDrawThatIsCalledUniformIs(String within, int leaves, int hybrids, int members) {
    int each = 20;
    Map<Isomorphism.Key, Integer> seen = new HashMap<>();
    for (int seed = 0; seed < each * members; seed++) {
      Sample sample = Generators.network(leaves, 1, hybrids, rule(within), seed);
      assertThat(sample.uniform()).isTrue();
      seen.merge(Isomorphism.key(sample.network(), Rename.INNER), 1, Integer::sum);
    }
    assertThat(seen).hasSize(members);
    double chiSquare =
        seen.values().stream().mapToDouble(count -> Math.pow(count - each, 2) / each).sum();
    assertThat(chiSquare).isLessThan(members + 5 * Math.sqrt(2.0 * members));
  }

  @ParameterizedTest
  @CsvSource({
    "tree-child,20,19",
    "galled-tree,20,19",
    "normal,30,12",
    "level-2,60,20",
    "unique-lca,40,10",
    "binary,5,9"
  })
  void aDrawIsOfItsClassHoweverCrowded(String within, int leaves, int hybrids) {
    Sample sample = Generators.network(leaves, 3, hybrids, rule(within), 1);
    assertThat(sample.uniform()).isFalse();
    assertThat(rule("binary," + within).contains(sample.network())).isTrue();
    assertThat(NetworkShape.of(sample.network()).hybrids()).isEqualTo(hybrids);
    assertThat(Generators.network(leaves, 3, hybrids, rule(within), 1)).isEqualTo(sample);
  }

  private static List<Isomorphism.Key> keys(List<Network> networks, Rename rename) {
    return networks.stream().map(n -> Isomorphism.key(n, rename)).toList();
  }
}
