package org.bmgsh.shell.commands.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bmgsh.explore.EditReport;
import org.bmgsh.explore.Membership;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Views;
import org.bmgsh.recognize.GraphClass;
import org.bmgsh.shell.output.Phrase;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.StyledLine;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.jspecify.annotations.Nullable;

/** An {@link EditReport} in words and as JSON, for an edit that was made or only tried. */
record EditText(EditReport report, NamedObject edited) {
  /** "3 vertices, 2 arcs". */
  static String size(Structure value) {
    return Words.count(value.vertexCount(), "vertex", "vertices")
        + ", "
        + Words.count(value.edgeCount(), value.kind() == Kind.GRAPH ? "edge" : "arc");
  }

  /** Each class with true, false, or null if it is undecided. */
  static Map<String, @Nullable Boolean> facts(Map<GraphClass, Membership> verdicts) {
    Map<String, @Nullable Boolean> facts = new LinkedHashMap<>();
    verdicts.forEach((asked, verdict) -> facts.put(asked.toString(), verdict.holds().orElse(null)));
    return facts;
  }

  /**
   * The start of a line, and then the classes left and entered. The classes nest, so it names only
   * the widest that was left and the narrowest that was entered.
   */
  StyledLine headline(String start, boolean namesLeftOut) {
    List<StyledLine.Span> spans = new ArrayList<>();
    spans.add(new StyledLine.Span(start, StyledLine.PLAIN));
    if (!report.before().equals(report.after())) {
      addChanges(spans);
    }
    if (namesLeftOut && !report.leftOut().isEmpty()) {
      spans.add(
          new StyledLine.Span(" (Not tested at this size: the other classes.)", StyledLine.FAINT));
    }
    return new StyledLine(spans);
  }

  private void addChanges(List<StyledLine.Span> spans) {
    boolean network = edited.value().kind() == Kind.NETWORK;
    telling(report.left(), true)
        .map(left -> (network ? " Its BMG is no longer " : " No longer ") + left.noun() + ".")
        .ifPresent(text -> spans.add(new StyledLine.Span(text, StyledLine.RED)));
    telling(report.entered(), false)
        .map(
            entered ->
                (network ? " Its BMG is now " : " Now ")
                    + (entered != GraphClass.BMG && report.entered().contains(GraphClass.BMG)
                        ? "a BMG. It is even "
                        : "")
                    + entered.noun()
                    + ".")
        .ifPresent(text -> spans.add(new StyledLine.Span(text, StyledLine.GREEN)));
    if (spans.size() == 1) {
      addUndecided(
          spans,
          report.after().keySet().stream()
              .filter(asked -> report.before().get(asked) != report.after().get(asked))
              .toList());
    }
  }

  /** The widest or the narrowest of some classes. A class of BMGs goes before any other. */
  private static Optional<GraphClass> telling(List<GraphClass> moved, boolean widest) {
    Comparator<GraphClass> byWidth = Comparator.comparingLong(GraphClass::breadth);
    return moved.stream()
        .max(
            Comparator.<GraphClass, Boolean>comparing(it -> it.liesIn(GraphClass.BMG))
                .thenComparing(widest ? byWidth : byWidth.reversed())
                .thenComparing(it -> it.liesIn(GraphClass.WEAK)));
  }

  private static void addUndecided(List<StyledLine.Span> spans, List<GraphClass> classes) {
    if (!classes.isEmpty()) {
      String text = " (Undecided now or before: " + Words.some(classes, classes.size()) + ".)";
      spans.add(new StyledLine.Span(text, StyledLine.FAINT));
    }
  }

  /** Adds the keys {@code gained} and {@code lost}, and says what they hold. */
  void addArcs(Result result, Structure before) {
    if (report.scope() == EditReport.Scope.COMPARED) {
      boolean matches = before.kind() == Kind.NETWORK;
      result.putArcs("gained", report.gained()).putArcs("lost", report.lost());
      if (!report.gained().isEmpty()) {
        result.line(Phrase.of("  gains ", Views.map(report.gained(), edited::spell)));
      }
      if (!report.lost().isEmpty()) {
        result.line(Phrase.of("  loses ", Views.map(report.lost(), edited::spell)));
      }
      if (matches && report.gained().isEmpty() && report.lost().isEmpty()) {
        result.line(StyledLine.of("  The best matches stay.", StyledLine.FAINT));
      }
      return;
    }
    result.note("gained", null).note("lost", null);
    if (report.scope() == EditReport.Scope.TOO_LARGE) {
      String text = "  Best matches are not compared at this size. `whatif` compares them.";
      result.line(StyledLine.of(text, StyledLine.FAINT));
    } else if (before instanceof Network old && old.isFinished()) {
      result.line("  " + whatIsMissing(edited.network()));
    }
  }

  /** Why a network has no best matches. */
  static String whatIsMissing(Network unfinished) {
    try {
      Raw.finishedDag(unfinished);
      return "It had no best matches to compare with.";
    } catch (BmgException e) {
      return "No best matches for now. " + e.getMessage();
    }
  }

  /** The keys {@code before}, {@code after} and {@code left_out}. */
  Map<String, ?> verdicts() {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("before", facts(report.before()));
    keys.put("after", facts(report.after()));
    keys.put("left_out", leftOut());
    return keys;
  }

  /** The classes that were left out, and "matches" if a network's were. */
  List<String> leftOut() {
    return edited.value().kind() == Kind.NETWORK && report.scope() != EditReport.Scope.COMPARED
        ? List.of("matches")
        : report.leftOut().stream().map(GraphClass::toString).toList();
  }
}
