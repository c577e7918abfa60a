package org.bmgsh.shell.inputs;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.work.Work;
import org.jspecify.annotations.Nullable;

/** Standard input as the file {@code -}, which can be read once. */
public final class PipedData {
  private @Nullable InputStream in;
  private boolean taken;

  /** Data of a stream; with none, standard input is in use for the commands. */
  public PipedData(@Nullable InputStream in) {
    this.in = in;
  }

  synchronized void copyTo(Path file) throws IOException {
    InputStream source = in;
    if (source == null) {
      throw new BmgException(
          taken
              ? "Standard input has been read already."
              : "Standard input carries the commands here, so - cannot read data from it. Give the"
                  + " commands by -c or in a file, as in: … | bmgsh -c 'load -; check'");
    }
    in = null;
    taken = true;
    copy(source, file);
  }

  /** Drains a pipe that has a name into a file. */
  static void copy(Path pipe, Path file) throws IOException {
    try (InputStream source = Files.newInputStream(pipe)) {
      copy(source, file);
    }
  }

  private static void copy(InputStream source, Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      byte[] piece = new byte[1 << 16];
      for (int count; (count = source.read(piece)) >= 0; ) {
        Work.checkpoint();
        out.write(piece, 0, count);
      }
    }
  }
}
