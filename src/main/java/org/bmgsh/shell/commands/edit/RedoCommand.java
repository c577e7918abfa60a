package org.bmgsh.shell.commands.edit;

import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.state.Timeline;
import picocli.CommandLine.Command;

@Command(header = "Brings back the change that undo took back.", footer = "undo; redo")
public final class RedoCommand extends TimeTravel {
  @Override
  protected Result run(Context context) {
    Timeline now = context.desk().commit("");
    Timeline next = now.redo();
    return move(context, now, next, "Redone:", next.lastCommand());
  }
}
