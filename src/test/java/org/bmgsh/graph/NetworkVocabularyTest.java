package org.bmgsh.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.bmgsh.generate.Generators;
import org.bmgsh.io.Typed;
import org.junit.jupiter.api.Test;

class NetworkVocabularyTest {
  private static final int NONE = 1000;

  /** The fewest arcs on a path down from one vertex to another, by trying every path. */
  private static int down(Network n, String from, String to) {
    return from.equals(to)
        ? 0
        : n.children(from).stream().mapToInt(child -> 1 + down(n, child, to)).min().orElse(NONE);
  }

  @Test
  void eachWordMeansWhatItsDefinitionSays() {
    for (int seed = 0; seed < 10; seed++) {
      Network whole = Generators.network(6, 2, 3, seed);
      Network n = whole.withoutVertex(whole.leaves().get(0)); // Its indices have shifted.
      List<String> all = n.vertices().stream().sorted().toList();
      for (String u : all) {
        List<String> below = all.stream().filter(v -> down(n, u, v) < NONE).toList();
        assertThat(n.descendants(u)).containsExactlyInAnyOrderElementsOf(below);
        assertThat(n.cluster(u))
            .containsExactlyInAnyOrderElementsOf(below.stream().filter(n::isLeaf).toList());
        assertThat(n.ancestors(u))
            .containsExactlyInAnyOrderElementsOf(
                all.stream().filter(v -> down(n, v, u) < NONE).toList());
        for (String v : all) {
          assertThat(n.isBelow(v, u)).isEqualTo(below.contains(v));
          int direct = Math.min(down(n, u, v), down(n, v, u));
          int around =
              all.stream().mapToInt(w -> down(n, w, u) + down(n, w, v)).min().orElseThrow();
          assertThat(n.distance(u, v)).isEqualTo(direct < NONE ? direct : around);
        }
      }
      List<String> some =
          IntStream.range(0, all.size()).filter(i -> i % 3 > 0).mapToObj(all::get).toList();
      assertThat(n.minimal(some))
          .containsExactlyInAnyOrderElementsOf(
              some.stream()
                  .filter(u -> some.stream().noneMatch(v -> !v.equals(u) && down(n, u, v) < NONE))
                  .toList());
    }
  }

  @Test
  void onlyGenesHaveColors() {
    Network n = Typed.network("((a1,b2)u,b1)r");
    assertThat(n.genesOf(n.colorOf("b2"))).containsExactly("b1", "b2");
    assertThatThrownBy(() -> n.colorOf("u")).hasMessageContaining("u has no color");
    assertThatThrownBy(() -> n.ancestors("w")).hasMessageContaining("No vertex w");
  }
}
