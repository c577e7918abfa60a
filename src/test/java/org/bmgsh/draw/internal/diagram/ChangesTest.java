package org.bmgsh.draw.internal.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bmgsh.draw.Examples;
import org.bmgsh.draw.Picture;
import org.bmgsh.draw.Stages;
import org.bmgsh.draw.View;
import org.bmgsh.draw.internal.diagram.Diagram.Link;
import org.bmgsh.draw.internal.diagram.Diagram.Node;
import org.bmgsh.draw.internal.style.LineStyle;
import org.bmgsh.draw.internal.style.VertexMark;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.Network;
import org.bmgsh.match.BestMatches;
import org.bmgsh.testing.Samples;
import org.junit.jupiter.api.Test;

/** What a picture marks as gained and lost is the difference of two sets of arcs. */
class ChangesTest {
  static Set<Arc> drawn(Diagram diagram, Predicate<LineStyle> wanted) {
    Set<Arc> arcs = new HashSet<>();
    for (Link link : diagram.links()) {
      String from = diagram.nodes().get(link.from()).name();
      String to = diagram.nodes().get(link.to()).name();
      if (wanted.test(link.line())) {
        arcs.add(new Arc(from, to));
        if (!diagram.layered() && !link.directed()) {
          arcs.add(new Arc(to, from));
        }
      }
    }
    return arcs;
  }

  private static <T> Set<T> minus(Collection<T> all, Collection<T> some) {
    Set<T> rest = new HashSet<>(all);
    rest.removeAll(new HashSet<>(some));
    return rest;
  }

  static Set<String> marked(Diagram diagram, VertexMark mark) {
    return diagram.nodes().stream()
        .filter(v -> v.is(mark))
        .map(Node::name)
        .collect(Collectors.toSet());
  }

  private static void assertShows(Diagram diagram, Collection<Arc> before, Collection<Arc> after) {
    assertThat(drawn(diagram, line -> line == LineStyle.GAINED)).isEqualTo(minus(after, before));
    assertThat(drawn(diagram, line -> line == LineStyle.LOST)).isEqualTo(minus(before, after));
    assertThat(drawn(diagram, line -> !line.isAbsent())).isEqualTo(new HashSet<>(after));
  }

  @Property(tries = 25, seed = "1")
  void bothPanelsMarkExactlyWhatDiffers(@ForAll long seed) {
    Network before = Samples.network(seed, 5 + Math.floorMod(seed, 4), 3, 2);
    Network after = Samples.network(seed + 1, 6, 3, 2);
    Picture picture = Picture.of(after).view(View.BOTH).diff(before);
    List<Diagram> panels = Stages.panels(picture);
    assertShows(panels.get(0), before.arcs(), after.arcs());
    assertShows(panels.get(1), BestMatches.bmg(before).arcs(), BestMatches.bmg(after).arcs());
    assertThat(marked(panels.get(0), VertexMark.REMOVED))
        .isEqualTo(minus(before.vertices(), after.vertices()));
    assertThat(marked(panels.get(0), VertexMark.ADDED))
        .isEqualTo(minus(after.vertices(), before.vertices()));
    assertThat(picture.svg())
        .containsSubsequence("Changes: ", "shows the strict best matches.", "Changes: ");
    assertThat(picture.text()).contains("Changes: ");
  }

  @Test
  void anArcThatWasTurnedRoundIsDrawnBothWays() {
    Network before = Samples.network("r: u v; u: v x; v: y");
    Network after = before.withoutArc("u", "v").withArc("v", "u");
    Picture picture = Picture.of(after).diff(before, "old");
    assertShows(Stages.diagram(picture), before.arcs(), after.arcs());
    assertThat(picture.svg()).contains("Compared with old: 1 arc gained, 1 arc lost.");
    assertThat(picture.text()).contains("Also lost: u → v.");
  }

  @Test
  void legendAndCaptionCanBeLeftOutOfEveryFormat() {
    Network before = Examples.twoLcas();
    Picture full = Picture.of(before.withoutArc("u'", "y")).diff(before);
    for (Function<Picture, String> format :
        List.<Function<Picture, String>>of(
            Picture::svg, Picture::tikz, Picture::dot, Picture::text)) {
      assertThat(format.apply(full)).contains("hybrid", "Changes");
      assertThat(format.apply(full.legend(false))).doesNotContain("hybrid").contains("Changes");
      assertThat(format.apply(full.caption(false))).contains("hybrid").doesNotContain("Changes");
    }
  }
}
