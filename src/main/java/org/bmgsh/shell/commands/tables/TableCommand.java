package org.bmgsh.shell.commands.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Views;
import org.bmgsh.io.DataTable;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.Risk;
import org.bmgsh.shell.options.TableOptions;
import org.bmgsh.shell.output.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Shows, filters or saves the last table, or joins CSV and TSV files into one.",
    description =
        "The last table is that of the latest `each`, `census`, `families`, `sweep` or `table`, or"
            + " the latest list of maps that Groovy gave. What this command keeps becomes the last"
            + " table.",
    footer = {
      "table --where tree=false",
      "table part*.tsv --sort seed --out all.tsv",
      "table all.tsv --by h"
    })
public final class TableCommand extends Action {
  private static final int MOST_ROWS = 30;

  @Parameters(
      arity = "0..*",
      paramLabel = "FILE",
      description = "Tables with the same columns; * and ? match names.")
  List<Path> files = new ArrayList<>();

  @Option(names = "--sort", paramLabel = "COL", description = "Orders the rows by this column.")
  @Nullable String sort;

  @Option(
      names = "--by",
      paramLabel = "COL,…",
      split = ",",
      description =
          "Shows the means of the other columns for each value of these, as `sweep` does.")
  List<String> by = new ArrayList<>();

  @Mixin TableOptions options = new TableOptions();

  @Override
  protected @Nullable Risk risk() {
    return options.risk();
  }

  @Override
  protected Result run(Context context) {
    Result result = context.result();
    DataTable whole =
        files.isEmpty()
            ? context.session().table()
            : DataTable.read(context.files().inputs(files), result::warn);
    TableOptions.Request request = options.request(context);
    DataTable kept = request.kept(whole);
    DataTable table = sort == null ? kept : kept.sortedBy(sort);
    result
        .put("columns", table.columns())
        .put("rows", Views.map(table, row -> cells(row, table.columns())));
    if (!by.isEmpty()) {
      List<String> measures =
          table.columns().stream()
              .filter(column -> !by.contains(column) && !Sweep.RESERVED.contains(column))
              .filter(column -> Means.appliesTo(table, column))
              .toList();
      Means.describe(table, by, measures, result);
    } else if (!table.isEmpty()) {
      result.table(table.cells(), MOST_ROWS);
    }
    return request.deliver(
        table, result.line(Words.count(whole.size(), "row") + "." + request.note(table.size())));
  }

  /** A row as JSON, which has no way to write a number that is not finite. */
  private static Map<String, @Nullable Object> cells(
      Map<String, @Nullable Object> row, List<String> columns) {
    Map<String, @Nullable Object> cells = new LinkedHashMap<>();
    columns.forEach(column -> cells.put(column, Measures.finite(row.get(column))));
    return cells;
  }

  @Override
  protected Reply reply() {
    return Reply.ANSWER;
  }
}
