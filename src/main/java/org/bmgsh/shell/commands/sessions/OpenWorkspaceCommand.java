package org.bmgsh.shell.commands.sessions;

import java.nio.file.Path;
import java.util.List;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.Risk;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.codec.WorkspaceFile;
import org.bmgsh.workspace.internal.families.NamedFamilies;
import org.bmgsh.workspace.internal.state.Definition;
import org.bmgsh.workspace.internal.state.Definitions;
import org.bmgsh.workspace.internal.state.State;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Adds the objects of a workspace file to yours.",
    description =
        "If one of yours has the same name and differs, nothing is opened without --force. A"
            + " damaged or newer file is refused.",
    footer = "save-workspace project.bmgw; open-workspace project.bmgw")
public final class OpenWorkspaceCommand extends Action {
  @Parameters(paramLabel = "FILE", description = "A file that save-workspace wrote.")
  Path typed;

  @Option(names = "--force", description = "Replaces objects of yours that differ from the file's.")
  boolean force;

  @Option(
      names = "--trust",
      description = "Allows the file's definitions, which are Groovy, to run.")
  boolean trust;

  @Override
  protected @Nullable Risk risk() {
    return trust ? Risk.TRUSTS_CODE : null;
  }

  @Override
  protected Result run(Context context) {
    State saved = WorkspaceFile.read(context.files().input(typed));
    context.objects().merge(NamedFamilies.adopted(saved), typed, force);
    List<Definition> brought = Definitions.of(saved).all();
    if (trust) {
      context.scripts().trust(brought);
    }
    Definitions now = Definitions.of(context.desk().state());
    List<String> barred =
        brought.stream().filter(it -> !now.isTrusted(it)).map(Definition::name).toList();
    if (!barred.isEmpty()) {
      context.warn(
          "The file defines %s in Groovy, which will not run until you trust it. `define` shows the code."
              .formatted(Words.some(barred, 8)));
    }
    String more = brought.isEmpty() ? "" : " and " + Words.count(brought.size(), "definition");
    return context
        .result()
        .line("Opened " + Words.count(saved.entries().size(), "object") + more + ".")
        .objects(context.objects().subjects(saved));
  }
}
