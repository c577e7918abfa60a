package org.bmgsh.explore.internal.pruning;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.bmgsh.graph.internal.arrays.Csr;
import org.bmgsh.graph.internal.arrays.Dag;

/** Goes through the ways to choose one parent for each hybrid, like an odometer. */
public final class Switchings {
  private static final int NO_LEAF = -1;

  private final Dag dag;
  private final Csr parents;
  private final int[] hybrids;

  /** For each vertex which of its parents is chosen. */
  private final int[] choice;

  /** A number for each subtree met so far, by the sorted numbers of its children's. */
  private final Object2IntMap<IntList> subtrees = new Object2IntOpenHashMap<>();

  public Switchings(Dag dag) {
    this.dag = dag;
    parents = dag.parents();
    hybrids = IntStream.range(0, dag.size()).filter(v -> parents.degree(v) > 1).toArray();
    choice = new int[dag.size()];
  }

  public int hybridCount() {
    return hybrids.length;
  }

  /** How many choices there are in all; possibly infinity. */
  public double count() {
    return Arrays.stream(hybrids).mapToDouble(parents::degree).reduce(1, (a, b) -> a * b);
  }

  /** Moves on to the next choice, and tells whether there was one. */
  public boolean advance() {
    for (int hybrid : hybrids) {
      if (++choice[hybrid] < parents.degree(hybrid)) {
        return true;
      }
      choice[hybrid] = 0;
    }
    return false;
  }

  /** Whether the current choice has this arc of the network. */
  public boolean keeps(int parent, int child) {
    return parents.target[parents.start[child] + choice[child]] == parent;
  }

  /** A number that two choices share iff they give the same tree, inner names aside. */
  public int tree() {
    int[] order = dag.topologicalOrder();
    int[] number = new int[dag.size()];
    IntList children = new IntArrayList();
    for (int at = order.length - 1; at >= 0; at--) {
      int v = order[at];
      children.clear();
      for (int i = dag.children.start[v]; i < dag.children.start[v + 1]; i++) {
        int child = dag.children.target[i];
        if (keeps(v, child) && number[child] != NO_LEAF) {
          children.add(number[child]);
        }
      }
      if (children.size() > 1) {
        children.unstableSort(null);
        if (!subtrees.containsKey(children)) {
          subtrees.put(new IntArrayList(children), dag.size() + subtrees.size());
        }
        number[v] = subtrees.getInt(children);
      } else {
        number[v] = dag.isLeaf(v) ? v : children.isEmpty() ? NO_LEAF : children.getInt(0);
      }
    }
    return number[order[0]];
  }
}
