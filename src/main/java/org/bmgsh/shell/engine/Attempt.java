package org.bmgsh.shell.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.shell.inputs.FileReads;
import org.bmgsh.shell.log.Facts;
import org.bmgsh.shell.log.LogEntry;
import org.bmgsh.shell.log.ObjectChecks;
import org.bmgsh.shell.output.Exchange;
import org.bmgsh.shell.output.Failures;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.Stopwatch;
import org.bmgsh.shell.paths.PathBase;
import org.bmgsh.shell.syntax.Statement;
import org.bmgsh.shell.syntax.Step;
import org.bmgsh.shell.syntax.Word;
import org.bmgsh.shell.usage.BareObject;
import org.bmgsh.workspace.internal.state.SessionWorkspace;
import org.bmgsh.workspace.internal.state.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * One top-level command on its way: {@link #run} may be called on another thread, and {@link
 * #finish} then keeps all of its changes or none.
 */
public final class Attempt implements Runnable {
  private final Session session;
  private final Step step;
  private final PathBase place;
  private final SessionWorkspace desk;
  private final Timeline before;
  private final Exchange exchange;
  private final SearchTrace searches = new SearchTrace();
  private final StepRun stepRun;
  private Action.Effect effect = Action.Effect.ORDINARY;
  private List<Path> matched = List.of();
  private @Nullable LogEntry entry;
  private volatile @Nullable Result result;

  Attempt(Session session, Step step, PathBase place) {
    this.session = session;
    this.step = step;
    this.place = place;
    desk = session.desk();
    Context replayer = session.replayer();
    stepRun = new StepRun(step, session, replayer == null ? null : replayer.scope());
    before = desk.commit("");
    exchange = session.transcript().begin(session.prompt());
    if (!session.isRecovery()) {
      session.screen().listen(step, exchange);
    }
  }

  @Override
  public void run() {
    Work.clearProgress();
    try {
      Result outcome = stepRun.of(() -> run(step.statement()));
      if (outcome.ok()) {
        exchange.finish(outcome, before.present(), desk.state());
      }
      result = outcome;
    } catch (RuntimeException | Error e) {
      result = Result.error(command(), Failures.message(e));
    }
  }

  private String command() {
    return (step.statement().isTimed() ? step.statement().rest() : step.statement()).command();
  }

  private Result run(Statement statement) {
    if (statement.isTimed()) {
      return Stopwatch.time(() -> run(statement.rest()));
    }
    if (session.catalog().find(statement.command()) == null) {
      BareObject.refuse(statement, desk::contains);
    }
    Context replayer = session.replayer();
    FileReads outer = replayer == null ? null : replayer.scope().reads();
    CommandInputs trace = new CommandInputs(step, replayer, searches);
    try (Invocation invocation = Invocation.of(session.catalog(), statement);
        FileReads reads = new FileReads(step, place, outer, session.originals())) {
      StepScope scope = new StepScope(step, trace, reads, stepRun.results());
      Setting setting =
          new Setting(scope, new Seeds(trace::seed, 0), desk, place, session.screen());
      Context context = new Context(session, setting, invocation, null);
      Result outcome = context.run();
      effect = context.effect();
      if (outcome.ok()) {
        trace.warnings().forEach(outcome::warn);
        matched = trace.matched();
        session.originals().settle(reads.hashes());
        entry = effect == Action.Effect.UNLOGGED ? null : record(invocation, scope, outcome);
      }
      return outcome;
    }
  }

  private LogEntry record(Invocation invocation, StepScope scope, Result outcome) {
    CommandInputs trace = scope.trace();
    Map<Integer, Path> paths = new TreeMap<>();
    invocation
        .wordsOf(arg -> arg.auxiliaryTypes()[0] == Path.class)
        .forEach(
            (at, word) -> {
              Path typed = PathBase.path(word.text());
              Path file = trace.locationOf(typed);
              if (file == null
                  && (typed.equals(PathBase.STREAM)
                      || before.present().entries().containsKey(word.text()))) {
                return; // It named a stream or an object.
              }
              paths.put(at, (file == null ? place.locate(typed) : file).toAbsolutePath());
            });
    List<Word> words = new ArrayList<>(invocation.statement().words());
    Long seed = trace.usedSeed();
    if (seed != null
        && invocation.spec().findOption("--seed") != null
        && words.stream().noneMatch(word -> word.is("--"))) {
      words.addAll(List.of(Word.of("--seed"), Word.of(seed.toString())));
      seed = null;
    }
    return new LogEntry(
        session.commentsUpTo(step),
        new Statement(words),
        paths.isEmpty() ? Map.of() : paths,
        trace.hasNestedFiles() ? place.directory().toAbsolutePath() : null,
        seed,
        scope.reads().hashes(),
        Facts.shorten(outcome.facts()),
        effect == Action.Effect.ORDINARY
            ? ObjectChecks.ofStep(before.present(), desk.state())
            : null,
        trace.forbidsSplice(),
        step.format(),
        scope.results().lines());
  }

  /** What the log keeps of the command, once it has succeeded. */
  public @Nullable LogEntry entry() {
    return entry;
  }

  /** The files that the command's patterns matched. */
  public List<Path> matched() {
    return matched;
  }

  /** The corrections by which the result of an old step may differ from the logged one. */
  public List<String> corrections() {
    return stepRun.corrections();
  }

  /** How many results of heuristics were taken from the lines above the step. */
  public int resultsTaken() {
    return stepRun.results().taken();
  }

  SearchTrace searches() {
    return searches;
  }

  /**
   * Commits and journals the command, or takes it back. If it is still running, it is left behind
   * with a workspace that nobody else sees.
   */
  public Result finish() {
    try {
      Result outcome = settle();
      session.announce(session.desk().state(), step, outcome);
      return outcome;
    } finally {
      session.screen().stopListening(exchange);
      session.idle();
    }
  }

  private Result settle() {
    Result outcome = result;
    session.setBestSoFar(null);
    if (outcome == null) {
      session.abandon(before);
      return interrupted();
    } else if (!outcome.ok()) {
      desk.reset(before);
      outcome = Failures.INTERRUPTED.equals(outcome.errorMessage()) ? interrupted() : outcome;
    } else if (entry != null) {
      String label = entry.statement().toString();
      Timeline after =
          effect == Action.Effect.TIME_TRAVEL
              ? desk.commit(label)
              : before.then(desk.state(), label);
      session.setLast(LastResult.of(outcome));
      session.transcript().keep(session.log().size());
      session.commit(entry, effect, before, after).ifPresent(outcome::warn);
    }
    Optional.ofNullable(session.nextWarning()).ifPresent(outcome::warn);
    return outcome;
  }

  private Result interrupted() {
    Optional<BestSoFar> found =
        searches.lastRound().map(round -> BestSoFar.of(step.statement(), before.present(), round));
    session.setBestSoFar(found.orElse(null));
    return Result.error(
        command(), Failures.INTERRUPTED + found.map(best -> "\n" + best.hint()).orElse(""));
  }
}
