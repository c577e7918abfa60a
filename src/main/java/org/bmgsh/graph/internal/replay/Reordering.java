package org.bmgsh.graph.internal.replay;

import java.util.List;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.arrays.Csr;
import org.bmgsh.graph.internal.arrays.Renumbering;
import org.bmgsh.graph.internal.names.Names;

/** Lists the vertices of a value in another order, and changes nothing else. */
public final class Reordering {
  private Reordering() {}

  /** The order must list each vertex once. */
  public static Structure of(Structure value, List<String> order) {
    Coloring labels = Raw.labels(value);
    int[] old = order.stream().mapToInt(name -> Raw.gene(labels, name)).toArray();
    int[][] rows = Renumbering.rows(Raw.adjacency(value), old);
    if (value instanceof Network network) {
      return Raw.network(Names.of(order), v -> Raw.colorAt(network, old[v]), Csr.of(rows))
          .withAnnotations(network.annotations())
          .withEvents(network.events());
    }
    Coloring genes = Raw.coloring(order, v -> labels.colorOf(order.get(v)));
    return value instanceof ColoredGraph ? Raw.graph(genes, rows) : Raw.digraph(genes, rows);
  }
}
