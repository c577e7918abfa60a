package org.bmgsh.shell.commands.derive;

import java.util.List;
import org.bmgsh.explore.Subnetworks;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Structure;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Keeps some genes and the arcs among them. A BMG need not stay one.",
    description =
        "A network stands for its BMG, unless --network is given. The two can differ, since a gene"
            + " gains best matches when closer relatives go.",
    footer = {"induce x y'", "induce x y' --network"})
public final class InduceCommand extends Derivation {
  @Parameters(paramLabel = "V", arity = "1..*", description = "The genes to keep.")
  List<String> vertices;

  @Option(
      names = "--network",
      description =
          "Makes the network on these leaves. A vertex that is left with one child and at most one"
              + " parent goes, and the lengths of its branches add up.")
  boolean network;

  public InduceCommand() {
    super(".induced");
  }

  @Override
  protected Structure derive(NamedObject subject) {
    if (network) {
      return Subnetworks.induce(subject.network(), vertices);
    }
    return subject.value() instanceof ColoredGraph h
        ? h.induce(vertices)
        : subject.digraph().induce(vertices);
  }
}
