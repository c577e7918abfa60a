package org.bmgsh.recognize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bmgsh.explain.Restriction;
import org.bmgsh.generate.Generators;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.NetworkBuilder;
import org.bmgsh.testing.Oracle;
import org.bmgsh.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkShapeTest {
  @Property(tries = 1500)
  void agreesWithTheDefinitions(@ForAll long seed) {
    Random random = new Random(seed);
    int leaves = 2 + random.nextInt(12);
    check(
        random.nextBoolean()
            ? Samples.network(seed, leaves, 2, random.nextInt(6))
            : Generators.network(leaves, 2, random.nextInt(5), seed));
  }

  /**
   * Their chains of hybrids are longer than the first walks, and one more arc may be a shortcut.
   */
  @Property(tries = 12)
  void agreesWithTheDefinitionsOnBinaryConstructions(@ForAll long seed) {
    Network n = Restriction.BINARY.explain(Generators.bmg(7, 3, seed));
    Random random = new Random(seed);
    Oracle oracle = new Oracle(n);
    String tail = n.vertices().get(7 + random.nextInt(n.vertexCount() - 7));
    List<String> heads =
        n.vertices().stream()
            .filter(v -> !v.equals(tail) && !oracle.strictlyBelow(tail, v))
            .toList();
    check(n);
    check(n.withArc(tail, heads.get(random.nextInt(heads.size()))));
  }

  private static void check(Network n) {
    NetworkShape shape = NetworkShape.of(n);
    Oracle oracle = new Oracle(n);
    Predicate<String> hybrid = v -> n.parents(v).size() > 1;
    Predicate<String> notBinary =
        v ->
            !Set.of("0/2", "1/2", "2/1", "1/0")
                .contains(n.parents(v).size() + "/" + n.children(v).size());
    Predicate<String> noTreeChild = v -> !n.isLeaf(v) && n.children(v).stream().allMatch(hybrid);
    Map.of(
            NetworkClass.TREE, hybrid,
            NetworkClass.BINARY, notBinary,
            NetworkClass.TREE_CHILD, noTreeChild)
        .forEach(
            (asked, faulty) -> {
              assertThat(shape.is(asked)).isEqualTo(n.vertices().stream().noneMatch(faulty));
              shape.obstacle(asked).ifPresent(o -> assertThat(o.vertices()).allMatch(faulty));
            });
    assertThat(shape.hybrids()).isEqualTo(n.vertices().stream().filter(hybrid).count());
    assertThat(shape.reticulations())
        .isEqualTo(n.vertices().stream().mapToInt(v -> n.parents(v).size() - 1).sum() + 1);

    boolean shortcutFree =
        n.arcs().stream()
            .noneMatch(
                a ->
                    n.children(a.source()).stream()
                        .anyMatch(c -> oracle.strictlyBelow(a.target(), c)));
    assertThat(shape.is(NetworkClass.SHORTCUT_FREE)).isEqualTo(shortcutFree);
    assertThat(shape.is(NetworkClass.NORMAL))
        .isEqualTo(shortcutFree && n.vertices().stream().noneMatch(noTreeChild));
    shape.obstacle(NetworkClass.SHORTCUT_FREE).ifPresent(o -> checkDetour(n, o.vertices()));

    assertThat(shape.is(NetworkClass.UNIQUE_LCA))
        .isEqualTo(
            Samples.pairs(n.coloring(), false).stream()
                .allMatch(pair -> oracle.lca(pair.source(), pair.target()).size() == 1));
    shape
        .obstacle(NetworkClass.UNIQUE_LCA)
        .map(Obstacle::vertices)
        .ifPresent(
            pair -> {
              assertThat(pair).allMatch(n::isLeaf);
              assertThat(oracle.lca(pair.get(0), pair.get(1))).hasSizeGreaterThan(1);
            });
    checkBlocks(n, shape);
  }

  private static void checkDetour(Network n, List<String> path) {
    assertThat(path).hasSizeGreaterThan(2);
    assertThat(n.children(path.get(0))).contains(path.get(path.size() - 1));
    for (int i = 1; i < path.size(); i++) {
      assertThat(n.children(path.get(i - 1))).contains(path.get(i));
    }
  }

  /** Two arcs are in one block iff no vertex, when removed, parts what remains of them. */
  private static void checkBlocks(Network n, NetworkShape shape) {
    Map<String, Map<String, String>> sides = new HashMap<>();
    for (String cut : n.vertices()) {
      Map<String, String> side = new HashMap<>();
      n.vertices().forEach(v -> side.put(v, v));
      for (Arc arc : n.arcs()) {
        if (!arc.source().equals(cut) && !arc.target().equals(cut)) {
          String old = side.get(arc.source());
          String replacement = side.get(arc.target());
          side.replaceAll((v, label) -> label.equals(old) ? replacement : label);
        }
      }
      sides.put(cut, side);
    }
    Collection<List<Arc>> blocks =
        n.arcs().stream()
            .collect(
                Collectors.groupingBy(
                    a ->
                        n.vertices().stream()
                            .map(
                                c ->
                                    sides
                                        .get(c)
                                        .get(a.source().equals(c) ? a.target() : a.source()))
                            .toList()))
            .values();
    ToIntFunction<List<Arc>> cycles =
        block ->
            block.size()
                + 1
                - (int)
                    block.stream()
                        .flatMap(a -> Stream.of(a.source(), a.target()))
                        .distinct()
                        .count();
    int level = blocks.stream().mapToInt(cycles).max().orElseThrow();
    assertThat(shape.level()).isEqualTo(level);
    assertThat(shape.is(NetworkClass.GALLED_TREE)).isEqualTo(level <= 1);
    shape
        .obstacle(NetworkClass.GALLED_TREE)
        .ifPresent(
            o ->
                assertThat(blocks)
                    .anyMatch(
                        block ->
                            cycles.applyAsInt(block) > 1
                                && block.stream()
                                    .map(Arc::target)
                                    .toList()
                                    .containsAll(o.vertices())));
  }

  /** A row of hybrids, each sharing a parent with the next: one block, and unique LCAs. */
  private static NetworkBuilder fence(int hybrids) {
    NetworkBuilder builder = Network.builder();
    for (int i = 0; i < hybrids; i++) {
      builder.arcs("root", "p" + i, "p" + (i + 1)).leaf("x" + i, "A");
      builder.arcs("p" + i, "x" + i).arcs("p" + (i + 1), "x" + i);
    }
    return builder;
  }

  @ParameterizedTest
  @CsvSource({"0,1", "63,64", "127,128", "198,199"})
  void findsTheOnePairWithTwoLcasAmongManyHybrids(int first, int second) {
    assertThat(NetworkShape.of(fence(200).build()).is(NetworkClass.UNIQUE_LCA)).isTrue();
    Network twice = fence(200).arcs("root", "q").arcs("q", "x" + first, "x" + second).build();
    assertThat(NetworkShape.of(twice).obstacle(NetworkClass.UNIQUE_LCA).orElseThrow().vertices())
        .containsExactly("x" + first, "x" + second);
  }

  @Test
  void handlesDeepNetworks() {
    NetworkShape shape = NetworkShape.of(Noise.caterpillar(100_000, 2).withArc("v99999", "v1"));
    assertThat(shape.level()).isEqualTo(1);
    assertThat(shape.is(NetworkClass.UNIQUE_LCA)).isTrue();
    assertThat(shape.obstacle(NetworkClass.NORMAL).orElseThrow().vertices()).hasSize(99_999);
  }

  @Test
  void needsOneRootButNoColors() {
    Network cherry = Network.empty().withArc("r", "x").withArc("r", "y");
    assertThat(NetworkClass.values()).allMatch(NetworkShape.of(cherry)::is);
    assertThatThrownBy(() -> NetworkShape.of(cherry.withVertex("z")))
        .hasMessageContaining("one root");
  }
}
