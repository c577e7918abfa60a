package org.bmgsh.draw.internal.terminal;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bmgsh.draw.internal.diagram.Diagram;
import org.bmgsh.draw.internal.diagram.Diagram.Link;
import org.bmgsh.draw.internal.diagram.Diagram.Node;
import org.bmgsh.draw.internal.scene.Legend;
import org.bmgsh.draw.internal.style.LineStyle;
import org.bmgsh.draw.internal.style.TextWidth;
import org.bmgsh.draw.internal.style.VertexMark;
import org.bmgsh.graph.internal.ink.Inks;
import org.bmgsh.graph.internal.text.Visible;

/** Draws a digraph or a graph for the terminal, as its adjacency matrix in blocks of one color. */
public final class TextMatrix {
  /** Longer names give way to numbers above the columns. */
  private static final int SHORT_NAME = 4;

  /** Longer names of colors stand above their genes instead of beside them. */
  private static final int SHORT_COLOR = 12;

  private static final int COMFORTABLE = 72;

  private final Diagram diagram;
  private final List<Node> nodes;
  private final int[] order;
  private final int[] row;
  private final int[] column;
  private final TextGrid grid = new TextGrid();

  private TextMatrix(Diagram diagram) {
    this.diagram = diagram;
    nodes = diagram.nodes();
    order = IntStream.range(0, nodes.size()).toArray();
    IntArrays.stableSort(order, (a, b) -> color(a).compareTo(color(b)));
    row = new int[order.length];
    column = new int[order.length];
  }

  public static TextGrid of(Diagram diagram) {
    TextMatrix matrix = new TextMatrix(diagram);
    matrix.headings();
    matrix.cells();
    List<String> caption = new ArrayList<>(diagram.caption());
    diagram
        .faults()
        .triples()
        .forEach(triple -> caption.add("  " + Visible.name(triple.toString())));
    matrix.grid.finish(diagram.keyed() ? matrix.key() : List.of(), caption);
    return matrix.grid;
  }

  private String color(int v) {
    return requireNonNull(nodes.get(v).color());
  }

  private String rowLabel(int v) {
    Node node = nodes.get(v);
    return node.label()
        + node.fate()
        + diagram.faults().after(node)
        + (node.is(VertexMark.SICOR) ? " *" : "")
        + (node.is(VertexMark.CUT) ? " …" : "");
  }

  private int widest(IntFunction<String> text) {
    return Arrays.stream(order).map(v -> TextWidth.columns(text.apply(v))).max().orElseThrow();
  }

  private void headings() {
    int nameWidth = widest(v -> nodes.get(v).label());
    boolean numbered = nameWidth > SHORT_NAME || (nameWidth + 1) * order.length > COMFORTABLE;
    int cell = numbered ? Integer.toString(order.length).length() : nameWidth;
    boolean selfNamed = nodes.stream().allMatch(node -> node.name().equals(node.color()));
    int colorWidth = widest(v -> TextWidth.label(color(v)));
    boolean colorRows = colorWidth > SHORT_COLOR && !selfNamed;
    int nameColumn = selfNamed ? 0 : colorRows ? 2 : colorWidth + 2;
    int nextRow = 1;
    int numberColumn = nameColumn + widest(this::rowLabel) + 1;
    int next = numberColumn + (numbered ? cell + 1 : 0);
    for (int i = 0; i < order.length; i++) {
      int v = order[i];
      Node node = nodes.get(v);
      String hue = Inks.terminalStyle(diagram.ink(node));

      if (i == 0 || (!selfNamed && !color(v).equals(color(order[i - 1])))) {
        next++;
        grid.put(nextRow, 0, selfNamed ? "" : TextWidth.label(color(v)), hue);
        nextRow += colorRows ? 1 : 0;
      }
      row[v] = nextRow++;
      column[v] = next;
      next += cell + 1;
      String heading = numbered ? Integer.toString(i + 1) : node.label();
      grid.put(0, column[v], heading, hue);
      grid.put(
          row[v],
          nameColumn,
          rowLabel(v),
          node.is(VertexMark.CHOSEN)
              ? TextGrid.BOLD
              : node.is(VertexMark.BLAMED) ? TextGrid.ALARM : TextGrid.PLAIN);
      if (numbered) {
        grid.put(row[v], numberColumn + cell - heading.length(), heading, hue);
      }
    }
  }

  private void cells() {
    Map<List<Integer>, LineStyle> lines = new HashMap<>();
    for (Link link : diagram.links()) {
      lines.put(List.of(link.from(), link.to()), link.line());
      if (!link.directed()) {
        lines.put(List.of(link.to(), link.from()), link.line());
      }
    }
    for (int x : order) {
      for (int y : order) {
        LineStyle line = lines.get(List.of(x, y));
        if (line != null) {

          grid.put(row[x], column[y], symbol(line), TextGrid.style(line));
        } else if (!color(x).equals(color(y))) {
          grid.put(row[x], column[y], "·", TextGrid.FAINT);
        }
      }
    }
  }

  private static String symbol(LineStyle line) {
    return switch (line) {
      case ONE_WAY -> "→";
      case MISSING, CONFLICT_ABSENT -> "?";
      case WITHIN_COLOR, CONFLICT, HOURGLASS, UNANCHORED -> "!";
      case TO_MATCH -> "m";
      case GAINED -> "+";
      case LOST -> "−";
      default -> "●";
    };
  }

  private List<String> key() {
    List<String> key = new ArrayList<>();
    for (LineStyle line : LineStyle.values()) {
      if (diagram.has(line)) {
        key.add(symbol(line) + " " + Legend.meaningOfCell(line));
      }
    }
    if (diagram.has(VertexMark.SICOR)) {
      key.add("* " + Legend.meaning(VertexMark.SICOR, diagram));
    }
    if (diagram.has(VertexMark.CUT)) {
      key.add("… " + Legend.meaning(VertexMark.CUT, diagram));
    }
    return key;
  }
}
