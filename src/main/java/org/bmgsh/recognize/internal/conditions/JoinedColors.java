package org.bmgsh.recognize.internal.conditions;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.work.Views;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.recognize.Violation;

/**
 * A graph is the reciprocal part of a weak BMG iff it is properly colored and an edge joins every
 * two colors. The proof is in docs/theory/classes.md. Takes O(n + m).
 */
public final class JoinedColors {
  private JoinedColors() {}

  /** The edges within a color or, if there are none, the pairs of colors without an edge. */
  public static Collection<Violation> violations(ColoredGraph h) {
    ColoredDigraph g = h.toDigraph();
    Findings within = ColorConditions.proper(h);
    if (!within.none()) {
      return Views.of(within.count(), within.violations());
    }
    int colors = h.colorCount();
    long lacking = colors * (colors - 1L) / 2;
    for (int s = 0; s < colors; s++) {
      lacking -= laterJoined(g, s).cardinality();
    }
    return Views.of(lacking, Views.batches(colors, s -> unjoined(g, s)));
  }

  private static BitSet laterJoined(ColoredDigraph g, int s) {
    Work.checkpoint();
    int[] color = Raw.colorIds(g.coloring());
    BitSet joined = new BitSet();
    for (int x : Raw.classes(g.coloring())[s]) {
      Arrays.stream(Raw.rows(g)[x]).map(y -> color[y]).filter(t -> t > s).forEach(joined::set);
    }
    return joined;
  }

  private static List<Violation> unjoined(ColoredDigraph g, int s) {
    Coloring coloring = g.coloring();
    BitSet lacked = laterJoined(g, s);
    lacked.flip(s + 1, g.colorCount());
    List<String> genes = Raw.sortedNames(coloring, Raw.classes(coloring)[s]);
    return lacked.stream()
        .mapToObj(coloring.colors()::get)
        .map(color -> new Violation(Violation.Type.UNJOINED_COLORS, genes, color, List.of()))
        .toList();
  }
}
