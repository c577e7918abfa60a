package org.bmgsh.graph.internal.arrays;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The arcs of a network under edit. They change in place, and a journal of the changes tells a
 * scorer what to look at, and serves to take them back.
 *
 * <p>Vertices are slots: the genes come first, and an inner slot without children is unused.
 *
 * <p>The lists of children and of parents mirror each other, in no order. An edit looks through
 * lists of parents only, so a root with many children costs nothing. {@link #reaches} costs the
 * arcs above a vertex.
 */
public class EditableDag implements Neighbors {
  public final int genes;
  public int[][] children = {};
  public int[] childCount = {};
  public int[][] parents = {};
  public int[] parentCount = {};

  /** Tail and head of each edited arc, with the head complemented if the arc was removed. */
  public final IntArrayList journal = new IntArrayList();

  public int arcs;

  /** The work done on this draft so far, in arcs and words looked at. */
  public long steps;

  /** Beside each entry of {@link #parents}: where that parent lists the vertex. */
  private int[][] placeInParent = {};

  private final IntArrayList stack = new IntArrayList();
  private long[] seen = {};
  private long visit;

  protected EditableDag(int genes, int slots) {
    this.genes = genes;
    growTo(slots);
  }

  public final int slots() {
    return childCount.length;
  }

  protected final void growTo(int slots) {
    children = grown(children, slots);
    parents = grown(parents, slots);
    placeInParent = grown(placeInParent, slots);
    childCount = Arrays.copyOf(childCount, slots);
    parentCount = Arrays.copyOf(parentCount, slots);
    seen = Arrays.copyOf(seen, slots);
  }

  private static int[][] grown(int[][] rows, int slots) {
    int[][] more = Arrays.copyOf(rows, slots);
    for (int v = rows.length; v < slots; v++) {
      more[v] = new int[2];
    }
    return more;
  }

  public final boolean isInner(int v) {
    return childCount[v] > 0;
  }

  @Override
  public final int[] childrenOf(int v) {
    return Arrays.copyOf(children[v], childCount[v]);
  }

  @Override
  public final int[] parentsOf(int v) {
    return Arrays.copyOf(parents[v], parentCount[v]);
  }

  @Override
  public final int outDegree(int v) {
    return childCount[v];
  }

  @Override
  public final int inDegree(int v) {
    return parentCount[v];
  }

  @Override
  public final boolean hasArc(int u, int v) {
    return childCount[u] < parentCount[v]
        ? find(children[u], childCount[u], v) >= 0
        : find(parents[v], parentCount[v], u) >= 0;
  }

  @Override
  public final boolean reaches(int u, int v) {
    if (u == v || !isInner(u)) {
      return u == v;
    }
    stack.clear();
    stack.push(v);
    return markAncestors(u);
  }

  @Override
  public final boolean hasDetour(int u, int v) {
    stack.clear();
    stack.addElements(0, parents[v], 0, parentCount[v]);
    return markAncestors(u);
  }

  /** Removes each arc into v for which there is a longer path. */
  public final void cutShortcutsInto(int v) {
    if (parentCount[v] > 1) {
      hasDetour(-1, v); // Meets nothing, and so marks all that lies above the parents.
      for (int i = parentCount[v] - 1; i >= 0; i--) {
        if (seen[parents[v][i]] == visit) {
          cut(parents[v][i], v);
        }
      }
    }
  }

  /** Marks what lies above the vertices on the stack, and tells if it stopped on meeting u. */
  private boolean markAncestors(int u) {
    visit++;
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
  public final void link(int u, int v) {
    if (!hasArc(u, v)) {
      insert(u, v);
      journal.add(u);
      journal.add(v);
    }
  }

  /** Removes an arc, which must be there. */
  public final void cut(int u, int v) {
    delete(u, v);
    journal.add(u);
    journal.add(~v);
  }

  /** The head of the arc whose tail is at this place in the journal, whether it came or went. */
  public final int editedHead(int at) {
    int head = journal.getInt(at + 1);
    return Math.max(head, ~head);
  }

  /** Takes back the edits since the journal had this size. */
  protected final void rollBackTo(int size) {
    for (int at = journal.size() - 2; at >= size; at -= 2) {
      int head = journal.getInt(at + 1);
      if (head >= 0) {
        delete(journal.getInt(at), head);
      } else {
        insert(journal.getInt(at), ~head);
      }
    }
    journal.size(size);
  }

  /** The vertices in use, each after its children. */
  public final int[] bottomUp() {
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

  /** The genes in the order in which a depth-first search from a vertex meets them. */
  public final int[] genesDepthFirst(int from) {
    IntArrayList order = new IntArrayList(genes);
    visit++;
    stack.clear();
    stack.push(from);
    while (!stack.isEmpty()) {
      int v = stack.popInt();
      if (v < genes) {
        order.add(v);
      }
      for (int i = 0; i < childCount[v]; i++) {
        if (seen[children[v][i]] != visit) {
          seen[children[v][i]] = visit;
          stack.push(children[v][i]);
        }
      }
    }
    return order.toIntArray();
  }

  /** Adds an arc, and leaves the journal as it is. */
  protected void insert(int u, int v) {
    put(placeInParent, v, parentCount[v], childCount[u]);
    put(parents, v, parentCount[v]++, u);
    put(children, u, childCount[u]++, v);
    arcs++;
    steps += 6;
  }

  /** Removes an arc, and leaves the journal as it is. */
  protected void delete(int u, int v) {
    int at = find(parents[v], parentCount[v], u);
    int place = placeInParent[v][at];
    int last = children[u][--childCount[u]];
    if (last != v) {
      children[u][place] = last;
      placeInParent[last][find(parents[last], parentCount[last], u)] = place;
    }
    parents[v][at] = parents[v][--parentCount[v]];
    placeInParent[v][at] = placeInParent[v][parentCount[v]];
    arcs--;
    steps += 6;
  }

  private int find(int[] row, int length, int v) {
    int at = length - 1;
    while (at >= 0 && row[at] != v) {
      at--;
    }
    steps += (length - at) >> 3;
    return at;
  }

  private static void put(int[][] rows, int v, int at, int value) {
    if (at == rows[v].length) {
      rows[v] = Arrays.copyOf(rows[v], 2 * at);
    }
    rows[v][at] = value;
  }
}
