package org.bmgsh.shell.commands.scripting;

import java.util.List;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.Risk;
import org.bmgsh.shell.output.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    header = "Runs Groovy, to the end of the line, with the workspace as ws.",
    description = {
      "If `groovy` stands alone on a line, the code may run over several lines, until `:end`."
          + " Variables, functions and imports are kept, and `_` is the last result. A script that"
          + " fails leaves the workspace as it was.",
      "Groovy runs with your rights: it can read, change and delete whatever you can."
    },
    footer = "groovy ws['g'].arcs().findAll { !ws['g'].withoutArc(it).check() }")
public final class GroovyCommand extends Action {
  @Parameters(paramLabel = "CODE", description = "The rest of the line, as it is.")
  String code;

  @Override
  protected Risk risk() {
    return Risk.GROOVY;
  }

  @Override
  protected Result run(Context context) {
    return ScriptRun.of(
        context, List.of(), true, given -> context.scripts().groovy().evaluate(code, given));
  }
}
