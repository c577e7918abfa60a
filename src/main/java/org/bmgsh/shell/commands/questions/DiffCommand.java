package org.bmgsh.shell.commands.questions;

import java.util.HashMap;
import java.util.Optional;
import org.bmgsh.explore.ManyObjects;
import org.bmgsh.graph.Difference;
import org.bmgsh.graph.Isomorphism;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.registry.Registry;
import org.bmgsh.shell.commands.questions.ClassComparison.Side;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.words.ClassOptions;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Lists what must change to turn A into B.",
    description =
        "If you compare a network with a digraph or graph, its BMG or RBMG is compared. If one was"
            + " made from the other, the same matching is used again. Two networks are compared arc"
            + " by arc, or by their matches if you give --matching. With --class or --within, it"
            + " also tells for each of the two whether it is in that class.",
    footer = {"diff g n", "diff g n --common", "diff g n --class tree"})
public final class DiffCommand extends Action {
  @Parameters(index = "0", paramLabel = "A", description = "The first object.")
  String first;

  @Parameters(index = "1", paramLabel = "B", description = "The second object.")
  String second;

  @Option(
      names = "--common",
      description = "Compares only the genes that both have. A network then stands for its BMG.")
  boolean common;

  @Mixin ClassOptions classes = new ClassOptions();
  @Mixin ClassEffort effort = new ClassEffort();

  @Override
  protected Result run(Context context) {
    NamedObject a = context.objects().subject(first);
    NamedObject b = context.objects().subject(second);
    Registry registry = context.desk().registry();
    Optional<MatchRule> given = classes.givenMatching(registry);
    MatchRule matching = context.objects().matching(a, b, given);
    boolean networks = a.value() instanceof Network && b.value() instanceof Network;
    boolean byMatches = networks && given.isPresent();
    Structure from = byMatches ? a.digraph(matching) : a.beside(b, matching);
    Structure to = byMatches ? b.digraph(matching) : b.beside(a, matching);
    Difference difference = common ? ManyObjects.diffCommon(from, to) : ManyObjects.diff(from, to);
    String where =
        (common ? " on " + Words.count(shared(from, to), "shared gene") : "")
            + (byMatches || matching != Matching.STRICT
                ? ", by " + matching.qualify("best matches")
                : "");
    NamedObject shown = new NamedObject(first, from);
    Result result = context.result();
    String same = " do not differ";
    if (difference.isEmpty() && !common && from instanceof Network && !from.equals(to)) {
      Isomorphism.between(from, to, Isomorphism.Rename.INNER)
          .ifPresent(mapping -> result.put("mapping", mapping));
      same = " are the same but for the names of inner vertices";
    }
    result
        .put("equal", difference.isEmpty())
        .put("removed_vertices", difference.removedVertices())
        .put("added_vertices", difference.addedVertices())
        .put("recolored", difference.recolored())
        .putArcs("removed", difference.removedArcs())
        .putArcs("added", difference.addedArcs())
        .line(
            difference.isEmpty()
                ? first + " and " + second + same + where + "."
                : "From " + first + " to " + second + where + ":")
        .list("  remove   ", difference.removedVertices(), v -> v)
        .list("  add      ", difference.addedVertices(), v -> v)
        .list("  recolor  ", difference.recolored(), v -> v)
        .list("  remove   ", difference.removedArcs(), shown::spell)
        .list("  add      ", difference.addedArcs(), shown::spell);
    if (classes.hasClass() || classes.hasWithin() || effort.isGiven()) {
      Side before = new Side(networks ? a.value() : from, "for " + first, new HashMap<>());
      Side after = new Side(networks ? b.value() : to, "for " + second, new HashMap<>());
      new ClassComparison(before, after).addTo(result, registry, classes, effort);
      result.put("before", before.verdicts()).put("after", after.verdicts());
    }
    return result;
  }

  private static long shared(Structure from, Structure to) {
    return from.coloring().vertices().stream().filter(to.coloring()::contains).count();
  }
}
