package org.bmgsh.shell.commands.scripting;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bmgsh.io.internal.text.TextInput;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.Invocation;
import org.bmgsh.shell.engine.Risk;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.Screen;
import org.bmgsh.shell.syntax.FileArguments;
import org.bmgsh.shell.syntax.Step;
import org.bmgsh.shell.syntax.StepReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    header = "Runs a Groovy script or a file of commands, with arguments.",
    description =
        "A name that ends in .groovy is a script. If anything in the file fails, the workspace"
            + " stays as it was.",
    footer = "run scripts/forced-arcs.groovy")
public final class RunCommand extends Action implements Invocation.Forwarding {
  @Parameters(index = "0", paramLabel = "FILE", description = "The script or the commands.")
  Path typed;

  @Parameters(
      index = "1..*",
      paramLabel = "ARG",
      arity = "0..*",
      description = "What a script sees as args, and commands as $1, $2, ….")
  List<String> args = List.of();

  /** Whether a file is Groovy, and not commands. */
  public static boolean isScript(String file) {
    return file.toLowerCase(Locale.ROOT).endsWith(".groovy");
  }

  @Override
  public boolean keepsOptions() {
    return false;
  }

  @Override
  protected Risk risk() {
    return isScript(typed.toString()) ? Risk.GROOVY : Risk.RUNS_FILE;
  }

  @Override
  protected Result run(Context context) {
    Path input = context.files().input(typed);
    Path file = context.files().meant(input);
    String text = TextInput.read(input);
    if (isScript(typed.toString())) {
      return ScriptRun.of(
          context,
          args,
          false,
          given -> context.scripts().groovy().runFile(text, typed.toString(), given));
    }
    List<Map<String, @Nullable Object>> results = new ArrayList<>();
    StepReader steps = StepReader.of(text).with(FileArguments.of(args, typed.toString(), text));
    String name = typed.toString();
    Screen screen = context.screen().inner();
    if (text.stripLeading().startsWith(StepReader.LOG_HEADER)) {
      context.files().keepCopy(input);
    }
    for (Step step = steps.next(name);
        step != null && !step.statement().isQuit();
        step = steps.next(name)) {
      Result result =
          context.nested().invoke(step, context.place().forStep(file, steps.isLog(), step), screen);
      if (!result.ok()) {
        return context
            .result()
            .fail(result.status(), requireNonNull(result.errorMessage()))
            .at(step.place(name));
      }
      screen.echo(() -> screen.show(result));
      results.add(result.stableJson());
    }
    screen.passed(steps.closingComments());
    return context.result().put("results", results);
  }
}
