package org.bmgsh.shell.commands.edit;

import java.util.List;
import org.bmgsh.draw.Picture;
import org.bmgsh.explore.EditReport;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.Invocation;
import org.bmgsh.shell.output.Illustration;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.StyledLine;
import org.bmgsh.shell.syntax.Statement;
import org.bmgsh.shell.syntax.Word;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Tells what an edit would change, and changes nothing.",
    description =
        "It gives the arcs gained and lost, and the classes entered and left; for a network, those"
            + " of its BMG. Unlike an edit, it compares objects of any size.",
    footer = {"whatif remove-arc x y", "whatif \"remove-arc x y; add-arc x y'\" --on g"})
public final class WhatIfCommand extends Action implements Invocation.Forwarding {
  @Parameters(
      paramLabel = "CMD",
      arity = "1..*",
      description = "An edit with its arguments, or several in one quoted word.")
  List<String> command;

  @Option(
      names = "--on",
      paramLabel = "OBJECT",
      description = "The object, if not the current one.")
  @Nullable String on;

  @Override
  public boolean keepsOptions() {
    return true;
  }

  @Override
  public boolean passesOnRisk() {
    return false;
  }

  @Override
  protected Result run(Context context) {
    Result result = context.result();
    TriedEdits tried = TriedEdits.of(context, on, edits(context), result::warn);
    String name = tried.after().name();
    result.attach(
        new Illustration(name, Picture.of(tried.after().value()).diff(tried.before(), name)));
    return describe(result, tried.before(), tried.after());
  }

  private static List<Statement> edits(Context context) {
    List<Word> words = context.forwardedWords();
    if (words.get(0).type() != Word.Type.QUOTED) {
      return List.of(new Statement(words));
    } else if (words.size() > 1) {
      throw new BmgException("Put all of the edits in one pair of quotes, or one edit in none.");
    }
    List<Statement> edits = Statement.parse(words.get(0).text());
    if (edits.isEmpty()) {
      throw new BmgException("whatif needs an edit, such as `whatif remove-arc X Y`.");
    }
    return edits;
  }

  private static Result describe(Result result, Structure before, NamedObject after) {
    EditReport report = EditReport.between(before, after.value());
    EditText text = new EditText(report, after);
    result.line(text.headline(after.name() + " would have " + EditText.size(after.value()) + "."));
    text.addArcs(result, before);
    if (before instanceof Network old && !old.isFinished()) {
      result.line("  " + EditText.whatIsMissing(after.network()));
    } else if (!(before instanceof Network) && report.before().equals(report.after())) {
      result.line(StyledLine.of("  It enters and leaves no class.", StyledLine.FAINT));
    }
    return result
        .put("before", EditText.facts(report.before()))
        .put("after", EditText.facts(report.after()))
        .note("left_out", text.leftOut());
  }
}
