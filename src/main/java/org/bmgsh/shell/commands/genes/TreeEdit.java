package org.bmgsh.shell.commands.genes;

import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.shell.commands.edit.Edit;
import org.bmgsh.shell.output.Result;

/** An edit that only a tree can take. */
abstract class TreeEdit extends Edit {
  abstract Network edit(Network tree, Result result);

  @Override
  protected final Structure apply(Structure value, Result result) {
    if (value instanceof Network tree) {
      return edit(tree, result);
    }
    throw new BmgException(
        "This edits a tree, not a %s. Name one with --on; `find GENE` tells which holds a gene."
            .formatted(value.kind()));
  }
}
