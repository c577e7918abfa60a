package org.bmgsh.shell.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bmgsh.graph.BmgException;
import org.bmgsh.shell.paths.RealPath;
import org.bmgsh.shell.syntax.Step;
import org.bmgsh.shell.syntax.StepReader;

/**
 * The lines of an earlier log in place of the command that replayed or ran it, so that a log which
 * is continued day by day stays flat. That is done only where it means the same: the session began
 * with that command, ran all of the log, never undid it, and is saved in the same folder. Otherwise
 * the command stays, with an {@link InputCopies input copy}.
 */
final class Splice {
  private final List<String> lines;
  private final InputCopies copies;

  /** The format that holds after the lines. */
  private final int lastFormat;

  private Splice(List<String> lines, InputCopies copies, int lastFormat) {
    this.lines = lines;
    this.copies = copies;
    this.lastFormat = lastFormat;
  }

  /** What can stand for the first entry when a log is saved in a folder, if anything can. */
  static Optional<Splice> of(List<LogEntry> log, InputCopies copies, Path home) {
    if (log.isEmpty() || log.stream().anyMatch(LogEntry::forbidsSplice)) {
      return Optional.empty();
    }
    LogEntry first = log.get(0);
    Path source = first.paths().values().stream().findFirst().orElse(null);
    if (source == null
        || !List.of("replay", "run").contains(first.statement().command())
        || !folder(source).equals(RealPath.of(home))
        || first.seed() != null
        || !first.found().isEmpty()) {
      return Optional.empty();
    }
    String hash = first.hashes().get(source);
    byte[] old = hash == null ? null : copies.get(hash);
    String text = old == null ? "" : new String(old, UTF_8);
    boolean namesAllCopies =
        first.hashes().values().stream()
            .allMatch(read -> read.equals(hash) || copies.get(read) == null || text.contains(read));
    return namesAllCopies && Arrays.equals(old, text.getBytes(UTF_8))
        ? stepAfter(text).map(next -> new Splice(text.lines().toList(), copies, next.format()))
        : Optional.empty();
  }

  /** The number of commands in the lines. */
  int commands() {
    StepReader reader = StepReader.of(String.join("\n", lines));
    int count = 0;
    while (reader.next("") != null) {
      count++;
    }
    return count;
  }

  private static Path folder(Path file) {
    return RealPath.of(requireNonNull(file.toAbsolutePath().getParent()));
  }

  /** One more command after the text, if that is a log after which it would be run. */
  private static Optional<Step> stepAfter(String text) {
    StepReader reader = StepReader.of(text + "\nlist");
    Step last = null;
    try {
      for (Step step = reader.next(""); step != null; step = reader.next("")) {
        if (step.statement().isQuit()) {
          return Optional.empty();
        }
        last = step;
      }
    } catch (BmgException unreadable) {
      return Optional.empty();
    }
    if (!text.startsWith(StepReader.LOG_HEADER)
        || (text.startsWith(StepReader.LOG_HEADER + 1) && text.contains("#= "))) {
      return Optional.empty(); // In format 1, such a line was a comment.
    }
    return Optional.ofNullable(last).filter(step -> step.statement().command().equals("list"));
  }

  /**
   * Writes the lines without the header and the closing checks, and with any new input copies.
   *
   * @return the format that holds after them
   */
  int write(Writer out) throws IOException {
    int format = requireNonNull(StepReader.of(lines.get(0) + "\nlist").next("")).format();
    if (format < StepReader.LOG_VERSION) {
      out.write("#@ " + Step.FORMAT + format + "\n");
    }
    int end = lines.size();
    while (lines.get(end - 1).isBlank() || isClosingCheck(lines.get(end - 1))) {
      end--;
    }
    for (int i = 1; i < end; i++) {
      String line = lines.get(i);
      out.write(line + "\n");
      String next = i + 1 < end ? lines.get(i + 1) : "";
      Optional<String> hash = InputCopies.lacking(line, next);
      if (hash.isPresent()) {
        copies.write(hash.get(), out);
      }
    }
    return lastFormat;
  }

  private static boolean isClosingCheck(String line) {
    return line.startsWith("#= ") && !line.startsWith("#= " + ObjectChecks.MADE);
  }
}
