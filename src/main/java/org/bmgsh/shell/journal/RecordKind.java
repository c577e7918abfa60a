package org.bmgsh.shell.journal;

import java.io.IOException;
import org.bmgsh.workspace.internal.binary.BinaryWriter;

/** What a record holds, from format 2 on. The names are part of the format. */
enum RecordKind {
  /** A log entry, its {@link Change}, and the depth of the undo history, in format 2. */
  COMMAND,
  /** The same in format 3. */
  STEP,
  /** The bytes of an input of which the log needs a copy. */
  INPUT;

  /**
   * Starts a record with two zeros, which in format 1 would be a command of no words. A resumed
   * journal of that format can therefore go on in this one.
   */
  void start(BinaryWriter out) throws IOException {
    out.number(0);
    out.number(0);
    out.text(name());
  }
}
