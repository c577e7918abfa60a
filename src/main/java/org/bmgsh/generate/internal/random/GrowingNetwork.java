package org.bmgsh.generate.internal.random;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.arrays.ArcBuffer;
import org.bmgsh.graph.internal.names.InnerNames;
import org.bmgsh.graph.internal.names.Names;
import org.bmgsh.graph.internal.work.Work;

/**
 * A binary network that grows by vertices in the middle of arcs. An arc is named by its lower end
 * v, as 2v for the first parent and 2v + 1 for the second. The root has an arc above it too.
 */
final class GrowingNetwork {
  private static final int NONE = -1;

  private final Coloring genes;

  /** For each arc its upper end. */
  private final int[] parent;

  /** At 2v and 2v + 1 the children of v. */
  private final int[] child;

  private final IntArrayList arcs = new IntArrayList();
  private final int[] reachedIn;
  private final IntArrayList open = new IntArrayList();
  private int walk;
  private int size;

  /** A binary tree that is uniform among those on these leaves, with room for so many hybrids. */
  GrowingNetwork(Coloring genes, int hybrids, Random random) {
    this.genes = genes;
    size = genes.size();
    reachedIn = new int[2 * size - 1 + 2 * hybrids];
    parent = new int[2 * reachedIn.length];
    Arrays.fill(parent, NONE);
    child = parent.clone();
    arcs.add(0);
    for (int leaf = 1; leaf < genes.size(); leaf++) {
      Work.checkpoint(leaf);
      join(subdivide(anyArc(random)), 2 * leaf);
    }
  }

  int size() {
    return size;
  }

  int anyArc(Random random) {
    return arcs.getInt(random.nextInt(arcs.size()));
  }

  /** Where a random walk of so many steps from arc to touching arc ends. */
  int arcNear(int start, int steps, Random random) {
    int arc = start;
    for (int step = 0; step < steps; step++) {
      int end = random.nextBoolean() || parent[arc] == NONE ? arc / 2 : parent[arc];
      int side = random.nextInt(2);
      if (random.nextBoolean()) {
        arc = parent[2 * end + side] == NONE ? 2 * end : 2 * end + side;
      } else if (child[2 * end + side] != NONE) {
        arc = arcBetween(end, child[2 * end + side]);
      }
    }
    return arc;
  }

  /** The other arc that leaves the upper end of one; that one itself if there is none. */
  int sibling(int arc) {
    int above = parent[arc];
    if (above == NONE || isHybrid(above)) {
      return arc;
    }
    return arcBetween(above, child[2 * above] == arc / 2 ? child[2 * above + 1] : child[2 * above]);
  }

  /**
   * Adds an arc from the middle of one arc to a new hybrid in the middle of another, unless that
   * closes a cycle or fails a test.
   *
   * @param treeChild whether each vertex must keep a child that is no hybrid
   */
  boolean addHybrid(int tail, int head, boolean treeChild, BooleanSupplier test) {
    if (tail == head || reaches(head / 2, parent[tail])) {
      return false;
    }
    int upper = subdivide(tail);
    int hybrid = subdivide(head);
    join(upper, 2 * hybrid + 1);
    if ((!treeChild
            || (hasTreeChild(upper) && hasTreeChild(hybrid) && hasTreeChild(parent[2 * hybrid])))
        && test.getAsBoolean()) {
      return true;
    }
    parent[arcs.popInt()] = NONE;
    child[2 * upper + 1] = NONE;
    suppressLast(head);
    suppressLast(tail);
    return false;
  }

  /** The inner vertices are root, N1, N2, … and, for hybrids, H1, H2, …. */
  Network network() {
    List<String> names = new ArrayList<>(genes.vertices());
    ArcBuffer rows = new ArcBuffer();
    int hybrids = 0;
    int others = 0;
    for (int v = genes.size(); v < size; v++) {
      names.add(
          isHybrid(v)
              ? InnerNames.hybrid(++hybrids)
              : InnerNames.fromTop(parent[2 * v] == NONE ? 0 : ++others));
      rows.add(v, child[2 * v]);
      if (!isHybrid(v)) {
        rows.add(v, child[2 * v + 1]);
      }
    }
    return Raw.constructed(genes, Names.of(names), rows.csr(size));
  }

  private int subdivide(int arc) {
    int middle = size++;
    replaceChild(parent[arc], arc / 2, middle);
    parent[2 * middle] = parent[arc];
    child[2 * middle] = arc / 2;
    parent[arc] = middle;
    arcs.add(2 * middle);
    return middle;
  }

  private void suppressLast(int arc) {
    int middle = --size;
    parent[arc] = parent[arcs.popInt()];
    replaceChild(parent[arc], middle, arc / 2);
  }

  /** Gives a vertex its second child, by a new arc. */
  private void join(int upper, int arc) {
    parent[arc] = upper;
    child[2 * upper + 1] = arc / 2;
    arcs.add(arc);
  }

  private void replaceChild(int v, int old, int replacement) {
    if (v != NONE) {
      child[child[2 * v] == old ? 2 * v : 2 * v + 1] = replacement;
    }
  }

  private int arcBetween(int upper, int lower) {
    return parent[2 * lower] == upper ? 2 * lower : 2 * lower + 1;
  }

  private boolean isHybrid(int v) {
    return parent[2 * v + 1] != NONE;
  }

  private boolean hasTreeChild(int v) {
    return !isHybrid(child[2 * v]) || (!isHybrid(v) && !isHybrid(child[2 * v + 1]));
  }

  private boolean reaches(int upper, int lower) {
    walk++;
    open.clear();
    open.push(lower);
    while (!open.isEmpty()) {
      int v = open.popInt();
      if (v == upper) {
        return true;
      } else if (v != NONE && reachedIn[v] != walk) {
        reachedIn[v] = walk;
        open.push(parent[2 * v]);
        open.push(parent[2 * v + 1]);
      }
    }
    return false;
  }
}
