package org.bmgsh.shell.commands.derive;

import org.bmgsh.graph.Structure;
import org.bmgsh.match.MatchRule;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;

@Command(
    header = "Computes the best match graph of a network.",
    description = "Until either is edited, `lca`, `q` and `why` on the digraph ask that network.",
    footer = "bmg --on n")
public final class BmgCommand extends MatchDerivation {

  public BmgCommand() {
    super(".bmg");
  }

  @Override
  Structure derive(NamedObject subject, MatchRule matching) {
    return new NamedObject(subject.name(), subject.network()).digraph(matching);
  }
}
