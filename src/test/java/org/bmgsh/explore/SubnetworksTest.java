package org.bmgsh.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bmgsh.generate.Generators;
import org.bmgsh.graph.Network;
import org.bmgsh.io.Typed;
import org.bmgsh.testing.Oracle;
import org.bmgsh.testing.Samples;
import org.junit.jupiter.api.Test;

class SubnetworksTest {
  /** The clusters of the tree in which each vertex has the given parent. They fix the tree. */
  private static Set<Set<String>> clusters(List<String> leaves, Map<String, String> parent) {
    Map<String, Set<String>> below = new HashMap<>();
    for (String leaf : leaves) {
      for (String v = leaf; v != null; v = parent.get(v)) {
        below.computeIfAbsent(v, key -> new HashSet<>()).add(leaf);
      }
    }
    return new HashSet<>(below.values());
  }

  private static List<Set<Set<String>>> allChoices(Network network) {
    List<Map<String, String>> choices = List.of(Map.of());
    for (String v : network.vertices()) {
      List<Map<String, String>> longer = new ArrayList<>();
      for (String parent : network.parents(v)) {
        for (Map<String, String> choice : choices) {
          longer.add(new HashMap<>(choice));
          longer.get(longer.size() - 1).put(v, parent);
        }
      }
      choices = longer.isEmpty() ? choices : longer;
    }
    return choices.stream().map(choice -> clusters(network.leaves(), choice)).toList();
  }

  @Test
  void displaysTheTreeOfEachChoiceOfParentsOnce() {
    for (int seed = 0; seed < 200; seed++) {
      Network network = Samples.network(seed, 2 + seed % 6, 2, seed % 6);
      List<Network> trees = Subnetworks.displayed(network);
      assertThat(trees.stream().flatMap(tree -> allChoices(tree).stream()))
          .containsExactlyInAnyOrderElementsOf(new HashSet<>(allChoices(network)));
      for (Network tree : trees) {
        assertThat(tree.coloring()).isEqualTo(network.coloring());
        assertThat(tree.vertices()).noneMatch(v -> tree.children(v).size() == 1);
      }
    }
  }

  @Test
  void anInducedNetworkKeepsTheLcasOfItsLeaves() {
    for (int seed = 0; seed < 300; seed++) {
      Network network = Samples.network(seed);
      List<String> leaves = network.leaves().subList(0, 1 + seed % network.leaves().size());
      Network part = Subnetworks.induce(network, leaves);
      assertThat(part.leaves()).isEqualTo(leaves);
      assertThat(part.isFinished()).isTrue();
      assertThat(part.vertices())
          .noneMatch(v -> part.children(v).size() == 1 && part.parents(v).size() <= 1);
      Oracle whole = new Oracle(network);
      Oracle kept = new Oracle(part);
      leaves.forEach(
          x -> leaves.forEach(y -> assertThat(kept.lca(x, y)).isEqualTo(whole.lca(x, y))));
    }
  }

  @Test
  void lengthsAddUpAndProbabilitiesGoWithTheirHybrid() {
    Network network =
        Typed.network("((a1:0.1,(b1:1)#H1:0.5::0.6)u:0.2,(#H1:0.25::0.4,(a2:1,b2:1)w:2)v:1)r");
    assertThat(Subnetworks.displayed(network).stream().map(Typed::format))
        .containsExactly(
            "((a1:0.1,b1:1.5)u:0.2,(a2:1,b2:1)w:3)r", "(a1:0.3,(b1:1.25,(a2:1,b2:1)w:2)v:1)r");
    assertThat(Typed.format(Subnetworks.induce(network, List.of("a1", "b2"))))
        .isEqualTo("(a1:0.3,b2:4)r");
  }

  @Test
  void refusesWhatItCannotDo() {
    assertThatThrownBy(() -> Subnetworks.displayed(Generators.network(100, 3, 40, 1)))
        .hasMessageContaining("40 hybrids can choose their parents in more than");
    assertThatThrownBy(() -> Subnetworks.induce(Typed.network("(a1,b1)r"), List.of("r")))
        .hasMessageContaining("r is an inner vertex");
  }
}
