package org.bmgsh.shell.commands.questions;

import java.util.Collection;
import java.util.List;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.recognize.Repair;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.output.Phrase;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;

@Command(
    header =
        "Lists the sicors, the genes that are alone in their color, and any arcs into them that are"
            + " missing.",
    description =
        "In a BMG, each sicor receives an arc from every other gene. The word is short for single"
            + " color representative.",
    footer = "sicors")
public final class SicorsCommand extends ObjectAction {
  @Override
  protected Result run(Context context, NamedObject subject) {
    List<String> sicors = subject.value().coloring().sicors();
    boolean undirected = subject.value().kind() == Kind.GRAPH;
    Collection<Arc> missing = List.of(); // The BMG of a network lacks none.
    if (subject.value() instanceof ColoredGraph h) {
      missing = Repair.toRbmg(h).added();
    } else if (subject.value() instanceof ColoredDigraph g) {
      missing = Repair.toBmg(g).added();
    }
    Result result = context.result().put("sicors", sicors).putArcs("missing", missing);
    if (sicors.isEmpty()) {
      return result.line("No sicors: no color has just one gene.");
    }
    return result
        .line(Phrase.of(Words.count(sicors.size(), "sicor") + ": ", sicors))
        .list("  missing  ", missing, arc -> subject.spell(arc))
        .line(
            missing.isEmpty()
                ? "No " + (undirected ? "edge" : "arc") + " is missing."
                : "`repair` adds what is missing.");
  }
}
