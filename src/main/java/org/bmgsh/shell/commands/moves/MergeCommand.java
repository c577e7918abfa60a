package org.bmgsh.shell.commands.moves;

import org.bmgsh.explore.Move;
import org.bmgsh.graph.Network;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    header = "Makes one inner vertex of two: U takes the parents and the children of V.",
    description =
        "An arc between the two goes. No longer path may join them, since a cycle would arise.",
    footer = "use n; merge r u")
public final class MergeCommand extends MoveEdit {
  @Parameters(index = "0", paramLabel = "U", description = "The vertex that stays.")
  String u;

  @Parameters(index = "1", paramLabel = "V", description = "The vertex that goes.")
  String v;

  @Override
  Move move(Network network) {
    return Move.merge(u, v);
  }
}
