package org.bmgsh.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bmgsh.generate.internal.enumerate.NetworkLister;
import org.bmgsh.generate.internal.enumerate.NetworkLister.Form;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Isomorphism;
import org.bmgsh.graph.Network;
import org.bmgsh.recognize.NetworkRule;
import org.bmgsh.recognize.NetworkShape;
import org.bmgsh.recognize.internal.sat.DecisionBudget;
import org.bmgsh.registry.Registry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkListerTest {
  private static List<Network> members(int leaves, String names, Form form, int mostInner) {
    NetworkRule within = Registry.builtIn().networks(names);
    return listed(leaves, within, form, mostInner).stream().filter(within::contains).toList();
  }

  private static List<Network> listed(int leaves, NetworkRule within, Form form, int mostInner) {
    int[] sizes = IntStream.generate(() -> 1).limit(leaves).toArray();
    NetworkLister lister = new NetworkLister(Coloring.ofSizes(sizes), within, form);
    List<Network> all = new ArrayList<>();
    for (int inner = 1; inner <= mostInner; inner++) {
      assertThat(lister.list(inner, new DecisionBudget(10), all::add)).isTrue();
    }
    return all;
  }

  private static Set<Isomorphism.Key> forms(Stream<Network> networks) {
    return networks
        .map(network -> Isomorphism.key(network, Isomorphism.Rename.INNER))
        .collect(Collectors.toSet());
  }

  /** The totals are those of Cardona and Zhang, arXiv:1908.01917. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "binary,tree-child; 3; [3, 21, 42]",
        "binary,tree-child; 4; [15, 228, 1272, 2544]",
        "binary,galled-tree; 2; [1, 2]",
        "binary,galled-tree; 4; [15, 228, 360, 120]",
        "binary,normal; 4; [15, 54, 48]",
        "tree; 5; [236]"
      })
  void listsEachNetworkOnce(String names, int leaves, String byHybrids) {
    Map<Integer, Long> counts =
        members(leaves, names, Form.PHYLOGENETIC, 3 * leaves).stream()
            .collect(
                Collectors.groupingBy(
                    network -> NetworkShape.of(network).hybrids(),
                    TreeMap::new,
                    Collectors.counting()));
    assertThat(counts.values()).hasToString(byHybrids);
  }

  @Test
  void theReducedTreeChildNetworksAreTheClusterSystems() {
    assertThat(members(4, "tree-child", Form.REDUCED, 16)).hasSize(210);
  }

  /** The masks of {@link Family#networks} are tried one by one, and nothing is pruned there. */
  @ParameterizedTest
  @ValueSource(strings = {"level-1", "level-2", "level-3", "tree-child", "shortcut-free", "binary"})
  void pruningLosesNoMember(String names) {
    NetworkRule within = Registry.builtIn().networks(names);
    Stream<Network> all =
        IntStream.rangeClosed(1, 4)
            .boxed()
            .flatMap(inner -> Family.networks(Coloring.ofSizes(1, 1, 1), inner).stream());
    assertThat(forms(members(3, names, Form.PHYLOGENETIC, 4).stream()))
        .isEqualTo(forms(all.filter(within::contains)));
  }
}
