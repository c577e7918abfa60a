package org.bmgsh.shell.commands.derive;

import org.bmgsh.graph.Structure;
import org.bmgsh.match.MatchRule;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;

@Command(
    header = "Makes the graph of the pairs that match both ways, from a network or digraph.",
    footer = "rbmg --as h")
public final class RbmgCommand extends MatchDerivation {

  public RbmgCommand() {
    super(".rbmg");
  }

  @Override
  Structure derive(NamedObject subject, MatchRule matching) {
    return subject.graph(matching);
  }
}
