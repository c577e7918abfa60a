package org.bmgsh.shell.engine;

import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.syntax.Statement;
import org.bmgsh.workspace.internal.state.State;

/** Hears how the workspace stands after each command. The live view is one. */
public interface Follower {
  /** Takes note, and returns at once. It never fails. */
  void follow(State state, Statement command, Result result);

  /** Finishes its work on the last state, and stops. */
  void close();
}
