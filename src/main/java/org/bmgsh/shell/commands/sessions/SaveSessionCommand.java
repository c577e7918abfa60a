package org.bmgsh.shell.commands.sessions;

import java.nio.file.Path;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.Risk;
import org.bmgsh.shell.output.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Writes the session as a log that can be read, edited and replayed.",
    description =
        "The log holds the commands that succeeded, with their results, their random seeds, what"
            + " their heuristics found, and the SHA-256 of each file that they read. Its paths are"
            + " relative to the log. You are warned if a file has changed or gone since it was"
            + " read.",
    footer = {"save-session today.bmg", "save-session to-send.bmg --with-inputs"})
public final class SaveSessionCommand extends Action {
  @Parameters(paramLabel = "FILE", description = "The log to write, usually named *.bmg.")
  Path typed;

  @Option(
      names = "--with-inputs",
      description =
          "Also copies the files that were read into the log, which then replays anywhere.")
  boolean withInputs;

  @Option(names = "--force", description = "Overwrites the file.")
  boolean force;

  @Override
  protected Effect effect() {
    return Effect.UNLOGGED;
  }

  @Override
  protected Risk risk() {
    return Risk.WRITES_FILE;
  }

  @Override
  protected Result run(Context context) {
    Path file = context.files().output(typed, force);
    int commands = context.files().saveLog(file, withInputs);
    Result result =
        context
            .result()
            .note("commands", commands)
            .note("file", file.toString())
            .line("Wrote " + Words.count(commands, "command") + " to " + file + ".");
    return context.isTopLevel()
        ? result
        : result.warn("The log ends before the script or file that is still running.");
  }
}
