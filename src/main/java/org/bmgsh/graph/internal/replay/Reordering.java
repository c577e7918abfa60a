package org.bmgsh.graph.internal.replay;

import java.util.Arrays;
import java.util.List;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.arrays.Adjacency;
import org.bmgsh.graph.internal.arrays.Csr;
import org.bmgsh.graph.internal.names.Names;

/** Lists the vertices of a value in another order, and changes nothing else. */
public final class Reordering {
  private Reordering() {}

  /** The order must list each vertex once. */
  public static Structure of(Structure value, List<String> order) {
    Adjacency arcs = Raw.adjacency(value);
    Coloring labels = Raw.labels(value);
    int[] old = order.stream().mapToInt(name -> Raw.gene(labels, name)).toArray();
    int[] place = new int[old.length];
    for (int v = 0; v < old.length; v++) {
      place[old[v]] = v;
    }
    int[][] rows = new int[old.length][];
    Arrays.setAll(rows, v -> Arrays.stream(arcs.row(old[v])).map(w -> place[w]).sorted().toArray());
    if (value instanceof Network network) {
      return Raw.network(Names.of(order), v -> Raw.colorAt(network, old[v]), Csr.of(rows))
          .withAnnotations(network.annotations())
          .withEvents(network.events());
    }
    Coloring genes = Raw.coloring(order, v -> labels.colorOf(order.get(v)));
    return value instanceof ColoredGraph ? Raw.graph(genes, rows) : Raw.digraph(genes, rows);
  }
}
