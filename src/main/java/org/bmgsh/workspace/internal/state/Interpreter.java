package org.bmgsh.workspace.internal.state;

import org.bmgsh.registry.Registry;

/** Gives a workspace's definitions their meaning, for the time of one top-level command. */
public interface Interpreter {
  /** The built-in entries and these definitions. No code runs before an entry is asked. */
  Registry registry(Definitions definitions);

  /** Whether the code of any definition has run. */
  boolean hasRun();
}
