package org.bmgsh.shell.frozen.format1;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.bmgsh.explain.internal.model.IndexedNetwork;
import org.bmgsh.explain.internal.model.IndexedNetworkBuilder;
import org.bmgsh.graph.internal.work.Work;

/**
 * A network that a search edits in place. The edits since the last {@link #commit} are in a
 * journal, from which {@link Scorer1} learns what to look at, and {@link #rollback} undoes them.
 *
 * <p>Vertices are slots: the genes come first, and an inner slot without children is unused.
 */
final class Draft1 {
  /** No edit needs more new vertices than this. */
  private static final int RESERVE = 4;

  final int genes;
  final int root;
  final int[][] children;
  final int[] childCount;
  final int[][] parents;
  final int[] parentCount;

  /** Tail and head of each edited arc, with the head complemented if the arc was removed. */
  final IntArrayList journal = new IntArrayList();

  int arcs;

  /** The work done on this draft so far, in arcs and words looked at. */
  long steps;

  private final int[] origin;
  private final IntArrayList unused = new IntArrayList();
  private final boolean[] isUnused;
  private final IntArrayList taken = new IntArrayList();
  private final IntArrayList stack = new IntArrayList();
  private final long[] seen;
  private long visit;

  Draft1(IndexedNetwork shape) {
    int slots = shape.size() + 2 * shape.genes + 2 * RESERVE;
    genes = shape.genes;
    root = shape.size() - 1;
    children = new int[slots][2];
    parents = new int[slots][2];
    childCount = new int[slots];
    parentCount = new int[slots];
    origin = Arrays.copyOf(shape.origin, slots);
    isUnused = new boolean[slots];
    seen = new long[slots];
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

  int slots() {
    return childCount.length;
  }

  boolean isInner(int v) {
    return childCount[v] > 0;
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

  boolean hasArc(int u, int v) {
    return childCount[u] < parentCount[v]
        ? find(children[u], childCount[u], v) >= 0
        : find(parents[v], parentCount[v], u) >= 0;
  }

  /** Whether u is v or lies above it. */
  boolean reaches(int u, int v) {
    if (u == v || !isInner(u)) {
      return u == v;
    }
    visit++;
    stack.clear();
    stack.push(v);
    return markAncestors(u);
  }

  /** Removes each arc into v for which there is a longer path. */
  void cutShortcutsInto(int v) {
    if (parentCount[v] > 1) {
      visit++;
      stack.clear();
      stack.addElements(0, parents[v], 0, parentCount[v]);
      markAncestors(-1);
      for (int i = parentCount[v] - 1; i >= 0; i--) {
        if (seen[parents[v][i]] == visit) {
          cut(parents[v][i], v);
        }
      }
    }
  }

  /** Marks what lies above the vertices on the stack, and tells if it stopped on meeting u. */
  private boolean markAncestors(int u) {
    while (!stack.isEmpty()) {
      int w = stack.popInt();
      steps += parentCount[w];
      for (int i = 0; i < parentCount[w]; i++) {
        int parent = parents[w][i];
        if (parent == u) {
          return true;
        } else if (seen[parent] != visit) {
          seen[parent] = visit;
          stack.push(parent);
        }
      }
    }
    return false;
  }

  /** Adds an arc unless it is there. It must not close a cycle. */
  void link(int u, int v) {
    if (!hasArc(u, v)) {
      insert(u, v);
      journal.add(u);
      journal.add(v);
    }
  }

  /** Removes an arc, which must be there. */
  void cut(int u, int v) {
    delete(u, v);
    journal.add(u);
    journal.add(~v);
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
    for (int at = journal.size() - 2; at >= 0; at -= 2) {
      int head = journal.getInt(at + 1);
      if (head >= 0) {
        delete(journal.getInt(at), head);
      } else {
        insert(journal.getInt(at), ~head);
      }
    }
    finish();
  }

  /** The vertices in use, each after its children. */
  int[] bottomUp() {
    int[] waiting = childCount.clone();
    IntArrayList order = IntArrayList.toList(IntStream.range(0, genes));
    for (int at = 0; at < order.size(); at++) {
      int v = order.getInt(at);
      for (int i = 0; i < parentCount[v]; i++) {
        if (--waiting[parents[v][i]] == 0) {
          order.add(parents[v][i]);
        }
      }
    }
    return order.toIntArray();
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
              : builder.named(
                  origin[v],
                  IndexedNetworkBuilder.mapped(Arrays.copyOf(children[v], childCount[v]), index));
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

  private void insert(int u, int v) {
    append(children, childCount, u, v);
    append(parents, parentCount, v, u);
    arcs++;
    steps += 2;
  }

  private void delete(int u, int v) {
    children[u][find(children[u], childCount[u], v)] = children[u][childCount[u] - 1];
    parents[v][find(parents[v], parentCount[v], u)] = parents[v][parentCount[v] - 1];
    parentCount[v]--;
    childCount[u]--;
    arcs--;
    steps += 2;
  }

  private int find(int[] row, int length, int v) {
    int at = length - 1;
    while (at >= 0 && row[at] != v) {
      at--;
    }
    steps += (length - at) >> 3;
    return at;
  }

  private static void append(int[][] rows, int[] lengths, int v, int value) {
    if (lengths[v] == rows[v].length) {
      rows[v] = Arrays.copyOf(rows[v], 2 * lengths[v]);
    }
    rows[v][lengths[v]++] = value;
  }
}
