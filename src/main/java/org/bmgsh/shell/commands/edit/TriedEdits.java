package org.bmgsh.shell.commands.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.bmgsh.graph.BmgException;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.Invocation;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.Screen;
import org.bmgsh.shell.syntax.Statement;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.bmgsh.workspace.internal.state.SessionWorkspace;
import org.bmgsh.workspace.internal.state.State;
import org.bmgsh.workspace.internal.state.Timeline;
import org.jspecify.annotations.Nullable;

/** Runs edits on a copy of the workspace, which is then thrown away. */
public final class TriedEdits {
  private TriedEdits() {}

  /**
   * The one object that the edits change, as it would be after them.
   *
   * @param on the object of an edit that names none; null for the current one
   */
  public static NamedObject of(
      Context context, @Nullable String on, List<Statement> edits, Consumer<String> warn) {
    State now = context.desk().state();
    State start = on == null ? now : now.using(on);
    SessionWorkspace copy = new SessionWorkspace(Timeline.startingAt(start));
    List<String> targets = new ArrayList<>();
    for (Statement edit : edits) {
      targets.add(target(context, edit, start));
      Result tried =
          context.nested().invoke(edit, context.place(), Screen.silent(), copy, targets.size());
      if (!tried.ok()) {
        throw new BmgException(String.valueOf(tried.errorMessage()));
      }
      tried.warnings().forEach(warn);
    }
    String name = targets.get(0);
    if (Set.copyOf(targets).size() > 1
        || !Set.of(name).containsAll(copy.state().changedSince(start))) {
      throw new BmgException(
          "whatif tries edits of one object, in place. Here that is " + name + ".");
    }
    return new NamedObject(name, copy.getAt(name));
  }

  /** The object that a statement edits. */
  private static String target(Context context, Statement edit, State start) {
    try (Invocation inner = Invocation.of(context.session().catalog(), edit)) {
      if (!(inner.spec().userObject() instanceof Edit) && !inner.command().equals("extend")) {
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
