package org.bmgsh.shell.commands.edit;

import org.bmgsh.graph.Arc;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.shell.output.Result;
import picocli.CommandLine.Command;

@Command(
    header = "Adds an arc from X to each Y.",
    description =
        "In a network, X is the parent. A network gains any vertex that it does not have yet, and"
            + " refuses an arc that would close a cycle.",
    footer = "add-arc x y y'")
public final class AddArcCommand extends ArcEdit {
  @Override
  Structure apply(Structure value, String y, Result result) {
    if (value instanceof ColoredDigraph g) {
      if (!g.hasArc(x, y)) {
        return g.withArc(x, y);
      }
    } else if (value instanceof Network network) {
      if (!network.contains(x) || !network.contains(y) || !network.hasArc(x, y)) {
        if (network.contains(x) && network.findColor(x).isPresent()) {
          result.line(x + " is now an inner vertex, so it has no color.");
        }
        return network.withArc(x, y);
      }
    } else {
      throw wrongKind(value, "add-edge");
    }
    result.line(new Arc(x, y) + " is there already.");
    return value;
  }
}
