package org.bmgsh.shell.engine;

import org.bmgsh.shell.output.Screen;
import org.bmgsh.shell.paths.PathBase;
import org.bmgsh.workspace.internal.state.SessionWorkspace;

/** What a command is run with, by the session or by another command. */
record Setting(
    StepScope scope, Seeds seeds, SessionWorkspace desk, PathBase place, Screen screen) {}
