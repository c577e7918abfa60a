package org.bmgsh.shell.commands.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bmgsh.generate.Hits;
import org.bmgsh.generate.RandomSearch;
import org.bmgsh.generate.RandomSearch.Outcome;
import org.bmgsh.generate.Search;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.replay.Found;
import org.bmgsh.graph.internal.replay.Heuristics;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.registry.Registry;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.Risk;
import org.bmgsh.shell.options.StoreOptions;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.syntax.Shard;
import org.bmgsh.shell.syntax.Word;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Finds and stores a smallest digraph or network that satisfies a Groovy condition.",
    description = {
      "Smallest means the fewest vertices, then the fewest arcs. It tries the digraphs that have no"
          + " arc within a color, or the networks in which only hybrids have a single child. It"
          + " runs on all cores, and tries only one of several isomorphic candidates. If it finds"
          + " nothing, it says exactly what it has tried.",
      "The condition is Groovy, and runs with your rights."
    },
    footer = {
      "search digraph \"g.check('weak') && !g.check('tree')\"",
      "search network \"n.bmg() != n.bmg(WEAK)\" --within binary,tree-child --as differs",
      "search digraph \"!g.check('tree')\" --class weak --sizes 2,2 --every",
      "search network \"n.shape().level() > 2\" --within normal --random 1000 --seed 1"
    })
public final class SearchCommand extends Action {
  @Mixin Candidates candidates = new Candidates();

  @Parameters(index = "1", paramLabel = "CONDITION", description = Condition.HELP)
  String condition;

  @Option(
      names = "--every",
      description = "Stores all hits, up to renaming genes within colors, as NAME1, NAME2, ….")
  boolean every;

  @Option(names = "--minimal", description = "Stores all hits from which no gene can be dropped.")
  boolean minimal;

  @Option(
      names = "--random",
      paramLabel = "N",
      description =
          "Tries N random candidates, by default of 6 to 12 genes, and shrinks the first hit.")
  @Nullable Integer random;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed for --random. Default: a new one, which is printed and logged.")
  @Nullable Long seed;

  @Mixin StoreOptions store = new StoreOptions();

  @Override
  protected Risk risk() {
    return Risk.GROOVY;
  }

  @Override
  protected Result run(Context context) {
    candidates.refuseMisfits(context.desk().registry());
    boolean all = every || minimal;
    if (random != null && all) {
      throw new BmgException("--random gives one hit. --every and --minimal try all candidates.");
    } else if (random == null && seed != null) {
      throw new BmgException("--seed needs --random N.");
    }
    String name =
        store.nameOr(all ? FreeName.stemLike("found", context) : FreeName.like("found", context));
    context.objects().refuseToReplace(all ? name + 1 : name, store.force());
    return random == null ? list(context, name, all) : draw(context, name, random);
  }

  private Result list(Context context, String name, boolean all) {
    Result result = context.result();
    LongAdder doubtful = new LongAdder();
    Hits<? extends Structure> hits =
        Condition.during(
            context,
            condition,
            result,
            wanted -> Heuristics.unlogged(() -> hits(context.desk().registry(), wanted, doubtful)));
    if (doubtful.sum() > 0) {
      result
          .put("decided", false)
          .warn(
              "Some candidates satisfy the condition, but it is undecided whether they are in the"
                  + " class. They are left out, so hits may be missing. A larger --effort searches"
                  + " longer.");
    }
    List<NamedObject> made = new ArrayList<>();
    for (Structure hit : hits.found()) {
      made.add(store.own(context, all ? name + (made.size() + 1) : name, hit));
    }
    result.put("count", made.size()).objects(made);
    String part = candidates.shard.equals(Shard.WHOLE) ? "" : " in shard " + candidates.shard;
    if (made.isEmpty()) {
      return covered(
          result.line(
              minimal
                  ? "There is no minimal hit" + part + " among those tried."
                  : "There is no hit" + part + " among those tried."),
          hits,
          context);
    } else if (!all) {
      return result.line(
          "None"
              + part
              + (doubtful.sum() > 0 ? " that is known to be in the class" : "")
              + " is smaller. `use "
              + Word.quote(name)
              + "` turns to it.");
    }
    if (context.desk().contains(name + (made.size() + 1))) {
      result.warn(name + (made.size() + 1) + " is older, and not one of these hits.");
    }
    return covered(
        result.line(
            "Found " + Words.count(made.size(), minimal ? "minimal hit" : "hit") + part + "."),
        hits,
        context);
  }

  private Hits<? extends Structure> hits(
      Registry registry, Predicate<Object> wanted, LongAdder doubtful) {
    Search<? extends Structure> search =
        candidates.listed(registry, undecided -> doubtful.add(wanted.test(undecided) ? 1 : 0));
    return minimal ? search.minimal(wanted) : every ? search.all(wanted) : search.first(wanted);
  }

  /** Adds the statement that someone may quote. */
  private Result covered(Result result, Hits<?> hits, Context context) {
    Registry registry = context.desk().registry();
    Map<String, @Nullable Object> facts = candidates.facts(hits.tried(), registry);
    facts.put("max_vertices", hits.vertices());
    boolean whole = candidates.shard.equals(Shard.WHOLE);
    boolean decided = !result.facts().containsKey("decided");
    facts.put("exhaustive", hits.exhaustive() && decided);
    result
        .put("covered", facts)
        .line(
            "Tried %s%s%s, up to renaming genes within colors."
                .formatted(
                    whole ? hits.tried() > 1 && decided ? "all " : "" : "this shard's ",
                    candidates.counted(hits.tried(), registry),
                    hits.exhaustive() ? "" : " and up to " + hits.vertices() + " vertices"));
    if (candidates.isNetwork()) {
      result.line(
          "In these networks only a hybrid may have a single child, and inner vertices count.");
    } else if (candidates.qualified) {
      result.line("They are those of the networks in which only a hybrid may have a single child.");
    }
    if (hits.exhaustive()) {
      return result;
    }
    boolean cut = candidates.maxVertices != null && hits.vertices() < candidates.maxVertices;
    return cut
        ? result.warn(
            "The search stopped after "
                + hits.vertices()
                + " vertices, as the next size has too many candidates for one run. --shard splits"
                + " them.")
        : result.line("Nothing is known of larger ones. --max-vertices or --random looks further.");
  }

  private Result draw(Context context, String name, int tries) {
    Registry registry = context.desk().registry();
    RandomSearch<? extends Structure> search = candidates.drawn(registry);
    long used = context.seeds().seed(seed);
    Result result = context.result().put("seed", used);
    List<?> question =
        List.of(
            condition,
            candidates.sought.name(),
            candidates.facts(tries, registry).toString(),
            search.mostGenes(),
            used);
    Outcome<?> outcome =
        Condition.during(
            context,
            condition,
            result,
            wanted -> logged(question, wanted, registry, () -> search.find(wanted, tries, used)));
    String again = seed == null ? " --seed " + used + " tries the same." : "";
    Map<String, @Nullable Object> facts = candidates.facts(outcome.tried(), registry);
    facts.put("exhaustive", false);
    result.put("count", outcome.hit().isPresent() ? 1 : 0).put("covered", facts);
    if (outcome.hit().isPresent()) {
      return result
          .object(store.own(context, name, outcome.shrunk().orElseThrow()))
          .line(
              "Candidate %s was the first hit, a %s.%s"
                  .formatted(Words.number(outcome.tried()), outcome.hit().get(), again))
          .line(
              "It was shrunk as far as single steps go, and a smaller hit may exist. `use "
                  + Word.quote(name)
                  + "` turns to it.");
    }
    String genes =
        search.fewestGenes() == search.mostGenes()
            ? ""
            : ", on %d to %d genes".formatted(search.fewestGenes(), search.mostGenes());
    result
        .objects(List.of())
        .line("There is no hit among those tried.")
        .line(
            "Tried "
                + candidates.counted(outcome.tried(), registry)
                + genes
                + ", drawn at random."
                + (candidates.isNetwork() ? " All were binary." : ""))
        .line("They are not uniform and may repeat, so this proves nothing." + again);
    return outcome.tried() < tries
        ? result.warn(
            "No member of the class was met for %s of the %s candidates."
                .formatted(Words.number(tries - outcome.tried()), Words.number(tries)))
        : result;
  }

  /** A later release may draw and shrink otherwise, so the log holds the hit. */
  private Outcome<?> logged(
      List<?> question, Predicate<Object> wanted, Registry registry, Supplier<Outcome<?>> search) {
    return Heuristics.run(
        "random-search",
        question,
        search,
        outcome ->
            new Found(
                Stream.<Structure>concat(outcome.shrunk().stream(), outcome.hit().stream())
                    .toList(),
                List.of("" + outcome.tried())),
        found -> {
          if (found.objects().isEmpty()) {
            return new Outcome<>(found.number(0), Optional.empty(), Optional.empty());
          }
          Structure shrunk = found.object(0, Structure.class);
          Found.require(candidates.admits(shrunk, registry) && wanted.test(shrunk), "it is no hit");
          return new Outcome<>(
              found.number(0), Optional.of(found.object(1, Structure.class)), Optional.of(shrunk));
        });
  }
}
