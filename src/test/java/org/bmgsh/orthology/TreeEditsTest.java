package org.bmgsh.orthology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.Branch;
import org.bmgsh.graph.Event;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.NetworkBuilder;
import org.bmgsh.io.Newick;
import org.bmgsh.io.ReadOptions;
import org.junit.jupiter.api.Test;

/** The oracles here work on sets of genes, and try every root. */
class TreeEditsTest {
  private static final int RUNS = 150;
  private static final List<String> SPECIES = List.of("a", "b", "c", "d", "e");

  private final Random random = new Random(1);

  private static Network parse(String newick) {
    return Newick.parse(newick, ReadOptions.defaults().withColorRegex("^([a-z])"));
  }

  /** Joins two subtrees at a time, or up to so many, with lengths and supports. */
  private Network joined(List<String> leaves, int widest) {
    List<String> parts = new ArrayList<>(leaves);
    while (parts.size() > 1) {
      Collections.shuffle(parts, random);
      List<String> taken = parts.subList(0, Math.min(parts.size(), 2 + random.nextInt(widest - 1)));
      boolean top = taken.size() == parts.size();
      taken.replaceAll(part -> part + ":" + (1 + random.nextInt(999)) / 1000.0);
      String joined = "(" + String.join(",", taken) + ")" + (top ? "" : random.nextInt(100));
      taken.clear();
      parts.add(joined);
    }
    return parse(parts.get(0) + ";");
  }

  private Network geneTree(int widest) {
    return joined(
        IntStream.range(0, 3 + random.nextInt(8))
            .mapToObj(i -> SPECIES.get(random.nextInt(5)) + i)
            .toList(),
        widest);
  }

  private static Set<String> genes(Network tree, String v) {
    Set<String> below = new TreeSet<>(tree.isLeaf(v) ? List.of(v) : List.of());
    tree.children(v).forEach(child -> below.addAll(genes(tree, child)));
    return below;
  }

  private static Set<String> species(Network tree, String v) {
    return new TreeSet<>(genes(tree, v).stream().map(x -> x.substring(0, 1)).toList());
  }

  /** The side of an arc that lacks the first gene. */
  private static Set<String> split(Network tree, Arc arc) {
    Set<String> below = genes(tree, arc.target());
    Set<String> rest = new TreeSet<>(tree.leaves());
    String first = Collections.min(rest);
    rest.removeAll(below);
    return below.contains(first) ? rest : below;
  }

  private static double length(Network tree, Arc arc) {
    return Double.parseDouble(
        "0" + tree.annotations().branches().getOrDefault(arc, Branch.NONE).length());
  }

  private static double depth(Network tree, String v) {
    return tree.parents(v).stream()
        .mapToDouble(p -> depth(tree, p) + length(tree, new Arc(p, v)))
        .sum();
  }

  private static double height(Network tree, String top) {
    return genes(tree, top).stream().mapToDouble(x -> depth(tree, x)).max().orElseThrow();
  }

  private static Map<Set<String>, Long> lengths(Network tree) {
    Map<Set<String>, Long> lengths = new HashMap<>();
    tree.arcs()
        .forEach(
            arc -> lengths.merge(split(tree, arc), Math.round(1e7 * length(tree, arc)), Long::sum));
    return lengths;
  }

  private static String support(Network tree, String v) {
    return tree.isLeaf(v) ? "" : tree.annotations().labels().getOrDefault(v, v);
  }

  private static Map<Set<String>, Set<String>> supports(Network tree) {
    Map<Set<String>, Set<String>> supports = new HashMap<>();
    for (Arc arc : tree.arcs()) {
      int size = split(tree, arc).size();
      if (size > 1 && size < tree.leaves().size() - 1) {
        supports
            .computeIfAbsent(split(tree, arc), it -> new HashSet<>())
            .add(support(tree, arc.target()));
      }
    }
    return supports;
  }

  private static void assertSameUnrooted(Network rooted, Network given) {
    Network written = parse(Newick.formatWithoutColors(rooted));
    assertThat(Newick.formatWithoutColors(rooted)).doesNotContain("NHX");
    assertThat(written.children(written.root())).hasSize(2);
    assertThat(lengths(written)).isEqualTo(lengths(given));
    Map<Set<String>, Set<String>> before = supports(given);
    supports(written)
        .forEach((split, now) -> assertThat(now).hasSize(1).isSubsetOf(before.get(split)));
  }

  private static List<Network> allRoots(Network tree) {
    return tree.arcs().stream()
        .map(arc -> TreeEdits.rootByOutgroup(tree, genes(tree, arc.target())))
        .toList();
  }

  private static boolean overlaps(Network tree, String v) {
    return tree.children(v).stream().mapToInt(c -> species(tree, c).size()).sum()
        > species(tree, v).size();
  }

  private static void assertLeast(Network rooted, Network tree, ToLongFunction<Network> cost) {
    assertSameUnrooted(rooted, tree);
    assertThat(cost.applyAsLong(rooted))
        .isEqualTo(allRoots(tree).stream().mapToLong(cost).min().orElseThrow());
  }

  @Test
  void everyOutgroupKeepsTheLengthsAndSupportsOfAllSplits() {
    for (int run = 0; run < RUNS / 3; run++) {
      Network tree = geneTree(3);
      for (Arc arc : tree.arcs()) {
        Set<String> outgroup = split(tree, arc);
        Network rooted = TreeEdits.rootByOutgroup(tree, outgroup);
        assertSameUnrooted(rooted, tree);
        assertThat(rooted.children(rooted.root()).stream().map(v -> genes(rooted, v)))
            .contains(outgroup);
      }
    }
  }

  @Test
  void anOutgroupMayBePartOfAPolytomyButNotScattered() {
    for (List<String> outgroup : List.of(List.of("a1", "b1"), List.of("c1", "d1", "e1", "e2"))) {
      Network rooted = TreeEdits.rootByOutgroup(parse("((a1,b1,c1),d1,(e1,e2));"), outgroup);
      assertThat(rooted.children(rooted.root()).stream().map(v -> genes(rooted, v)))
          .contains(Set.of("a1", "b1"))
          .hasSize(2);
    }
    Network tree = parse("((a1,b1),(c1,d1),(e1,e2));");
    assertThatThrownBy(() -> TreeEdits.rootByOutgroup(tree, List.of("a1", "c1")))
        .hasMessageEndingWith("also has b1, d1.");
    assertThatThrownBy(() -> TreeEdits.rootByOutgroup(tree, tree.leaves()))
        .hasMessageContaining("all genes");
    assertThatThrownBy(() -> TreeEdits.rootAtMidpoint(tree))
        .hasMessageContaining("no branch lengths");
    assertThatThrownBy(() -> TreeEdits.rootByDuplications(parse("((a1,(b1)#H1),(#H1,c1));")))
        .hasMessageContaining("hybrid H1");
  }

  @Test
  void theMidpointHasItsFurthestGenesEquallyFarOnBothSides() {
    for (int run = 0; run < RUNS; run++) {
      Network tree = geneTree(3);
      Network rooted = TreeEdits.rootAtMidpoint(tree);
      assertSameUnrooted(rooted, tree);
      List<String> sides = rooted.children(rooted.root());
      assertThat(height(rooted, sides.get(0)))
          .isCloseTo(height(rooted, sides.get(1)), within(1e-7));
    }
  }

  @Test
  void noOtherRootNeedsFewerDuplications() {
    for (int run = 0; run < RUNS; run++) {
      Network tree = geneTree(2 + run % 3);
      assertLeast(
          TreeEdits.rootByDuplications(tree),
          tree,
          it -> it.vertices().stream().filter(v -> overlaps(it, v)).count());
      SpeciesTree guide = SpeciesTree.of(joined(SPECIES, 2 + run % 2));
      int weight = tree.vertices().stream().allMatch(v -> tree.children(v).size() < 3) ? 1 : 0;
      assertLeast(
          guide.root(tree),
          tree,
          it -> 1000 * guide.reconcile(it).duplications() + weight * guide.reconcile(it).losses());
    }
  }

  /** The lowest vertex of the species tree that has all these species below it. */
  private static String place(Network guide, Set<String> species) {
    return guide.vertices().stream()
        .filter(v -> genes(guide, v).containsAll(species))
        .min(Comparator.comparingInt(v -> genes(guide, v).size()))
        .orElseThrow();
  }

  @Test
  void reconcilingFollowsTheDefinition() {
    for (int run = 0; run < RUNS; run++) {
      Network tree = geneTree(2);
      Network guide = joined(SPECIES, 2);
      Map<String, Event> events = new HashMap<>();
      List<String> duplicated = new ArrayList<>();
      List<String> lost = new ArrayList<>();
      for (String v : tree.vertices().stream().filter(it -> !tree.isLeaf(it)).toList()) {
        String here = place(guide, species(tree, v));
        List<String> below =
            tree.children(v).stream().map(c -> place(guide, species(tree, c))).toList();
        boolean duplication = below.contains(here);
        events.put(v, duplication ? Event.DUPLICATION : Event.SPECIATION);
        duplicated.addAll(duplication ? List.of(here) : List.of());
        for (String s : below) {
          for (; !s.equals(here); s = guide.parents(s).get(0)) {
            String parent = guide.parents(s).get(0);
            List<String> children = guide.children(parent);
            lost.addAll(
                duplication || !parent.equals(here)
                    ? List.of(children.get(1 - children.indexOf(s)))
                    : List.of());
          }
        }
      }
      Reconciled found = SpeciesTree.of(guide).reconcile(tree);
      assertThat(found.trees().get(0).events()).isEqualTo(events);
      assertThat(found.losses()).isEqualTo(lost.size());
      assertThat(found.branches())
          .containsExactlyInAnyOrderElementsOf(
              guide.vertices().stream()
                  .map(
                      s ->
                          new Reconciled.Events(
                              s,
                              List.copyOf(genes(guide, s)),
                              Collections.frequency(duplicated, s),
                              Collections.frequency(lost, s)))
                  .toList());
    }
  }

  @Test
  void anUnresolvedVertexIsNoDuplicationUnlessItMustBe() {
    SpeciesTree guide = SpeciesTree.of(parse("(((a,b),c),d);"));
    assertThat(guide.reconcile(parse("(a1,b1,d1);"))).hasToString("0 duplications and 1 loss");
    assertThat(guide.reconcile(parse("(a1,a2,b1);")).duplications()).isEqualTo(1);
    assertThat(guide.reconcile(parse("((a1,c1)S,b1)S;")).conflicts()).hasSize(1);
    assertThatThrownBy(() -> guide.reconcile(parse("(a1,x1);")))
        .hasMessageContaining("no leaf for x");
  }

  @Test
  void collapsingKeepsTheSupportedClustersAndAllDepths() {
    for (int run = 0; run < RUNS; run++) {
      Network tree = geneTree(3);
      Network collapsed = TreeEdits.collapse(tree, 50);
      Map<Set<String>, String> expected = new HashMap<>();
      Map<Set<String>, String> found = new HashMap<>();
      tree.vertices().stream()
          .filter(v -> support(tree, v).isEmpty() || Integer.parseInt(support(tree, v)) >= 50)
          .forEach(v -> expected.put(genes(tree, v), support(tree, v)));
      collapsed.vertices().forEach(v -> found.put(genes(collapsed, v), support(collapsed, v)));
      assertThat(found).isEqualTo(expected);
      tree.leaves()
          .forEach(x -> assertThat(depth(collapsed, x)).isCloseTo(depth(tree, x), within(1e-9)));
    }
    assertThat(
            Newick.formatWithoutColors(
                TreeEdits.collapse(parse("((a1,b1)99/60,(c1,d1)10/80,e1);"), 70)))
        .startsWith("(a1,b1,(c1,d1)10/80,e1);");
  }

  @Test
  void aDeepTreeNeedsNoStack() {
    NetworkBuilder ladder = Network.builder().leaf("v20000", "a");
    for (int i = 0; i < 20_000; i++) {
      ladder.arcs("v" + i, "v" + (i + 1), "x" + i).leaf("x" + i, SPECIES.get(i % 5));
    }
    SpeciesTree guide = SpeciesTree.of(parse("((a,b),(c,(d,e)));"));
    Network rooted = guide.root(TreeEdits.rootByOutgroup(ladder.build(), List.of("v20000")));
    assertThat(guide.reconcile(rooted).duplications())
        .isLessThanOrEqualTo(guide.reconcile(ladder.build()).duplications());
  }
}
