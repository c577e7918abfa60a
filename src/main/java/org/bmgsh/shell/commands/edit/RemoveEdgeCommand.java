package org.bmgsh.shell.commands.edit;

import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Edge;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.shell.output.Result;
import picocli.CommandLine.Command;

@Command(
    header =
        "Removes the edge between X and each Y. In a digraph, it removes the arcs in both"
            + " directions.",
    footer = "remove-edge x y")
public final class RemoveEdgeCommand extends ArcEdit {
  @Override
  Structure apply(Structure value, String y, Result result) {
    if (value instanceof ColoredGraph h && h.hasEdge(x, y)) {
      return h.withoutEdge(x, y);
    } else if (value instanceof ColoredDigraph g && (g.hasArc(x, y) || g.hasArc(y, x))) {
      return g.withoutArc(x, y).withoutArc(y, x);
    } else if (value instanceof Network) {
      throw wrongKind(value, "remove-arc");
    }
    throw new BmgException("There is no edge " + new Edge(x, y) + ".");
  }
}
