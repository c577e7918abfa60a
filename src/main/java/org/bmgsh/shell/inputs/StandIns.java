package org.bmgsh.shell.inputs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.bmgsh.shell.paths.PathBase;

/**
 * Temporary files that are read in the place of others. Readers take the format and the object's
 * name from a file's name, and some look beside it, so each keeps its name and its siblings.
 */
final class StandIns implements AutoCloseable {
  private final Map<Path, Path> folders = new HashMap<>();
  private final Map<Path, Path> meant = new HashMap<>();

  /** Where the stand-in for a file is, or is to be written. */
  Path of(Path file) throws IOException {
    Path home = file.equals(PathBase.STREAM) ? file : file.toAbsolutePath().resolveSibling("");
    Path folder = folders.get(home);
    if (folder == null) {
      folder = Files.createTempDirectory("bmgsh");
      folders.put(home, folder);
    }
    Path standIn =
        folder.resolve(file.equals(PathBase.STREAM) ? "stdin" : String.valueOf(file.getFileName()));
    meant.put(standIn, file);
    return standIn;
  }

  /** The file that a path stands for, which may be the path itself. */
  Path meant(Path opened) {
    return meant.getOrDefault(opened, opened);
  }

  @Override
  public void close() {
    meant.keySet().forEach(standIn -> standIn.toFile().delete());
    folders.values().forEach(folder -> folder.toFile().delete());
  }
}
