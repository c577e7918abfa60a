package org.bmgsh.shell.commands.moves;

import org.bmgsh.explore.Move;
import org.bmgsh.graph.Network;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    header = "Hands a child of U to a parent of U: the arc U → V becomes P → V.",
    description = "U must keep a child. An arc that would come twice is kept once.",
    footer = {"use n; pull-up u y", "pull-up u y r --on n"})
public final class PullUpCommand extends ArcMoveEdit {
  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "P",
      description = "The parent of U. It may be left out if U has only one.")
  @Nullable String p;

  @Override
  Move move(Network network) {
    return p == null ? Move.pullUp(network, u, v) : Move.pullUp(u, v, p);
  }
}
