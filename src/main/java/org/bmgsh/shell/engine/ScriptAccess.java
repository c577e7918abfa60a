package org.bmgsh.shell.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.bmgsh.script.internal.GroovyEngine;
import org.bmgsh.workspace.internal.state.Definition;
import org.bmgsh.workspace.internal.state.Definitions;

/** What a command that runs Groovy needs from its session. */
public final class ScriptAccess {
  private final Context context;
  private final Session session;
  private final CommandInputs trace;

  ScriptAccess(Context context) {
    this.context = context;
    session = context.session();
    trace = context.scope().trace();
  }

  /** The session's Groovy engine, started on first use. */
  public GroovyEngine groovy() {
    session.requireTrust(Risk.GROOVY);
    return session.groovy();
  }

  /** Stores definitions as trusted. Only the user, or a log that is trusted, can say so. */
  public void trust(List<Definition> definitions) {
    session.requireTrust(Risk.TRUSTS_CODE);
    for (Definition definition : definitions) {
      context.desk().change(state -> Definitions.of(state).trusting(definition).storedIn(state));
    }
  }

  /** The result of the line before, at the console or in the file that is being run. */
  public LastResult last() {
    return Objects.requireNonNullElse(trace.last(), session.last());
  }

  /**
   * Notes that a script names a file, so that the log records where its paths start.
   *
   * @return false in a log of format 1, whose scripts start at the working directory
   */
  public boolean startScriptPath(Path typed) {
    if (context.isOfFormat1()) {
      return false;
    } else if (!typed.isAbsolute()) {
      trace.located(typed, context.place().locate(typed), true);
    }
    return true;
  }
}
