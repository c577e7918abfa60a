package org.bmgsh.graph;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.bmgsh.graph.internal.arrays.Adjacency;
import org.bmgsh.graph.internal.arrays.Csr;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.graph.internal.arrays.Neighbors;
import org.bmgsh.graph.internal.arrays.Rows;
import org.bmgsh.graph.internal.arrays.Tally;
import org.bmgsh.graph.internal.names.Names;
import org.bmgsh.graph.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The values by indices, for the algorithms in other packages. <b>Not part of the API</b>: it may
 * change in any release. Arrays are shared in both directions and must never be changed.
 *
 * <p>Gene i is {@code coloring.vertices().get(i)}, and color c is {@code coloring.colors().get(c)}.
 */
public final class Raw {
  private Raw() {}

  /** For each gene its color. */
  public static int[] colorIds(Coloring coloring) {
    return coloring.colorIds;
  }

  /** For each color its genes, ascending. */
  public static int[][] classes(Coloring coloring) {
    return coloring.classes();
  }

  /** The sicors, ascending. */
  public static int[] sicors(Coloring coloring) {
    return coloring.sicorIds();
  }

  /** The ordered pairs of genes of different colors: the paper's 2M. */
  public static long pairsAcrossColors(Coloring coloring) {
    long n = coloring.size();
    return Arrays.stream(coloring.classes()).mapToLong(s -> s.length * (n - s.length)).sum();
  }

  /** The arcs into sicors, which every BMG on this coloring has. */
  public static long forcedArcs(Coloring coloring) {
    return coloring.sicorIds().length * (coloring.size() - 1L);
  }

  /** The index of a gene; for an unknown one an error with suggestions. */
  public static int gene(Coloring coloring, String name) {
    return coloring.names.require(name);
  }

  /** The index of a color; for an unknown one an error with suggestions. */
  public static int color(Coloring coloring, String name) {
    return coloring.requireColor(name);
  }

  /** The names of some genes, sorted. */
  public static List<String> sortedNames(Coloring coloring, int[] genes) {
    return coloring.sortedNames(genes);
  }

  /** The names of some vertices of a network, sorted. */
  public static List<String> sortedNames(Network network, int[] vertices) {
    return network.state.snapshot().labels.sortedNames(vertices);
  }

  /** The coloring of distinct names by a function of their index. */
  public static Coloring coloring(Collection<String> names, IntFunction<String> colorOf) {
    return Coloring.of(Names.of(names), colorOf);
  }

  /** For each gene its out-neighbors, ascending. */
  public static int[][] rows(ColoredDigraph g) {
    return g.rows();
  }

  /** For each gene its in-neighbors. Made on first use, and kept. */
  public static Csr reversed(ColoredDigraph g) {
    return g.state.snapshot().in();
  }

  /** The counts behind the BMG and RBMG verdicts. */
  public static Tally tally(ColoredDigraph g) {
    return g.state.tally();
  }

  /** The digraph with these rows, each ascending and without repeats. */
  public static ColoredDigraph digraph(Coloring coloring, int[][] rows) {
    return new ColoredDigraph(coloring, rows);
  }

  /** The graph with these rows, which hold each edge in both directions. */
  public static ColoredGraph graph(Coloring coloring, int[][] rows) {
    return new ColoredGraph(digraph(coloring, rows));
  }

  /** The shape of a network, finished or not. */
  public static Dag dag(Network network) {
    return network.dag();
  }

  /** The shape of a finished network; otherwise an error that says what is missing. */
  public static Dag finishedDag(Network network) {
    network.root();
    network.coloring();
    return network.dag();
  }

  /** The arcs around single vertices, in a time that does not depend on the rest of the network. */
  public static Neighbors.Named neighbors(Network network) {
    return new OverlayNeighbors(network.state);
  }

  /** A network with this data on one of its arcs, in logarithmic time. */
  public static Network withBranch(Network network, Arc arc, Branch branch) {
    return network.withAnnotations(network.annotations().withBranch(arc, branch));
  }

  /** A network with this event, or with none, at one inner vertex, in logarithmic time. */
  public static Network withEvent(Network network, String vertex, @Nullable Event event) {
    return network.withEventAt(vertex, event);
  }

  /** For each vertex of a network its color, or -1. */
  public static int[] vertexColorIds(Network network) {
    return labels(network).colorIds;
  }

  /** For each vertex the colors below it, from 64 · batch on, as bits. Kept for later questions. */
  public static long[] colorMasks(Network network, int batch) {
    return network.colorMasks(batch);
  }

  /** The names and colors of all vertices. In a network, a vertex with no color has the id -1. */
  public static Coloring labels(Structure value) {
    return state(value).snapshot().labels;
  }

  /** The arcs between all vertices; in a graph, each edge in both directions. */
  public static Adjacency adjacency(Structure value) {
    return state(value).snapshot().out;
  }

  /** The color of a vertex of a network, if it has one. */
  public static @Nullable String colorAt(Network network, int v) {
    return network.state.snapshot().labels.colorAt(v);
  }

  /** The network with these arcs. Only leaves are asked for a color. A cycle is refused. */
  public static Network network(Names names, IntFunction<@Nullable String> colorOf, Csr children) {
    Coloring labels = Coloring.of(names, v -> children.degree(v) == 0 ? colorOf.apply(v) : null);
    Network network =
        new Network(new Overlay(new Snapshot(labels, children)), Annotations.NONE, null);
    Cycles.refuse(network.dag(), names);
    return network;
  }

  /**
   * The network that a construction made, unchecked: it must be acyclic, and its leaves must be the
   * vertices 0 to n - 1, named as the genes.
   */
  public static Network constructed(Coloring genes, Names names, Csr children) {
    int[] colorIds = Arrays.copyOf(genes.colorIds, names.size());
    Arrays.fill(colorIds, genes.size(), colorIds.length, -1);
    Snapshot snapshot = new Snapshot(new Coloring(names, colorIds, genes.colors()), children);
    return new Network(new Overlay(snapshot), Annotations.NONE, genes);
  }

  /** A value with each vertex renamed. The new names must be distinct. */
  public static Structure renamed(Structure value, UnaryOperator<String> rename) {
    return Renaming.all(value, rename, "");
  }

  /** The colors in use, sorted, in a time that depends only on how many there are or were. */
  public static List<String> colors(Structure value) {
    return state(value).colors();
  }

  /** The large parts of a value with their rough sizes in bytes. Values may share parts. */
  public static void forEachPart(Structure value, BiConsumer<Object, Long> part) {
    List<Snapshot> snapshots = state(value).snapshots();
    for (Snapshot snapshot : snapshots) {
      Snapshot base = snapshots.get(0);
      boolean sharesRows =
          !snapshot.equals(base)
              && snapshot.out instanceof Rows
              && snapshot.out.size() >= base.out.size();
      part.accept(
          snapshot.labels.names,
          (snapshot.labels.names.computed() ? 16L : 96L) * snapshot.out.size());
      part.accept(
          snapshot, 24L * snapshot.out.size() + (sharesRows ? 0 : 8 * snapshot.out.arcCount()));
    }
  }

  static Overlay state(Structure value) {
    if (value instanceof Network network) {
      return network.state;
    }
    return (value instanceof ColoredGraph graph ? graph.toDigraph() : (ColoredDigraph) value).state;
  }

  /** "digraph with 3 vertices, 2 arcs, 2 colors". */
  static String describe(Structure value) {
    return value.kind()
        + " with "
        + Words.count(value.vertexCount(), "vertex", "vertices")
        + ", "
        + Words.count(value.edgeCount(), value.kind() == Kind.GRAPH ? "edge" : "arc")
        + ", "
        + Words.count(value.colorCount(), "color");
  }
}
