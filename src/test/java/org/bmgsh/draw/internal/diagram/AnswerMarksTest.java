package org.bmgsh.draw.internal.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.bmgsh.draw.Picture;
import org.bmgsh.draw.Stages;
import org.bmgsh.draw.internal.style.VertexMark;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.ink.Inks;
import org.bmgsh.match.Matching;
import org.bmgsh.testing.Oracle;
import org.bmgsh.testing.Samples;
import org.junit.jupiter.api.Test;

/** The pictures of {@code q} and {@code bestmatches}, against the definitions. */
class AnswerMarksTest {
  private static List<String> marked(Picture picture, VertexMark mark) {
    return Stages.diagram(picture).nodes().stream()
        .filter(v -> v.is(mark))
        .map(Diagram.Node::name)
        .toList();
  }

  @Test
  void theMarksAreTheOraclesAlsoWhereOnlyTheAnswerIsShown() {
    for (long seed = 0; seed < 20; seed++) {
      Network network = Samples.network(seed, 7, 3, (int) seed);
      Oracle oracle = new Oracle(network);
      List<String> genes = network.coloring().vertices();
      for (String x : genes) {
        for (Matching matching : Matching.values()) {
          List<String> matches =
              genes.stream()
                  .filter(y -> oracle.isBestMatch(x, y, matching == Matching.WEAK))
                  .toList();
          for (Picture all :
              List.of(Picture.of(network).matching(matching), Picture.of(matching.bmg(network)))) {
            assertThat(marked(all.bestMatches(x), VertexMark.MATCH)).hasSameElementsAs(matches);
            assertThat(marked(all.bestMatches(x).onlyAnswer(), VertexMark.MATCH))
                .hasSameElementsAs(matches);
          }
        }
        for (String color : network.coloring().colors()) {
          if (!color.equals(network.coloring().colorOf(x))) {
            assertThat(marked(Picture.of(network).q(x, color).onlyAnswer(), VertexMark.Q))
                .hasSameElementsAs(oracle.q(x, color));
          }
        }
      }
    }
  }

  @Test
  void noSpeciesIsDealtTheSquareOfADuplication() {
    assertThat(IntStream.range(0, Inks.SIZE).mapToObj(Inks::marker))
        .doesNotContain(Inks.Marker.SQUARE);
    assertThat(Inks.marker(Inks.parse("blue square"))).isEqualTo(Inks.Marker.SQUARE);
  }
}
