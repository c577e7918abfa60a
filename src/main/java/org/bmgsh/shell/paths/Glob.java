package org.bmgsh.shell.paths;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bmgsh.graph.internal.text.Wildcards;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.io.internal.files.TypedPath;

/** Patterns of files, with {@link Wildcards} in any part of a path. */
public final class Glob {
  private Glob() {}

  /** Whether a path has wildcards. */
  public static boolean namesSeveral(Path path) {
    return Wildcards.occurIn(TypedPath.text(path));
  }

  private static String name(Path path) {
    return path.getFileName() == null ? "" : TypedPath.text(path.getFileName());
  }

  /** The files that a path matches, sorted. A folder that exists as it is spelled is no pattern. */
  public static List<Path> files(Path pattern) {
    Path parent = parent(pattern);
    List<Path> folders =
        Files.exists(parent) || !namesSeveral(parent) ? List.of(parent) : files(parent);
    return folders.stream().flatMap(folder -> within(folder, pattern).stream()).toList();
  }

  /** A {@link RealPath} as a pattern would spell it, if it fits. The file need not exist. */
  public static Optional<Path> match(Path pattern, Path real) {
    if (!namesSeveral(pattern)) {
      return Optional.of(pattern).filter(file -> RealPath.of(file).equals(real));
    } else if (real.getParent() == null || !Wildcards.matches(name(pattern), name(real))) {
      return Optional.empty();
    }
    return match(parent(pattern), real.getParent())
        .map(folder -> folder.resolve(real.getFileName()));
  }

  private static Path parent(Path path) {
    return path.getParent() == null ? path.getFileSystem().getPath("") : path.getParent();
  }

  /** What the last part of a pattern matches in one folder. */
  private static List<Path> within(Path folder, Path pattern) {
    Work.checkpoint();
    String name = name(pattern);
    if (!Wildcards.occurIn(name)) {
      return Stream.of(folder.resolve(pattern.getFileName())).filter(Files::exists).toList();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> Wildcards.matches(name, name(file)))
          .filter(file -> name.startsWith(".") || !name(file).startsWith("."))
          .sorted()
          .toList();
    } catch (IOException unreadable) {
      return List.of();
    }
  }
}
