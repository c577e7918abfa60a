package org.bmgsh.graph.internal.canon;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import org.bmgsh.graph.internal.arrays.Csr;
import org.bmgsh.graph.internal.arrays.DisjointSets;

/**
 * Orders the vertices of a digraph so that isomorphic digraphs read the same.
 *
 * <p>The partition by keys is refined, and what stays open falls into pieces, which are ordered on
 * their own and then sorted. In a piece that does not fall apart, each vertex of one cell is
 * singled out in turn, and the least result wins. A vertex is skipped only if an automorphism has
 * been found that maps it to one that was tried. So chance and hashes bear on the time, never on
 * exactness.
 *
 * <p>The calls nest once per vertex that is singled out or piece that is split, and not with the
 * depth of a network. Logs hold canonical lines, so the order must stay as it is in every release.
 */
public final class CanonicalOrder {
  /** How often two vertices are probed for an automorphism before the second is tried in full. */
  private static final int PROBES = 3;

  /** The canonical numbering of a piece, with some of its vertices known to be equivalent. */
  private record Solved(OpenPiece piece, Numbering numbering, DisjointSets orbits) {}

  private final SplittableRandom dice = new SplittableRandom(0);

  private CanonicalOrder() {}

  /** The canonical numbering of a digraph whose vertices may be exchanged only within one key. */
  public static Numbering of(Csr arcs, int[] keys) {
    OrderedCells cells = new OrderedCells(new BareDigraph(arcs), keys);
    int[] order = new CanonicalOrder().order(cells, new DisjointSets(keys.length));
    return new Numbering(arcs, keys, order);
  }

  /** The canonical order under a partition. Vertices found to be equivalent are joined. */
  private int[] order(OrderedCells cells, DisjointSets orbits) {
    int[] order = cells.order();
    if (cells.isDiscrete()) {
      return order;
    }
    List<OpenPiece> pieces = OpenPiece.of(cells);
    List<Solved> solved = new ArrayList<>();
    pieces.forEach(piece -> solved.add(solve(piece, pieces.size() == 1)));
    solved.sort(Comparator.comparing(Solved::numbering));
    int[] filled = new int[order.length];
    boolean[] placed = new boolean[order.length];
    IntConsumer place =
        v -> {
          order[cells.cellOf(v) + filled[cells.cellOf(v)]++] = v;
          placed[v] = true;
        };
    Solved previous = null;
    for (Solved next : solved) {
      int[] vertices = next.piece.vertices;
      Solved twin =
          previous != null && previous.numbering.compareTo(next.numbering) == 0 ? previous : next;
      for (int at = 0; at < vertices.length; at++) {
        int local = next.numbering.order()[at];
        place.accept(vertices[local]);
        orbits.union(vertices[local], vertices[next.orbits.find(local)]);
        orbits.union(vertices[local], twin.piece.vertices[twin.numbering.order()[at]]);
      }
      previous = next;
    }
    for (int v = 0; v < order.length; v++) {
      if (!placed[v]) { // It has no open arcs, and neither has any other of its cell.
        place.accept(v);
        orbits.union(v, order[cells.cellOf(v)]);
      }
    }
    return order;
  }

  private Solved solve(OpenPiece piece, boolean alone) {
    OrderedCells cells = new OrderedCells(piece.graph, piece.keys);
    DisjointSets orbits = new DisjointSets(piece.keys.length);
    int[] order;
    if (piece.graph.isTree()) {
      // In a tree the cells are the orbits, now and after each choice, so all descents read alike.
      order = cells.descend(size -> 0);
      for (int v : order) {
        orbits.union(v, cells.vertexAt(cells.cellOf(v)));
      }
    } else if (alone && !cells.isDiscrete()) {
      order = branch(piece, cells, orbits).order();
    } else {
      order = order(cells, orbits);
    }
    return new Solved(piece, numbering(piece, order), orbits);
  }

  /** The least numbering among the vertices of one cell, by their trace first. */
  private Numbering branch(OpenPiece piece, OrderedCells cells, DisjointSets orbits) {
    int cell = busiest(cells);
    Symmetries known = new Symmetries(orbits);
    known.tried.add(cells.vertexAt(cell));
    OrderedCells winner = cells.singlingOut(cells.vertexAt(cell));
    Numbering best = known.note(numbering(piece, order(winner, orbits)));
    for (int at = cell + 1; at < cell + cells.sizeOf(cell); at++) {
      int v = cells.vertexAt(at);
      if (known.covers(v)) {
        continue;
      }
      OrderedCells finer = cells.singlingOut(v);
      for (int i = 0; i < PROBES && finer.trace() == winner.trace() && !known.covers(v); i++) {
        known.note(numbering(piece, winner.descend(dice::nextInt)));
        known.note(numbering(piece, finer.descend(dice::nextInt)));
      }
      if (finer.trace() <= winner.trace() && !known.covers(v)) {
        Numbering found = known.note(numbering(piece, order(finer, orbits)));
        if (finer.trace() < winner.trace() || found.compareTo(best) < 0) {
          best = found;
          winner = finer;
        }
      }
      known.tried.add(v);
    }
    return best;
  }

  /** The first open cell of the highest degree, since settling a hub takes most apart. */
  private static int busiest(OrderedCells cells) {
    int chosen = 0;
    int most = -1;
    for (int cell = 0; cell < cells.graph().size(); cell += cells.sizeOf(cell)) {
      int degree = cells.graph().degree(cells.vertexAt(cell));
      if (cells.sizeOf(cell) > 1 && degree > most) {
        chosen = cell;
        most = degree;
      }
    }
    return chosen;
  }

  private static Numbering numbering(OpenPiece piece, int[] order) {
    return new Numbering(piece.graph.out, piece.keys, order);
  }

  /** What one branching has learned. Two numberings that read the same give an automorphism. */
  private static final class Symmetries {
    final IntList tried = new IntArrayList();
    private final Map<Numbering, Numbering> seen = new TreeMap<>();
    private final DisjointSets orbits;

    Symmetries(DisjointSets orbits) {
      this.orbits = orbits;
    }

    boolean covers(int v) {
      return tried.intStream().anyMatch(u -> orbits.find(u) == orbits.find(v));
    }

    Numbering note(Numbering numbering) {
      Numbering earlier = seen.putIfAbsent(numbering, numbering);
      for (int at = 0; earlier != null && at < earlier.order().length; at++) {
        orbits.union(earlier.order()[at], numbering.order()[at]);
      }
      return numbering;
    }
  }
}
