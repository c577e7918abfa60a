package org.bmgsh.shell.engine;

import java.util.Objects;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.replay.Heuristics;
import org.bmgsh.shell.inputs.FileReads;
import org.bmgsh.shell.output.Exchange;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.Screen;
import org.bmgsh.shell.output.Stopwatch;
import org.bmgsh.shell.paths.PathBase;
import org.bmgsh.shell.syntax.Statement;
import org.bmgsh.shell.syntax.Step;
import org.bmgsh.workspace.internal.state.SessionWorkspace;
import org.bmgsh.workspace.internal.state.State;
import org.bmgsh.workspace.internal.state.Timeline;

/** Runs commands within one command, as {@code run}, {@code each} and {@code whatif} do. */
public final class NestedCommands {
  /** A script or file that runs itself is stopped here, long before the stack is. */
  static final int DEEPEST = 12;

  private final Context context;
  private final Session session;

  NestedCommands(Context context) {
    this.context = context;
    session = context.session();
  }

  /**
   * An empty session for replaying a log. It overwrites files if trusted, and else writes none.
   *
   * @param recompute whether heuristics search again, in place of taking the log's results
   */
  public Session newReplay(Screen output, boolean trust, boolean recompute) {
    return session.forReplay(context, output, trust, recompute);
  }

  /** Runs a command on the same workspace. If it fails, it changes nothing. */
  public Result invoke(Statement statement, PathBase from, Screen output) {
    return run(
        statement,
        new Setting(context.scope(), context.seeds().next(), context.desk(), from, output));
  }

  /** The same for a step of a file, with the seed and the copies of inputs that it has there. */
  public Result invoke(Step step, PathBase from, Screen output) {
    StepScope outer = context.scope();
    Long recorded = step.isOfFormat1() ? null : CommandInputs.recordedSeed(step);
    Seeds next = context.seeds().next();
    Seeds seeds = recorded == null ? next : new Seeds(() -> recorded, 0);
    State before = context.desk().state();
    Exchange exchange = session.transcript().within(session.prompt());
    if (output.isListenedTo()) {
      output.listen(step, exchange);
    }
    try (FileReads reads = new FileReads(step, from, outer.reads(), session.originals())) {
      StepRun run = new StepRun(step, session, outer);
      StepScope scope = new StepScope(step, outer.trace(), reads, run.results());
      Setting setting = new Setting(scope, seeds, context.desk(), from, output);
      Result result = run.of(() -> run(step.statement(), setting));
      if (result.ok() && output.isListenedTo()) {
        exchange.finish(result, before, context.desk().state());
      }
      if (result.ok() && isLogged(step.statement())) {
        outer.trace().setLast(LastResult.of(result));
      }
      return result;
    } finally {
      output.stopListening(exchange);
    }
  }

  /** Runs the command number {@code index} within this one on a desk of its own, on any thread. */
  public Result invoke(
      Statement statement, PathBase from, Screen output, SessionWorkspace on, long index) {
    Setting setting =
        new Setting(context.scope(), context.seeds().ofChild(index), on, from, output);
    return Heuristics.about(
        Objects.requireNonNullElse(on.getCurrentName(), ""), () -> run(statement, setting));
  }

  private boolean isLogged(Statement statement) {
    if (statement.isTimed()) {
      return isLogged(statement.rest());
    }
    try (Invocation again = Invocation.of(session.catalog(), statement)) {
      return again.action().effect() != Action.Effect.UNLOGGED;
    }
  }

  private Result run(Statement statement, Setting setting) {
    if (context.depth() == DEEPEST) {
      throw new BmgException("Commands are nested " + DEEPEST + " deep. Does a file run itself?");
    } else if (statement.isTimed()) {
      return Stopwatch.time(() -> run(statement.rest(), setting));
    }
    SessionWorkspace on = setting.desk();
    Timeline before = on.commit("a script's change");
    Result result;
    boolean travels = false;
    try (Invocation inner = Invocation.of(session.catalog(), statement)) {
      travels = inner.action().effect() == Action.Effect.TIME_TRAVEL;
      result = new Context(session, setting, inner, context).run();
    } catch (BmgException e) {
      result = Result.error(statement.command(), String.valueOf(e.getMessage()));
    }
    if (!result.ok()) {
      on.reset(before);
    } else if (!travels) {
      on.reset(before.then(on.state(), statement.toString())); // One step, as at the top level.
    }
    return result;
  }
}
