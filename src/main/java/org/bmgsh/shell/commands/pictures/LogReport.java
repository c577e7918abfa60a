package org.bmgsh.shell.commands.pictures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.shell.engine.Session;
import org.bmgsh.shell.output.Exchange;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.Screen;
import org.bmgsh.shell.replay.Replay;
import org.bmgsh.shell.syntax.Step;

/** The page of a log, which is replayed for it. */
final class LogReport implements Replay.Listener {
  private final Reporter reporter;
  private final ReportPart part;
  private final List<String> differences = new ArrayList<>();
  private int done;

  LogReport(Reporter reporter, ReportPart part) {
    this.reporter = reporter;
    this.part = part;
  }

  /** How the commands on the page differed from the log. */
  List<String> differences() {
    return differences;
  }

  String html(Replay replay) {
    part.requireWithin(replay.size());
    replay.run(Screen.silent(), false, this);
    reporter.comments(part.reaches(replay.size()) ? replay.closingComments() : List.of());
    return reporter.html(
        part.describe(replay.size(), reporter.commands())
            + (differences.isEmpty()
                ? ", run again for this page."
                : ". Run again for this page, it differed from its log at "
                    + Words.number(differences.size())
                    + " of them."));
  }

  @Override
  public boolean before(Step step, Session session) {
    return part.reaches(done + 1);
  }

  @Override
  public boolean after(Step step, Result result, Optional<String> difference, Session session) {
    if (part.has(++done)) {
      Exchange exchange = session.transcript().latest();
      if (!exchange.steps().isEmpty()) {
        OldLog.corrected(2, "a report counts the commands within a file or a log");
      }
      reporter.add(step.comments(), step.statement(), exchange);
      difference.ifPresent(differences::add);
    }
    return true;
  }
}
