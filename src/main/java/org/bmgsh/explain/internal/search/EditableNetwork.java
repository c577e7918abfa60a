package org.bmgsh.explain.internal.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.bmgsh.explain.internal.model.IndexedNetwork;
import org.bmgsh.explain.internal.model.IndexedNetworkBuilder;
import org.bmgsh.graph.internal.arrays.EditableDag;
import org.bmgsh.graph.internal.work.Work;

/**
 * A network that a search edits in place, under a fixed root and with no vertex of a single child.
 * {@link Scorer} judges the edits since the last {@link #commit}, and {@link #rollback} undoes
 * them.
 */
final class EditableNetwork extends EditableDag {
  /** No edit needs more new vertices than this. */
  private static final int RESERVE = 4;

  final int root;

  private final int[] origin;
  private final IntArrayList unused = new IntArrayList();
  private final boolean[] isUnused;
  private final IntArrayList taken = new IntArrayList();

  EditableNetwork(IndexedNetwork shape) {
    super(shape.genes, shape.size() + shape.genes + 2 * RESERVE);
    int slots = slots();
    root = shape.size() - 1;
    origin = Arrays.copyOf(shape.origin, slots);
    isUnused = new boolean[slots];
    for (int v = genes; v <= root; v++) {
      Work.checkpoint(v);
      for (int child : shape.children[v]) {
        insert(v, child);
      }
    }
    for (int v = slots - 1; v > root; v--) {
      release(v);
    }
  }

  boolean hasRoom() {
    return unused.size() >= RESERVE;
  }

  /** An unused slot, which becomes a vertex by getting children. */
  int newVertex() {
    int v = unused.popInt();
    isUnused[v] = false;
    taken.add(v);
    return v;
  }

  /** Replaces the arc u → v by arcs to the children of v. */
  void contract(int u, int v) {
    cut(u, v);
    for (int i = 0; i < childCount[v]; i++) {
      link(u, children[v][i]);
    }
  }

  /** Gives the children of an inner vertex to its parents, and removes it. */
  void dissolve(int v) {
    while (parentCount[v] > 0) {
      contract(parents[v][parentCount[v] - 1], v);
    }
    while (childCount[v] > 0) {
      cut(v, children[v][childCount[v] - 1]);
    }
  }

  /**
   * Makes the draft a network again after edits: drops inner vertices that lost their parents or
   * have fewer than two children.
   *
   * @return false if a gene lost its last parent; the edits must then be rolled back
   */
  boolean settle() {
    for (int at = 0; at < journal.size(); at += 2) {
      int tail = journal.getInt(at);
      int head = ~journal.getInt(at + 1);
      if (tail != root && childCount[tail] < 2) {
        dissolve(tail);
      }
      if (head >= 0 && parentCount[head] == 0) {
        if (head < genes) {
          return false;
        }
        dissolve(head);
      }
    }
    return true;
  }

  void commit() {
    for (int at = 0; at < journal.size(); at += 2) {
      release(journal.getInt(at));
    }
    finish();
  }

  void rollback() {
    rollBackTo(0);
    finish();
  }

  /** The genes in the order in which a depth-first search from the root meets them. */
  int[] genesDepthFirst() {
    return genesDepthFirst(root);
  }

  /** A copy of the present state. */
  IndexedNetwork toShape() {
    steps += 16L * arcs;
    IndexedNetworkBuilder builder = new IndexedNetworkBuilder(genes);
    int[] index = new int[slots()];
    for (int v : bottomUp()) {
      index[v] =
          v < genes
              ? v
              : builder.named(origin[v], IndexedNetworkBuilder.mapped(childrenOf(v), index));
    }
    return builder.build(index[root]);
  }

  private void finish() {
    while (!taken.isEmpty()) {
      release(taken.popInt());
    }
    journal.clear();
  }

  private void release(int v) {
    if (!isInner(v) && !isUnused[v]) {
      isUnused[v] = true;
      origin[v] = IndexedNetwork.NEW;
      unused.push(v);
    }
  }
}
