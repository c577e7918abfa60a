package org.bmgsh.shell.commands.objects;

import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.state.Entry;
import org.bmgsh.workspace.internal.state.State;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Copies an object, to try something on it.",
    description = "A copy takes no time and no memory until it is edited.",
    footer = "copy g trial")
public final class CopyCommand extends Action {
  @Parameters(index = "0", paramLabel = "OBJECT", description = "What to copy.")
  String from;

  @Parameters(index = "1", paramLabel = "NAME", description = "The name of the copy.")
  String to;

  @Option(names = "--force", description = "Replaces an object of that name.")
  boolean force;

  @Override
  protected Result run(Context context) {
    State state = context.desk().state();
    Entry copy = OldLog.upTo(2) ? state.require(from).copy() : state.copyOf(from);
    return context.result().object(context.objects().create(to, copy, force));
  }

  @Override
  protected Effect effect() {
    return Effect.REPEATABLE;
  }
}
