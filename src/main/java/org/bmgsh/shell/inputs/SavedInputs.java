package org.bmgsh.shell.inputs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.MemoryLimits;
import org.bmgsh.io.internal.files.FileErrors;
import org.bmgsh.shell.log.LogEntry;
import org.bmgsh.shell.paths.PathBase;
import org.bmgsh.shell.paths.RealPath;

/** Looks at each input of a log as that is saved, and chooses those of which it gets a copy. */
public final class SavedInputs {
  /** A copy is held in memory, packed, and spelled out in Base64. */
  private static final int BYTES_PER_BYTE = 5;

  private final KeptInputs originals;
  private final Predicate<Path> written;
  private final boolean withInputs;
  private final Map<String, byte[]> copies;
  private final Set<String> changed = new LinkedHashSet<>();
  private final Set<String> lost = new LinkedHashSet<>();
  private final Set<String> streams = new LinkedHashSet<>();

  /**
   * The inputs of a session's log.
   *
   * @param written whether the session has written the file with this real path
   * @param withInputs whether each input gets a copy
   */
  public SavedInputs(
      List<LogEntry> log, KeptInputs originals, Predicate<Path> written, boolean withInputs) {
    this.originals = originals;
    this.written = written;
    this.withInputs = withInputs;
    copies = new HashMap<>(originals.byHash());
    Set<List<?>> seen = new HashSet<>();
    for (LogEntry entry : log) {
      entry
          .hashes()
          .forEach(
              (input, hash) -> {
                if (seen.add(List.of(input, hash))) {
                  choose(input, hash);
                }
              });
    }
  }

  private void choose(Path input, String hash) {
    boolean kept = copies.containsKey(hash);
    if (input.equals(PathBase.STREAM) || FileReads.isStream(input)) {
      if (!kept) {
        streams.add(input.equals(PathBase.STREAM) ? "standard input" : input.toString());
      }
      return;
    } else if (written.test(RealPath.of(input)) && (kept || !withInputs)) {
      return; // The log holds it, or writes it again.
    }
    if (isStill(input, hash)) {
      if (withInputs && !kept) {
        copies.put(hash, contentOf(input));
      }
    } else {
      originals.remembered(hash).ifPresent(content -> copies.put(hash, content));
      (copies.containsKey(hash) ? changed : lost)
          .add(input.getFileName() + (Files.exists(input) ? " has changed" : " is gone"));
    }
  }

  private static boolean isStill(Path input, String hash) {
    try {
      return Files.isRegularFile(input) && KeptInputs.hashOf(input).equals(hash);
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static byte[] contentOf(Path input) {
    try {
      long size = Files.size(input);
      MemoryLimits.require(
          size,
          BYTES_PER_BYTE * size,
          input + " has " + Words.count(size, "byte"),
          "Leave out --with-inputs, and send the file along with the log.");
      return Files.readAllBytes(input);
    } catch (IOException e) {
      throw FileErrors.cannot("read", input, e);
    }
  }

  /** The copies, by their hashes. */
  public Map<String, byte[]> copies() {
    return copies;
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (!changed.isEmpty()) {
      warnings.add("Since it was read, " + some(changed) + ". The log holds what was read.");
    }
    if (!lost.isEmpty()) {
      warnings.add(
          "Since it was read, "
              + some(lost)
              + ", and there is no copy of what was read. The log will not rebuild these objects;"
              + " `save-workspace` keeps them.");
    }
    if (!streams.isEmpty()) {
      warnings.add(
          "A log keeps no copy of %s above %s MB. Pipe the same data into its replay."
              .formatted(some(streams), KeptInputs.MOST_MEGABYTES));
    }
    return warnings;
  }

  private static String some(Set<String> items) {
    return Words.some(List.copyOf(items), 8);
  }
}
