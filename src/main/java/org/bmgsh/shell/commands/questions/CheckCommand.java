package org.bmgsh.shell.commands.questions;

import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import org.bmgsh.draw.Picture;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Views;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.GraphClass;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.recognize.Recognition;
import org.bmgsh.recognize.Triple;
import org.bmgsh.recognize.Verdict;
import org.bmgsh.recognize.Violation;
import org.bmgsh.recognize.internal.logged.LoggedVerdicts;
import org.bmgsh.registry.Registry;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.output.Illustration;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.StyledLine;
import org.bmgsh.shell.words.ClassOptions;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    header = "Says whether some network explains the digraph or graph, and if not, why.",
    description =
        "With --within the network must be in some classes, and with --matching it is read by other"
            + " matches. A network explains a graph if the edges are its reciprocal pairs. Where no"
            + " quick method is known, a search answers, and it may end undecided. If the object is"
            + " a network, its strict BMG is checked. To check its other matches, give --matching"
            + " together with --class or --within. A no is an answer, not an error, unless"
            + " --require is given.",
    footer = {
      "check",
      "check --class weak",
      "check --within binary,level-2 --weak",
      "check --class tree --require"
    })
public final class CheckCommand extends ObjectAction {
  @Mixin ClassOptions classes = new ClassOptions();

  @Option(names = "--require", description = "Fails with status 1 unless the answer is yes.")
  boolean require;

  @Mixin ClassEffort effort = new ClassEffort();

  @Override
  protected Result run(Context context, NamedObject subject) {
    Result result = answer(context, subject, classes, effort, violation -> violation);
    if (result.facts().get("holds") instanceof Boolean holds) {
      return result.require(require, holds);
    }
    return require ? result.fail(Result.UNMET, "--require: the answer is undecided.") : result;
  }

  /** Adds the verdict and its evidence. The text has each violation as it is to be shown. */
  static Result answer(
      Context context,
      NamedObject subject,
      ClassOptions classes,
      ClassEffort effort,
      UnaryOperator<Violation> shown) {
    Registry registry = context.desk().registry();
    GraphRule asked = classes.graphClass(registry, subject.value().kind());
    if (subject.value() instanceof ColoredGraph && classes.hasClass()) {
      OldLog.corrected(2, "a graph can be checked against every class");
    }
    MatchRule matching = classes.matchingToJudge(registry);
    double work = effort.of(asked);
    Verdict verdict =
        KnownVerdicts.of(context, subject, asked)
            .orElseGet(() -> verdict(subject, matching, asked, work));
    Picture picture = Picture.of(subject.value()).checked(asked, verdict).matching(matching);
    Result result = context.result().attach(new Illustration(subject.name(), picture));
    result.put("class", asked.id());
    describe(result, subject, matching, verdict, shown);
    if (subject.value() instanceof Network
        && (asked.matching() != Matching.STRICT || matching != Matching.STRICT)) {
      String judged =
          "This is about the %s best matches of %s.".formatted(matching.id(), subject.name());
      result.put("matching", matching.id()).line(StyledLine.of(judged, StyledLine.FAINT));
    }
    return result;
  }

  private static void describe(
      Result result,
      NamedObject subject,
      MatchRule matching,
      Verdict verdict,
      UnaryOperator<Violation> shown) {
    GraphRule asked = verdict.rule();
    String name = asked.noun();
    if (!verdict.decided()) {
      result
          .put("holds", null)
          .note("violations", List.of())
          .line("It is undecided whether this is " + name + ".")
          .line("The search found no network, and no proof that there is none.");
      verdict.covered().ifPresent(covered -> result.note("covered", covered).line(covered));
      result.line("A larger --effort searches longer.");
      if (!asked.matching().runsUnasked()
          || asked.networks().filter(it -> !it.runsUnasked()).isPresent()) {
        result.line(
            "No theorem covers a definition, so a no needs a few genes and a class with finitely"
                + " many networks: tree, galled-tree, normal or binary,tree-child.");
      }
      return;
    } else if (subject.value().vertexCount() == 0 && verdict.holds()) {
      result.verdict(
          true, subject.name() + " is empty, so nothing is wrong yet. `add-vertex` adds genes.");
    } else if (verdict.holds()) {
      result.verdict(
          true, Character.toUpperCase(name.charAt(0)) + name.substring(1) + ": " + asked.grounds());
    } else {
      result.verdict(
          false, "Not " + name + ": " + Words.count(verdict.violationCount(), "violation") + ".");
      Violation first = verdict.violations().iterator().next();
      addViolations(result.because(first.type().toString(), first.toString()), verdict, shown);
      if (first.type() == Violation.Type.NO_UNIQUE_LCAS) {
        List<String> colors =
            first.vertices().stream()
                .map(subject.value().coloring()::colorOf)
                .distinct()
                .sorted()
                .toList();
        result
            .put("colors", colors)
            .line("The colors " + String.join(" and ", colors) + " have none on their own.");
      } else if (asked == GraphClass.TREE) {
        boolean quasi =
            first.type() == Violation.Type.MISSING_COLOR
                && Recognition.quasi(subject.digraph(matching)).holds();
        result.put("quasi", quasi);
        if (quasi) {
          result.line(
              "It is a quasi-BMG: these genes only lack a color, and some tree fits all arcs.");
        }
      }
      if (asked.hasRepair()) {
        result.line(
            "`repair"
                + (asked == GraphClass.BMG || subject.value() instanceof ColoredGraph
                    ? ""
                    : " --class " + asked.id())
                + "` finds edits that make it one.");
      }
    }
    result.put("violations", Views.map(verdict.violations(), VerdictText::facts));
  }

  private static Verdict verdict(
      NamedObject subject, MatchRule matching, GraphRule asked, double effort) {
    return subject.value() instanceof Network && !asked.takesSearch()
        ? asked.check(subject.digraph(matching), effort)
        : new LoggedVerdicts(subject.value(), matching, asked, effort).verdict();
  }

  /** The triples of a conflict stand right under it, before the colors that are missing too. */
  private static void addViolations(
      Result result, Verdict verdict, UnaryOperator<Violation> shown) {
    Collection<Violation> all = Views.map(verdict.violations(), shown);
    Violation first = all.iterator().next();
    if (first.type() != Violation.Type.CONFLICTING_TRIPLES) {
      addBackground(result.list("  ", all, Violation::toString), first);
      return;
    }
    addBackground(result.line("  " + first), first);
    if (all.size() > 1) {
      result
          .line("Besides:")
          .list(
              "  ",
              Views.of(all.size() - 1, () -> all.stream().skip(1).iterator()),
              Violation::toString);
    }
  }

  /** What the first violation needs to be understood. */
  private static void addBackground(Result result, Violation first) {
    result.list("    ", first.triples(), Triple::toString);
    if (!first.triples().isEmpty()) {
      result.line("In the triple a b | c, some ancestor of a and b is not above c.");
    } else if (first.type() == Violation.Type.UNANCHORED_ARC) {
      result.line(
          "An anchor of x → y is a pair x' ⇄ y' of the same colors with x → y' and y → x'.");
    } else if (first.type() == Violation.Type.UNJOINABLE_GENES) {
      result.line(
          "Two sets can be joined if the genes of each match the other in the colors that their own"
              + " lacks.");
    } else if (first.type() == Violation.Type.HOURGLASS) {
      result.line(
          "    %1$s ⇄ %2$s, %3$s ⇄ %4$s, %1$s → %4$s and %2$s → %3$s, but neither of the last two back"
              .formatted(first.vertices().toArray()));
      result.line(
          "So %1$s, %2$s and the pair %3$s, %4$s must lie under three children of one vertex."
              .formatted(first.vertices().toArray()));
    }
  }
}
