package org.bmgsh.shell.commands.derive;

import org.bmgsh.explore.ManyObjects;
import picocli.CommandLine.Command;

@Command(
    header =
        "Makes an object of the vertices and arcs that all of the objects have. If they are BMGs on"
            + " one coloring, the result is a BMG too.",
    footer = {"intersect g n", "intersect family* --no-derived --as all"})
public final class IntersectCommand extends Combination {
  public IntersectCommand() {
    super(".and.", ManyObjects::intersect);
  }
}
