package org.bmgsh.draw.internal.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bmgsh.draw.Examples;
import org.bmgsh.draw.Picture;
import org.bmgsh.draw.Stages;
import org.bmgsh.draw.internal.diagram.Diagram.Link;
import org.bmgsh.draw.internal.diagram.Diagram.Node;
import org.bmgsh.draw.internal.style.LineStyle;
import org.bmgsh.draw.internal.style.VertexMark;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.ink.Inks;
import org.bmgsh.match.Matching;
import org.bmgsh.testing.Oracle;
import org.bmgsh.testing.Samples;
import org.junit.jupiter.api.Test;

/** What pictures claim, against the definitions. */
class DiagramTest {
  private static Set<String> marked(Diagram diagram, VertexMark mark) {
    return diagram.nodes().stream()
        .filter(v -> v.is(mark))
        .map(Node::name)
        .collect(Collectors.toSet());
  }

  /** The arcs that lines of some kinds stand for. A line between genes with no head is two. */
  private static List<Arc> arcs(Diagram diagram, LineStyle... kinds) {
    List<Arc> arcs = new ArrayList<>();
    for (Link link : diagram.links()) {
      String from = diagram.nodes().get(link.from()).name();
      String to = diagram.nodes().get(link.to()).name();
      if (List.of(kinds).contains(link.line())) {
        arcs.add(new Arc(from, to));
        if (!diagram.layered() && !link.directed() && !from.equals(to)) {
          arcs.add(new Arc(to, from));
        }
      }
    }
    return arcs;
  }

  private static boolean reaches(List<Arc> arcs, String from, String to) {
    return from.equals(to)
        || arcs.stream()
            .anyMatch(arc -> arc.source().equals(from) && reaches(arcs, arc.target(), to));
  }

  @Property(tries = 150, seed = "1")
  void whyMarksTheOraclesSetsAndJoinsThemByPaths(@ForAll long seed, @ForAll boolean weak) {
    Network network = Samples.network(seed);
    Oracle oracle = new Oracle(network);
    for (Arc pair : Samples.pairs(network.coloring(), true)) {
      String x = pair.source();
      String y = pair.target();
      Picture picture =
          Picture.of(network).why(x, y).matching(weak ? Matching.WEAK : Matching.STRICT);
      Diagram diagram = Stages.diagram(picture);
      Set<String> q = oracle.q(x, network.coloring().colorOf(y));
      assertThat(marked(diagram, VertexMark.LCA)).isEqualTo(oracle.lca(x, y));
      assertThat(marked(diagram, VertexMark.Q)).isEqualTo(q);
      assertThat(diagram.caption().get(0).contains(" not "))
          .isEqualTo(!oracle.isBestMatch(x, y, weak));
      assertThat(marked(diagram, VertexMark.RIVAL).isEmpty())
          .isEqualTo(oracle.isBestMatch(x, y, false));
      List<Arc> heavy = arcs(diagram, LineStyle.FROM_LCA);
      List<Arc> lit = arcs(diagram, LineStyle.FROM_LCA, LineStyle.TO_RIVAL);
      for (String v : oracle.lca(x, y)) {
        assertThat(reaches(heavy, v, x) && reaches(heavy, v, y)).isTrue();
        if (!q.contains(v)) {
          assertThat(marked(diagram, VertexMark.RIVAL))
              .anyMatch(
                  rival ->
                      oracle.lca(x, rival).stream()
                          .anyMatch(
                              u -> !u.equals(v) && reaches(lit, v, u) && reaches(lit, u, rival)));
        }
      }
    }
  }

  @Property(tries = 100, seed = "1")
  void networksShowEveryArcAndMarkTheHybrids(@ForAll long seed) {
    Network network = Samples.network(seed);
    Diagram diagram = Stages.diagram(Picture.of(network));
    assertThat(arcs(diagram, LineStyle.values()))
        .containsExactlyInAnyOrderElementsOf(network.arcs());
    assertThat(marked(diagram, VertexMark.HYBRID))
        .containsExactlyInAnyOrderElementsOf(
            network.vertices().stream().filter(v -> network.parents(v).size() > 1).toList());
  }

  @Test
  void everySmallDigraphShowsItsArcsAndWhatIsToBlame() {
    for (Coloring coloring : List.of(Coloring.ofSizes(2, 1), Coloring.ofSizes(2, 1, 1))) {
      Samples.subsets(Samples.pairs(coloring, false))
          .map(arcs -> ColoredDigraph.of(coloring, arcs))
          .forEach(g -> assertTrueTo(g, Stages.diagram(Picture.of(g))));
    }
  }

  @Property(tries = 300, seed = "1")
  void neighborhoodsKeepTheSicorsAndTheBlameOfTheWhole(@ForAll long seed) {
    Random random = new Random(seed);
    Coloring coloring = Coloring.ofSizes(4, 3, 2, 1, 1);
    List<Arc> arcs =
        Samples.pairs(coloring, false).stream().filter(arc -> random.nextInt(9) == 0).toList();
    ColoredDigraph g = ColoredDigraph.of(coloring, arcs).withArc("b1", "b1");
    int radius = random.nextInt(4);
    Set<String> near = new HashSet<>(List.of("a1"));
    for (int step = 0; step < radius; step++) {
      for (String v : List.copyOf(near)) {
        near.addAll(g.outNeighbors(v));
        near.addAll(g.inNeighbors(v));
      }
    }
    Diagram diagram = Stages.diagram(Picture.of(g).around("a1", radius));
    assertThat(diagram.nodes()).extracting(Node::name).containsExactlyInAnyOrderElementsOf(near);
    assertTrueTo(g, diagram);
    for (Node v : diagram.nodes()) {
      boolean whole =
          near.containsAll(g.outNeighbors(v.name())) && near.containsAll(g.inNeighbors(v.name()));
      assertThat(v.is(VertexMark.CUT)).isEqualTo(!whole);
    }
  }

  private static void assertTrueTo(ColoredDigraph g, Diagram diagram) {
    Set<Arc> within = new HashSet<>();
    Set<Arc> missing = new HashSet<>();
    Set<Arc> mutual = new HashSet<>();
    Set<Arc> oneWay = new HashSet<>();
    for (Node target : diagram.nodes()) {
      String y = target.name();
      boolean sicor = Collections.frequency(g.coloring().toMap().values(), g.colorOf(y)) == 1;
      assertThat(target.is(VertexMark.SICOR)).isEqualTo(sicor);
      for (Node source : diagram.nodes()) {
        String x = source.name();
        if (g.hasArc(x, y)) {
          (g.colorOf(x).equals(g.colorOf(y)) ? within : g.hasArc(y, x) ? mutual : oneWay)
              .add(new Arc(x, y));
        } else if (sicor && !x.equals(y)) {
          missing.add(new Arc(x, y));
        }
      }
    }
    assertThat(arcs(diagram, LineStyle.WITHIN_COLOR)).containsExactlyInAnyOrderElementsOf(within);
    assertThat(arcs(diagram, LineStyle.MISSING)).containsExactlyInAnyOrderElementsOf(missing);
    assertThat(arcs(diagram, LineStyle.RECIPROCAL)).containsExactlyInAnyOrderElementsOf(mutual);
    assertThat(arcs(diagram, LineStyle.ONE_WAY)).containsExactlyInAnyOrderElementsOf(oneWay);
  }

  @Test
  void graphsAreBlamedAsRbmgs() {
    ColoredGraph h = Samples.digraph("a1 a2 b c", "a1>a2 a2>a1 a1>b b>a1").reciprocalPart();
    Diagram diagram = Stages.diagram(Picture.of(h));
    assertThat(arcs(diagram, LineStyle.WITHIN_COLOR))
        .containsExactlyInAnyOrderElementsOf(Samples.arcs("a1>a2 a2>a1"));
    assertThat(arcs(diagram, LineStyle.MISSING))
        .containsExactlyInAnyOrderElementsOf(Samples.arcs("b>c c>b"));
    assertThat(arcs(diagram, LineStyle.PLAIN))
        .containsExactlyInAnyOrderElementsOf(Samples.arcs("a1>b b>a1"));
    assertThat(diagram.caption()).containsExactly("Not an RBMG: 2 violations.");
  }

  @Test
  void aPartOfANetworkSaysWhereItGoesOn() {
    Diagram diagram = Stages.diagram(Picture.of(Examples.caterpillar(100)).around("v50", 1));
    assertThat(diagram.nodes())
        .extracting(Node::name)
        .containsExactlyInAnyOrder("v49", "v50", "v51", "g50", "+2", "+1");
    assertThat(marked(diagram, VertexMark.CUT)).containsExactly("v51");
    assertThat(arcs(diagram, LineStyle.TO_REST))
        .containsExactly(new Arc("v49", "+2"), new Arc("v51", "+1"));
  }

  @Test
  void everyColorCanBeToldApart() {
    Set<List<Object>> looks = new HashSet<>();
    IntStream.range(0, Inks.SIZE)
        .forEach(ink -> looks.add(List.of(Inks.hue(ink), Inks.marker(ink))));
    assertThat(looks).hasSize(Inks.SIZE);
    int[] sizes = new int[Inks.SIZE + 1];
    Arrays.fill(sizes, 2);
    assertThat(Picture.of(ColoredDigraph.of(Coloring.ofSizes(sizes), List.of())).svg())
        .contains(">a1 (A)</text>", ">aw2 (AW)</text>");
  }

  @Test
  void shortNamesDropOnlyWholeWordsThatAColorShares() {
    ColoredDigraph g =
        ColoredDigraph.of(
            Coloring.of(
                Map.of(
                    "Mus_musculus_gene10",
                    "mouse",
                    "Mus_musculus_gene11",
                    "mouse",
                    "Homo_p53",
                    "Homo",
                    "Tp53_1",
                    "rat",
                    "Danio_",
                    "fish",
                    "Danio_1",
                    "fish")),
            List.of());
    assertThat(Stages.diagram(Picture.of(g).shortNames()).nodes())
        .extracting(Node::label)
        .containsExactlyInAnyOrder("…gene10", "…gene11", "…p53", "Tp53_1", "Danio_", "Danio_1");
  }
}
