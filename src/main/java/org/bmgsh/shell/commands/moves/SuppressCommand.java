package org.bmgsh.shell.commands.moves;

import org.bmgsh.explore.Move;
import org.bmgsh.graph.Network;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    header = "Removes a vertex with one child, which its parents take.",
    description = "The lengths of the two arcs add up.",
    footer = "use n; subdivide r u w; suppress w")
public final class SuppressCommand extends MoveEdit {
  @Parameters(paramLabel = "V", description = "The vertex.")
  String v;

  @Override
  Move move(Network network) {
    return Move.suppress(v);
  }
}
