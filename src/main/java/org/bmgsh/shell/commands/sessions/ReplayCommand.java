package org.bmgsh.shell.commands.sessions;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Views;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.Risk;
import org.bmgsh.shell.engine.Session;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.Screen;
import org.bmgsh.shell.output.StyledLine;
import org.bmgsh.shell.replay.Replay;
import org.bmgsh.shell.syntax.Step;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.bmgsh.workspace.internal.state.State;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Runs a session log again, and rebuilds its objects.",
    description =
        "The log runs in an empty workspace, and its objects then join yours as one change. A log"
            + " that runs Groovy or writes files is listed, not run, unless you trust it.",
    footer = "replay sessions/figure-1.bmg --check --force")
public final class ReplayCommand extends Action {
  @Parameters(paramLabel = "FILE", description = "The log.")
  Path typed;

  @Option(
      names = "--check",
      description =
          "Compares inputs and results with the log's, and fails with status 1 at the first"
              + " difference.")
  boolean check;

  @Option(
      names = "--recompute",
      description = "Runs the heuristics again, in place of taking the results that the log holds.")
  boolean recompute;

  @Option(names = "--step", description = "Waits for Enter before each command.")
  boolean stepwise;

  @Option(
      names = "--trust",
      description = "Allows the log to run Groovy, and to write and overwrite files.")
  boolean trust;

  @Option(names = "--force", description = "Replaces objects of yours that differ from the log's.")
  boolean force;

  @Override
  protected @Nullable Risk risk() {
    return trust ? Risk.TRUSTS_LOG : null;
  }

  @Override
  protected Result run(Context context) {
    Screen screen = context.screen().inner();
    Replay replay = new Replay(context, typed, trust);
    Narrator narrator = new Narrator(screen, context.session());
    State end;
    try {
      end = replay.run(screen, recompute, narrator).desk().state();
    } catch (Replay.StepFailed e) {
      String cause = narrator.difference == null ? "" : "\nBefore that, " + narrator.difference;
      return context
          .result()
          .put("holds", false)
          .fail(check ? Result.UNMET : e.status(), e.getMessage() + cause);
    }
    Result result =
        context.result().put("holds", narrator.difference == null).put("commands", narrator.done);
    if (narrator.difference != null && check) {
      return result.fail(Result.UNMET, narrator.difference);
    } else if (narrator.difference != null) {
      result.warn(narrator.difference);
    }
    if (!narrator.stopped) {
      screen.echo(() -> narrator.comment(replay.closingComments()));
      screen.passed(replay.closingComments());
    }
    if (narrator.stopped || narrator.difference != null || recompute) {
      context.forbidSplice();
    }
    context.objects().merge(end, typed, force);
    if (replay.excused() > 0) {
      result.put("excused", replay.excused());
    }
    if (replay.taken() > 0) {
      result.line(
          "Took %s from the log, after verifying %s. --recompute searches again."
              .formatted(
                  Words.count(replay.taken(), "result of a heuristic", "results of heuristics"),
                  replay.taken() == 1 ? "it" : "them"));
    }
    return result
        .note("taken", replay.taken())
        .put("objects", Views.map(context.objects().subjects(end), NamedObject::facts))
        .line(
            StyledLine.of(
                "Replayed "
                    + Words.count(narrator.done, "command")
                    + (check ? verdict(replay.excused()) : "."),
                StyledLine.GREEN));
  }

  private static String verdict(int excused) {
    return ", and every result is as logged"
        + (excused == 0 ? "." : ", except " + excused + " that this release corrects.");
  }

  /** Shows each step as if it were typed, and keeps the first difference. */
  private final class Narrator implements Replay.Listener {
    private final Screen screen;
    private final Session own;
    private boolean pausing = stepwise;
    private boolean stopped;
    private int done;
    private @Nullable String difference;

    Narrator(Screen screen, Session own) {
      this.own = own;
      this.screen = screen;
    }

    void comment(List<String> comments) {
      if (!comments.isEmpty() && done > 0) {
        screen.print(StyledLine.of("", StyledLine.PLAIN));
      }
      comments.forEach(comment -> screen.print(StyledLine.of(comment, StyledLine.YELLOW)));
    }

    private void announce(Step step, Session session) {
      comment(step.comments());
      (session.prompt() + step.statement())
          .lines()
          .forEach(line -> screen.print(StyledLine.of(line, StyledLine.BOLD)));
    }

    @Override
    public boolean before(Step step, Session session) {
      screen.echo(() -> announce(step, session));
      if (pausing) {
        String answer = screen.ask("[Enter runs it, c runs all, q stops] ");
        pausing = answer != null && !answer.strip().equals("c");
        stopped = answer != null && answer.strip().equals("q");
      }
      return !stopped;
    }

    @Override
    public boolean after(Step step, Result result, Optional<String> found, Session session) {
      screen.echo(() -> screen.show(result));
      own.announce(session.desk().state(), step, result);
      done++;
      difference = difference == null ? found.orElse(null) : difference;
      return !check || difference == null;
    }
  }
}
