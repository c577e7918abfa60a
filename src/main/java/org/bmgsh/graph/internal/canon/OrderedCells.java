package org.bmgsh.graph.internal.canon;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.bmgsh.graph.internal.arrays.Csr;
import org.bmgsh.graph.internal.work.Work;

/**
 * An ordered partition of the vertices that is kept <i>equitable</i>: the vertices of one cell have
 * equally many arcs to and from each cell. A cell is known by the position at which it starts.
 * Which cells arise, and in which order, never depends on how the vertices are numbered.
 *
 * <p>The largest part of a split cell is not used to split others, so all splits together look at
 * each arc O(log n) times.
 */
final class OrderedCells {
  private final BareDigraph graph;
  private final int[] vertexAt;
  private final int[] positionOf;
  private final int[] cellOf;
  private final int[] sizeOf;
  private final boolean[] waiting;
  private final IntArrayFIFOQueue splitters = new IntArrayFIFOQueue();

  /** Per vertex its arcs from the splitter in the low half, and those to it in the high half. */
  private final long[] arcs;

  private final int[] touched;
  private int cells;
  private long trace;

  /** The coarsest equitable partition that keeps different keys apart, lower keys first. */
  OrderedCells(BareDigraph graph, int[] keys) {
    this(graph, sortedBy(keys), new int[keys.length], new int[keys.length], new int[keys.length]);
    for (int at = 0, cell = 0; at < keys.length; at++) {
      int v = vertexAt[at];
      if (at == 0 || keys[v] != keys[vertexAt[cell]]) {
        cell = at;
        cells++;
        enqueue(cell);
      }
      positionOf[v] = at;
      cellOf[v] = cell;
      sizeOf[cell]++;
    }
    refine();
  }

  private OrderedCells(
      BareDigraph graph, int[] vertexAt, int[] positionOf, int[] cellOf, int[] sizeOf) {
    this.graph = graph;
    this.vertexAt = vertexAt;
    this.positionOf = positionOf;
    this.cellOf = cellOf;
    this.sizeOf = sizeOf;
    waiting = new boolean[vertexAt.length];
    arcs = new long[vertexAt.length];
    touched = new int[vertexAt.length];
  }

  private static int[] sortedBy(int[] keys) {
    long[] packed = new long[keys.length];
    Arrays.setAll(packed, v -> (long) keys[v] << 32 | v);
    Arrays.sort(packed);
    int[] order = new int[keys.length];
    Arrays.setAll(order, at -> (int) packed[at]);
    return order;
  }

  private OrderedCells copy() {
    OrderedCells copy =
        new OrderedCells(
            graph, vertexAt.clone(), positionOf.clone(), cellOf.clone(), sizeOf.clone());
    copy.cells = cells;
    return copy;
  }

  BareDigraph graph() {
    return graph;
  }

  boolean isDiscrete() {
    return cells == vertexAt.length;
  }

  int cellOf(int v) {
    return cellOf[v];
  }

  int sizeOf(int cell) {
    return sizeOf[cell];
  }

  int vertexAt(int position) {
    return vertexAt[position];
  }

  /** The vertices, cell by cell, in a new array. */
  int[] order() {
    return vertexAt.clone();
  }

  /** A hash of the splits that {@link #singlingOut} caused. Equivalent vertices give the same. */
  long trace() {
    return trace;
  }

  /** The finer partition in which a vertex, which must not be alone yet, has a cell of its own. */
  OrderedCells singlingOut(int v) {
    OrderedCells finer = copy();
    finer.singleOut(v);
    return finer;
  }

  /**
   * One of the orders that result from singling out vertices until all are alone.
   *
   * @param choice for the size of a cell, which of its vertices to take
   */
  int[] descend(IntUnaryOperator choice) {
    OrderedCells finer = copy();
    for (int cell = 0; cell < vertexAt.length; cell++) {
      while (finer.sizeOf[cell] > 1) {
        finer.singleOut(finer.vertexAt[cell + choice.applyAsInt(finer.sizeOf[cell])]);
      }
    }
    return finer.vertexAt;
  }

  private void singleOut(int v) {
    int last = cellOf[v] + --sizeOf[cellOf[v]];
    moveTo(v, last);
    cellOf[v] = last;
    sizeOf[last] = 1;
    cells++;
    enqueue(last);
    refine();
  }

  private void refine() {
    while (!splitters.isEmpty() && !isDiscrete()) {
      Work.checkpoint();
      int splitter = splitters.dequeueInt();
      waiting[splitter] = false;
      int count = count(splitter, graph.in, 1L << 32, count(splitter, graph.out, 1, 0));
      IntArrays.quickSort(touched, 0, count, this::byCellAndArcs);
      for (int from = 0, to = 0; from < count; from = to) {
        while (to < count && cellOf[touched[to]] == cellOf[touched[from]]) {
          to++;
        }
        split(cellOf[touched[from]], from, to);
      }
      for (int i = 0; i < count; i++) {
        arcs[touched[i]] = 0;
      }
    }
  }

  private int byCellAndArcs(int u, int v) {
    return cellOf[u] != cellOf[v] ? cellOf[u] - cellOf[v] : Long.compare(arcs[u], arcs[v]);
  }

  /** Adds the splitter's arcs in one direction, and returns how many vertices are now touched. */
  private int count(int splitter, Csr direction, long unit, int count) {
    for (int at = splitter; at < splitter + sizeOf[splitter]; at++) {
      for (int i = direction.start[vertexAt[at]]; i < direction.start[vertexAt[at] + 1]; i++) {
        int w = direction.target[i];
        if (sizeOf[cellOf[w]] > 1) {
          if (arcs[w] == 0) {
            touched[count++] = w;
          }
          arcs[w] += unit;
        }
      }
    }
    return count;
  }

  /** Moves the touched vertices of a cell to its end, and cuts wherever their counts differ. */
  private void split(int cell, int from, int to) {
    int end = cell + sizeOf[cell];
    int first = end - (to - from);
    sizeOf[cell] = first - cell;
    for (int at = first, part = cell; at < end; at++) {
      int v = touched[from + at - first];
      moveTo(v, at);
      if (at > cell && (at == first || arcs[v] != arcs[vertexAt[at - 1]])) {
        part = at;
        sizeOf[part] = 0;
        cells++;
        trace = (trace * 31 + part) * 0x9E3779B97F4A7C15L + arcs[v];
      }
      cellOf[v] = part;
      sizeOf[part]++;
    }
    int spared = cell;
    for (int part = cell; part < end && !waiting[cell]; part += sizeOf[part]) {
      spared = sizeOf[part] > sizeOf[spared] ? part : spared;
    }
    for (int part = cell; part < end; part += sizeOf[part]) {
      if (part != spared) {
        enqueue(part);
      }
    }
  }

  private void moveTo(int v, int position) {
    int other = vertexAt[position];
    vertexAt[positionOf[v]] = other;
    positionOf[other] = positionOf[v];
    vertexAt[position] = v;
    positionOf[v] = position;
  }

  private void enqueue(int cell) {
    waiting[cell] = true;
    splitters.enqueue(cell);
  }
}
