package org.bmgsh.draw.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bmgsh.draw.internal.diagram.Diagram.Node;
import org.bmgsh.draw.internal.diagram.PictureOptions.Question;
import org.bmgsh.draw.internal.style.LineStyle;
import org.bmgsh.draw.internal.style.TextWidth;
import org.bmgsh.draw.internal.style.VertexMark;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.match.MatchRule;

/**
 * The best matches of one gene, which in a digraph or a graph are its neighbors.
 *
 * @param sentence the answer, for a caption
 */
record AskedMatches(String x, List<String> genes, String sentence) {
  static AskedMatches of(Structure subject, Question asked, MatchRule matching) {
    String x = asked.x();
    String color = asked.y();
    List<String> genes =
        subject instanceof Network network
            ? matching.matchesOf(network, x)
            : subject instanceof ColoredGraph h
                ? h.neighbors(x)
                : ((ColoredDigraph) subject).outNeighbors(x);
    if (!color.isEmpty()) {
      Set<String> ofColor = Set.copyOf(subject.coloring().verticesOf(color));
      genes = genes.stream().filter(ofColor::contains).toList();
    }
    String noun = subject instanceof Network ? matching.qualify("best match") : "best match";
    return new AskedMatches(
        x,
        genes,
        "%s has %s%s%s."
            .formatted(
                TextWidth.label(x),
                Words.count(genes.size(), noun, noun + "es"),
                color.isEmpty() ? "" : " of color " + TextWidth.label(color),
                genes.isEmpty() ? "" : ": " + Captions.set(genes)));
  }

  List<String> first(int most) {
    return genes.subList(0, Math.min(most, genes.size()));
  }

  /** The gene and its matches in a digraph or a graph, ascending. */
  int[] vertices(Structure subject) {
    return Stream.concat(Stream.of(x), genes.stream())
        .mapToInt(subject.vertices()::indexOf)
        .sorted()
        .distinct()
        .toArray();
  }

  /** Marks those of them that the diagram of a digraph or a graph shows. */
  Diagram mark(Diagram diagram, boolean directed) {
    List<Node> nodes = new ArrayList<>(diagram.nodes());
    int from =
        IntStream.range(0, nodes.size())
            .filter(v -> nodes.get(v).name().equals(x))
            .findFirst()
            .orElse(-1);
    Set<String> matched = Set.copyOf(genes);
    ArcStyles arcs = new ArcStyles(diagram.links(), directed);
    for (int v = 0; v < nodes.size(); v++) {
      if (v == from) {
        nodes.set(v, nodes.get(v).with(VertexMark.CHOSEN));
      } else if (matched.contains(nodes.get(v).name())) {
        nodes.set(v, nodes.get(v).with(VertexMark.MATCH));
        if (from >= 0) {
          arcs.put(from, v, LineStyle.TO_MATCH);
        }
      }
    }
    return diagram.with(nodes, arcs.links());
  }
}
