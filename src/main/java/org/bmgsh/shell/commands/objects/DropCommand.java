package org.bmgsh.shell.commands.objects;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.output.Phrase;
import org.bmgsh.shell.output.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    header = "Removes objects from the workspace.",
    footer = {"drop backup", "drop g.c*"})
public final class DropCommand extends Action {
  @Parameters(
      paramLabel = "OBJECT",
      arity = "0..*",
      description = "Names, or patterns with * and ?. Default: the current object.")
  List<String> names = List.of();

  @Override
  protected Result run(Context context) {
    Set<String> dropped = new LinkedHashSet<>();
    for (String name : names.isEmpty() ? List.of(context.objects().current().name()) : names) {
      dropped.addAll(context.objects().matching(name));
    }
    dropped.forEach(context.desk()::drop);
    return context.result().put("dropped", dropped).line(new Phrase("Dropped ", dropped, "."));
  }
}
