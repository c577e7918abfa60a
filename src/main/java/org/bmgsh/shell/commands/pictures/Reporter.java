package org.bmgsh.shell.commands.pictures;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.bmgsh.draw.internal.html.ReportPage;
import org.bmgsh.draw.internal.html.ReportPage.Figure;
import org.bmgsh.draw.internal.html.ReportPage.Run;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.shell.output.Exchange;
import org.bmgsh.shell.output.Illustration;
import org.bmgsh.shell.output.Passage;
import org.bmgsh.shell.output.StyledLine;
import org.bmgsh.shell.syntax.Statement;

/**
 * Puts commands on a page with what they printed and drew. It adds their {@link Sketches}: the
 * evidence at once, and a changed object when a run of changes to it has ended.
 */
final class Reporter {
  private final ReportPage page;
  private int commands;
  private int pictures;

  /** The objects that the last command changed, which the next may change again. */
  private Map<String, Illustration> undrawn = Map.of();

  Reporter(String title) {
    page = new ReportPage(title);
  }

  int commands() {
    return commands;
  }

  int pictures() {
    return pictures;
  }

  void notice(String text) {
    page.notice(text);
  }

  /** Adds comments, which end a run of changes. */
  void comments(List<String> comments) {
    if (!comments.isEmpty()) {
      drawChanged(Set.of(), List.of());
      page.prose(comments.stream().map(line -> line.replaceFirst("^\\s*#+ ?", "")).toList());
    }
  }

  /** Adds a command. One that ran a file or a log gives way to the steps of that. */
  void add(List<String> comments, Statement command, Exchange exchange) {
    Work.checkpoint();
    List<Passage> output = exchange.passages().stream().map(Reporter::laidOut).toList();
    Map<String, Illustration> changed = exchange.sketches().objects();
    drawChanged(comments.isEmpty() ? changed.keySet() : Set.of(), output);
    comments(comments);
    if (exchange.steps().isEmpty()) {
      commands++;
      page.command(exchange.prompt(), command.toString());
      undrawn = changed;
    } else {
      page.source(command.toString());
      exchange.steps().forEach(step -> add(step.comments(), step.statement(), step.exchange()));
      comments(exchange.closingComments());
    }
    show(output);
    show(exchange.sketches().evidence().stream().flatMap(Reporter::sketch).toList());
  }

  /** Draws the changed objects, but for those that change again and those that the output shows. */
  private void drawChanged(Set<String> changingAgain, List<Passage> output) {
    Set<String> shown = new HashSet<>();
    for (Passage passage : output) {
      if (passage instanceof Passage.Drawn drawn) {
        shown.add(drawn.svg());
      }
    }
    show(
        undrawn.entrySet().stream()
            .filter(object -> !changingAgain.contains(object.getKey()))
            .flatMap(object -> sketch(object.getValue()))
            .filter(drawn -> !shown.contains(drawn.svg()))
            .toList());
    undrawn = Map.of();
  }

  private static Stream<Passage.Drawn> sketch(Illustration unasked) {
    try {
      return Stream.of(new Passage.Drawn(unasked.drawing().svg(), unasked.name()));
    } catch (BmgException hasNoPicture) {
      return Stream.empty();
    }
  }

  private static Passage laidOut(Passage passage) {
    if (!(passage instanceof Passage.Drawing drawing)) {
      return passage;
    }
    try {
      return new Passage.Drawn(drawing.picture().svg(), drawing.caption());
    } catch (BmgException tooLarge) {
      return Exchange.tooLarge(drawing.caption());
    }
  }

  /** Adds output. Pictures that follow one another stand side by side. */
  private void show(List<? extends Passage> output) {
    List<Figure> figures = new ArrayList<>();
    for (Passage passage : output) {
      if (passage instanceof Passage.Drawn drawn) {
        figures.add(new Figure(drawn.svg(), drawn.caption()));
        pictures++;
        continue;
      }
      page.figures(figures);
      figures.clear();
      if (passage instanceof Passage.Table table) {
        page.table(table.rows(), table.shown());
      } else if (passage instanceof Passage.Lines lines) {
        page.lines(lines.lines().stream().map(Reporter::runs).toList(), lines.shown());
      }
    }
    page.figures(figures);
  }

  private static List<Run> runs(StyledLine line) {
    return line.spans().stream().map(span -> new Run(span.text(), span.style())).toList();
  }

  /** The whole page, with a line under its title. */
  String html(String summary) {
    drawChanged(Set.of(), List.of());
    return page.html(summary);
  }
}
