package org.bmgsh.recognize.internal.conditions;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.work.Views;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.recognize.Violation;

/**
 * What weak BMGs and tree BMGs both need: a proper coloring, and an arc from every gene into every
 * other color. Takes O(n + m).
 */
public final class ColorConditions {
  private ColorConditions() {}

  public static Findings test(ColoredDigraph g) {
    int[] color = Raw.colorIds(g.coloring());
    int[][] rows = Raw.rows(g);
    int[] lastReachedBy = new int[g.colorCount()];
    Arrays.fill(lastReachedBy, -1);
    long within = 0;
    long lacking = rows.length * (g.colorCount() - 1L);
    for (int x = 0; x < rows.length; x++) {
      Work.checkpoint();
      lastReachedBy[color[x]] = x;
      for (int y : rows[x]) {
        within += color[y] == color[x] ? 1 : 0;
        lacking -= lastReachedBy[color[y]] == x ? 0 : 1;
        lastReachedBy[color[y]] = x;
      }
    }
    List<Iterable<Violation>> parts =
        List.of(
            within == 0 ? List.of() : SicorConditions.withinColors(g, true),
            lacking == 0 ? List.of() : Views.batches(rows.length, x -> lackedBy(g, x)));
    return new Findings(within + lacking, Views.batches(parts.size(), parts::get));
  }

  /** The arcs of a digraph, or the edges of a graph, that stay within a color. */
  public static Findings proper(Structure value) {
    boolean directed = value instanceof ColoredDigraph;
    ColoredDigraph g = directed ? (ColoredDigraph) value : ((ColoredGraph) value).toDigraph();
    int[] color = Raw.colorIds(g.coloring());
    int[][] rows = Raw.rows(g);
    long within = 0;
    for (int x = 0; x < rows.length; x++) {
      for (int y : rows[x]) {
        within += color[y] == color[x] && (directed || x <= y) ? 1 : 0;
      }
    }
    return new Findings(
        within, within == 0 ? List.of() : SicorConditions.withinColors(g, directed));
  }

  private static List<Violation> lackedBy(ColoredDigraph g, int x) {
    int[] color = Raw.colorIds(g.coloring());
    BitSet lacked = new BitSet();
    lacked.set(0, g.colorCount());
    lacked.clear(color[x]);
    for (int y : Raw.rows(g)[x]) {
      lacked.clear(color[y]);
    }
    List<String> gene = List.of(g.vertices().get(x));
    return lacked.stream()
        .mapToObj(g.coloring().colors()::get)
        .map(name -> new Violation(Violation.Type.MISSING_COLOR, gene, name, List.of()))
        .toList();
  }
}
