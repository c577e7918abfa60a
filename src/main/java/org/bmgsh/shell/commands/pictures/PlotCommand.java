package org.bmgsh.shell.commands.pictures;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bmgsh.draw.Plot;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.io.DataTable;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.Risk;
import org.bmgsh.shell.output.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Plots the means of a column of a table, with their 95% intervals.",
    description =
        "The table is the last one, as from `sweep`, `each`, `census` or Groovy, or else a CSV or"
            + " TSV file. All rows with one value of --x make one point, and true counts as 1."
            + " Numbers along x are joined by a line, and names are not.",
    footer = {
      "plot tree.svg --x h --y tree",
      "plot arcs.tex runs.tsv --x leaves --y arcs --by colors --log-y --y-label \"arcs in the BMG\""
    })
public final class PlotCommand extends Action {
  @Parameters(index = "0", paramLabel = "FILE", description = "A .svg, .png or .tex (TikZ) file.")
  Path typed;

  @Parameters(
      index = "1..*",
      paramLabel = "TABLE",
      description = "A CSV or TSV file with a header. Several with the same columns are joined.")
  List<Path> tables = new ArrayList<>();

  @Option(
      names = "--x",
      paramLabel = "COL",
      required = true,
      description = "The column along the x axis.")
  String x;

  @Option(
      names = "--y",
      paramLabel = "COL",
      required = true,
      description = "The column whose means are drawn. Several, as in a,b, each get a series.")
  List<String> y;

  @Option(
      names = "--by",
      paramLabel = "COL",
      description = "Draws a series for each value of this column.")
  @Nullable String by;

  @Option(
      names = "--x-label",
      paramLabel = "TEXT",
      description = "The words under the x axis. Default: its column's name.")
  @Nullable String xLabel;

  @Option(names = "--y-label", paramLabel = "TEXT", description = "The same for the y axis.")
  @Nullable String yLabel;

  @Option(names = "--log-x", description = "Makes the x axis logarithmic.")
  boolean logX;

  @Option(names = "--log-y", description = "Makes the y axis logarithmic.")
  boolean logY;

  @Option(names = "--no-caption", description = "Leaves out the sentence under the plot.")
  boolean noCaption;

  @Option(names = "--force", description = "Overwrites the file.")
  boolean force;

  @Override
  protected Risk risk() {
    return Risk.WRITES_FILE;
  }

  @Override
  protected Result run(Context context) {
    if (tables.isEmpty() && typed.toString().matches("(?is).*\\.[ct]sv(\\.gz)?")) {
      throw new BmgException(
          "The picture comes first, and then the table: `plot FILE.svg " + typed + " …`.");
    }
    Result result = context.result();
    DataTable table =
        tables.isEmpty()
            ? context.session().table()
            : DataTable.read(context.files().inputs(tables), result::warn);
    String[] columns =
        y.stream()
            .flatMap(
                word ->
                    table.columns().contains(word)
                        ? Stream.of(word)
                        : Stream.of(word.split(",", -1)))
            .distinct()
            .toArray(String[]::new);
    Plot plot = styled(Plot.of(table, x, columns));
    plot.warnings().forEach(result::warn);
    Path file = context.files().output(typed, force);
    plot.save(file);
    String what = String.join(", ", columns) + " over " + x;
    return result
        .put("drawn", what)
        .note("file", file.toString())
        .attach(plot)
        .line(
            "Plotted " + what + " from " + Words.count(table.size(), "row") + " to " + file + ".");
  }

  private Plot styled(Plot plain) {
    Plot plot = plain.caption(!noCaption);
    plot = by == null ? plot : plot.by(by);
    plot = xLabel == null ? plot : plot.xLabel(xLabel);
    plot = yLabel == null ? plot : plot.yLabel(yLabel);
    plot = logX ? plot.logX() : plot;
    return logY ? plot.logY() : plot;
  }
}
