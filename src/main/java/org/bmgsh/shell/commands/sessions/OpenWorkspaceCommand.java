package org.bmgsh.shell.commands.sessions;

import java.nio.file.Path;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.codec.WorkspaceFile;
import org.bmgsh.workspace.internal.state.State;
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

  @Override
  protected Result run(Context context) {
    State saved = WorkspaceFile.read(context.files().input(typed));
    context.objects().merge(saved, typed, force);
    return context
        .result()
        .line("Opened " + Words.count(saved.entries().size(), "object") + ".")
        .objects(context.objects().subjects(saved));
  }
}
