package org.bmgsh.io.internal.nodelink;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bmgsh.graph.Annotations;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Branch;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Event;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.arrays.Csr;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.graph.internal.arrays.Rows;
import org.bmgsh.graph.internal.names.Names;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.io.internal.nodelink.NodeLinkBuilder.Vertex;
import org.bmgsh.io.internal.reading.ReadContext;
import org.bmgsh.io.internal.text.FilePosition;
import org.jspecify.annotations.Nullable;

/**
 * Makes an object of what a reader has found. It settles what all formats of nodes and links share:
 * the kind of object, its colors, and a network's events and branch data.
 */
final class NodeLinkObject {
  private final NodeLinkBuilder draft;
  private final List<Vertex> vertices;
  private final ReadContext reading;
  private final FilePosition start;

  NodeLinkObject(NodeLinkBuilder draft) {
    this.draft = draft;
    vertices = draft.vertices();
    reading = draft.reading;
    start = draft.start;
  }

  Structure build() {
    Kind wanted = kind();
    List<String> names = new VertexNames(draft).names();
    if (wanted != Kind.NETWORK) {
      draft.plainLines.forEach(ends -> draft.arc(ends.get(0), ends.get(1), Map.of()));
    }
    int[][] rows = draft.rows();
    boolean unsaid = reading.options.kind == null && draft.kind == null;
    if (wanted == Kind.NETWORK || (unsaid && wanted == Kind.DIGRAPH && isNetwork(names, rows))) {
      return dropLosses(rows)
          ? network(new VertexNames(draft).names(), draft.rows())
          : network(names, rows);
    } else if (wanted == Kind.GRAPH || Boolean.FALSE.equals(draft.directed)) {
      for (int x = 0; x < rows.length; x++) {
        Work.checkpoint(x);
        for (int y : rows[x]) {
          draft.arc(vertices.get(y), vertices.get(x), Map.of());
        }
      }
      rows = draft.rows();
    }
    String[] colors = colors(names, vertices, false);
    Coloring coloring = Raw.coloring(names, v -> colors[v]);
    return wanted == Kind.GRAPH ? Raw.graph(coloring, rows) : Raw.digraph(coloring, rows);
  }

  private Kind kind() {
    Kind wanted = reading.options.kind != null ? reading.options.kind : draft.kind;
    if (wanted == Kind.NETWORK && Boolean.FALSE.equals(draft.directed)) {
      throw start.error("This graph is undirected, so it cannot be a network.");
    } else if (wanted != null) {
      return wanted;
    } else if (draft.directed == null) {
      throw start.error(
          "The file does not say if it is directed. Give --kind digraph, graph or network.");
    }
    return draft.directed ? Kind.DIGRAPH : Kind.GRAPH;
  }

  /** Whether a directed graph of no stated kind is a network. A doubtful answer is told. */
  private boolean isNetwork(List<String> names, int[][] rows) {
    Dag dag = NetworkSigns.acyclic(rows).orElse(null);
    if (dag == null) {
      return false;
    }
    reading.colors.expect(() -> names);
    IntPredicate hasEvent = v -> vertices.get(v).event != null;
    NetworkSigns.Strength signs =
        NetworkSigns.of(
            dag,
            v -> {
              String color = reading.colors.find(names.get(v));
              return color != null ? color : vertices.get(v).ownColor();
            },
            hasEvent);
    // A pattern may color every vertex, while the file itself tells the leaves apart.
    if (vertices.stream().anyMatch(vertex -> vertex.ownColor() != null)) {
      signs =
          Collections.max(
              List.of(signs, NetworkSigns.of(dag, v -> vertices.get(v).ownColor(), hasEvent)));
    }
    if (signs == NetworkSigns.Strength.LIKELY && !draft.isTable) {
      reading.warnOnce(
          "kind",
          start,
          "this has one root and no cycle, so it is read as a network whose genes are its leaves."
              + " --kind digraph makes a gene of every vertex.");
      return true;
    } else if (signs != NetworkSigns.Strength.SURE && signs != NetworkSigns.Strength.NONE) {
      reading.warnOnce(
          "kind",
          start,
          "this is read as a digraph of matches, although it has no cycle. If it is a phylogeny,"
              + " give --kind network.");
    }
    return signs == NetworkSigns.Strength.SURE;
  }

  /** Drops the leaves that stand for lost genes, and what leads only to them, if there are any. */
  private boolean dropLosses(int[][] rows) {
    List<Vertex> lost = vertices.stream().filter(v -> v.lost && rows[v.index].length == 0).toList();
    Dag dag = lost.isEmpty() ? null : NetworkSigns.acyclic(rows).orElse(null);
    if (dag == null) {
      return false;
    }
    int[] order = dag.topologicalOrder();
    boolean[] gone = new boolean[rows.length];
    for (int at = order.length - 1; at >= 0; at--) {
      int v = order[at];
      gone[v] =
          dag.isLeaf(v) ? vertices.get(v).lost : Arrays.stream(rows[v]).allMatch(w -> gone[w]);
    }
    reading.warnOfLosses(
        lost.size(), IntStream.range(0, gone.length).allMatch(v -> gone[v]), lost.get(0).place);
    draft.keep(
        vertices.stream().filter(v -> !gone[v.index]).toList(), v -> gone[v.index] ? null : v);
    return true;
  }

  private String[] colors(List<String> names, List<Vertex> genes, boolean leaves) {
    @Nullable String[] tagged =
        reading.tags.choose(genes.size(), i -> genes.get(i).tags, !leaves, start);
    if (!reading.colors.given()
        && !reading.tags.unusedKeys().isEmpty()
        && genes.stream().allMatch(gene -> gene.ownColor() == null)) {
      reading.warnOnce(
          "tags",
          start,
          "no attribute is known to hold the species. If one does, name it with --color-tag: "
              + String.join(", ", reading.tags.unusedKeys())
              + ".");
    }
    return reading.colors.assign(
        names,
        i -> genes.get(i).color != null ? genes.get(i).color : tagged[i],
        leaves,
        i -> genes.get(i).place);
  }

  private Network network(List<String> names, int[][] rows) {
    int[] leaves = IntStream.range(0, rows.length).filter(v -> rows[v].length == 0).toArray();
    String[] colors =
        colors(
            Arrays.stream(leaves).mapToObj(names::get).toList(),
            Arrays.stream(leaves).mapToObj(vertices::get).toList(),
            true);
    Map<Arc, Branch> byArc = new HashMap<>();
    draft.branches.forEach(
        (ends, branch) ->
            byArc.put(new Arc(names.get(ends.get(0).index), names.get(ends.get(1).index)), branch));
    Map<String, Event> events = new HashMap<>();
    for (Vertex vertex : vertices) {
      if (vertex.event != null && rows[vertex.index].length > 0) {
        events.put(names.get(vertex.index), vertex.event);
      }
    }
    Csr children = Csr.of(rows.length, new Rows(rows).arcCount(), v -> rows[v]);
    try {
      return Raw.network(Names.of(names), v -> colors[Arrays.binarySearch(leaves, v)], children)
          .withAnnotations(Annotations.of(Map.of(), byArc, Branch.NONE))
          .withEvents(events);
    } catch (BmgException cycle) {
      throw start.error(cycle.getMessage() + " --kind digraph loads it as a digraph.");
    }
  }
}
