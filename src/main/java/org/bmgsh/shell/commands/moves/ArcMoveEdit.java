package org.bmgsh.shell.commands.moves;

import picocli.CommandLine.Parameters;

/** A move that starts from the arc U → V. */
abstract class ArcMoveEdit extends MoveEdit {
  @Parameters(index = "0", paramLabel = "U", description = "The parent of the arc.")
  String u;

  @Parameters(index = "1", paramLabel = "V", description = "Its child.")
  String v;
}
