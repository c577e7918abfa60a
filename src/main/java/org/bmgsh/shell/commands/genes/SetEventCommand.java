package org.bmgsh.shell.commands.genes;

import org.bmgsh.graph.Event;
import org.bmgsh.graph.Network;
import org.bmgsh.orthology.TreeEdits;
import org.bmgsh.shell.output.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    header = "Makes an inner vertex a speciation or a duplication.",
    description =
        "This changes the orthologs by events, but no best match. `lca X Y` names the vertex at"
            + " which two genes part.",
    footer = "set-event u speciation --on n")
public final class SetEventCommand extends TreeEdit {
  @Parameters(index = "0", paramLabel = "V", description = "The vertex.")
  String vertex;

  @Parameters(index = "1", paramLabel = "EVENT", description = "What happened there.")
  Event event;

  @Override
  Network edit(Network old, Result result) {
    Network tree = TreeEdits.withEvent(old, vertex, event);
    if (event == Event.SPECIATION
        && TreeEdits.withOverlapEvents(tree).events().get(vertex) == Event.DUPLICATION) {
      result.warn(
          "The children of "
              + vertex
              + " share a species, which a speciation alone cannot explain. Some orthologs may now"
              + " be no best matches.");
    }
    result.line(vertex + " is a " + event + ".");
    return tree;
  }
}
