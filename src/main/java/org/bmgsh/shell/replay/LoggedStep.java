package org.bmgsh.shell.replay;

import java.util.List;
import java.util.Optional;
import org.bmgsh.shell.log.Facts;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.syntax.Step;

/** A step, with the results and the checks of objects that the log has under it. */
record LoggedStep(Step step, List<String> results, List<String> checks) {
  /** The first logged result that a new one lacks, with what that has in its place. */
  Optional<String> difference(Result result) {
    return results.stream()
        .flatMap(
            line ->
                Facts.mismatch(line, result.facts()).stream()
                    .map(now -> Facts.contrast("The result differs.", line, now)))
        .findFirst();
  }
}
