package org.bmgsh.shell.commands.edit;

import java.util.List;
import java.util.Map;
import org.bmgsh.draw.Picture;
import org.bmgsh.explore.EditReport;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.registry.Registry;
import org.bmgsh.shell.commands.questions.ClassComparison;
import org.bmgsh.shell.commands.questions.ClassComparison.Side;
import org.bmgsh.shell.commands.questions.ClassEffort;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.Invocation;
import org.bmgsh.shell.output.Illustration;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.StyledLine;
import org.bmgsh.shell.syntax.Statement;
import org.bmgsh.shell.syntax.Word;
import org.bmgsh.shell.words.ClassOptions;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Tells what an edit would change, and changes nothing.",
    description =
        "It lists the arcs that the object would gain and lose, and the classes that it would enter"
            + " and leave. For a network, these are the arcs and classes of its BMG. An edit"
            + " shortens this report on a large object, but whatif never does. It also tells"
            + " whether the object would be in the class that the options name.",
    footer = {
      "whatif remove-arc x y",
      "whatif remove-arc x y --within binary --weak",
      "whatif \"remove-arc x y; add-arc x y'\" --on g"
    })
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

  @Mixin ClassOptions classes = new ClassOptions();
  @Mixin ClassEffort effort = new ClassEffort();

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
    Registry registry = context.desk().registry();
    MatchRule matching = classes.matching(registry);
    Picture picture = Picture.of(tried.after().value()).matching(matching);
    result.attach(new Illustration(name, picture.diff(tried.before(), name)));
    return describe(result, registry, matching, tried.before(), tried.after());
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

  private Result describe(
      Result result, Registry registry, MatchRule matching, Structure before, NamedObject after) {
    boolean network = before instanceof Network;
    EditReport report = EditReport.between(before, after.value(), matching);
    EditText text = new EditText(report, after);
    String by =
        network && matching != Matching.STRICT
            ? ", and is read by " + matching.qualify("best matches")
            : "";
    result.line(
        text.headline(
            after.name() + " would have " + EditText.size(after.value()) + by + ".", true));
    text.addArcs(result, before);
    if (before instanceof Network old && !old.isFinished()) {
      result.line("  " + EditText.whatIsMissing(after.network()));
    } else if (!network && !classes.isGiven() && report.before().equals(report.after())) {
      result.line(StyledLine.of("  It enters and leaves no class.", StyledLine.FAINT));
    }
    Map<String, @Nullable Boolean> was = EditText.facts(report.before());
    Map<String, @Nullable Boolean> is = EditText.facts(report.after());
    if (report.scope() == EditReport.Scope.COMPARED
        && (classes.hasClass() || classes.hasWithin() || (classes.isGiven() && !network))) {
      new ClassComparison(new Side(before, "now", was), new Side(after.value(), "then", is))
          .addTo(result, registry, classes, effort);
    } else {
      effort.of(classes.graphClass(registry, before.kind())); // It refuses a needless --effort.
    }
    return result.put("before", was).put("after", is).note("left_out", text.leftOut());
  }
}
