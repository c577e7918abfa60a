package org.bmgsh.shell.commands.pictures;

import java.nio.file.Path;
import java.util.List;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.io.internal.files.AtomicFile;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.Risk;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.replay.Replay;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header =
        "Turns this session, or a log, into a web page with its comments, commands, results and"
            + " pictures.",
    description =
        "For this session, nothing is run again, and a file or log that it ran appears step by"
            + " step. A log runs in an empty workspace of its own, and yours stays as it is. As"
            + " with `replay`, a log that runs Groovy or writes files is listed, not run, unless"
            + " you trust it.",
    footer = {
      "report today.html",
      "report part.html --from 1 --to 2 --title Start",
      "report sessions/figure-1.bmg figure-1.html"
    })
public final class ReportCommand extends Action {
  @Parameters(
      arity = "1..2",
      paramLabel = "[LOG] FILE",
      hideParamSyntax = true,
      description = "The log, if any, and the page to write, named *.html.")
  List<Path> paths;

  @Mixin ReportPart part = new ReportPart();

  @Option(names = "--title", paramLabel = "TEXT", description = "The page's heading.")
  @Nullable String title;

  @Option(
      names = "--trust",
      description = "Allows the log to run Groovy, and to write and overwrite files.")
  boolean trust;

  @Option(names = "--force", description = "Overwrites the page.")
  boolean force;

  @Override
  protected Risk risk() {
    return trust ? Risk.TRUSTS_LOG : Risk.WRITES_FILE;
  }

  @Override
  protected Effect effect() {
    return paths.size() == 1 ? Effect.UNLOGGED : Effect.ORDINARY;
  }

  @Override
  protected Result run(Context context) {
    Path typed = paths.get(paths.size() - 1);
    if (paths.size() > 2) {
      throw new BmgException("Give the page to write, and before it at most one log.");
    } else if (!DrawCommand.isPage(typed)) {
      throw new BmgException(
          "A report is a web page. Let "
              + typed
              + " end in .html"
              + (paths.size() == 1 ? ", or name the page after it if it is a log." : "."));
    }
    return paths.size() == 1 ? ofSession(context, typed) : ofLog(context, paths.get(0), typed);
  }

  private Result ofSession(Context context, Path typed) {
    if (trust) {
      throw new BmgException("--trust goes with a log. The report of this session runs nothing.");
    } else if (context.isTopLevel() && context.session().log().isEmpty()) {
      throw new BmgException(
          "Nothing has been done yet. `report LOG FILE` makes the page of a saved session.");
    }
    Path file = context.files().output(typed, force);
    String name = String.valueOf(typed.getFileName());
    Reporter reporter =
        new Reporter(title != null ? title : name.substring(0, name.lastIndexOf('.')));
    SessionReport report = new SessionReport(context, reporter, part);
    Result result =
        write(context.result(), report.html(), reporter, file).note("bare", report.bare());
    if (report.bare() > 0) {
      result.warn(
          String.join(" ", report.gaps())
              + " `save-session LOG` and `report LOG FILE` run them again.");
    }
    return result;
  }

  private Result ofLog(Context context, Path log, Path typed) {
    Replay replay = new Replay(context, log, trust);
    Path file = context.files().output(typed, force);
    Reporter reporter = new Reporter(title != null ? title : String.valueOf(log.getFileName()));
    LogReport report = new LogReport(reporter, part);
    String html = report.html(replay);
    Result result = context.result().put("holds", report.differences().isEmpty());
    report.differences().stream().findFirst().ifPresent(result::warn);
    return write(result, html, reporter, file);
  }

  private static Result write(Result result, String html, Reporter reporter, Path file) {
    AtomicFile.writeText(file, out -> out.write(html));
    return result
        .put("commands", reporter.commands())
        .note("pictures", reporter.pictures())
        .note("file", file.toString())
        .line(
            "Wrote %s and %s to %s."
                .formatted(
                    Words.count(reporter.commands(), "command"),
                    Words.count(reporter.pictures(), "picture"),
                    file));
  }
}
