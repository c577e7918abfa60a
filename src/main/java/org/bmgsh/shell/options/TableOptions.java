package org.bmgsh.shell.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.io.DataTable;
import org.bmgsh.io.internal.table.RowFilter;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.Risk;
import org.bmgsh.shell.engine.Session;
import org.bmgsh.shell.output.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a command that gives a table lets one do with it: a picocli {@code @Mixin}. */
public final class TableOptions {
  @Option(
      names = "--where",
      paramLabel = "KEY=VALUE",
      description =
          "Keeps the rows with this value in that column; * and ? match as in names. You can also"
              + " write !=, and for numbers <, <=, > or >=. The option may be repeated.")
  List<String> where = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Saves the table, as CSV if the name ends in .csv, else as TSV.")
  @Nullable Path out;

  @Option(names = "--force", description = "Overwrites the file.")
  boolean force;

  /** The options as they stand in one call, checked before any work is done. */
  public record Request(Session session, List<String> conditions, @Nullable Path file) {
    /** The rows that {@code --where} keeps. */
    public DataTable kept(DataTable whole) {
      DataTable kept = whole;
      for (String condition : conditions) {
        kept = kept.where(condition);
      }
      return kept;
    }

    /** A sentence on how many rows those are, after a space; nothing without {@code --where}. */
    public String note(int kept) {
      return conditions.isEmpty() ? "" : " --where keeps " + Words.number(kept) + ".";
    }

    /** Makes a table the session's last one, and saves it if that was asked for. */
    public Result deliver(DataTable table, Result result) {
      if (file != null) {
        table.write(file);
        result.line("Wrote " + file + ".");
      }
      session.setTable(table);
      return result;
    }
  }

  public Request request(Context context) {
    where.forEach(RowFilter::parse);
    return new Request(
        context.session(),
        List.copyOf(where),
        out == null ? null : context.files().output(out, force));
  }

  public boolean force() {
    return force;
  }

  public @Nullable Risk risk() {
    return out == null ? null : Risk.WRITES_FILE;
  }
}
