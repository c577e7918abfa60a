package org.bmgsh.shell.commands.moves;

import org.bmgsh.explore.Move;
import org.bmgsh.graph.Network;
import picocli.CommandLine.Command;

@Command(
    header = "Carries the head of the arc U → V onto the arc X → Y: a rooted SPR move.",
    description =
        "V must have two parents and one child. Its place is suppressed, and it subdivides X → Y."
            + " No cycle may arise, and no arc may come twice.",
    footer = "new network m (((b1)h#H1,a1)u,(#H1,a2)v,b2)r; move-head u h r b2")
public final class MoveHeadCommand extends RegraftEdit {

  @Override
  Move move(Network network) {
    return Move.moveHead(u, v, x, y);
  }
}
