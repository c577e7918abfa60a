package org.bmgsh.shell.commands.derive;

import java.util.List;
import org.bmgsh.explore.Subnetworks;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Keeps some genes and the arcs among them. A BMG need not stay one.",
    description =
        "A network stands for its BMG, unless --network is given. The two can differ, since a gene"
            + " gains best matches when closer relatives go.",
    footer = {"induce x y'", "induce x y' --on n --network"})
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
  protected Result run(Context context, NamedObject subject) {
    Result result = super.run(context, subject);
    return network || !(subject.value() instanceof Network)
        ? result
        : result.line(
            "This is a part of the BMG of %s. Add --network for the network on these genes."
                .formatted(subject.name()));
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
