package org.bmgsh.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.bmgsh.graph.internal.arrays.ArcBuffer;
import org.bmgsh.graph.internal.arrays.Csr;
import org.bmgsh.graph.internal.arrays.Rows;
import org.bmgsh.graph.internal.arrays.Tally;
import org.bmgsh.graph.internal.names.Names;
import org.bmgsh.graph.internal.work.Work;
import org.jspecify.annotations.Nullable;
import org.pcollections.HashTreePMap;
import org.pcollections.HashTreePSet;
import org.pcollections.IntTreePMap;
import org.pcollections.PMap;
import org.pcollections.PSet;

/**
 * A {@link Snapshot} with edits on top, kept in persistent maps. An edit of an arc takes
 * logarithmic time, an edit of a vertex time in proportion to its arcs. Vertices keep their ids
 * here, also when others are removed; {@link #snapshot} closes the gaps.
 *
 * <p>An overlay is changed only between {@link #edit} and the constructor of the value that will
 * own it.
 */
final class Overlay {
  /** A vertex that an edit touched. Its flips are the neighbors that it gained or lost. */
  private record Touched(
      @Nullable String color,
      PSet<Integer> outFlips,
      PSet<Integer> inFlips,
      int outChange,
      int inChange) {}

  /** The size of a color class, and the XOR of its ids, which names the member of a class of 1. */
  private record ColorClass(int size, int xor) {}

  private final Snapshot base;
  private Roster roster;
  private PMap<Integer, Touched> touched = IntTreePMap.empty();
  private PMap<String, ColorClass> classes = HashTreePMap.empty();
  private boolean recolored;
  private int colorCount;
  private long arcCount;
  private long edits;
  private @Nullable Tally tally;
  private volatile @Nullable Snapshot snapshot;

  Overlay(Snapshot base) {
    this.base = base;
    roster = new Roster(base.labels.names);
    colorCount = base.labels.colors().size();
    arcCount = base.out.arcCount();
    snapshot = base;
  }

  /** A copy to change. Once the edits outweigh the base, they are folded into a new one. */
  Overlay edit() {
    boolean fold = edits > 1024 + (base.out.size() + base.out.arcCount()) / 2;
    Overlay copy = new Overlay(fold ? snapshot() : base);
    if (!fold) {
      copy.roster = roster;
      copy.touched = touched;
      copy.classes = classes;
      copy.recolored = recolored;
      copy.colorCount = colorCount;
      copy.arcCount = arcCount;
      copy.edits = edits;
    }
    copy.tally = tally();
    copy.snapshot = null;
    return copy;
  }

  int vertexCount() {
    return roster.size();
  }

  long arcCount() {
    return arcCount;
  }

  int colorCount() {
    return colorCount;
  }

  /** The colors in use, sorted, without building the arrays. */
  List<String> colors() {
    if (!recolored) {
      return base.labels.colors();
    }
    SortedSet<String> colors = new TreeSet<>(base.labels.colors());
    classes.forEach(
        (color, members) -> {
          if (members.size > 0) {
            colors.add(color);
          } else {
            colors.remove(color);
          }
        });
    return List.copyOf(colors);
  }

  Tally tally() {
    return tally == null ? base.tally() : tally;
  }

  /** The big arrays that this overlay keeps alive; they may be shared with others. */
  List<Snapshot> snapshots() {
    Snapshot current = snapshot;
    return current == null ? List.of(base) : List.of(base, current);
  }

  int find(String name) {
    return roster.find(name);
  }

  int require(String name) {
    int v = find(name);
    if (v < 0) {
      throw new UnknownNameException("vertex", name, snapshot().labels.names);
    }
    return v;
  }

  String name(int v) {
    return roster.name(v);
  }

  @Nullable String color(int v) {
    Touched vertex = touched.get(v);
    return vertex != null ? vertex.color : inBase(v) ? base.labels.colorAt(v) : null;
  }

  boolean has(int source, int target) {
    boolean before = inBase(source) && base.out.has(source, target);
    return before != state(source).outFlips.contains(target);
  }

  int outDegree(int v) {
    return (inBase(v) ? base.out.degree(v) : 0) + state(v).outChange;
  }

  int inDegree(int v) {
    return (inBase(v) ? base.in().degree(v) : 0) + state(v).inChange;
  }

  int[] out(int v) {
    Touched vertex = touched.get(v);
    int[] before = inBase(v) ? base.out.row(v) : new int[0];
    return vertex == null ? before : flipped(before, vertex.outFlips);
  }

  int[] in(int v) {
    return flipped(inBase(v) ? base.in().row(v) : new int[0], state(v).inFlips);
  }

  List<String> sortedNames(int[] vertices) {
    return Arrays.stream(vertices).mapToObj(this::name).sorted().toList();
  }

  Overlay addVertex(String name, @Nullable String color) {
    if (find(Names.checked(name)) >= 0) {
      throw new BmgException("There is a vertex " + name + " already.");
    }
    roster = roster.plus(name);
    return setColor(find(name), color);
  }

  Overlay removeVertex(int v) {
    for (int w : out(v)) {
      setArc(v, w, false);
    }
    for (int u : in(v)) {
      setArc(u, v, false);
    }
    setColor(v, null);
    roster = roster.minus(v);
    return this;
  }

  Overlay setArc(int source, int target, boolean present) {
    if (has(source, target) == present) {
      return this;
    }
    int sign = present ? 1 : -1;
    Touched s = state(source);
    put(
        source,
        new Touched(s.color, flip(s.outFlips, target), s.inFlips, s.outChange + sign, s.inChange));
    Touched t = state(target);
    put(
        target,
        new Touched(t.color, t.outFlips, flip(t.inFlips, source), t.outChange, t.inChange + sign));
    arcCount += sign;
    count(source, target, sign);
    return this;
  }

  /** Recolors in two steps, leaving the old class and joining the new one. */
  Overlay setColor(int v, @Nullable String color) {
    String old = color(v);
    if (old != null) {
      move(v, old, -1);
    }
    if (color != null) {
      move(v, Names.checked(color), 1);
    }
    recolored = true;
    edits++;
    return this;
  }

  /** Moves v into (sign 1) or out of a class. One other member may become or stop being a sicor. */
  private void move(int v, String color, int sign) {
    ColorClass before = colorClass(color);
    ColorClass after = new ColorClass(before.size + sign, before.xor ^ v);
    ColorClass others = sign > 0 ? before : after;
    int mate = others.size == 1 ? others.xor : -1;
    countAround(v, mate, -1);
    classes = classes.plus(color, after);
    Touched s = state(v);
    put(v, new Touched(sign > 0 ? color : null, s.outFlips, s.inFlips, s.outChange, s.inChange));
    countAround(v, mate, 1);
    colorCount += others.size == 0 ? sign : 0;
    Tally t = tally();
    int sicors = t.sicors() + (after.size == 1 ? 1 : 0) - (before.size == 1 ? 1 : 0);
    tally = new Tally(t.withinColors(), t.intoSicors(), t.betweenSicors(), sicors);
  }

  /** Counts each arc at v or at its mate (-1 for none) once. */
  private void countAround(int v, int mate, int sign) {
    if (base.out instanceof Csr) {
      return;
    }
    for (int end : mate < 0 ? new int[] {v} : new int[] {v, mate}) {
      for (int w : out(end)) {
        count(end, w, sign);
      }
      for (int u : in(end)) {
        if (u != v && u != mate) {
          count(u, end, sign);
        }
      }
    }
  }

  private void count(int source, int target, int sign) {
    String from = color(source);
    String to = color(target);
    if (from == null || to == null) {
      return;
    }
    boolean intoSicor = source != target && colorClass(to).size == 1;
    Tally t = tally();
    tally =
        new Tally(
            t.withinColors() + (from.equals(to) ? sign : 0),
            t.intoSicors() + (intoSicor ? sign : 0),
            t.betweenSicors() + (intoSicor && colorClass(from).size == 1 ? sign : 0),
            t.sicors());
  }

  private ColorClass colorClass(String color) {
    ColorClass known = classes.get(color);
    if (known == null) {
      int id = base.labels.findColor(color);
      int[] members = id < 0 ? new int[0] : base.labels.classes()[id];
      int xor = 0;
      for (int v : members) {
        xor ^= v;
      }
      known = new ColorClass(members.length, xor);
      classes = classes.plus(color, known);
    }
    return known;
  }

  private boolean inBase(int v) {
    return v < base.out.size();
  }

  private Touched state(int v) {
    Touched vertex = touched.get(v);
    return vertex != null
        ? vertex
        : new Touched(color(v), HashTreePSet.empty(), HashTreePSet.empty(), 0, 0);
  }

  private void put(int v, Touched state) {
    Work.checkpoint(edits++);
    touched = touched.plus(v, state);
  }

  private static PSet<Integer> flip(PSet<Integer> flips, int v) {
    return flips.contains(v) ? flips.minus(v) : flips.plus(v);
  }

  private static int[] flipped(int[] row, PSet<Integer> flips) {
    if (flips.isEmpty()) {
      return row;
    }
    IntList result = new IntArrayList();
    for (int v : row) {
      if (!flips.contains(v)) {
        result.add(v);
      }
    }
    for (int v : flips) {
      if (Arrays.binarySearch(row, v) < 0) {
        result.add(v);
      }
    }
    return ArcBuffer.sortedSet(result.toIntArray(), result.size());
  }

  /** The edited structure in plain arrays, with the vertices in the order of their ids. */
  Snapshot snapshot() {
    Snapshot current = snapshot;
    if (current == null) {
      current = flatten();
      snapshot = current;
    }
    return current;
  }

  private Snapshot flatten() {
    int[] ids = roster.ids();
    int[] index = roster.indices();
    boolean gaps = ids.length < index.length;
    Coloring labels = recolored ? Coloring.of(roster.names(), i -> color(ids[i])) : base.labels;
    IntFunction<int[]> row =
        i -> {
          Work.checkpoint(i);
          return gaps ? Arrays.stream(out(ids[i])).map(w -> index[w]).toArray() : out(i);
        };
    if (base.out instanceof Csr) {
      return new Snapshot(labels, Csr.of(ids.length, arcCount, row));
    }
    int[][] rows = new int[ids.length][];
    Arrays.setAll(rows, row);
    return new Snapshot(labels, new Rows(rows));
  }
}
