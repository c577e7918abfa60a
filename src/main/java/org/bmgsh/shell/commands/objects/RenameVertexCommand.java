package org.bmgsh.shell.commands.objects;

import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.shell.commands.edit.TriedEdits;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.compare.VertexRenaming;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    header = "Gives a gene or an inner vertex another name.",
    description =
        "Its color, arcs and branch data stay. If you rename an inner vertex, the network still"
            + " explains its digraph.",
    footer = "rename-vertex u ancestor --on n")
public final class RenameVertexCommand extends ObjectAction implements TriedEdits.InPlace {
  @Parameters(index = "0", paramLabel = "V", description = "The vertex.")
  String vertex;

  @Parameters(index = "1", paramLabel = "NAME", description = "Its new name.")
  String name;

  @Override
  protected Result run(Context context, NamedObject subject) {
    Structure renamed = new VertexRenaming(vertex, name).applyTo(subject.value());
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
