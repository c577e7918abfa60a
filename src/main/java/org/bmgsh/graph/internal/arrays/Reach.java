package org.bmgsh.graph.internal.arrays;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.bmgsh.graph.internal.work.Work;

/** Breadth-first searches, whose cost follows the part that they reach and not the whole. */
public final class Reach {
  private Reach() {}

  /** Each vertex that the arcs lead to from some sources, with the fewest arcs that it takes. */
  public static Int2IntMap from(Csr arcs, int... sources) {
    Int2IntMap steps = new Int2IntOpenHashMap();
    IntList found = new IntArrayList(sources);
    for (int source : sources) {
      steps.put(source, 0);
    }
    for (int at = 0; at < found.size(); at++) {
      Work.checkpoint(at);
      int v = found.getInt(at);
      for (int i = arcs.start[v]; i < arcs.start[v + 1]; i++) {
        if (!steps.containsKey(arcs.target[i])) {
          steps.put(arcs.target[i], steps.get(v) + 1);
          found.add(arcs.target[i]);
        }
      }
    }
    return steps;
  }

  /** Those of the vertices that have none of the others below them, each once. */
  public static int[] minimal(Dag dag, int[] vertices) {
    Csr up = dag.parents();
    Int2IntMap above =
        from(up, Arrays.stream(vertices).flatMap(v -> Arrays.stream(up.row(v))).toArray());
    return Arrays.stream(vertices).distinct().filter(v -> !above.containsKey(v)).toArray();
  }

  /**
   * The fewest arcs from one vertex down to the other. If neither is below the other, the fewest up
   * to a common ancestor and down again, or -1 if they have none.
   */
  public static int distance(Dag dag, int u, int v) {
    Int2IntMap fromU = from(dag.parents(), u);
    if (fromU.containsKey(v)) {
      return fromU.get(v);
    }
    Int2IntMap fromV = from(dag.parents(), v);
    if (fromV.containsKey(u)) {
      return fromV.get(u);
    }
    return fromU
        .keySet()
        .intStream()
        .filter(fromV::containsKey)
        .map(w -> fromU.get(w) + fromV.get(w))
        .min()
        .orElse(-1);
  }
}
