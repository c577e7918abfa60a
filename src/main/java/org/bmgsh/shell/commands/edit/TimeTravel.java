package org.bmgsh.shell.commands.edit;

import java.util.Optional;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.compare.VertexRenaming;
import org.bmgsh.workspace.internal.state.Entry;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.bmgsh.workspace.internal.state.Timeline;

/** A step along the undo history. */
abstract class TimeTravel extends Action {
  @Override
  protected final Effect effect() {
    return Effect.TIME_TRAVEL;
  }

  /** Moves from one timeline to another, and describes the current object if that changes. */
  static Result move(Context context, Timeline from, Timeline to, String verb, String command) {
    context.desk().reset(to);
    Result result = context.result().line(verb + " " + command.lines().findFirst().orElse(""));
    String name = to.present().current();
    Entry before = name == null ? null : from.present().entries().get(name);
    if (name != null
        && before != null
        && to.present().changedSince(from.present()).contains(name)) {
      NamedObject after = context.objects().subject(name);
      Structure old = before.value();
      Optional<VertexRenaming> renaming = VertexRenaming.between(old, after.value());
      renaming.ifPresent(any -> OldLog.corrected(2, "a renamed gene keeps its matches"));
      Edit.describe(context, result, renaming.isPresent() ? after.value() : old, after);
    }
    return result;
  }
}
