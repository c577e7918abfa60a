package org.bmgsh.shell.engine;

import java.util.List;
import java.util.function.UnaryOperator;
import org.bmgsh.draw.Drawable;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.shell.output.GeneLegend;
import org.bmgsh.shell.output.NameShortener;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.Screen;
import org.bmgsh.shell.paths.PathBase;
import org.bmgsh.shell.syntax.Word;
import org.bmgsh.workspace.internal.families.Corrections;
import org.bmgsh.workspace.internal.state.Interpreter;
import org.bmgsh.workspace.internal.state.SessionWorkspace;
import org.bmgsh.workspace.internal.state.SpeciesPalette;
import org.bmgsh.workspace.internal.state.State;
import org.jspecify.annotations.Nullable;

/**
 * What a running command can reach. Each job has a part of its own: {@link #objects}, {@link
 * #files}, {@link #seeds}, {@link #nested} commands and {@link #scripts}.
 */
public final class Context {
  private final Session session;
  private final Setting setting;
  private final Invocation invocation;
  private final int depth;
  private final FileAccess files;
  private final Interpreter interpreter;

  /** Null without {@code --short-names}. */
  private final @Nullable NameShortener shortener;

  /** Null without {@code --descriptions}. */
  private final @Nullable GeneLegend legend;

  /** The context of a command, within the one that runs it if there is one. */
  Context(Session session, Setting setting, Invocation invocation, @Nullable Context outer) {
    this.session = session;
    this.setting = setting;
    this.invocation = invocation;
    depth = outer == null ? 0 : outer.depth + 1;
    shortener = invocation.wants(Invocation.SHORT_NAMES) ? new NameShortener() : null;
    legend = invocation.wants(Invocation.DESCRIPTIONS) ? new GeneLegend() : null;
    files = new FileAccess(this, outer == null ? null : outer.files);
    interpreter = outer == null ? session.catalog().interpreterFor(this) : outer.interpreter;
    setting.desk().interpretWith(interpreter);
  }

  Result run() {
    CommandInputs trace = scope().trace();
    SessionWorkspace desk = desk();
    long answers = trace.answers();
    State before = desk.state();
    Result result = invocation.action().run(this);
    if (legend != null && result.ok()) {
      legend.addTo(result, desk.state());
    }
    if (!invocation.concernsSession() && desk.equals(session.desk())) {
      if (invocation.action().effect() != Action.Effect.TIME_TRAVEL
          && !OldLog.upTo(2)
          && result.ok()) {
        Corrections corrections = new Corrections(before, desk.state());
        desk.change(after -> corrections.state());
        corrections.lines.forEach(result::line);
        corrections.warnings.forEach(result::warn);
      }
      desk.change(after -> SpeciesPalette.dealing(before, after));
    }
    if (!screen().isListenedTo()
        && result.namesFile()
        && result.attachment() instanceof Drawable picture) {
      session.screen().drew(picture, String.valueOf(result.facts().get("drawn")));
    }
    if (onlyConfirms(result, before, trace.answers() > answers)) {
      result.markAsConfirmation();
    } else {
      trace.countAnswer();
    }
    if (invocation.action().effect() == Action.Effect.TIME_TRAVEL && desk.commit("").depth() == 0) {
      forbidSplice(); // It has undone the first command as a whole.
    }
    return result;
  }

  /** Whether a result just says that something was changed or written. */
  @SuppressWarnings("ReferenceEquality") // An unchanged state is the same object.
  private boolean onlyConfirms(Result result, State before, boolean innerAnswers) {
    Action action = invocation.action();
    return switch (action.reply()) {
      case ANSWER -> false;
      case CONFIRMATION -> true;
      case LIKE_INNER_COMMANDS -> !innerAnswers;
      case BY_EFFECT ->
          desk().state() != before
              || action.effect() == Action.Effect.REPEATABLE
              || result.namesFile();
    };
  }

  public ObjectAccess objects() {
    return new ObjectAccess(this);
  }

  public FileAccess files() {
    return files;
  }

  public Seeds seeds() {
    return setting.seeds();
  }

  public NestedCommands nested() {
    return new NestedCommands(this);
  }

  public ScriptAccess scripts() {
    return new ScriptAccess(this);
  }

  /** A new result for this command. */
  public Result result() {
    UnaryOperator<String> shorten = shortener == null ? text -> text : shortener::in;
    GeneLegend named = legend;
    return new Result(
        command(), all(), named == null ? shorten : text -> shorten.apply(named.see(text)));
  }

  /** Whether {@code --short-names} was given. A {@link #result} sees to it for each subject. */
  public boolean wantsShortNames() {
    return shortener != null;
  }

  /** Whether this command comes from a log, whose release may have allowed more. */
  public boolean repeatsALog() {
    return session.isReplay() || isOfFormat1();
  }

  /** Whether a journal is being read back, so that nobody sees this command's result. */
  public boolean isRecovering() {
    return session.isRecovery();
  }

  boolean isOfFormat1() {
    return scope().step().isOfFormat1();
  }

  public String command() {
    return invocation.command();
  }

  /** Whether {@code --all} was given. */
  public boolean all() {
    return invocation.action().all;
  }

  /** Whether no other command is running this one. */
  public boolean isTopLevel() {
    return depth == 0;
  }

  public Session session() {
    return session;
  }

  public SessionWorkspace desk() {
    return setting.desk();
  }

  /** For output while the command still runs. It shows nothing under {@code --json}. */
  public Screen screen() {
    return setting.screen();
  }

  public PathBase place() {
    return setting.place();
  }

  /** The words that this command passes on to another; see {@link Invocation.Forwarding}. */
  public List<Word> forwardedWords() {
    return invocation.forwarded();
  }

  /** Adds a warning to the result of the top-level command. */
  public void warn(String text) {
    scope().trace().warn(text);
  }

  /** Says that the lines of a log would not do what this command, which runs them, did. */
  public void forbidSplice() {
    scope().trace().forbidSplice();
  }

  StepScope scope() {
    return setting.scope();
  }

  SearchTrace searches() {
    return scope().trace().searches();
  }

  /** What the command has done to the session. One that ran a definition cannot be repeated. */
  Action.Effect effect() {
    Action.Effect stated = invocation.action().effect();
    return stated == Action.Effect.REPEATABLE && interpreter.hasRun()
        ? Action.Effect.ORDINARY
        : stated;
  }

  int depth() {
    return depth;
  }

  /** Notes that the command reads a value. */
  void looksAt(Structure value) {
    if (shortener != null) {
      shortener.add(value);
    }
  }
}
