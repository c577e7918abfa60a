package org.bmgsh.shell.commands.moves;

import org.bmgsh.explore.Move;
import org.bmgsh.graph.Network;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    header = "Hands a child of U to another of its children: the arc U → V becomes W → V.",
    description = "An arc that would come twice is kept once.",
    footer = "use n; pull-down r y' u")
public final class PullDownCommand extends ArcMoveEdit {
  @Parameters(
      index = "2",
      paramLabel = "W",
      description = "Another inner child of U, which does not lie below V.")
  String w;

  @Override
  Move move(Network network) {
    return Move.pullDown(u, v, w);
  }
}
