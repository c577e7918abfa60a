package org.bmgsh.shell.replay;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.Session;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.Screen;
import org.bmgsh.shell.paths.PathBase;
import org.bmgsh.shell.syntax.Step;
import org.bmgsh.workspace.internal.compare.Fingerprint;

/**
 * Finds the steps of format 1 at the start of a log of format 2, which does not mark them. Its
 * release wrote them when it had resumed a journal of format 1, and they lack the checksums of its
 * own steps. But so do the lines of a log of format 1 that it had run with its own searches. Only a
 * trial of both searches tells the two apart.
 */
final class ResumedSteps {
  private static final Pattern SEARCH = Pattern.compile("(?i)small|exact|simplify|repair");

  private ResumedSteps() {}

  /** The steps with those marked that are of format 1; empty if none is. */
  static Optional<List<LoggedStep>> marked(List<LoggedStep> steps, Path file, Context context) {
    List<LoggedStep> start = steps.stream().takeWhile(ResumedSteps::mayBeResumed).toList();
    if (start.stream().noneMatch(it -> SEARCH.matcher(it.step().statement().toString()).find())) {
      return Optional.empty();
    }
    String closing = String.join("\n", steps.get(steps.size() - 1).checks());
    List<LoggedStep> older = new ArrayList<>(start.stream().map(ResumedSteps::ofFormat1).toList());
    if (closing.isEmpty()
        || agreement(older, closing, file, context) <= agreement(start, closing, file, context)) {
      return Optional.empty();
    }
    older.addAll(steps.subList(start.size(), steps.size()));
    return Optional.of(older);
  }

  /** Format 1 had no checksums, and read no standard input. */
  private static boolean mayBeResumed(LoggedStep logged) {
    return logged.step().format() == 2
        && logged.checks().stream().noneMatch(check -> check.startsWith("made:"))
        && logged.step().settings("sha256").stream().noneMatch(input -> input.endsWith(" -"));
  }

  private static LoggedStep ofFormat1(LoggedStep logged) {
    Step step = logged.step();
    List<String> settings = new ArrayList<>(step.settings());
    settings.add(Step.FORMAT + 1);
    return new LoggedStep(
        new Step(step.statement(), step.line(), step.comments(), settings),
        logged.results(),
        logged.checks());
  }

  /** Runs steps unseen and without trust, and counts the results and objects that are as logged. */
  private static long agreement(
      List<LoggedStep> steps, String closing, Path file, Context context) {
    Session trial = context.nested().newReplay(Screen.silent(), false, false);
    long same = 0;
    for (LoggedStep logged : steps) {
      Result result =
          trial.execute(logged.step(), PathBase.HERE.forStep(file, true, logged.step()));
      Work.checkpoint();
      same += result.ok() && logged.difference(result).isEmpty() ? 1 : 0;
    }
    return same
        + trial.desk().state().entries().values().stream()
            .filter(entry -> closing.contains(Fingerprint.of(entry.value())))
            .count();
  }
}
