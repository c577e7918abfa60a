package org.bmgsh.shell.commands.moves;

import org.bmgsh.explore.Move;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.shell.commands.edit.Edit;
import org.bmgsh.shell.output.Result;

/** An edit that makes one {@link Move}. */
abstract class MoveEdit extends Edit {
  abstract Move move(Network network);

  @Override
  protected final Structure apply(Structure value, Result result) {
    if (!(value instanceof Network network)) {
      throw new BmgException(
          "Moves change a network, and this is a " + value.kind() + ". `explain` makes one.");
    }
    return move(network).applyTo(network);
  }
}
