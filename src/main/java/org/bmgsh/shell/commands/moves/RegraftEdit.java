package org.bmgsh.shell.commands.moves;

import picocli.CommandLine.Parameters;

/** A move that carries one end of the arc U → V onto the arc X → Y. */
abstract class RegraftEdit extends ArcMoveEdit {
  @Parameters(index = "2", paramLabel = "X", description = "The parent of the arc that it goes to.")
  String x;

  @Parameters(index = "3", paramLabel = "Y", description = "The child of that arc.")
  String y;
}
