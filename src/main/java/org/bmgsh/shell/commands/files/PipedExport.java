package org.bmgsh.shell.commands.files;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.bmgsh.io.internal.files.FileErrors;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.Screen;

/**
 * {@code export -}. It goes through a temporary file, so a writer that fails has printed nothing.
 */
final class PipedExport {
  private PipedExport() {}

  /** Prints what an export writes to a file; under {@code --json} that is the key {@code text}. */
  static Result of(Context context, Function<Path, Result> export) {
    try {
      Path folder = Files.createTempDirectory("bmgsh");
      Path file = folder.resolve("stdout");
      try {
        Result result = export.apply(file).note("file", "-").withoutText();
        Screen screen = context.session().screen();
        if (!screen.showsText()) {
          // A command that runs this one passes on no notes.
          String text = Files.readString(file);
          return context.isTopLevel() ? result.note("text", text) : result.put("text", text);
        }
        try (Reader text = Files.newBufferedReader(file)) {
          screen.data(text);
        }
        return result;
      } finally {
        Files.deleteIfExists(file);
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw FileErrors.cannot("write", "standard output", e);
    }
  }
}
