package org.bmgsh.shell.engine;

import java.util.List;
import java.util.function.Supplier;
import org.bmgsh.graph.internal.replay.Heuristics;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.shell.frozen.Frozen;
import org.bmgsh.shell.log.StepResults;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.syntax.Step;
import org.jspecify.annotations.Nullable;

/** Runs one step with all that reaches the core past its {@link Context}. */
final class StepRun {
  private final StepResults results;
  private final @Nullable OldLog old;

  /** Prepares a step, on the thread of the step around it if there is one. */
  StepRun(Step step, Session session, @Nullable StepScope outer) {
    results = new StepResults(step, session.recomputes(), outer == null ? null : outer.results());
    old = step.isOld() ? new OldLog(step.format(), Frozen.codeFor(step.format())) : null;
  }

  Result of(Supplier<Result> work) {
    OldLog earlier = old;
    return Heuristics.keptBy(results, earlier == null ? work : () -> earlier.run(work));
  }

  StepResults results() {
    return results;
  }

  List<String> corrections() {
    return old == null ? List.of() : old.corrections();
  }
}
