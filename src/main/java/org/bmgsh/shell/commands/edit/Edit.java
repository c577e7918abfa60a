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
import org.bmgsh.shell.output.StyledLine;
import org.bmgsh.workspace.internal.state.NamedObject;

/** A command that replaces an object by an edited one, and says what that changed. */
public abstract class Edit extends ObjectAction implements TriedEdits.InPlace {
  /** Testing all classes takes longer than the edit, and nobody reads thousands of such reports. */
  private static final int FULL_REPORTS = 30;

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
    int number = context.session().countEdit();
    boolean brief = number > FULL_REPORTS && context.session().screen().showsText();
    EditText text =
        new EditText(
            brief ? EditReport.brief(before, after) : EditReport.quick(before, after), edited);
    result.line(text.headline(size, !brief));
    if (after.kind() == Kind.NETWORK) {
      text.addArcs(result, before);
    }
    if (brief && number == FULL_REPORTS + 1) {
      String note = "  After so many edits in a row, the others are tested only for being a BMG.";
      result.line(StyledLine.of(note, StyledLine.FAINT));
    }
    // A script that runs this command gets the whole JSON all the same.
    return result.notes(
        () -> (brief ? new EditText(EditReport.quick(before, after), edited) : text).verdicts());
  }

  private static boolean holds(Structure value) {
    return (value instanceof ColoredGraph h
            ? Recognition.rbmg(h)
            : Recognition.bmg((ColoredDigraph) value))
        .holds();
  }
}
