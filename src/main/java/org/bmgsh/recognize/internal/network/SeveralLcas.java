package org.bmgsh.recognize.internal.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bmgsh.graph.internal.arrays.Csr;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.recognize.internal.sat.DecisionBudget;

/**
 * Finds two leaves with more than one LCA.
 *
 * <p>Two LCAs of one pair lie in one block, of at least two reticulations. Going up from where a
 * leaf leaves that block to the nearest hybrid does not change them. So only pairs of those hybrids
 * are tried, 64 against one at a time: v is an LCA of h and h' iff h' is below v, but below no
 * child of v that leads to h.
 *
 * <p>A block of h hybrids and m arcs takes O(hm + h²m / 64) at worst.
 */
public final class SeveralLcas {
  private static final int NONE = -1;
  private static final long STEPS_PER_ANCESTOR = 2;

  private final Dag dag;
  private final Csr parents;
  private final BiconnectedComponents blocks;

  /** For each hybrid, a leaf or a vertex outside its block that it reaches past no other. */
  private final int[] exit;

  /** For each vertex, which hybrids of the current batch are at or below it. */
  private final long[] below;

  /** While a batch is marked, how many children of each vertex have yet to pass on their bits. */
  private final int[] waiting;

  private final long[] belowChild;
  private final boolean[] seen;
  private final IntArrayList ancestors = new IntArrayList();

  private final DecisionBudget budget;

  private SeveralLcas(Dag dag, BiconnectedComponents blocks, DecisionBudget budget) {
    this.budget = budget;
    this.dag = dag;
    this.blocks = blocks;
    parents = dag.parents();
    exit = new int[dag.size()];
    below = new long[dag.size()];
    belowChild = new long[dag.size()];
    waiting = new int[dag.size()];
    seen = new boolean[dag.size()];
  }

  public static Optional<int[]> leaves(
      Dag dag, BiconnectedComponents blocks, DecisionBudget budget) {
    return new SeveralLcas(dag, blocks, budget).search();
  }

  private Optional<int[]> search() {
    findExits();
    int[] hybrids =
        IntStream.range(0, dag.size())
            .filter(v -> parents.degree(v) > 1 && exit[v] != NONE && blocks.reticulations(v) > 1)
            .toArray();
    IntArrays.stableSort(hybrids, (u, v) -> Integer.compare(blocks.of(u), blocks.of(v)));
    for (int from = 0, blockEnd = 0; from < hybrids.length; ) {
      while (blockEnd < hybrids.length
          && blocks.of(hybrids[blockEnd]) == blocks.of(hybrids[from])) {
        blockEnd++;
      }
      int to = Math.min(from + Long.SIZE, blockEnd);
      IntArrayList marked = markBatch(hybrids, from, to);
      for (int i = from; i < blockEnd; i++) {
        long twice = metTwice(hybrids[i]);
        if (twice != 0) {
          int other = hybrids[from + Long.numberOfTrailingZeros(twice)];
          return Optional.of(new int[] {leafBelow(exit[hybrids[i]]), leafBelow(exit[other])});
        }
      }
      marked.forEach((int v) -> below[v] = 0);
      from = to;
    }
    return Optional.empty();
  }

  private void findExits() {
    int[] order = dag.topologicalOrder();
    for (int at = order.length - 1; at >= 0; at--) {
      Work.checkpoint(at);
      int v = order[at];
      exit[v] = dag.isLeaf(v) ? v : NONE;
      for (int i = dag.children.start[v]; exit[v] == NONE && i < dag.children.start[v + 1]; i++) {
        int child = dag.children.target[i];
        if (blocks.of(child) != blocks.of(v)) {
          exit[v] = child;
        } else if (parents.degree(child) == 1) {
          exit[v] = exit[child];
        }
      }
    }
  }

  /** Fills {@link #below} in one pass upwards, and gives the vertices that it marked. */
  private IntArrayList markBatch(int[] hybrids, int from, int to) {
    IntArrayList marked = new IntArrayList(hybrids, from, to - from);
    blocks.addAncestors(marked, seen);
    budget.spend(STEPS_PER_ANCESTOR * marked.size());
    int block = blocks.of(hybrids[from]);
    IntArrayList ready = new IntArrayList();
    for (int at = 0; at < marked.size(); at++) {
      int v = marked.getInt(at);
      for (int i = parents.start[v]; blocks.of(v) == block && i < parents.start[v + 1]; i++) {
        waiting[parents.target[i]]++;
      }
    }
    for (int i = from; i < to; i++) {
      below[hybrids[i]] = 1L << (i - from);
      if (waiting[hybrids[i]] == 0) {
        ready.push(hybrids[i]);
      }
    }
    while (!ready.isEmpty()) {
      int v = ready.popInt();
      for (int i = parents.start[v]; blocks.of(v) == block && i < parents.start[v + 1]; i++) {
        below[parents.target[i]] |= below[v];
        if (--waiting[parents.target[i]] == 0) {
          ready.push(parents.target[i]);
        }
      }
    }
    return marked;
  }

  /** The hybrids of the batch that have more than one LCA with this one. */
  private long metTwice(int hybrid) {
    ancestors.clear();
    ancestors.add(hybrid);
    blocks.addAncestors(ancestors, seen);
    budget.spend(STEPS_PER_ANCESTOR * ancestors.size());
    for (int at = 0; at < ancestors.size(); at++) {
      int v = ancestors.getInt(at);
      if (blocks.of(v) == blocks.of(hybrid)) {
        for (int i = parents.start[v]; i < parents.start[v + 1]; i++) {
          belowChild[parents.target[i]] |= below[v];
        }
      }
    }
    long once = 0;
    long twice = 0;
    for (int at = 0; at < ancestors.size(); at++) {
      int v = ancestors.getInt(at);
      long met = below[v] & ~belowChild[v];
      twice |= once & met;
      once |= met;
      belowChild[v] = 0;
    }
    return twice;
  }

  private int leafBelow(int top) {
    int v = top;
    while (!dag.isLeaf(v)) {
      v = dag.children.target[dag.children.start[v]];
    }
    return v;
  }
}
