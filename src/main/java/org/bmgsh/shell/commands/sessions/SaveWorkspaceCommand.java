package org.bmgsh.shell.commands.sessions;

import java.nio.file.Path;
import java.util.List;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Views;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.Risk;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.codec.WorkspaceFile;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Writes all objects into one file, which needs no input and no computation to open.",
    description = "The undo history, the log and Groovy's variables are not part of it.",
    footer = "save-workspace project.bmgw")
public final class SaveWorkspaceCommand extends Action {
  @Parameters(paramLabel = "FILE", description = "The file to write, usually named *.bmgw.")
  Path typed;

  @Option(names = "--force", description = "Overwrites the file.")
  boolean force;

  @Override
  protected Risk risk() {
    return Risk.WRITES_FILE;
  }

  @Override
  protected Result run(Context context) {
    Path file = context.files().output(typed, force);
    WorkspaceFile.write(context.desk().state(), file);
    List<NamedObject> objects = context.objects().subjects(context.desk().state());
    return context
        .result()
        .put("objects", Views.map(objects, NamedObject::facts))
        .note("file", file.toString())
        .line("Wrote " + Words.count(objects.size(), "object") + " to " + file + ".");
  }
}
