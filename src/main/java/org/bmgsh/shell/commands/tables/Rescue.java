package org.bmgsh.shell.commands.tables;

import java.nio.file.Path;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.io.DataTable;
import org.bmgsh.shell.options.TableOptions;
import org.bmgsh.shell.output.Screen;

/**
 * Saves the finished rows of a sweep if the program is ended while it runs: by Ctrl-C outside the
 * console, or by a cluster's time limit.
 */
final class Rescue implements AutoCloseable {
  private final Thread hook;

  Rescue(Sweep sweep, TableOptions.Request request, Screen screen) {
    hook = new Thread(() -> save(sweep, request, screen));
    Runtime.getRuntime().addShutdownHook(hook);
  }

  private static void save(Sweep sweep, TableOptions.Request request, Screen screen) {
    Path file = request.file();
    int[] finished = sweep.finished();
    if (file == null || finished.length == 0) {
      return;
    }
    try {
      DataTable rows = request.kept(sweep.table(finished));
      try {
        rows.write(file);
      } catch (BmgException swept) {
        rows.write(file); // Another hook deletes all unfinished files, once.
      }
      screen.warn(
          "Stopped. %s has only %s of %s."
              .formatted(file, Words.number(finished.length), Words.count(sweep.size(), "run")));
    } catch (BmgException e) {
      screen.warn(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException ending) {
      // The hook is at work already.
    }
  }
}
