package org.bmgsh.shell.commands.edit;

import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Edge;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.shell.output.Result;
import picocli.CommandLine.Command;

@Command(
    header =
        "Adds an edge between X and each Y. In a digraph, it adds the arcs in both directions.",
    footer = "add-edge x y'")
public final class AddEdgeCommand extends ArcEdit {
  @Override
  Structure apply(Structure value, String y, Result result) {
    if (value instanceof ColoredGraph h && !h.hasEdge(x, y)) {
      return h.withEdge(x, y);
    } else if (value instanceof ColoredDigraph g && !(g.hasArc(x, y) && g.hasArc(y, x))) {
      return g.withArc(x, y).withArc(y, x);
    } else if (value instanceof Network) {
      throw wrongKind(value, "add-arc");
    }
    result.line(new Edge(x, y) + " is there already.");
    return value;
  }
}
