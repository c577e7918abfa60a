package org.bmgsh.shell.commands.derive;

import org.bmgsh.explore.ManyObjects;
import picocli.CommandLine.Command;

@Command(
    header =
        "Makes an object of all vertices and arcs that at least one of the objects has. If they are"
            + " BMGs on one coloring, the result is a BMG too.",
    footer = {"union g n", "union family* --no-derived --as all"})
public final class UnionCommand extends Combination {
  public UnionCommand() {
    super(".or.", ManyObjects::union);
  }
}
