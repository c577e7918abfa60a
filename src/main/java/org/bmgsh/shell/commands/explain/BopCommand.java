package org.bmgsh.shell.commands.explain;

import org.bmgsh.explain.Explanations;
import org.bmgsh.graph.Structure;
import org.bmgsh.shell.commands.derive.Derivation;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;

@Command(
    header =
        "Makes the BOP network on this coloring, in which every gene matches all of other colors.",
    description =
        "For each ordered pair of genes x and y of different colors, the root has a child p(x,y)"
            + " whose children are x and y.",
    footer = "bop --as b")
public final class BopCommand extends Derivation {
  public BopCommand() {
    super(".bop");
  }

  @Override
  protected Structure derive(NamedObject subject) {
    return Explanations.bopNetwork(subject.value().coloring());
  }
}
