package org.bmgsh.shell.commands.explain;

import java.util.LinkedHashMap;
import java.util.Map;
import org.bmgsh.explain.Simplification;
import org.bmgsh.explain.Simplification.Stage;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.match.MatchRule;
import org.bmgsh.registry.NetworkFinder;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.engine.SearchOptions;
import org.bmgsh.shell.options.StoreOptions;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.words.ClassOptions;
import org.bmgsh.workspace.internal.state.Link;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    header = "Makes a smaller network with the same best matches, and tells what it did.",
    description =
        "For a digraph or graph, it simplifies the latest explanation, and the result then answers"
            + " for the object. With --within, the network must be in those classes, and stays in"
            + " them.",
    footer = {
      "explain; simplify",
      "simplify --weak --on n --as m",
      "explain --within binary; simplify --within binary"
    })
public final class SimplifyCommand extends ObjectAction {
  @Mixin ClassOptions classes = new ClassOptions();

  @Option(
      names = "--effort",
      paramLabel = "E",
      description = "How long to search, as a multiple of the default. 0 makes only greedy edits.")
  double effort = 1;

  @Mixin SearchOptions search = new SearchOptions();

  @Mixin StoreOptions store = new StoreOptions();

  @Override
  protected Result run(Context context, NamedObject subject) {
    NamedObject source = context.objects().explanationOf(subject);
    Network given = source.network();
    ClassOptions.Demand demand =
        classes.demandOfNetworks(context.desk().registry(), subject.value().kind());
    MatchRule matching = context.objects().matching(subject, demand.matching());
    NetworkFinder finder = NetworkFinder.of(demand.within(), matching, effort);
    search.requireRoundsOf(finder);
    Simplification done =
        search.run(context, Simplification.class, rounds -> finder.simplify(given, rounds));
    NamedObject made = store.result(context, source, ".simple", done.network());
    Link link = context.objects().networkLink(subject);
    if (link != null && link.detail().equals(matching.id())) {
      context.objects().explained(subject, made, matching);
    }
    Result result = context.result().line(source.toString());
    for (Stage stage : done.stages()) {
      result.line(
          "  %s: %s, %s"
              .formatted(
                  stage.action(),
                  Words.count(stage.vertices(), "vertex", "vertices"),
                  Words.count(stage.arcs(), "arc")));
    }
    if (done.stages().isEmpty()) {
      result.line("  found nothing to save");
    }
    return result
        .object(made)
        .put("before", source.facts())
        .put("stages", done.stages().stream().map(SimplifyCommand::facts).toList());
  }

  private static Map<String, Object> facts(Stage stage) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("action", stage.action());
    facts.put("vertices", stage.vertices());
    facts.put("edges", stage.arcs());
    return facts;
  }
}
