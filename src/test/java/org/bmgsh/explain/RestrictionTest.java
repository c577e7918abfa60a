package org.bmgsh.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.bmgsh.generate.Family;
import org.bmgsh.generate.Generators;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.match.BestMatches;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.NetworkClass;
import org.bmgsh.recognize.NetworkShape;
import org.bmgsh.recognize.Recognition;
import org.bmgsh.testing.ClassSamples;
import org.bmgsh.testing.Oracle;
import org.bmgsh.testing.Samples;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RestrictionTest {
  private static void assertWithin(Network network, ColoredDigraph g, Restriction within) {
    Checks.assertExplains(network, g, Matching.STRICT);
    assertThat(NetworkShape.of(network).obstacle(NetworkClass.valueOf(within.name()))).isEmpty();
  }

  @Test
  void everySmallBmgHasABinaryNetwork() {
    for (Coloring coloring : List.of(Coloring.ofSizes(2, 2), Coloring.ofSizes(3, 1, 1))) {
      Family.bmgs(coloring).upToIsomorphism().stream()
          .forEach(g -> assertWithin(Restriction.BINARY.explain(g), g, Restriction.BINARY));
    }
    for (int seed = 0; seed < 12; seed++) {
      ColoredDigraph g = Generators.bmg(5 + seed % 4, 2 + seed % 3, seed);
      assertWithin(Restriction.BINARY.explain(g), g, Restriction.BINARY);
    }
  }

  @Test
  void theBinaryConstructionIsLinearInGenesTimesColorsPlusArcs() {
    ColoredDigraph g = BestMatches.bmg(Generators.network(150, 4, 30, 1));
    Network binary = Restriction.BINARY.explain(g);
    assertThat(BestMatches.bmg(binary)).isEqualTo(g);
    assertThat(binary.edgeCount()).isLessThan(3 * g.edgeCount() + 18L * 150 * 4);
  }

  @ParameterizedTest
  @EnumSource(names = {"BINARY", "GALLED_TREE", "TREE_CHILD", "UNIQUE_LCA"})
  void smallAndSimplifyBeatTheTrueNetworkWithinItsClass(Restriction within) {
    Network truth = ClassSamples.network(NetworkClass.valueOf(within.name()), 16, 3, 8, 3);
    ColoredDigraph g = BestMatches.bmg(truth);
    assertThat(Recognition.tree(g).holds()).isFalse();
    Network small = within.small(g, 0.1);
    Simplification simple = within.simplify(truth, 0.1);
    for (Network found : List.of(small, simple.network())) {
      assertWithin(found, g, within);
      assertThat(found.edgeCount()).isBetween((long) found.vertexCount(), truth.edgeCount() - 1);
    }
    assertThat(simple.stages()).last().extracting("arcs").isEqualTo(simple.network().edgeCount());
    Network quick = within.small(g, 0.05);
    assertThat(within.small(g, 0.05)).isEqualTo(quick);
    assertWithin(within.small(g, 0), g, within);
  }

  @Test
  void bothCommandsTakeWeakMatchesWithinAClass() {
    Shell shell = new Shell();
    Network network = Generators.network(6, 2, 2, 1);
    shell.put("n", network);
    for (String command : List.of("explain", "simplify")) {
      shell.run(command + " --on n --weak --within binary --as " + command);
      assertThat(Oracle.weakBmgOf((Network) shell.get(command)))
          .isEqualTo(Oracle.weakBmgOf(network));
      assertThat(shell.text("info --on " + command)).containsPattern("binary +yes");
    }
  }

  @Test
  void simplifyRefusesANetworkOutsideTheClassAndKeepsOneThatIsSmallest() {
    Network tree = Generators.tree(6, 2, 1);
    assertThat(Restriction.BINARY_TREE.simplify(tree, 1).network()).isSameAs(tree);
    assertThatThrownBy(() -> Restriction.BINARY_TREE.simplify(Generators.network(6, 2, 1, 1), 1))
        .isInstanceOf(BmgException.class)
        .hasMessageContaining("not in the class binary-tree: H1 has the parents");
  }

  @ParameterizedTest
  @EnumSource(names = {"GALLED_TREE", "TREE_CHILD", "UNIQUE_LCA"})
  void aNoNamesGenes(Restriction within) {
    ColoredDigraph g = Samples.digraph("a1 a2 b1 b2", "a1>b1 a1>b2 a2>b2 b1>a1 b1>a2 b2>a1");
    assertThatThrownBy(() -> within.explain(g))
        .hasMessageMatching("No .* explains this digraph: .* matches of [ab][12], .*");
  }

  @ParameterizedTest
  @EnumSource
  void oneColorHasATreeOfEveryClass(Restriction within) {
    for (int genes : new int[] {1, 3}) {
      ColoredDigraph g = ColoredDigraph.of(Coloring.ofSizes(genes), List.of());
      Checks.assertExplains(within.explain(g), g, Matching.STRICT);
      assertThat(within.exact(g, 1).provedMinimal()).isTrue();
      assertThat(within.simplify(within.small(g, 1), 1).stages()).isEmpty();
    }
  }
}
