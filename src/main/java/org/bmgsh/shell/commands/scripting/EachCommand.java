package org.bmgsh.shell.commands.scripting;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bmgsh.explore.ShortNames;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Parallel;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.Invocation;
import org.bmgsh.shell.engine.Risk;
import org.bmgsh.shell.options.Selection;
import org.bmgsh.shell.options.TableOptions;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.Screen;
import org.bmgsh.shell.syntax.Shard;
import org.bmgsh.shell.syntax.Statement;
import org.bmgsh.workspace.internal.state.Entry;
import org.bmgsh.workspace.internal.state.SessionWorkspace;
import org.bmgsh.workspace.internal.state.State;
import org.bmgsh.workspace.internal.state.Timeline;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Runs a command on every matching object, on all cores, and gives one table.",
    description =
        "The rows are in the order of `list`. In CMD, {} stands for the object's name, and a"
            + " command that writes a file needs it in the file's name. If `check` says no, the row"
            + " gives the first violation as the reason. If the command fails on an object, the row"
            + " gives the error. `each` itself fails only if the command fails on all objects, or"
            + " if a --require fails. --force is passed on to the command.",
    footer = {
      "each * check",
      "each family* check --class tree --where holds=false",
      "each family* check --class weak --out verdicts.tsv",
      "each family* --no-derived export {}.json"
    })
public final class EachCommand extends Action implements Invocation.Forwarding {
  private static final int MOST_ROWS = 30;

  @Parameters(
      index = "0",
      paramLabel = "GLOB",
      description = "Which objects: * is any text, ? any one character.")
  String glob;

  @Parameters(
      index = "1..*",
      paramLabel = "CMD",
      arity = "1..*",
      description = "The command, with its arguments.")
  List<String> command;

  @Mixin TableOptions table = new TableOptions();

  @Mixin Selection selection = new Selection();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Takes only every Nth object, starting with the Ith.")
  Shard shard = Shard.WHOLE;

  @Override
  public boolean keepsOptions() {
    return true;
  }

  @Override
  protected @Nullable Risk risk() {
    return table.risk();
  }

  @Override
  protected Reply reply() {
    return Reply.LIKE_INNER_COMMANDS;
  }

  @Override
  protected Result run(Context context) {
    EachStatement inner = EachStatement.of(context, table.force());

    context.files().refuseToWriteTwice();
    TableOptions.Request request = table.request(context);
    Selection.Selected selected = selection.select(context, glob);
    List<String> matching = selected.names();
    List<String> names =
        IntStream.range(0, matching.size()).filter(shard::owns).mapToObj(matching::get).toList();
    if (names.size() > 1 && inner.writesOnePath() && !context.repeatsALog()) {
      throw new BmgException(
          "`%s` would write one file for all %s. Put {} in its name, for the object's."
              .formatted(inner.statement(), Words.count(names.size(), "object")));
    }
    List<Result> results = runAll(context, inner, names);
    List<Result> failed = results.stream().filter(row -> !row.ok()).toList();
    if (!results.isEmpty()
        && failed.size() == results.size()
        && failed.stream().allMatch(row -> row.status() == Result.WRONG)) {
      throw new BmgException(names.get(0) + ": " + failed.get(0).errorMessage());
    }
    EachTable whole =
        new EachTable(
            IntStream.range(0, names.size())
                .mapToObj(i -> new EachTable.Row(names.get(i), results.get(i)))
                .toList());
    EachTable kept = whole.where(request);
    Result result = selected.hint(describe(context, whole, kept, request));
    results.stream()
        .flatMap(row -> row.warnings().stream())
        .distinct()
        .limit(5)
        .forEach(result::warn);
    request.deliver(kept.data(whole.columns()), result);
    if (failed.stream().anyMatch(row -> row.status() == Result.WRONG)) {
      result.warn(
          inner.statement().command()
              + " failed on some objects; "
              + (request.conditions().isEmpty()
                  ? "the column `error` says why."
                  : "--where ok=false shows them."));
    }
    return result.require(true, failed.stream().noneMatch(row -> row.status() == Result.UNMET));
  }

  /** The table of the kept rows, and the summaries. A reason always has short names. */
  private Result describe(
      Context context, EachTable whole, EachTable kept, TableOptions.Request request) {
    Result result = context.result().put("results", kept.facts());
    List<EachTable.Row> shown =
        kept.rows().stream().limit(context.all() ? Long.MAX_VALUE : MOST_ROWS + 1).toList();
    boolean wanted = context.wantsShortNames();
    ShortNames names =
        ShortNames.of(
            shown.stream()
                .filter(row -> wanted || row.result().cause() != null)
                .map(row -> context.desk().state().entries().get(row.on()))
                .flatMap(entry -> Stream.ofNullable(entry).map(Entry::value))
                .toList());
    if (!kept.rows().isEmpty()) {
      result.table(
          kept.forScreen(
              !request.conditions().isEmpty(), wanted ? names::in : cell -> cell, names::in),
          MOST_ROWS);
    }
    result.line(whole.summary() + request.note(kept.rows().size()));
    Map<String, Long> reasons = kept.reasons();
    if (!reasons.isEmpty()) {
      String counts =
          reasons.entrySet().stream()
              .map(count -> Words.number(count.getValue()) + " " + count.getKey())
              .collect(Collectors.joining(", "));
      result.note("reasons", reasons).line("By reason: " + counts + ".");
    }
    return result;
  }

  /** Runs the command on a workspace of its own for each object, and then merges their changes. */
  private static List<Result> runAll(Context context, EachStatement inner, List<String> names) {
    List<Statement> statements = names.stream().map(inner::on).toList();
    State start = context.desk().state();
    Result[] results = new Result[names.size()];
    State[] ends = new State[names.size()];
    // Groovy's variables and a file's name would be shared between the threads.
    boolean alone = inner.risk() != null;
    Parallel.forEach(
        "objects",
        names.size(),
        alone ? 1 : Parallel.threads(),
        () ->
            i -> {
              SessionWorkspace desk =
                  new SessionWorkspace(Timeline.startingAt(start.using(names.get(i))));
              results[i] =
                  context
                      .nested()
                      .invoke(statements.get(i), context.place(), Screen.silent(), desk, i);
              ends[i] = desk.state();
            });
    Set<String> written = new HashSet<>();
    for (State end : ends) {
      for (String name : end.changedSince(start)) {
        if (!written.add(name)) {
          throw new BmgException(
              "Several objects would store their result as "
                  + name
                  + ". Without --as each gets a name of its own.");
        }
        Entry entry = end.entries().get(name);
        context
            .desk()
            .change(state -> entry == null ? state.without(name) : state.with(name, entry));
      }
    }
    return List.of(results);
  }
}
