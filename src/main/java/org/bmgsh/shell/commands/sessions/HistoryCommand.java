package org.bmgsh.shell.commands.sessions;

import java.util.List;
import java.util.Locale;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.StyledLine;
import picocli.CommandLine.Command;

@Command(
    header =
        "Lists the commands that have succeeded in this session, which save-session would write.",
    footer = "history")
public final class HistoryCommand extends Action {
  private static final int MOST_SHOWN = 30;

  @Override
  protected Effect effect() {
    return Effect.UNLOGGED;
  }

  @Override
  protected Result run(Context context) {
    List<String> commands =
        context.session().log().stream().map(entry -> entry.statement().toString()).toList();
    Result result = context.result().note("history", commands);
    int first = context.all() ? 0 : Math.max(0, commands.size() - MOST_SHOWN);
    if (first > 0) {
      result.line(
          StyledLine.of(
              "… " + Words.number(first) + " earlier (--all shows them)", StyledLine.FAINT));
    }
    for (int i = first; i < commands.size(); i++) {
      String number = String.format(Locale.ROOT, "%4d  ", i + 1);
      (number + commands.get(i).replace("\n", "\n      ")).lines().forEach(result::line);
    }
    return commands.isEmpty() ? result.line("No commands yet.") : result;
  }
}
