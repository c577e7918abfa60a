package org.bmgsh.recognize;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Difference;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.arrays.ArcBuffer;
import org.bmgsh.graph.internal.replay.Found;
import org.bmgsh.graph.internal.replay.Heuristics;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.MemoryLimits;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.recognize.internal.repair.FrozenRepair;
import org.bmgsh.recognize.internal.repair.TreeRepair;
import org.bmgsh.recognize.internal.repair.WeakRepair;

/**
 * A digraph or graph of some class near a given one, and the edits that lead to it. For undirected
 * graphs each edge is listed once, as an arc.
 *
 * @param optimal whether it is certain that no member of the class is fewer edits away
 */
public record Repair<T extends Structure>(
    T result, Collection<Arc> added, Collection<Arc> removed, boolean optimal) {

  /** The nearest BMG: without the arcs within colors, with all arcs into sicors. It is unique. */
  public static Repair<ColoredDigraph> toBmg(ColoredDigraph g) {
    return of(g, Raw.digraph(g.coloring(), clamp(g, true)), true);
  }

  /** The nearest RBMG: without the edges within colors, with all between sicors. It is unique. */
  public static Repair<ColoredGraph> toRbmg(ColoredGraph h) {
    return of(h, Raw.graph(h.coloring(), clamp(h.toDigraph(), false)), true);
  }

  /** A weak BMG near a digraph, by a heuristic: a nearer one may exist. */
  public static Repair<ColoredDigraph> toWeakBmg(ColoredDigraph g) {
    return unlessHolds(g, Recognition::weak, List.of("weak"), () -> WeakRepair.near(g));
  }

  /**
   * A tree BMG near a digraph, by a heuristic: a nearer one may exist. The same digraph always
   * gives the same result.
   */
  public static Repair<ColoredDigraph> toTreeBmg(ColoredDigraph g) {
    return toTreeBmg(g, 1);
  }

  /** The same, with a search of up to {@code effort} times as many steps. */
  public static Repair<ColoredDigraph> toTreeBmg(ColoredDigraph g, double effort) {
    MemoryLimits.requireEffort(effort, "");
    return unlessHolds(
        g,
        Recognition::tree,
        List.of("tree", effort),
        () ->
            OldLog.frozen(FrozenRepair.class)
                .map(old -> old.nearTreeBmg(g, effort))
                .orElseGet(() -> TreeRepair.near(g, effort)));
  }

  private static Repair<ColoredDigraph> unlessHolds(
      ColoredDigraph g,
      Function<ColoredDigraph, Verdict> test,
      List<?> options,
      Supplier<ColoredDigraph> heuristic) {
    if (test.apply(g).holds()) {
      return of(g, g, true);
    }
    long arcs = g.vertexCount() * (g.colorCount() - 1L);
    MemoryLimits.require(
        arcs,
        24 * arcs,
        "With an arc from every gene into every color there are " + Words.count(arcs, "arc"),
        "Repair the `components` one by one, or `restrict` to some colors.");
    ColoredDigraph near =
        Heuristics.run(
            "repair",
            List.of(g, options),
            heuristic,
            Found::of,
            found -> {
              ColoredDigraph logged = found.object(0, ColoredDigraph.class);
              Found.require(logged.coloring().equals(g.coloring()), "it has other genes");
              Found.require(test.apply(logged).holds(), "it is not in the class");
              return logged;
            });
    return of(g, near, false);
  }

  static <T extends Structure> Repair<T> of(T given, T result, boolean optimal) {
    Difference edits = Difference.between(given, result);
    return new Repair<>(result, edits.addedArcs(), edits.removedArcs(), optimal);
  }

  /** Moves each row into the interval between the least and the greatest member of the class. */
  private static int[][] clamp(ColoredDigraph g, boolean directed) {
    Coloring coloring = g.coloring();
    int[] color = Raw.colorIds(coloring);
    int[][] classes = Raw.classes(coloring);
    int[] sicors = Raw.sicors(coloring);
    MemoryLimits.requireArcs(
        sicors.length * ((directed ? color.length : sicors.length) - 1L), "The result");
    int[][] rows = Raw.rows(g).clone();
    for (int x = 0; x < rows.length; x++) {
      Work.checkpoint();
      int own = color[x];
      boolean needsSicors = directed || classes[own].length == 1;
      int[] row =
          IntStream.concat(
                  Arrays.stream(rows[x]), needsSicors ? Arrays.stream(sicors) : IntStream.empty())
              .filter(y -> color[y] != own)
              .toArray();
      rows[x] = ArcBuffer.sortedSet(row, row.length);
    }
    return rows;
  }
}
