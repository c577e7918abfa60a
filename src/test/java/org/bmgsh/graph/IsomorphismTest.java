package org.bmgsh.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bmgsh.explain.Explanations;
import org.bmgsh.generate.Generators;
import org.bmgsh.graph.Isomorphism.Rename;
import org.bmgsh.io.Typed;
import org.bmgsh.recognize.Interval;
import org.bmgsh.testing.Samples;
import org.junit.jupiter.api.Test;

class IsomorphismTest {
  private final Random random = new Random(1);

  private static Collection<Arc> arcs(Structure value) {
    return value instanceof Network network
        ? network.arcs()
        : value instanceof ColoredGraph h ? h.toDigraph().arcs() : ((ColoredDigraph) value).arcs();
  }

  /** The definition: whether a bijection of the vertices is an allowed renaming of a into b. */
  private static boolean renames(Structure a, Structure b, Map<String, String> map, Rename rename) {
    Map<String, String> colors = new HashMap<>();
    for (String gene : a.coloring().vertices()) {
      if (!b.coloring().contains(map.get(gene))) {
        return false;
      }
      String from = a.coloring().colorOf(gene);
      String to = b.coloring().colorOf(map.get(gene));
      if (!colors.computeIfAbsent(from, color -> to).equals(to)
          || (rename != Rename.COLORS && !from.equals(to))
          || (rename == Rename.INNER && !gene.equals(map.get(gene)))) {
        return false;
      }
    }
    Set<Arc> images = new HashSet<>();
    arcs(a).forEach(arc -> images.add(new Arc(map.get(arc.source()), map.get(arc.target()))));
    return new HashSet<>(map.values()).equals(new HashSet<>(b.vertices()))
        && new HashSet<>(colors.values()).size() == colors.size()
        && images.equals(new HashSet<>(arcs(b)));
  }

  private static boolean byTryingAll(
      Structure a, Structure b, Map<String, String> map, Rename rename) {
    if (map.size() == a.vertexCount()) {
      return renames(a, b, map, rename);
    }
    String next = a.vertices().get(map.size());
    for (String image : b.vertices()) {
      if (!map.containsValue(image)) {
        map.put(next, image);
        boolean found = byTryingAll(a, b, map, rename);
        map.remove(next);
        if (found) {
          return true;
        }
      }
    }
    return false;
  }

  /** The same structure in another order, with all renamed that may be. */
  private Structure disguised(Structure value, Rename rename) {
    List<String> order = new ArrayList<>(value.vertices());
    Collections.shuffle(order, random);
    List<String> palette = new ArrayList<>(value.coloring().colors());
    if (rename == Rename.COLORS) {
      Collections.shuffle(palette, random);
    }
    Map<String, String> names = new LinkedHashMap<>();
    Map<String, String> colors = new LinkedHashMap<>();
    for (String v : order) {
      boolean gene = value.coloring().contains(v);
      names.put(v, gene && rename == Rename.INNER ? v : "renamed" + names.size());
      if (gene) {
        int color = value.coloring().colors().indexOf(value.coloring().colorOf(v));
        colors.put(names.get(v), palette.get(color));
      }
    }
    List<Arc> arcs =
        arcs(value).stream()
            .map(a -> new Arc(names.get(a.source()), names.get(a.target())))
            .toList();
    if (value instanceof Network) {
      NetworkBuilder builder = Network.builder();
      names.values().forEach(builder::vertex);
      colors.forEach(builder::leaf);
      arcs.forEach(arc -> builder.arcs(arc.source(), arc.target()));
      return builder.build();
    }
    ColoredDigraph g = ColoredDigraph.of(Coloring.of(colors), arcs);
    return value instanceof ColoredGraph ? g.reciprocalPart() : g;
  }

  private void assertRecognized(Structure value, Rename rename) {
    Structure other = disguised(value, rename);
    Map<String, String> map = Isomorphism.between(value, other, rename).orElseThrow();
    assertThat(renames(value, other, map, rename)).isTrue();
    Structure canonical = Isomorphism.canonical(value, rename);
    Structure same = Isomorphism.canonical(other, rename);
    assertThat(same).isEqualTo(canonical);
    assertThat(same.vertices()).isEqualTo(canonical.vertices());
    map = Isomorphism.between(value, canonical, rename).orElseThrow();
    assertThat(renames(value, canonical, map, rename)).isTrue();
  }

  /** Members of one key are isomorphic, and members of different keys are not. */
  private void assertClassesAreExact(Stream<? extends Structure> values, Rename rename) {
    Map<Isomorphism.Key, Structure> first = new LinkedHashMap<>();
    values.forEach(
        value -> {
          Structure known = first.computeIfAbsent(Isomorphism.key(value, rename), key -> value);
          Map<String, String> map = Isomorphism.between(value, known, rename).orElseThrow();
          assertThat(renames(value, known, map, rename)).isTrue();
        });
    List<Structure> kinds = List.copyOf(first.values());
    for (int i = 0; i < kinds.size(); i++) {
      for (Structure b : kinds.subList(0, i)) {
        Structure a = kinds.get(i);
        assertThat(
                a.vertexCount() == b.vertexCount()
                    && a.edgeCount() == b.edgeCount()
                    && byTryingAll(a, b, new HashMap<>(), rename))
            .isFalse();
      }
    }
  }

  private static ColoredDigraph digraph(int size, int colors, BiPredicate<Integer, Integer> arc) {
    Map<String, String> genes = new LinkedHashMap<>();
    List<Arc> arcs = new ArrayList<>();
    for (int u = 0; u < size; u++) {
      genes.put("g" + u, "c" + u % colors);
      for (int v = 0; v < size; v++) {
        if (arc.test(u, v)) {
          arcs.add(new Arc("g" + u, "g" + v));
        }
      }
    }
    return ColoredDigraph.of(Coloring.of(genes), arcs);
  }

  /**
   * Rings of reciprocal pairs, in two colors by turns. Refinement cannot tell their genes apart.
   */
  private static ColoredDigraph rings(int... lengths) {
    int[] next = new int[IntStream.of(lengths).sum()];
    for (int ring = 0, start = 0; ring < lengths.length; start += lengths[ring++]) {
      for (int i = 0; i < lengths[ring]; i++) {
        next[start + i] = start + (i + 1) % lengths[ring];
      }
    }
    return digraph(next.length, 2, (u, v) -> next[u] == v || next[v] == u);
  }

  @Test
  void agreesWithTryingAllRenamings() {
    for (Rename rename : Rename.values()) {
      assertClassesAreExact(Samples.properDigraphs(Coloring.ofSizes(2, 1)), rename);
      assertClassesAreExact(
          IntStream.range(0, 60)
              .mapToObj(seed -> Samples.network(seed, 3, 2, seed % 3))
              .filter(n -> n.vertexCount() <= 6),
          rename);
    }
    assertClassesAreExact(Samples.properDigraphs(Coloring.ofSizes(2, 2)), Rename.GENES);
    assertClassesAreExact(Samples.properDigraphs(Coloring.ofSizes(2, 2)), Rename.COLORS);
  }

  /** The counts of unlabelled relations and graphs are in the OEIS, as A000595 and A000088. */
  @Test
  void countsTheUnlabelledRelationsAndGraphs() {
    assertThat(
            IntStream.range(0, 1 << 16)
                .mapToObj(bits -> digraph(4, 1, (u, v) -> (bits >> (4 * u + v) & 1) == 1))
                .map(g -> Isomorphism.key(g, Rename.GENES))
                .distinct()
                .count())
        .isEqualTo(3044);
    assertThat(
            IntStream.range(0, 1 << 15)
                .mapToObj(bits -> digraph(6, 1, (u, v) -> hasPair(bits, u, v)))
                .map(g -> Isomorphism.key(g, Rename.GENES))
                .distinct()
                .count())
        .isEqualTo(156);
  }

  private static boolean hasPair(int bits, int u, int v) {
    int high = Math.max(u, v);
    return u != v && (bits >> (high * (high - 1) / 2 + Math.min(u, v)) & 1) == 1;
  }

  @Test
  void recognizesRandomObjectsInDisguise() {
    for (int seed = 0; seed < 150; seed++) {
      for (Rename rename : Rename.values()) {
        assertRecognized(Samples.network(seed), rename);
        assertRecognized(Generators.tree(40, 1 + seed % 3, seed), rename);
        assertRecognized(Generators.bmg(7, 3, seed).reciprocalPart(), rename);
      }
    }
  }

  /** Unions of random permutations are regular, so only branching can order them. */
  @Test
  void recognizesRegularDigraphsInDisguise() {
    for (int round = 0; round < 300; round++) {
      int size = 6 + round % 12;
      Set<Integer> arcs = new TreeSet<>();
      for (int layer = 0; layer <= round % 2; layer++) {
        List<Integer> image = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        do {
          Collections.shuffle(image, random);
        } while (IntStream.range(0, size).anyMatch(u -> arcs.contains(u * size + image.get(u))));
        IntStream.range(0, size).forEach(u -> arcs.add(u * size + image.get(u)));
      }
      assertRecognized(digraph(size, 1, (u, v) -> arcs.contains(u * size + v)), Rename.GENES);
    }
  }

  @Test
  void isExactOnVerySymmetricInput() {
    ColoredDigraph rooks = digraph(16, 1, (u, v) -> (u / 4 == v / 4) != (u % 4 == v % 4));
    Set<Integer> steps = Set.of(1, 3, 4, 12, 5, 15);
    ColoredDigraph shrikhande =
        digraph(
            16, 1, (u, v) -> steps.contains((u / 4 - v / 4 + 4) % 4 * 4 + (u % 4 - v % 4 + 4) % 4));
    List<Structure> alike =
        List.of(
            rooks,
            shrikhande,
            rings(24),
            rings(12, 12),
            rings(4, 8, 12),
            rings(6, 6, 12),
            Explanations.bop(Interval.ofBmgs(Coloring.ofSizes(6, 6)).greatest()),
            Explanations.bop(Interval.ofBmgs(Coloring.ofSizes(4, 4, 4)).greatest()),
            Explanations.compact(rings(12)),
            Explanations.compact(rings(6, 6)));
    for (Rename rename : List.of(Rename.GENES, Rename.COLORS)) {
      for (Structure a : alike) {
        IntStream.range(0, 5).forEach(round -> assertRecognized(a, rename));
        assertThat(alike.stream().filter(b -> Isomorphism.between(a, b, rename).isPresent()))
            .containsExactly(a);
      }
    }
  }

  @Test
  void doesNotRecurseOnTheDepthOfATree() {
    NetworkBuilder comb = Network.builder().leaf("n30000", "A");
    for (int i = 0; i < 30_000; i++) {
      comb.arcs("n" + i, "n" + (i + 1), "a" + i).leaf("a" + i, "A");
    }
    assertRecognized(comb.build(), Rename.GENES);
  }

  @Test
  void keepsCanonicalNamesApart() {
    StringBuilder genes = new StringBuilder("x=a1,y=a1_,z=N");
    IntStream.range(0, 11).forEach(i -> genes.append(",a").append(i));
    assertRecognized(Typed.network("r->u,N1=b u->" + genes), Rename.GENES);
    assertRecognized(Typed.network("r->u,N1=b u->" + genes), Rename.INNER);
  }

  /** Logs hold canonical lines. */
  @Test
  void theCanonicalFormStaysAsItIs() {
    assertThat(
            Stream.of(
                    rings(4, 6),
                    Typed.network("((a1,(b1)#H1),(#H1,(a2,b2)))"),
                    Explanations.bop(rings(6)))
                .map(value -> Typed.format(Isomorphism.canonical(value, Rename.COLORS)))
                .map(line -> line.length() < 200 ? line : "hash " + line.hashCode()))
        .containsExactly(
            "a1,a2,a3,a4,a5,b1,b2,b3,b4,b5 a1<->b1,b2 a2<->b1,b2 a3<->b4,b5 a4<->b3,b5 a5<->b3,b4",
            "((a1,(b2)N4#H1)N1,((a2,b1)N3,N4#H1)N2)root",
            "hash 1621443710");
  }
}
