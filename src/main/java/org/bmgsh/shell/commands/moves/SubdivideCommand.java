package org.bmgsh.shell.commands.moves;

import org.bmgsh.explore.Move;
import org.bmgsh.graph.Network;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    header = "Puts a new vertex on the arc U → V.",
    description = "Each half of the arc gets half of its length.",
    footer = {"use n; subdivide r u", "subdivide r u w --on n"})
public final class SubdivideCommand extends ArcMoveEdit {
  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "NAME",
      description = "The name of the new vertex. Default: the first free one of v1, v2, ….")
  @Nullable String name;

  @Override
  Move move(Network network) {
    return name == null ? Move.subdivide(network, u, v) : Move.subdivide(u, v, name);
  }
}
