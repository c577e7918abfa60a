package org.bmgsh.shell.commands.moves;

import org.bmgsh.explore.Move;
import org.bmgsh.graph.Network;
import picocli.CommandLine.Command;

@Command(
    header = "Carries the tail of the arc U → V onto the arc X → Y: a rooted SPR move.",
    description =
        "U must have one parent and two children. Its place is suppressed, and it subdivides X → Y."
            + " No cycle may arise, and no arc may come twice.",
    footer = "use n; move-tail u x r y'")
public final class MoveTailCommand extends RegraftEdit {

  @Override
  Move move(Network network) {
    return Move.moveTail(u, v, x, y);
  }
}
