package org.bmgsh.graph.internal.canon;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bmgsh.graph.internal.arrays.Csr;
import org.bmgsh.graph.internal.arrays.DisjointSets;
import org.bmgsh.graph.internal.work.Work;

/**
 * A connected part of what an equitable partition leaves open. Each can be ordered on its own.
 *
 * <p>A vertex that is alone in its cell is settled, and the cells tell all its arcs. Where more
 * than half of the possible arcs from one cell to another exist, the missing ones stand for them.
 * Neither step changes the symmetries, and together they take trees and dense digraphs apart.
 */
final class OpenPiece {
  /** For each vertex of the piece its number in the whole. */
  final int[] vertices;

  /** For each vertex of the piece its cell in the whole. */
  final int[] keys;

  final BareDigraph graph;

  private OpenPiece(int[] vertices, OrderedCells cells, Csr open, int[] local) {
    this.vertices = vertices;
    keys = new int[vertices.length];
    int[] start = new int[vertices.length + 1];
    for (int i = 0; i < vertices.length; i++) {
      local[vertices[i]] = i;
      keys[i] = cells.cellOf(vertices[i]);
      start[i + 1] = start[i] + open.degree(vertices[i]);
    }
    int[] target = new int[start[vertices.length]];
    for (int i = 0; i < vertices.length; i++) {
      for (int at = start[i]; at < start[i + 1]; at++) {
        target[at] = local[open.target[open.start[vertices[i]] + at - start[i]]];
      }
    }
    graph = new BareDigraph(new Csr(start, target));
  }

  /** The pieces. A vertex without open arcs is in none: any place in its cell is right for it. */
  static List<OpenPiece> of(OrderedCells cells) {
    Csr open = openArcs(cells);
    DisjointSets joined = new DisjointSets(open.size());
    boolean[] hasArcs = new boolean[open.size()];
    for (int v = 0; v < open.size(); v++) {
      for (int i = open.start[v]; i < open.start[v + 1]; i++) {
        joined.union(v, open.target[i]);
        hasArcs[v] = true;
        hasArcs[open.target[i]] = true;
      }
    }
    List<IntList> members = new ArrayList<>();
    int[] index = new int[open.size()];
    for (int v = 0; v < open.size(); v++) {
      if (hasArcs[v]) {
        if (joined.find(v) == v) {
          index[v] = members.size();
          members.add(new IntArrayList());
        }
        members.get(index[joined.find(v)]).add(v);
      }
    }
    return members.stream().map(m -> new OpenPiece(m.toIntArray(), cells, open, index)).toList();
  }

  private static Csr openArcs(OrderedCells cells) {
    Csr out = cells.graph().out;
    int[] start = new int[out.size() + 1];
    IntList target = new IntArrayList();
    int[] arcsInto = new int[out.size()];
    int[] seenFrom = new int[out.size()];
    Arrays.fill(seenFrom, -1);
    for (int v = 0; v < out.size(); v++) {
      Work.checkpoint(v);
      int[] row = out.row(v);
      for (int w : row) {
        arcsInto[cells.cellOf(w)]++;
        seenFrom[w] = v;
      }
      for (int w : row) {
        if (2L * arcsInto[cells.cellOf(w)] <= cells.sizeOf(cells.cellOf(w))) {
          target.add(w);
        }
      }
      for (int w : row) {
        int cell = cells.cellOf(w);
        if (2L * arcsInto[cell] > cells.sizeOf(cell)) {
          for (int at = cell; at < cell + cells.sizeOf(cell); at++) {
            if (seenFrom[cells.vertexAt(at)] != v) {
              target.add(cells.vertexAt(at));
            }
          }
        }
        arcsInto[cell] = 0;
      }
      start[v + 1] = target.size();
    }
    return new Csr(start, target.toIntArray());
  }
}
