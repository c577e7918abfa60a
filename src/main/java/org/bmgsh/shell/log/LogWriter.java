package org.bmgsh.shell.log;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.text.Visible;
import org.bmgsh.io.internal.files.AtomicFile;
import org.bmgsh.io.internal.json.Json;
import org.bmgsh.shell.paths.RealPath;
import org.bmgsh.shell.syntax.Statement;
import org.bmgsh.shell.syntax.Step;
import org.bmgsh.shell.syntax.StepReader;
import org.bmgsh.shell.syntax.Word;
import org.bmgsh.workspace.internal.state.State;
import org.jspecify.annotations.Nullable;

/** Writes a session log. docs/reference/sessions.md describes the format. */
public final class LogWriter {
  private LogWriter() {}

  /**
   * Writes the entries, and after them the checks of the workspace that they led to.
   *
   * @param inputs by their hashes the inputs of which the log gets a copy
   * @param comments those typed after the last entry
   * @return the number of commands written
   */
  public static int write(
      List<LogEntry> log, Map<String, byte[]> inputs, List<String> comments, State end, Path file) {
    InputCopies copies = new InputCopies(inputs);
    // A log sent to /dev/stdout most likely lands in the working directory.
    Path home =
        AtomicFile.isDescriptor(file)
            ? Path.of("").toAbsolutePath()
            : requireNonNull(file.toAbsolutePath().getParent());
    Optional<Splice> splice = Splice.of(log, copies, home);
    List<LogEntry> entries = log.subList(splice.isPresent() ? 1 : 0, log.size());
    refuseToLoseInputs(entries, copies, file);
    AtomicFile.writeText(
        file,
        out -> {
          out.write(StepReader.LOG_HEADER + StepReader.LOG_VERSION + "\n");
          int format = StepReader.LOG_VERSION;
          if (splice.isPresent()) {
            write(log.get(0).comments(), out);
            format = splice.get().write(out);
          }
          for (LogEntry entry : entries) {
            if (entry.format() != format) {
              format = entry.format();
              out.write("#@ " + Step.FORMAT + format + "\n");
            }
            write(entry, copies, home, out);
          }
          write(comments, out);
          if (!log.isEmpty()) {
            out.write("\n");
            for (String check : ObjectChecks.of(end)) {
              out.write("#= " + Visible.lines(check) + "\n");
            }
          }
        });
    return entries.size() + splice.map(Splice::commands).orElse(0);
  }

  private static void refuseToLoseInputs(List<LogEntry> log, InputCopies copies, Path file) {
    Path target = RealPath.of(file);
    for (LogEntry entry : log) {
      entry
          .hashes()
          .forEach(
              (input, hash) -> {
                byte[] copy = copies.get(hash);
                if (copy == null
                    ? RealPath.of(input).equals(target)
                    : InputCopies.isTooDeep(copy)) {
                  throw new BmgException(
                      "The log depends on what %s held when `%s` read it, and cannot hold a copy of that. %s"
                          .formatted(
                              input.getFileName(),
                              entry.statement(),
                              copy == null
                                  ? "Save it under another name."
                                  : "Logs would be nested too deeply; `save-workspace` keeps the"
                                      + " objects."));
                }
              });
    }
  }

  private static void write(List<String> comments, Writer out) throws IOException {
    if (!comments.isEmpty()) {
      out.write("\n");
    }
    for (String comment : comments) {
      out.write((comment.startsWith("#= ") ? "# " + comment.substring(1) : comment) + "\n");
    }
  }

  private static void write(LogEntry entry, InputCopies copies, Path home, Writer out)
      throws IOException {
    write(entry.comments(), out);
    Path base = entry.directory() == null ? home : entry.directory();
    LoggedPaths paths = new LoggedPaths(entry, home, base);
    String directory = LoggedPaths.relative(home, base);
    if (!directory.equals(".")) {
      out.write("#@ directory " + directory + "\n");
    }
    if (entry.seed() != null) {
      out.write("#@ seed " + entry.seed() + "\n");
    }
    for (Map.Entry<Path, String> read : entry.hashes().entrySet()) {
      out.write("#@ sha256 " + read.getValue() + " " + paths.of(read.getKey()) + "\n");
      copies.write(read.getValue(), out);
    }
    for (String line : entry.found()) {
      out.write("#@ " + line + "\n");
    }
    List<Word> words = new ArrayList<>(entry.statement().words());
    entry.paths().forEach((at, path) -> words.set(at, Word.of(Word.quote(paths.of(path)))));
    out.write(new Statement(words) + "\n");
    for (Map.Entry<String, @Nullable Object> fact : entry.facts().entrySet()) {
      out.write("#> " + fact.getKey() + ": " + Visible.lines(Json.write(fact.getValue())) + "\n");
    }
    if (entry.made() != null) {
      out.write("#= " + ObjectChecks.MADE + entry.made() + "\n");
    }
  }
}
