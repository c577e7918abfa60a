package org.bmgsh.shell.commands.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.io.DataTable;
import org.bmgsh.script.internal.ScriptHost;
import org.bmgsh.shell.commands.scripting.ScriptOutput;
import org.bmgsh.shell.commands.scripting.SessionHost;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.Risk;
import org.bmgsh.shell.options.TableOptions;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.syntax.Shard;
import org.bmgsh.workspace.internal.state.State;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header =
        "Runs a command many times for each setting, on all cores, and measures what it makes.",
    description = {
      "It gives a row per run, and shows each setting's means with their 95% intervals. True counts"
          + " as 1. A row's seed, given to CMD as --seed, makes its object again. No object stays,"
          + " and Ctrl-C keeps the finished rows.",
      "A measure is Groovy, and runs with your rights. It sees the run's network as n, its digraph"
          + " or graph as g, its workspace as ws, the JSON of its last command as _, and the varied"
          + " names."
    },
    footer = {
      "sweep \"random network --leaves 20 --colors 3 --hybrids {h}\" --vary h=0..8 --runs 200"
          + " --measure \"tree=n.check('tree').holds\"",
      "sweep \"random bmg --leaves {k} --colors 2\" --vary k=4,8,16 --runs 50 --measure"
          + " \"arcs=g.edgeCount()\" --seed 1 --shard 2/8 --out part2.tsv"
    })
public final class SweepCommand extends Action {
  @Parameters(
      index = "0",
      paramLabel = "CMD",
      description = "The command in quotes, or several with ; between. {NAME} is a varied value.")
  String command;

  @Option(
      names = "--vary",
      paramLabel = "NAME=VALUES",
      arity = "1..*",
      description =
          "Values such as 10,20,40 or 0..5, or 0..1:0.25 with a step. Several names give every"
              + " combination.")
  List<String> varied = new ArrayList<>();

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "How many runs each setting gets. Default: 1.")
  int runs = 1;

  @Option(
      names = "--measure",
      paramLabel = "NAME=CODE",
      arity = "1..*",
      required = true,
      description = "A column, and Groovy that gives its number, its true or false, or its text.")
  List<String> measured;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed of the whole. Default: a new one, which is printed and logged.")
  @Nullable Long seed;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Does only every Nth run, starting with the Ith. It needs --seed.")
  Shard shard = Shard.WHOLE;

  @Mixin TableOptions options = new TableOptions();

  @Override
  protected Risk risk() {
    return Risk.GROOVY;
  }

  @Override
  protected Result run(Context context) {
    Settings settings = new Settings(varied);
    Template template = new Template(command, settings, context.session().catalog());
    List<Assignment> code =
        measured.stream()
            .map(word -> Assignment.parse("--measure", word, "\"arcs=n.edgeCount()\""))
            .toList();
    requireUse(settings, template, code);
    if (seed == null && shard.count() > 1) {
      throw new BmgException(
          "Shards are parts of one table only if they share a seed. Add --seed S.");
    }
    TableOptions.Request request = options.request(context);
    Measures measures = new Measures(code, context.scripts().groovy());
    long used = context.seeds().seed(seed);
    Sweep sweep = new Sweep(context, template, settings, measures, runs, used, shard);
    request.kept(sweep.table(new int[0])); // A wrong column of --where is told before the work.

    LoggedSweep logged = new LoggedSweep(sweep);
    List<?> question =
        List.of(
            command,
            List.copyOf(varied),
            runs,
            List.copyOf(measured),
            used,
            shard.toString(),
            context.desk().names().stream().map(context.desk()::getAt).toList());
    ScriptOutput output = new ScriptOutput(context.screen());
    ScriptHost host = new SessionHost(context).open();
    Rescue rescue = new Rescue(sweep, request, context.screen());
    State before = context.desk().state();
    DataTable whole;
    try (output;
        host;
        rescue) {
      whole = sweep.table(logged.run(question));
    }

    context.desk().change(touched -> before); // A measure may have run commands.
    DataTable kept = request.kept(whole);
    Result result =
        context.result().put("rows", kept).put("seed", used).note("output", output.text());
    Means.describe(
        whole,
        settings.names(),
        measures.names().stream().filter(name -> Means.appliesTo(whole, name)).toList(),
        result);
    result.line(
        Words.count(whole.size(), "run")
            + (shard.count() == 1 ? "." : " of shard " + shard + ".")
            + request.note(kept.size())
            + " `table` shows the rows"
            + (seed == null ? ", and --seed " + used + " makes them again." : "."));
    if (whole.size() < sweep.size()) {
      result
          .put("interrupted", true)
          .warn(
              "It was interrupted after %s of %s. The quick runs are the likelier to be among them."
                  .formatted(Words.number(whole.size()), Words.count(sweep.size(), "run")));
    }
    if (runs > 1
        && !template.usesSeed()
        && code.stream().noneMatch(it -> mentions(it, Sweep.SEED))) {
      result.warn("Nothing here takes the seed of a run, so the runs of a setting are all alike.");
    }
    request.deliver(kept, result);
    if (logged.wasInterrupted() && !context.isTopLevel()) {
      Work.giveUp(); // The script around it must still stop.
    }
    return result;
  }

  private static void requireUse(Settings settings, Template template, List<Assignment> code) {
    for (String name : settings.names()) {
      if (code.stream().anyMatch(measure -> measure.name().equals(name))) {
        throw new BmgException(name + " is both varied and measured. Rename one.");
      } else if (!template.blanks().contains(name)
          && code.stream()
              .noneMatch(it -> !Set.of("n", "g").contains(name) && mentions(it, name))) {
        throw new BmgException("%1$s is varied, but the command has no {%1$s}.".formatted(name));
      }
    }
  }

  private static boolean mentions(Assignment measure, String variable) {
    return Pattern.compile("(?<![\\w.])" + Pattern.quote(variable) + "\\b")
        .matcher(measure.value())
        .find();
  }
}
