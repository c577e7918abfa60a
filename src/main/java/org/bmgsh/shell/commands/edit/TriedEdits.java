package org.bmgsh.shell.commands.edit;

import java.util.List;
import java.util.function.Consumer;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Structure;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.Invocation;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.Screen;
import org.bmgsh.shell.syntax.Statement;
import org.bmgsh.workspace.internal.compare.VertexRenaming;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.bmgsh.workspace.internal.state.SessionWorkspace;
import org.bmgsh.workspace.internal.state.State;
import org.bmgsh.workspace.internal.state.Timeline;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What edits would make of one object. They run on a copy of the workspace, which is thrown away.
 *
 * @param before the object as it is, but with the new names of the vertices that they rename
 */
public record TriedEdits(Structure before, NamedObject after) {
  /** Marks a command that changes one object in place, named by {@code --on} if not current. */
  public interface InPlace {}

  /**
   * Tries the edits.
   *
   * @param on the object of an edit that names none; null for the current one
   */
  public static TriedEdits of(
      Context context, @Nullable String on, List<Statement> edits, Consumer<String> warn) {
    State now = context.desk().state();
    State start = on == null ? now : now.using(on);
    SessionWorkspace copy = new SessionWorkspace(Timeline.startingAt(start));
    String name = target(context, edits.get(0), start);
    Structure before = context.objects().subject(name).value();
    int index = 0;
    for (Statement edit : edits) {
      Structure old = copy.getAt(name);
      boolean same = target(context, edit, start).equals(name);
      Result tried = context.nested().invoke(edit, context.place(), Screen.silent(), copy, ++index);
      if (!tried.ok()) {
        throw new BmgException(String.valueOf(tried.errorMessage()));
      } else if (!same || storesElsewhere(context, edit, name)) {
        throw new BmgException(
            "whatif tries edits of one object, in place. Here that is " + name + ".");
      }
      tried.warnings().forEach(warn);
      VertexRenaming renaming = VertexRenaming.between(old, copy.getAt(name)).orElse(null);
      before = renaming != null && renaming.fits(before) ? renaming.applyTo(before) : before;
    }
    return new TriedEdits(before, new NamedObject(name, copy.getAt(name)));
  }

  private static boolean storesElsewhere(Context context, Statement edit, String name) {
    try (Invocation inner = Invocation.of(context.session().catalog(), edit)) {
      OptionSpec as = inner.spec().findOption("--as");
      return as != null && as.getValue() != null && !name.equals(as.getValue());
    }
  }

  /** The object that a statement edits. */
  private static String target(Context context, Statement edit, State start) {
    try (Invocation inner = Invocation.of(context.session().catalog(), edit)) {
      if (!(inner.spec().userObject() instanceof InPlace)) {
        throw new BmgException(
            "whatif tries edits, such as add-arc and remove-arc, and "
                + edit.command()
                + " is none.");
      }
      String named = inner.spec().findOption("--on").getValue();
      String name = named != null ? named : start.current();
      return name != null ? name : context.objects().current().name();
    }
  }
}
