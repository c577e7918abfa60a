package org.bmgsh.shell.commands.pictures;

import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.text.Words;
import picocli.CommandLine.Option;

/** The options that choose the commands of a report: a picocli {@code @Mixin}. */
final class ReportPart {
  @Option(
      names = "--from",
      paramLabel = "N",
      description = "Starts with command N, as `history` numbers them, or with the Nth of the log.")
  private int from = 1;

  @Option(names = "--to", paramLabel = "N", description = "Ends with command N.")
  private int to = Integer.MAX_VALUE;

  /** Fails unless the part has one of so many commands, or is the whole. */
  void requireWithin(int count) {
    if (from < 1 || from > Math.max(1, count)) {
      throw new BmgException(
          "There is no command %s to start from, since they are numbered 1 to %s."
              .formatted(from, count));
    } else if (to < from) {
      throw new BmgException("--to " + to + " lies before the first command, " + from + ".");
    }
  }

  /** Whether the part has a command, counted from 1. */
  boolean has(int number) {
    return from <= number && number <= to;
  }

  /** Whether it goes on at least to a command. */
  boolean reaches(int number) {
    return to >= number;
  }

  /** The words for this part of a session of so many commands, of which a page shows some. */
  String describe(int count, int shown) {
    int last = Math.min(to, count);
    if (from == 1 && last == count) {
      return "A bmgsh session of " + Words.count(shown, "command");
    }
    return (from == last ? "Command " + from : "Commands " + from + " to " + last)
        + " of a bmgsh session of "
        + Words.number(count);
  }
}
