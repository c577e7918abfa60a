package org.bmgsh.recognize.internal.conditions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.arrays.Tally;
import org.bmgsh.graph.internal.work.Views;
import org.bmgsh.recognize.Violation;

/**
 * The paper's two characterizations: a proper coloring, and a condition on the sicors. The
 * violations are counted from the {@link Tally}, which edits keep current, and are searched for
 * only when they are read.
 */
public final class SicorConditions {
  private SicorConditions() {}

  public static Findings bmg(ColoredDigraph g) {
    Tally tally = Raw.tally(g);
    long missing = tally.sicors() * (g.vertexCount() - 1L) - tally.intoSicors();
    return find(true, g, tally.withinColors(), missing);
  }

  public static Findings rbmg(ColoredGraph h) {
    ColoredDigraph g = h.toDigraph();
    Tally tally = Raw.tally(g);
    long loops = 2 * h.edgeCount() - g.edgeCount();
    long missing = tally.sicors() * (tally.sicors() - 1L) - tally.betweenSicors();
    return find(false, g, (tally.withinColors() + loops) / 2, missing / 2);
  }

  private static Findings find(boolean directed, ColoredDigraph g, long within, long missing) {
    return new Findings(
        within + missing,
        Views.batches(
            2,
            part ->
                (part == 0 ? within : missing) == 0
                    ? List.of()
                    : part == 0 ? withinColors(g, directed) : missingAtSicors(g, directed)));
  }

  /** The arcs within one color; each edge once if the digraph stands for a graph. */
  static Iterable<Violation> withinColors(ColoredDigraph g, boolean directed) {
    Violation.Type type =
        directed ? Violation.Type.ARC_WITHIN_COLOR : Violation.Type.EDGE_WITHIN_COLOR;
    int[] color = Raw.colorIds(g.coloring());
    int[][] rows = Raw.rows(g);
    return Views.batches(
        rows.length,
        x -> {
          List<Violation> found = new ArrayList<>();
          for (int y : rows[x]) {
            if (color[x] == color[y] && (directed || x <= y)) {
              found.add(violation(type, g.coloring(), x, y));
            }
          }
          return found;
        });
  }

  private static Iterable<Violation> missingAtSicors(ColoredDigraph g, boolean directed) {
    Violation.Type type =
        directed ? Violation.Type.MISSING_SICOR_ARC : Violation.Type.MISSING_SICOR_EDGE;
    int[] sicors = Raw.sicors(g.coloring());
    int[][] rows = Raw.rows(g);
    return Views.batches(
        sicors.length,
        i -> {
          int y = sicors[i];
          List<Violation> found = new ArrayList<>();
          for (int j = 0; j < (directed ? rows.length : i); j++) {
            int x = directed ? j : sicors[j];
            if (x != y && Arrays.binarySearch(rows[x], y) < 0) {
              found.add(violation(type, g.coloring(), x, y));
            }
          }
          return found;
        });
  }

  private static Violation violation(Violation.Type type, Coloring coloring, int x, int y) {
    List<String> names = coloring.vertices();
    String color = coloring.colors().get(Raw.colorIds(coloring)[y]);
    return new Violation(
        type,
        List.of(names.get(x), names.get(y)),
        type == Violation.Type.MISSING_SICOR_EDGE ? "" : color,
        List.of());
  }
}
