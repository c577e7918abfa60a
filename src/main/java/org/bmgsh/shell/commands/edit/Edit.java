package org.bmgsh.shell.commands.edit;

import java.util.List;
import org.bmgsh.explore.EditReport;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.Structure;
import org.bmgsh.recognize.Recognition;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.state.NamedObject;

/** A command that replaces an object by an edited one, and says what that changed. */
public abstract class Edit extends ObjectAction implements TriedEdits.InPlace {
  /** The edited object. Remarks go to the result. */
  protected abstract Structure apply(Structure value, Result result);

  @Override
  protected Effect effect() {
    return Effect.REPEATABLE;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // An edit that changes nothing returns its input.
  protected final Result run(Context context, NamedObject subject) {
    Result result = context.result();
    Structure before = subject.value();
    Structure after = apply(before, result);
    if (after != before) {
      context.desk().putAt(subject.name(), after);
    }
    return describe(context, result, before, new NamedObject(subject.name(), after));
  }

  /** Adds "g: 3 vertices, 2 arcs. No longer a BMG.", and the matches that a network changed. */
  static Result describe(Context context, Result result, Structure before, NamedObject edited) {
    if (context.isRecovering()) {
      return result;
    }
    Structure after = edited.value();
    String size = edited.name() + ": " + EditText.size(after) + ".";
    result.put("objects", List.of(edited.facts()));
    if (after.kind() != Kind.NETWORK) {
      result.put("holds", holds(after));
    }
    if (before.kind() != after.kind()) {
      return result.line(size); // An undo may bring back an object of another kind.
    }
    EditReport report = EditReport.quick(before, after);
    EditText text = new EditText(report, edited);
    result.line(text.headline(size));
    if (after.kind() == Kind.NETWORK) {
      text.addArcs(result, before);
    }
    return result
        .note("before", EditText.facts(report.before()))
        .note("after", EditText.facts(report.after()))
        .note("left_out", text.leftOut());
  }

  private static boolean holds(Structure value) {
    return (value instanceof ColoredGraph h
            ? Recognition.rbmg(h)
            : Recognition.bmg((ColoredDigraph) value))
        .holds();
  }
}
