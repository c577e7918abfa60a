package org.bmgsh.shell.commands.scripting;

import groovy.lang.Closure;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.text.Visible;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Views;
import org.bmgsh.io.DataTable;
import org.bmgsh.io.Typed;
import org.bmgsh.script.internal.ScriptExit;
import org.bmgsh.script.internal.ScriptHost;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.LastResult;
import org.bmgsh.shell.output.Phrase;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.Screen;
import org.bmgsh.shell.syntax.Statement;
import org.jspecify.annotations.Nullable;

/** Runs Groovy for a command: gives it the shell's variables, and makes a result of what it did. */
final class ScriptRun {
  private static final int MOST_LINES = 40;
  private static final int WIDEST_CELL = 60;

  private static final int MOST_SPELLED = 60;

  private ScriptRun() {}

  static Result of(
      Context context,
      List<String> args,
      boolean showValue,
      Function<Map<String, Object>, @Nullable Object> script) {
    ScriptOutput output = new ScriptOutput(context.screen());
    Object value;
    ScriptHost host = new SessionHost(context).open();
    try (output;
        host) {
      value =
          script.apply(
              Map.of(
                  "ws",
                  context.desk(),
                  "args",
                  args.toArray(String[]::new),
                  "cmd",
                  new Cmd(context)));
    } catch (BmgException e) {
      return context
          .result()
          .put("output", output.text())
          .fail(status(e.getCause()), String.valueOf(e.getMessage()));
    }
    Result result =
        context.result().put("value", ScriptValues.toJson(value)).put("output", output.text());
    result.attach(value == null ? context.scripts().last() : new LastResult(value, false, false));
    Optional<DataTable> table =
        value instanceof Collection<?> items
            ? DataTable.ofMaps(items, ScriptValues::toText).filter(it -> !it.columns().isEmpty())
            : Optional.empty();
    table.ifPresent(context.session()::setTable);
    if (table.isPresent()) {
      List<List<String>> cells = table.get().cells();
      result.table(
          Views.list(cells.size(), at -> cells.get(at).stream().map(ScriptRun::cell).toList()),
          MOST_LINES);
    } else if (showValue
        && value instanceof Collection<?> items
        && !items.isEmpty()
        && items.stream().allMatch(Structure.class::isInstance)) {
      result.list("", items, MOST_LINES, item -> spelled((Structure) item));
    } else if (showValue && value instanceof Collection<?> items) {
      result.line(new Phrase("[", Views.map(items, ScriptValues::toText), "]"));
    } else if (showValue && value != null) {
      result.list("", ScriptValues.forScreen(value).lines().toList(), MOST_LINES, line -> line);
    }
    return result;
  }

  /** An object's size, and what `new` makes it of if that is short. */
  private static String spelled(Structure value) {
    long size = value.vertexCount() + value.edgeCount();
    return size == 0 || size > MOST_SPELLED
        ? value.toString()
        : value + ":  " + Typed.format(value);
  }

  /** A value on one line, cut if it is long. */
  private static String cell(String value) {
    return Words.cut(Visible.line(value), WIDEST_CELL);
  }

  private static int status(@Nullable Throwable cause) {
    return cause instanceof ScriptExit exit
        ? exit.status()
        : cause instanceof Failed failed ? failed.status : Result.WRONG;
  }

  /** A command that a script ran has failed. */
  static final class Failed extends BmgException {
    final int status;

    Failed(Result result) {
      super(String.valueOf(result.errorMessage()));
      status = result.status();
    }
  }

  /** {@code cmd('check')}: runs commands, and gives the last one's JSON object as a map. */
  public static final class Cmd extends Closure<Object> {
    private final Context context;

    Cmd(Context context) {
      super(null);
      this.context = context;
    }

    /** Called by Groovy. */
    public @Nullable Object doCall(CharSequence line) {
      Result last = null;
      for (Statement statement : Statement.parse(line.toString())) {
        last = context.nested().invoke(statement, context.place(), Screen.silent());
        if (!last.ok()) {
          throw new Failed(last);
        }
      }
      return last == null ? null : ScriptValues.copyOf(last.json());
    }
  }
}
