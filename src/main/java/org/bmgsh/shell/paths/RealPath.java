package org.bmgsh.shell.paths;

import java.io.IOException;
import java.nio.file.Path;
import org.bmgsh.io.internal.files.TypedPath;

/** One name for a file, however it was reached, and whether or not it exists. */
public final class RealPath {
  private RealPath() {}

  /** Follows links as far as the path exists. */
  public static Path of(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException missing) {
      Path whole = file.toAbsolutePath();
      Path folder = whole.getParent();
      return folder == null ? whole : of(folder).resolve(whole.getFileName()).normalize();
    }
  }

  /** The file that a log names in a {@code #@ sha256} line. */
  public static Path of(Path directory, String logged) {
    return of(
        directory.resolve(TypedPath.pattern(logged.startsWith("~") ? "./" + logged : logged)));
  }
}
