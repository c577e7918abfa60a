package org.bmgsh.shell.engine;

import java.util.Optional;
import org.bmgsh.shell.log.LogEntry;
import org.bmgsh.workspace.internal.state.Timeline;

/** Hears of each logged command before its result is shown. The journal is one. */
public interface Recorder {
  /**
   * Records a command and the change that it made.
   *
   * @return a warning for the user, if recording failed
   */
  Optional<String> record(LogEntry entry, Action.Effect effect, Timeline before, Timeline after);

  /**
   * Records what an input held, before it is overwritten.
   *
   * @return a warning for the user, if recording failed
   */
  Optional<String> keep(byte[] input);

  /**
   * Notes the command that starts the live view again when the session is resumed; empty for none.
   */
  void keepWatch(String command);
}
