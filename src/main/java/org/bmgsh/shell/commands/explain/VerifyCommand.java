package org.bmgsh.shell.commands.explain;

import org.bmgsh.explain.Explanations;
import org.bmgsh.explain.Verification;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.match.Matching;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Recomputes a network's best matches and compares them with a digraph or graph.",
    footer = "verify n g")
public final class VerifyCommand extends Action {
  @Parameters(index = "0", paramLabel = "NETWORK", description = "The network.")
  String network;

  @Parameters(
      index = "1",
      paramLabel = "GRAPH",
      description = "What it should explain. Another network stands for its BMG.")
  String graph;

  @Option(
      names = "--weak",
      description =
          "Compares the weak best matches. That is the default if one was made from the other with"
              + " --weak.")
  boolean weak;

  @Option(names = "--require", description = "Fails with status 1 if they differ.")
  boolean require;

  @Override
  protected Result run(Context context) {
    NamedObject source = context.objects().subject(network);
    Network explaining = source.network();
    NamedObject given = context.objects().subject(graph);
    Matching matching = context.objects().matching(source, given, weak);
    Structure wanted = given.value() instanceof Network ? given.digraph(matching) : given.value();
    Verification found = Explanations.verify(explaining, wanted, matching);
    return context
        .result()
        .verdict(
            found.holds(),
            network
                + (found.holds() ? " explains " : " does not explain ")
                + graph
                + (matching == Matching.WEAK ? " by weak best matches." : "."))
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
        .require(require, found.holds());
  }
}
