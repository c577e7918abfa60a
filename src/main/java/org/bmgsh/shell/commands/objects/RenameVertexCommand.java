package org.bmgsh.shell.commands.objects;

import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    header = "Gives a gene or an inner vertex another name.",
    description =
        "Its color, arcs and branch data stay. With an inner vertex renamed, a network still"
            + " explains its digraph.",
    footer = "rename-vertex u ancestor --on n")
public final class RenameVertexCommand extends ObjectAction {
  @Parameters(index = "0", paramLabel = "V", description = "The vertex.")
  String vertex;

  @Parameters(index = "1", paramLabel = "NAME", description = "Its new name.")
  String name;

  @Override
  protected Result run(Context context, NamedObject subject) {
    Structure renamed =
        switch (subject.value().kind()) {
          case DIGRAPH -> ((ColoredDigraph) subject.value()).withName(vertex, name);
          case GRAPH -> ((ColoredGraph) subject.value()).withName(vertex, name);
          case NETWORK -> subject.network().withName(vertex, name);
        };
    if (renamed instanceof Network network && !network.isLeaf(name)) {
      context.desk().change(state -> state.revised(subject.name(), renamed));
    } else {
      context.desk().putAt(subject.name(), renamed);
    }
    return context.result().object(new NamedObject(subject.name(), renamed));
  }

  @Override
  protected Effect effect() {
    return Effect.REPEATABLE;
  }
}
