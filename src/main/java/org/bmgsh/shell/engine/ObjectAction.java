package org.bmgsh.shell.engine;

import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.UnknownNameException;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that acts on the current object, or on the one named by {@code --on}. */
public abstract class ObjectAction extends Action {
  @Option(
      names = "--on",
      paramLabel = "OBJECT",
      order = 90,
      description = "The object, if not the current one.")
  @Nullable String on;

  protected abstract Result run(Context context, NamedObject subject);

  @Override
  protected final Result run(Context context) {
    NamedObject subject = subject(context);
    try {
      return run(context, subject);
    } catch (UnknownNameException e) {
      throw new BmgException(e.messageIn(subject.name()), e);
    }
  }

  /** What {@code --on} says, if it was given. */
  protected final @Nullable String named() {
    return on;
  }

  protected NamedObject subject(Context context) {
    return on == null ? context.objects().current() : context.objects().subject(on);
  }
}
