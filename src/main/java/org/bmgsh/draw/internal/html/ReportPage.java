package org.bmgsh.draw.internal.html;

import static org.bmgsh.draw.internal.style.Markup.escape;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bmgsh.draw.internal.style.Markup;
import org.bmgsh.graph.internal.text.Words;

/** A page of prose, commands, their output and pictures, in the order in which they are added. */
public final class ReportPage {
  /** A piece of output, with the parameters of its ANSI style such as "1;31", or none. */
  public record Run(String text, String style) {}

  /** A picture as an svg element, and the words under it. */
  public record Figure(String svg, String caption) {}

  private static final Map<String, String> CLASSES =
      Map.of("1", "bold", "2", "faint", "31", "red", "32", "green", "33", "amber");

  /** About so many letters of a long line stand before its fold. */
  private static final int WIDEST = 200;

  /** The start of a style that picks one of 256 colors. */
  private static final String INDEXED = "38;5;";

  private static final Pattern WIDTH = Pattern.compile("<svg [^>]*?width=\"([0-9.]+)\"");

  private final String title;
  private final StringBuilder body = new StringBuilder();

  public ReportPage(String title) {
    this.title = title;
  }

  /** Adds paragraphs, which empty lines part. One with an indented line keeps its layout. */
  public void prose(List<String> lines) {
    String text =
        lines.stream().map(line -> escape(line.stripTrailing())).collect(Collectors.joining("\n"));
    for (String paragraph : text.split("\n{2,}", -1)) {
      if (paragraph.startsWith("  ") || paragraph.contains("\n  ")) {
        body.append("<pre class=\"prose\">").append(paragraph).append("</pre>\n");
      } else if (!paragraph.isBlank()) {
        body.append("<p>").append(paragraph.replaceAll("`([^`]+)`", "<code>$1</code>"));
        body.append("</p>\n");
      }
    }
  }

  /** Adds a remark on the page itself. */
  public void notice(String text) {
    body.append("<p class=\"notice\">").append(escape(text)).append("</p>\n");
  }

  /** Says which command ran the steps that follow. */
  public void source(String command) {
    body.append("<p class=\"source\">The steps of <code>").append(escape(command));
    body.append("</code></p>\n");
  }

  /** Adds a command, which may have several lines. */
  public void command(String prompt, String command) {
    body.append("<pre class=\"exchange command\"><span class=\"faint\">").append(escape(prompt));
    body.append("</span><kbd>");
    body.append(command.lines().map(ReportPage::line).collect(Collectors.joining("\n")));
    body.append("</kbd></pre>\n");
  }

  /**
   * Adds lines of output. Those after the first so many are folded, as are the ends of long ones.
   */
  public void lines(List<List<Run>> lines, int shown) {
    boolean many = lines.size() - 1 > shown;
    boolean wide = false;
    body.append("<div class=\"exchange\"><pre><samp>");
    for (int i = 0; i < lines.size(); i++) {
      body.append(many && i == shown ? "<span class=\"rest\">" : "").append(i == 0 ? "" : "\n");
      for (Run run : lines.get(i)) {
        wide |= run(run);
      }
    }
    body.append(many ? "</span>" : "").append("</samp></pre>");
    endFold(many ? "all " + Words.count(lines.size(), "line") : wide ? "in full" : "");
  }

  /**
   * Adds a header and rows. Those after the first so many are folded. A wide table scrolls on a
   * screen, and is printed in parts.
   */
  public void table(List<List<String>> rows, int shown) {
    boolean many = rows.size() - 2 > shown;
    List<List<Integer>> parts = ColumnGroups.of(rows);
    body.append("<div class=\"exchange\"><div class=\"scroll");
    body.append(parts.size() > 1 ? " screen" : "").append("\">");
    boolean wide = grid(rows, many ? shown : rows.size());
    body.append("</div>");
    for (int i = 0; parts.size() > 1 && i < parts.size(); i++) {
      List<Integer> columns = parts.get(i);
      body.append("<div class=\"paper\"><p class=\"faint\">");
      body.append("Part " + (i + 1) + " of " + parts.size() + " of the columns</p>");
      grid(rows.stream().map(row -> cells(row, columns)).toList(), rows.size());
      body.append("</div>");
    }
    endFold(many ? "all " + Words.count(rows.size() - 1, "row") : wide ? "in full" : "");
  }

  private static List<String> cells(List<String> row, List<Integer> columns) {
    return columns.stream().map(i -> i < row.size() ? row.get(i) : "").toList();
  }

  /** Adds a table element, and tells whether the end of a cell is folded. */
  private boolean grid(List<List<String>> rows, int shown) {
    body.append("<table>\n<thead>");
    boolean wide = row(rows.get(0), "th");
    body.append("</thead><tbody>");
    for (int i = 1; i < rows.size(); i++) {
      body.append(i - 1 == shown ? "</tbody><tbody class=\"rest\">" : "");
      wide |= row(rows.get(i), "td");
    }
    body.append("</tbody></table>");
    return wide;
  }

  private boolean row(List<String> cells, String tag) {
    boolean wide = false;
    body.append("<tr>");
    for (String cell : cells) {
      body.append(
          "<" + tag + (cell.length() > ColumnGroups.WIDEST_CELL ? " class=\"long\">" : ">"));
      wide |= run(new Run(cell, ""));
      body.append("</" + tag + ">");
    }
    body.append("</tr>\n");
    return wide;
  }

  /** Ends a block. The style sheet hides its rest while the switch is closed. */
  private void endFold(String label) {
    body.append(label.isEmpty() ? "" : "<details><summary>" + label + "</summary></details>");
    body.append("</div>\n");
  }

  /** Adds a run, and tells whether its end is folded. */
  private boolean run(Run run) {
    String classes =
        Stream.of(run.style().split(";", -1))
            .filter(CLASSES::containsKey)
            .map(CLASSES::get)
            .collect(Collectors.joining(" "));
    int fold = run.text().length() > 2 * WIDEST ? run.text().indexOf(' ', WIDEST) : -1;
    String text =
        fold < 0
            ? line(run.text())
            : "%s<span class=\"dots\"></span><span class=\"rest\">%s</span>"
                .formatted(line(run.text().substring(0, fold)), line(run.text().substring(fold)));
    if (run.style().startsWith(INDEXED)) {
      String hue = indexedColor(Integer.parseInt(run.style().substring(INDEXED.length())));
      body.append("<span style=\"color: " + hue + "\">" + text + "</span>");
    } else {
      body.append(classes.isEmpty() ? text : "<span class=\"" + classes + "\">" + text + "</span>");
    }
    return fold >= 0;
  }

  /** A terminal's color from 16 on: a cube of six levels of red, green and blue, and then grays. */
  private static String indexedColor(int index) {
    return IntStream.of(36, 6, 1)
        .map(step -> (index - 16) / step % 6)
        .map(level -> index >= 232 ? 8 + 10 * (index - 232) : level == 0 ? 0 : 55 + 40 * level)
        .mapToObj(String::valueOf)
        .collect(Collectors.joining(" ", "rgb(", ")"));
  }

  /** Tabs are part of the layout of code and output. */
  private static String line(String text) {
    return Stream.of(text.split("\t", -1)).map(Markup::escape).collect(Collectors.joining("\t"));
  }

  /**
   * Adds pictures side by side. A click enlarges one, by a checkbox, since the page has no script.
   */
  public void figures(List<Figure> figures) {
    if (!figures.isEmpty()) {
      body.append("<div class=\"figures\">\n");
      for (Figure figure : figures) {
        Matcher width = WIDTH.matcher(figure.svg());
        body.append(
            "<figure style=\"--width: " + (width.find() ? width.group(1) : "800") + "px\">");
        body.append("<label><input type=\"checkbox\" aria-label=\"Enlarge the picture\">");
        body.append(figure.svg()).append("</label><figcaption>");
        body.append(escape(figure.caption())).append("</figcaption></figure>\n");
      }
      body.append("</div>\n");
    }
  }

  /** The page, with a line under its title. */
  public String html(String summary) {
    return Html.page(
        title,
        Html.resources("base.css", "report.css"),
        "<h1>" + escape(title) + "</h1>\n<p class=\"faint\">" + escape(summary) + "</p>\n" + body,
        "");
  }
}
