package org.bmgsh.shell.replay;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.Session;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.Screen;
import org.bmgsh.shell.paths.PathBase;
import org.bmgsh.shell.syntax.Step;
import org.bmgsh.workspace.internal.compare.Fingerprint;

/**
 * Finds out whose searches gave the results of an old log, where its first line does not tell. Only
 * a trial of the searches of both formats can. Such a trial runs unseen and without trust.
 */
final class FormatTrial {
  private static final Pattern SEARCH = Pattern.compile("(?i)small|exact|simplify|repair");

  private final List<LoggedStep> steps;
  private final Path file;
  private final Context context;

  FormatTrial(List<LoggedStep> steps, Path file, Context context) {
    this.steps = steps;
    this.file = file;
    this.context = context;
  }

  /** The steps, each with its true format; empty if the log's own word holds. */
  Optional<List<LoggedStep>> marked() {
    return resumed().or(this::updated);
  }

  /**
   * A log of format 2 does not mark the steps of format 1 at its start. Its release wrote them when
   * it had resumed a journal of format 1, and they lack the checksums of its own steps. But so do
   * the lines of a log of format 1 that it had run with its own searches.
   */
  private Optional<List<LoggedStep>> resumed() {
    List<LoggedStep> start = steps.stream().takeWhile(FormatTrial::mayBeResumed).toList();
    if (!searches(start)) {
      return Optional.empty();
    }
    String closing = String.join("\n", steps.get(steps.size() - 1).checks());
    List<LoggedStep> older = ofFormat(1, start);
    if (closing.isEmpty() || agreement(older, closing) <= agreement(start, closing)) {
      return Optional.empty();
    }
    return Optional.of(Stream.concat(older.stream(), steps.stream().skip(start.size())).toList());
  }

  /**
   * The release of format 2 ran a log of format 1 with its own searches, so the results in such a
   * log may have been corrected to theirs. One of its own examples was.
   */
  private Optional<List<LoggedStep>> updated() {
    if (!searches(steps) || !steps.stream().allMatch(FormatTrial::mayBeUpdated)) {
      return Optional.empty();
    }
    return Optional.of(ofFormat(2, steps)).filter(newer -> allAgree(newer) && !allAgree(steps));
  }

  /** Format 1 had no checksums, and read no standard input. */
  private static boolean mayBeResumed(LoggedStep logged) {
    return logged.step().format() == 2
        && logged.checks().stream().noneMatch(check -> check.startsWith("made:"))
        && logged.step().settings("sha256").stream().noneMatch(input -> input.endsWith(" -"));
  }

  /** A file named "-" would be standard input in the trial. */
  private static boolean mayBeUpdated(LoggedStep logged) {
    return logged.step().isOfFormat1()
        && logged.step().settings("sha256").stream().noneMatch(input -> input.endsWith("-"));
  }

  private static boolean searches(List<LoggedStep> steps) {
    return steps.stream().anyMatch(it -> SEARCH.matcher(it.step().statement().toString()).find());
  }

  private static List<LoggedStep> ofFormat(int format, List<LoggedStep> steps) {
    List<LoggedStep> marked = new ArrayList<>();
    for (LoggedStep logged : steps) {
      Step step = logged.step();
      List<String> settings = new ArrayList<>(step.settings());
      settings.removeIf(setting -> setting.startsWith(Step.FORMAT));
      settings.add(Step.FORMAT + format);
      marked.add(
          new LoggedStep(
              new Step(step.statement(), step.line(), step.comments(), settings),
              logged.results(),
              logged.checks()));
    }
    return marked;
  }

  /** Counts the results and the closing objects that are as logged. */
  private long agreement(List<LoggedStep> tried, String closing) {
    Session trial = newTrial();
    long same = 0;
    for (LoggedStep logged : tried) {
      same += agrees(trial, logged) ? 1 : 0;
    }
    return same
        + trial.desk().state().entries().values().stream()
            .filter(entry -> closing.contains(Fingerprint.of(entry.value())))
            .count();
  }

  private boolean allAgree(List<LoggedStep> tried) {
    Session trial = newTrial();
    return tried.stream().allMatch(logged -> agrees(trial, logged));
  }

  private Session newTrial() {
    return context.nested().newReplay(Screen.silent(), false, false);
  }

  private boolean agrees(Session trial, LoggedStep logged) {
    Result result = trial.execute(logged.step(), PathBase.HERE.forStep(file, true, logged.step()));
    Work.checkpoint();
    return result.ok() && logged.difference(result).isEmpty();
  }
}
