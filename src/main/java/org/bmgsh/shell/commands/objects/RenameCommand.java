package org.bmgsh.shell.commands.objects;

import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(header = "Gives an object another name.", footer = "rename g hits")
public final class RenameCommand extends Action {
  @Parameters(index = "0", paramLabel = "OBJECT", description = "The object.")
  String from;

  @Parameters(index = "1", paramLabel = "NAME", description = "Its new name.")
  String to;

  @Option(names = "--force", description = "Replaces an object of that name.")
  boolean force;

  @Override
  protected Result run(Context context) {
    NamedObject old = context.objects().subject(from);
    if (!from.equals(to)) {
      context.objects().refuseToReplace(to, force);
      context.desk().change(state -> state.renamed(from, to));
    }
    return context.result().object(new NamedObject(to, old.value()));
  }

  @Override
  protected Effect effect() {
    return Effect.REPEATABLE;
  }
}
