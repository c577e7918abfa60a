package org.bmgsh.shell.commands.sessions;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.bmgsh.graph.BmgException;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.journal.Journal;
import org.bmgsh.shell.journal.JournalFolder;
import org.bmgsh.shell.journal.Recovery;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.Screen;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header =
        "Restores an earlier console session from its journal, with its undo history and its log.",
    description =
        "The workspace must still be empty. `bmgsh --resume` does the same for the last session."
            + " Sessions that another console has open are left out.",
    footer = {"resume", "resume --list"})
public final class ResumeCommand extends Action {
  @Parameters(
      paramLabel = "N",
      arity = "0..1",
      description = "Which session, counted back from the last. Default: 1.")
  int number = 1;

  @Option(names = "--list", description = "Lists the sessions instead.")
  boolean list;

  @Override
  protected Effect effect() {
    return Effect.UNLOGGED;
  }

  @Override
  protected Result run(Context context) {
    if (!context.isTopLevel() || !(context.session().recorder() instanceof Journal journal)) {
      throw new BmgException(
          "resume works at the console. Elsewhere, start with `bmgsh --resume`.");
    }
    List<JournalFolder.Past> past = journal.folder().past();
    Result result = context.result();
    if (past.isEmpty()) {
      throw new BmgException("There is no earlier session to resume.");
    } else if (list) {
      DateTimeFormatter time =
          DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT)
              .withZone(ZoneId.systemDefault());
      List<String> lines =
          past.stream()
              .map(
                  it ->
                      time.format(it.lastWritten())
                          + (it.closed() ? "" : ", ended unexpectedly")
                          + (it.driven() ? ", with --json -i" : ""))
              .toList();
      IntStream.range(0, lines.size()).forEach(i -> result.line((i + 1) + "  " + lines.get(i)));
      return result.note("sessions", lines);
    } else if (number < 1 || number > past.size()) {
      throw new BmgException("There is no session " + number + ". `resume --list` shows them.");
    } else if (journal.isStarted()) {
      throw new BmgException(
          "This session has work of its own. Leave it, and start bmgsh again to resume another.");
    }
    Recovery recovery = journal.resume(past.get(number - 1).file(), context.session());
    recovery.warning().ifPresent(result::warn);
    result.line(recovery.summary()).objects(context.objects().subjects(context.desk().state()));
    journal.takeUpWatch(
        context.session(),
        watch -> context.nested().invoke(watch, context.place(), Screen.silent()),
        result::line,
        result::warn);
    return result;
  }
}
