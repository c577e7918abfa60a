package org.bmgsh.shell.commands.questions;

import org.bmgsh.explore.ManyObjects;
import org.bmgsh.graph.Difference;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.match.Matching;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Lists what must change to turn A into B.",
    description =
        "Beside a digraph or graph, a network stands for its BMG or RBMG: the weak one, if one was"
            + " made from the other with --weak.",
    footer = {"diff g n", "diff g n --common"})
public final class DiffCommand extends Action {
  @Parameters(index = "0", paramLabel = "A", description = "The first object.")
  String first;

  @Parameters(index = "1", paramLabel = "B", description = "The second object.")
  String second;

  @Option(
      names = "--common",
      description = "Compares only the genes that both have. A network then stands for its BMG.")
  boolean common;

  @Override
  protected Result run(Context context) {
    NamedObject a = context.objects().subject(first);
    NamedObject b = context.objects().subject(second);
    Matching matching = context.objects().matching(a, b, false);
    Structure from = a.beside(b, matching);
    Structure to = b.beside(a, matching);
    Difference difference =
        common ? ManyObjects.diffCommon(from, to) : Difference.between(from, to);
    String where =
        (common ? " on " + Words.count(shared(from, to), "shared gene") : "")
            + (matching == Matching.WEAK ? ", by weak best matches" : "");
    NamedObject shown = new NamedObject(first, from);
    return context
        .result()
        .put("equal", difference.isEmpty())
        .put("removed_vertices", difference.removedVertices())
        .put("added_vertices", difference.addedVertices())
        .put("recolored", difference.recolored())
        .putArcs("removed", difference.removedArcs())
        .putArcs("added", difference.addedArcs())
        .line(
            difference.isEmpty()
                ? first + " and " + second + " do not differ" + where + "."
                : "From " + first + " to " + second + where + ":")
        .list("  remove   ", difference.removedVertices(), v -> v)
        .list("  add      ", difference.addedVertices(), v -> v)
        .list("  recolor  ", difference.recolored(), v -> v)
        .list("  remove   ", difference.removedArcs(), shown::spell)
        .list("  add      ", difference.addedArcs(), shown::spell);
  }

  private static long shared(Structure from, Structure to) {
    return from.coloring().vertices().stream().filter(to.coloring()::contains).count();
  }
}
