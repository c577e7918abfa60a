package org.bmgsh.shell.commands.objects;

import java.util.List;
import org.bmgsh.graph.internal.work.Views;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;

@Command(header = "Lists the objects, with a star at the current one.", footer = "list")
public final class ListCommand extends Action {
  private static final int MOST_SHOWN = 40;

  @Override
  protected Result run(Context context) {
    List<NamedObject> objects = context.objects().subjects(context.desk().state());
    String current = context.desk().getCurrentName();
    Result result =
        context
            .result()
            .put("objects", Views.map(objects, NamedObject::facts))
            .put("current", current);
    return objects.isEmpty()
        ? result.line("The workspace is empty. `new`, `load` or `random` makes an object.")
        : result.list(
            "", objects, MOST_SHOWN, it -> (it.name().equals(current) ? "* " : "  ") + it);
  }
}
