package org.bmgsh.shell.commands.derive;

import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Kind;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.registry.NetworkFinder;
import org.bmgsh.registry.Registry;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.options.StoreOptions;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.words.ClassOptions;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    header = "Makes a BMG whose reciprocal pairs are the edges of an RBMG.",
    description =
        "The result has both arcs of each edge, and every arc into a sicor. If the object is a"
            + " digraph or a network, its reciprocal pairs are lifted. With --within or --matching,"
            + " the result is instead the digraph of the matches of such a network.",
    footer = "rbmg --as h; lift --on h")
public final class LiftCommand extends ObjectAction {
  @Mixin ClassOptions options = new ClassOptions();
  @Mixin StoreOptions store = new StoreOptions();

  @Override
  protected Result run(Context context, NamedObject subject) {
    Registry registry = context.desk().registry();
    ClassOptions.Demand demand = options.demandOfNetworks(registry, Kind.GRAPH);
    MatchRule matching = demand.matchingOrStrict();
    ColoredGraph h = subject.graph(matching);
    NetworkFinder finder = NetworkFinder.of(demand.within(), matching, 1);
    ColoredDigraph lifted =
        demand.restricts() || !(matching instanceof Matching)
            ? matching.bmg(finder.any(h))
            : finder.explainer(h).digraph();
    return context.result().object(store.result(context, subject, ".lift", lifted));
  }

  @Override
  protected Effect effect() {
    return options.hasClass() || options.hasWithin() || options.mayBeDefined()
        ? Effect.ORDINARY
        : Effect.REPEATABLE;
  }
}
