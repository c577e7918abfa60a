package org.bmgsh.shell.commands.experiments;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.bmgsh.generate.Family;
import org.bmgsh.generate.Search;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Structure;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.registry.Registry;
import org.bmgsh.script.internal.ScriptHost;
import org.bmgsh.shell.commands.scripting.ScriptOutput;
import org.bmgsh.shell.commands.scripting.SessionHost;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.Risk;
import org.bmgsh.shell.engine.Shard;
import org.bmgsh.shell.engine.StoreOptions;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.syntax.Word;
import org.bmgsh.shell.words.ClassOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Finds and stores a smallest digraph or network that satisfies a Groovy condition.",
    description = {
      "Smallest means the fewest vertices, then the fewest arcs. Digraphs are properly colored, and"
          + " in networks only hybrids have a single child. Isomorphic ones are tried once, on all"
          + " cores.",
      "The condition is Groovy, and runs with your rights."
    },
    footer = {
      "search digraph \"g.check('weak') && !g.check('tree')\"",
      "search network \"n.bmg() != n.bmg(WEAK)\" --as differs"
    })
public final class SearchCommand extends Action {
  enum Sought {
    DIGRAPH,
    NETWORK
  }

  @Parameters(index = "0", paramLabel = "KIND", description = "What to look for.")
  Sought sought;

  @Parameters(
      index = "1",
      paramLabel = "CONDITION",
      description = "Groovy, in quotes. The candidate is `it`, and also g or n.")
  String condition;

  @Mixin ClassOptions classes = new ClassOptions();

  @Option(names = "--colors", paramLabel = "K", description = "Tries only those with K colors.")
  @Nullable Integer colors;

  @Option(
      names = "--max-vertices",
      paramLabel = "N",
      description = "Gives up after N vertices, inner ones included. Default: what takes seconds.")
  @Nullable Integer maxVertices;

  @Option(names = "--shard", paramLabel = "I/N", description = "Tries only part I of N.")
  Shard shard = Shard.WHOLE;

  @Mixin StoreOptions store = new StoreOptions();

  @Override
  protected Risk risk() {
    return Risk.GROOVY;
  }

  @Override
  protected Result run(Context context) {
    String name = store.nameOr(FreeName.like("found", context));
    context.objects().refuseToReplace(name, store.force());
    Search<? extends Structure> search = search(context.desk().registry());
    Predicate<Object> wanted =
        context.scripts().groovy().condition(condition, Map.of("ws", context.desk()), "g", "n");
    ScriptOutput output = new ScriptOutput(context.screen());
    Optional<? extends Structure> found;
    ScriptHost host = new SessionHost(context).open();
    try (output;
        host) {
      found = search.smallest(wanted);
    }
    Result result =
        context.result().put("count", found.isPresent() ? 1 : 0).note("output", output.text());
    String part = shard.equals(Shard.WHOLE) ? "" : " in shard " + shard;
    if (found.isEmpty()) {
      return result
          .objects(List.of())
          .line(
              "None%s has up to %s vertices. --max-vertices looks further."
                  .formatted(part, search.maxVertices()));
    }
    return result
        .object(store.own(context, name, found.get()))
        .line("None" + part + " is smaller. `use " + Word.quote(name) + "` turns to it.");
  }

  private Search<? extends Structure> search(Registry registry) {
    if (classes.isGiven() && sought == Sought.NETWORK) {
      throw new BmgException(
          "--class is for digraphs. Of a network, ask in the condition: n.isIn('tree-child').");
    }
    Search<? extends Structure> search;
    if (sought == Sought.NETWORK) {
      search = Search.networks();
    } else {
      GraphRule among = classes.graphClass(registry);
      search =
          Search.<Structure>among(
              genes -> classes.isGiven() ? Family.of(genes, among) : Family.digraphs(genes));
    }
    search = colors == null ? search : search.withColors(colors);
    search = maxVertices == null ? search : search.withMaxVertices(maxVertices);
    return search.shard(shard.index(), shard.count());
  }
}
