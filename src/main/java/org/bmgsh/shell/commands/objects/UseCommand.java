package org.bmgsh.shell.commands.objects;

import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.output.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(header = "Makes an object current, so that commands act on it.", footer = "use g")
public final class UseCommand extends Action {
  @Parameters(paramLabel = "OBJECT", description = "The object.")
  String name;

  @Override
  protected Reply reply() {
    return Reply.CONFIRMATION;
  }

  @Override
  protected Result run(Context context) {
    context.desk().use(name);
    return context.result().object(context.objects().subject(name));
  }
}
