package org.bmgsh.shell.commands.pictures;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.log.LogEntry;
import org.bmgsh.shell.output.Exchange;
import org.bmgsh.shell.output.Transcript;
import org.bmgsh.shell.syntax.Step;

/** The page of the running session, from its log and its transcript. */
final class SessionReport {
  private final Context context;
  private final Reporter reporter;
  private final ReportPart part;
  private final List<LogEntry> log;
  private final Transcript transcript;
  private final int resumed;
  private final int forgotten;

  SessionReport(Context context, Reporter reporter, ReportPart part) {
    this.context = context;
    this.reporter = reporter;
    this.part = part;
    log = context.session().log();
    transcript = context.session().transcript();
    part.requireWithin(log.size());
    resumed = (int) entries().filter(transcript::isResumed).count();
    forgotten = (int) entries().filter(i -> transcript.of(i) == null).count() - resumed;
  }

  private IntStream entries() {
    return IntStream.range(0, log.size()).filter(i -> part.has(i + 1));
  }

  /** How many commands, the first ones, have no output on the page. */
  int bare() {
    return resumed + forgotten;
  }

  /** Why some have none. */
  List<String> gaps() {
    List<String> gaps = new ArrayList<>();
    if (resumed > 0) {
      gaps.add(
          "The output and pictures of %s from before the session was resumed are not on this page."
              .formatted(Words.count(resumed, "command")));
    }
    if (forgotten > 0) {
      gaps.add(
          "The output and pictures of %s were dropped to save memory."
              .formatted(Words.count(forgotten, "early command")));
    }
    return gaps;
  }

  String html() {
    gaps().forEach(reporter::notice);
    for (int i : entries().toArray()) {
      Exchange exchange = Objects.requireNonNullElse(transcript.of(i), new Exchange("> ", 0));
      reporter.add(log.get(i).comments(), log.get(i).statement(), exchange);
    }
    Step running = context.session().running();
    if (part.reaches(log.size() + 1)) {
      reporter.comments(context.session().commentsUpTo(running));
      if (!context.isTopLevel()) {
        // The file or script that asks for the report has not ended, and is not in the log yet.
        reporter.add(List.of(), running.statement(), transcript.latest());
      }
    }
    return reporter.html(part.describe(log.size(), reporter.commands()) + ".");
  }
}
