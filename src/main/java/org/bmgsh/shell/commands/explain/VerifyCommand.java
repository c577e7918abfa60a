package org.bmgsh.shell.commands.explain;

import java.util.Optional;
import org.bmgsh.explain.Explanations;
import org.bmgsh.explain.Verification;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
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
    header = "Recomputes a network's best matches and compares them with a digraph or graph.",
    description =
        "If one was made from the other, the same matching is used again, unless you name another."
            + " With --within, the network must also be in those classes.",
    footer = {"verify n g", "verify n g --within tree-child"})
public final class VerifyCommand extends Action {
  @Parameters(index = "0", paramLabel = "NETWORK", description = "The network.")
  String network;

  @Parameters(
      index = "1",
      paramLabel = "GRAPH",
      description = "What it should explain. Another network stands for its BMG.")
  String graph;

  @Mixin ClassOptions classes = new ClassOptions();

  @Option(names = "--require", description = "Fails with status 1 if they differ.")
  boolean require;

  @Override
  protected Result run(Context context) {
    NamedObject source = context.objects().subject(network);
    Network explaining = source.network();
    NamedObject given = context.objects().subject(graph);
    ClassOptions.Demand demand = classes.demand(context.desk().registry(), given.value().kind());
    MatchRule matching = context.objects().matching(source, given, demand.matching());
    Structure wanted = given.value() instanceof Network ? given.digraph(matching) : given.value();
    Verification found = Explanations.verify(explaining, wanted, matching);
    Optional<String> outside =
        demand
            .within()
            .obstacle(explaining)
            .map(obstacle -> network + " is not within " + demand.within().id() + ": " + obstacle)
            .or(
                () ->
                    demand
                        .members()
                        .filter(it -> !it.check(wanted, 1).holds())
                        .map(it -> graph + " is not " + it.noun()));
    boolean holds = found.holds() && outside.isEmpty();
    String sentence =
        network
            + (found.holds() ? " explains " : " does not explain ")
            + graph
            + (matching == Matching.STRICT ? "" : " by " + matching.qualify("best matches"))
            + outside.map(fault -> (found.holds() ? ", but " : ", and ") + fault).orElse("");
    Result result = context.result().verdict(holds, sentence + ".");
    if (demand.restricts() || demand.members().isPresent()) {
      result.put("in_class", outside.isEmpty());
    }
    return result
        .putArcs("missing", found.missing())
        .putArcs("extra", found.extra())
        .put("matching", matching.id())
        .put("mismatched_genes", found.mismatchedGenes())
        .list(
            "  ",
            found.mismatchedGenes(),
            gene -> gene + " is in only one of them, or differs in color")
        .list("  missing  ", found.missing(), given::spell)
        .list("  extra    ", found.extra(), given::spell)
        .require(require, holds);
  }
}
