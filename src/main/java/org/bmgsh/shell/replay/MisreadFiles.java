package org.bmgsh.shell.replay;

import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.shell.log.LogEntry;
import org.bmgsh.shell.syntax.Step;
import org.bmgsh.workspace.internal.state.Entry;
import org.bmgsh.workspace.internal.state.State;
import org.jspecify.annotations.Nullable;

/**
 * Explains the one way in which an old log may rebuild other objects: a file is unchanged, but its
 * release misread it.
 */
final class MisreadFiles {
  /** For each value that an old step has made from files, those files. */
  private final IdentityHashMap<Structure, List<Path>> sources = new IdentityHashMap<>();

  private List<Path> latest = List.of();

  /** Notes a step that has run. */
  void follow(Step step, @Nullable LogEntry entry, State before, State after) {
    latest = entry == null || !step.isOld() ? List.of() : dataOf(entry);
    for (String name : latest.isEmpty() ? List.<String>of() : after.changedSince(before)) {
      Entry made = after.entries().get(name);
      if (made != null) {
        sources.putIfAbsent(made.value(), latest);
      }
    }
  }

  /** The files that a step has read, but for a file of commands that it ran. */
  private static List<Path> dataOf(LogEntry entry) {
    boolean runsFile = List.of("run", "replay").contains(entry.statement().command());
    return entry.hashes().keySet().stream()
        .filter(file -> !runsFile || !entry.paths().containsValue(file))
        .toList();
  }

  /** A difference in what the latest step gave, with the files to blame. */
  String blame(String difference) {
    return blame(latest, difference);
  }

  /** The same for a difference in one value, which any step may have made. */
  String blame(Structure value, String difference) {
    return blame(sources.getOrDefault(value, List.of()), difference);
  }

  private static String blame(List<Path> files, String difference) {
    if (files.isEmpty()) {
      return difference;
    }
    List<String> names = files.stream().map(file -> String.valueOf(file.getFileName())).toList();
    return "The release that wrote the log misread %s%s, which is now read right. %s"
        .formatted(files.size() == 1 ? "" : "one of ", Words.some(names, 8), difference);
  }
}
