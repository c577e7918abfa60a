package org.bmgsh.recognize.internal.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Optional;
import org.bmgsh.graph.internal.arrays.Csr;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.recognize.internal.sat.DecisionBudget;

/**
 * Finds a shortcut: an arc into a hybrid from a parent that lies above another parent.
 *
 * <p>A longer path between the ends of that arc stays in the hybrid's block, below its highest
 * parent. It can be sought upwards from all parents at once, or downwards from their other
 * children. One way is often far shorter than the other, as in a chain of hybrids, so the two take
 * turns with a doubling number of steps. At worst each hybrid costs the arcs of its block.
 */
public final class Shortcuts {
  private static final long FIRST_STEPS = 32;

  private enum Outcome {
    FOUND,
    NONE,
    UNFINISHED
  }

  private final Csr children;
  private final Csr parents;
  private final BiconnectedComponents blocks;
  private final DecisionBudget budget;
  private final int[] depth;

  /** Where the path from each vertex through single children ends. A downward walk leaps there. */
  private final int[] chainEnd;

  /** For each vertex the last walk that reached it. */
  private final int[] reachedIn;

  /** For each vertex of an upward walk the next one on a path to the hybrid. */
  private final int[] reachedFrom;

  private final IntArrayList open = new IntArrayList();
  private int walk;

  /** The upper end of the shortcut that an upward walk found. */
  private int tail;

  private Shortcuts(Dag dag, BiconnectedComponents blocks, DecisionBudget budget) {
    children = dag.children;
    parents = dag.parents();
    this.blocks = blocks;
    this.budget = budget;
    depth = longestPathsFromRoot(dag);
    chainEnd = chainEnds(dag);
    reachedIn = new int[dag.size()];
    reachedFrom = new int[dag.size()];
  }

  /** The longer path between the ends of some shortcut. */
  public static Optional<int[]> detour(
      Dag dag, BiconnectedComponents blocks, DecisionBudget budget) {
    Shortcuts search = new Shortcuts(dag, blocks, budget);
    for (int v = 0; v < dag.size(); v++) {
      if (search.parents.degree(v) > 1 && search.endsShortcut(v)) {
        return Optional.of(search.path(v));
      }
    }
    return Optional.empty();
  }

  /** Only an upward walk ends with a yes, so the path does not depend on which way is shorter. */
  private boolean endsShortcut(int hybrid) {
    for (long steps = FIRST_STEPS + parents.degree(hybrid); ; steps *= 2) {
      if (downwards(hybrid, steps) == Outcome.NONE) {
        return false;
      }
      Outcome above = upwards(hybrid, steps);
      if (above != Outcome.UNFINISHED) {
        return above == Outcome.FOUND;
      }
    }
  }

  private Outcome upwards(int hybrid, long most) {
    int highest = startAtParents(hybrid);
    long steps = 0;
    while (!open.isEmpty() && steps < most) {
      int w = open.popInt();
      boolean belowSomeParent = depth[w] > highest && blocks.of(w) == blocks.of(hybrid);
      for (int i = parents.start[w]; belowSomeParent && i < parents.start[w + 1]; i++, steps++) {
        int u = parents.target[i];
        if (reachedIn[u] != walk) {
          reach(u, w);
        } else if (reachedFrom[u] == hybrid) {
          reachedFrom[u] = w;
          tail = u;
          return Outcome.FOUND;
        }
      }
    }
    return end(steps);
  }

  private Outcome downwards(int hybrid, long most) {
    startAtParents(hybrid);
    long steps = 0;
    while (!open.isEmpty() && steps < most) {
      int u = open.popInt();
      for (int i = children.start[u]; i < children.start[u + 1]; i++) {
        int child = children.target[i];
        int w = chainEnd[child] == chainEnd[hybrid] ? child : chainEnd[child];
        if (++steps > most) {
          budget.spend(steps);
          return Outcome.UNFINISHED;
        } else if (reachedIn[w] == walk && reachedFrom[w] == hybrid) {
          return Outcome.FOUND;
        } else if (reachedIn[w] != walk
            && depth[w] < depth[hybrid]
            && blocks.of(w) == blocks.of(hybrid)) {
          reach(w, u);
        }
      }
    }
    return end(steps);
  }

  /** Begins a walk, and gives the depth of the highest parent. */
  private int startAtParents(int hybrid) {
    walk++;
    open.clear();
    int highest = depth[hybrid];
    for (int i = parents.start[hybrid]; i < parents.start[hybrid + 1]; i++) {
      highest = Math.min(highest, depth[parents.target[i]]);
      reach(parents.target[i], hybrid);
    }
    return highest;
  }

  private void reach(int v, int from) {
    reachedIn[v] = walk;
    reachedFrom[v] = from;
    open.push(v);
  }

  private Outcome end(long steps) {
    budget.spend(steps);
    return open.isEmpty() ? Outcome.NONE : Outcome.UNFINISHED;
  }

  private int[] path(int hybrid) {
    IntArrayList path = IntArrayList.of(tail);
    while (path.topInt() != hybrid) {
      path.add(reachedFrom[path.topInt()]);
    }
    return path.toIntArray();
  }

  private static int[] chainEnds(Dag dag) {
    int[] order = dag.topologicalOrder();
    int[] end = new int[dag.size()];
    for (int at = order.length - 1; at >= 0; at--) {
      int v = order[at];
      end[v] = dag.children.degree(v) == 1 ? end[dag.children.target[dag.children.start[v]]] : v;
    }
    return end;
  }

  private static int[] longestPathsFromRoot(Dag dag) {
    int[] depth = new int[dag.size()];
    for (int v : dag.topologicalOrder()) {
      Work.checkpoint(v);
      for (int i = dag.children.start[v]; i < dag.children.start[v + 1]; i++) {
        int child = dag.children.target[i];
        depth[child] = Math.max(depth[child], depth[v] + 1);
      }
    }
    return depth;
  }
}
