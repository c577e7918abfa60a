package org.bmgsh.shell.commands.derive;

import java.util.List;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Structure;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    header = "Keeps the genes of some colors. What remains of a BMG is again a BMG.",
    footer = "restrict A B")
public final class RestrictCommand extends Derivation {
  @Parameters(paramLabel = "COLOR", arity = "1..*", description = "The colors to keep.")
  List<String> colors;

  public RestrictCommand() {
    super(".restricted");
  }

  @Override
  protected Structure derive(NamedObject subject) {
    return subject.value() instanceof ColoredGraph h
        ? h.restrict(colors)
        : subject.digraph().restrict(colors);
  }
}
