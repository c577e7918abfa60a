package org.bmgsh.recognize.internal.anneal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.bmgsh.graph.internal.arrays.EditableDag;

/**
 * The network that a {@link ClassAnnealer} edits. The leaves and the root keep their indices. Any
 * other index is a vertex while it has arcs, and else free.
 *
 * <p>Random edits pick neighbors by their places in the lists, and the logs of format 2 rest on
 * what they pick. So a list keeps its order here when an arc goes.
 */
final class Draft extends EditableDag {
  final int root;
  int inner;

  private final int[] labels;
  private final IntArrayList free = new IntArrayList();
  private final boolean[] isFree;
  private final IntArrayList takenBack = new IntArrayList();

  Draft(Wiring start) {
    super(start.leaves, start.children.length + 2 * start.leaves + 8);
    root = start.children.length - 1;
    labels = Arrays.copyOf(start.labels, slots());
    isFree = new boolean[slots()];
    for (int v = 0; v <= root; v++) {
      for (int child : start.children[v]) {
        insert(v, child);
      }
    }
    for (int v = slots() - 1; v > root; v--) {
      release(v);
    }
  }

  boolean hasRoom() {
    return !free.isEmpty();
  }

  /** A free index, which must get an arc before the next commit or rollback. */
  int newVertex() {
    int v = free.popInt();
    isFree[v] = false;
    return v;
  }

  /** Hands all children of one vertex to another. */
  void moveChildren(int from, int to) {
    while (childCount[from] > 0) {
      int child = lastChild(from);
      cut(from, child);
      link(to, child);
    }
  }

  /** Hands all parents of one vertex to another. */
  void moveParents(int from, int to) {
    while (parentCount[from] > 0) {
      int parent = lastParent(from);
      cut(parent, from);
      link(parent, to);
    }
  }

  /** The vertex of a journal entry. */
  int touched(int entry) {
    return vertex(journal.getInt(entry));
  }

  /**
   * Removes the inner vertices that the changes left with no parent or fewer than two children.
   * Tells whether every leaf still has a parent.
   */
  boolean tidy() {
    for (int entry = 0; entry < journal.size(); entry++) {
      int v = touched(entry);
      if (v < genes) {
        if (parentCount[v] == 0) {
          return false;
        }
      } else if (v == root) {
        if (childCount[v] == 1 && lastChild(v) >= genes) {
          int only = lastChild(v);
          cut(v, only);
          moveChildren(only, v);
        }
      } else if (parentCount[v] == 0 || childCount[v] < 2) {
        if (childCount[v] == 1) {
          moveParents(v, lastChild(v));
        }
        isolate(v);
      }
    }
    return true;
  }

  void commit() {
    releaseIdle(journal);
  }

  void rollback() {
    takenBack.addAll(journal);
    rollBackTo(0);
    releaseIdle(takenBack);
  }

  /** A copy of the network as it is. */
  Wiring wiring() {
    int[] order = bottomUp();
    int[] index = new int[slots()];
    int[][] rows = new int[order.length][];
    for (int at = 0; at < order.length; at++) {
      index[order[at]] = at;
      rows[at] = Arrays.stream(childrenOf(order[at])).map(v -> index[v]).toArray();
    }
    return new Wiring(genes, rows, Arrays.stream(order).map(v -> labels[v]).toArray());
  }

  @Override
  protected void insert(int u, int v) {
    inner += isInner(u) ? 0 : 1;
    super.insert(u, v);
  }

  @Override
  protected void delete(int u, int v) {
    closeGap(children[u], childCount[u]--, v);
    closeGap(parents[v], parentCount[v]--, u);
    inner -= isInner(u) ? 0 : 1;
    arcs--;
  }

  private static void closeGap(int[] row, int length, int gone) {
    int at = 0;
    while (row[at] != gone) {
      at++;
    }
    System.arraycopy(row, at + 1, row, at, length - at - 1);
  }

  private static int vertex(int entry) {
    return entry < 0 ? ~entry : entry;
  }

  private int lastChild(int v) {
    return children[v][childCount[v] - 1];
  }

  private int lastParent(int v) {
    return parents[v][parentCount[v] - 1];
  }

  private void isolate(int v) {
    while (childCount[v] > 0) {
      cut(v, lastChild(v));
    }
    while (parentCount[v] > 0) {
      cut(lastParent(v), v);
    }
  }

  /**
   * Frees the vertices of some journal entries that have no children now, and clears the entries.
   */
  private void releaseIdle(IntArrayList entries) {
    for (int at = 0; at < entries.size(); at++) {
      int v = vertex(entries.getInt(at));
      if (v >= genes && !isInner(v) && !isFree[v]) {
        release(v);
      }
    }
    entries.clear();
  }

  private void release(int v) {
    isFree[v] = true;
    labels[v] = Wiring.NO_LABEL;
    free.add(v);
  }
}
