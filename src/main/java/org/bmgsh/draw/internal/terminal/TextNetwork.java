package org.bmgsh.draw.internal.terminal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bmgsh.draw.internal.diagram.Capacity;
import org.bmgsh.draw.internal.diagram.Diagram;
import org.bmgsh.draw.internal.diagram.Diagram.Link;
import org.bmgsh.draw.internal.diagram.Diagram.Node;
import org.bmgsh.draw.internal.scene.Legend;
import org.bmgsh.draw.internal.style.LineStyle;
import org.bmgsh.draw.internal.style.TextWidth;
import org.bmgsh.draw.internal.style.VertexMark;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.graph.internal.ink.Inks;

/**
 * Draws a network with box characters, as a tree on its side. A hybrid stands under each of its
 * parents, and its children are drawn the first time. {@link Capacity#TERMINAL} bounds the depth.
 *
 * <p>Each end has a row of its own, and a parent stands midway between its outer children, so no
 * lines cross. The cost is about the size of the picture.
 */
public final class TextNetwork {
  /** Past this width the names of plain inner vertices are dropped. */
  private static final int COMFORTABLE = 80;

  /** With at most so many ends, an empty row between them lets parents stand in the middle. */
  private static final int FEW_ENDS = 8;

  /** A longer color is not repeated after a name that holds it. */
  private static final int SHORT_COLOR = 3;

  private static final String SPECIATION = "○";
  private static final String DUPLICATION = "■";

  /** A vertex under one of its parents. */
  private static final class Twig {
    int node;
    LineStyle line = LineStyle.PLAIN;
    String note = "";
    int column;
    int row;
    final List<Twig> children = new ArrayList<>();
  }

  private final Diagram diagram;
  private final boolean plainNames;
  private final Dag dag;
  private final Map<List<Integer>, Link> lines = new HashMap<>();
  private final BitSet unfolded = new BitSet();
  private final List<Twig> ends = new ArrayList<>();
  private final TextGrid grid = new TextGrid();

  private TextNetwork(Diagram diagram, boolean plainNames) {
    this.diagram = diagram;
    this.plainNames = plainNames;
    dag = diagram.dag();
    diagram.links().forEach(link -> lines.put(List.of(link.from(), link.to()), link));
  }

  /** The drawing; with {@code keepNames} no name is dropped to make it narrower. */
  public static TextGrid of(Diagram diagram, boolean keepNames) {
    TextNetwork text = new TextNetwork(diagram, true);
    if (text.draw() > COMFORTABLE && !keepNames) {
      text = new TextNetwork(diagram, false);
      text.draw();
    }
    List<String> caption = new ArrayList<>(diagram.caption());
    for (Link link : diagram.links()) {
      if (link.directed()) {
        List<Node> nodes = diagram.nodes();
        caption.add(
            "Also lost: %s → %s."
                .formatted(
                    TextWidth.label(nodes.get(link.from()).name()),
                    TextWidth.label(nodes.get(link.to()).name())));
      }
    }
    text.grid.finish(diagram.keyed() ? text.key() : List.of(), caption);
    return text.grid;
  }

  /** Returns the width. */
  private int draw() {
    List<Twig> roots =
        Arrays.stream(dag.roots())
            .mapToObj(root -> unfold(root, innerLabel(diagram.nodes().get(root)).isEmpty() ? 1 : 0))
            .toList();
    for (int i = 0; i < ends.size(); i++) {
      ends.get(i).row = ends.size() <= FEW_ENDS ? 2 * i : i;
    }
    int leafColumn = ends.stream().mapToInt(end -> end.column).max().orElseThrow();
    for (Twig root : roots) {
      branch(root, leafColumn);
      grid.put(root.row, 0, "─".repeat(root.column), TextGrid.FAINT);
    }
    int colorColumn = 0;
    for (Twig end : ends) {
      int after = end(end, leafColumn);
      colorColumn = dag.isLeaf(end.node) ? Math.max(colorColumn, after + 2) : colorColumn;
    }
    for (Twig end : ends) {
      Node node = diagram.nodes().get(end.node);
      String color = node.color();
      if (color != null
          && !node.name().equals(color)
          && !(color.length() > SHORT_COLOR && node.label().contains(color))) {
        grid.put(
            end.row, colorColumn, TextWidth.label(color), Inks.terminalStyle(diagram.ink(node)));
      }
    }
    return grid.width();
  }

  private Twig unfold(int node, int column) {
    Twig twig = new Twig();
    twig.node = node;
    twig.column = column;
    if (dag.isLeaf(node) || unfolded.get(node)) {
      ends.add(twig);
      return twig;
    }
    unfolded.set(node);
    for (int child : dag.children.row(node)) {
      Link link = requireNonNull(lines.get(List.of(node, child)));
      int room = link.label().isEmpty() ? 0 : TextWidth.columns(link.label()) + 1;
      Twig lower = unfold(child, fork(twig) + 2 + room);
      lower.line = link.line();
      lower.note = link.label();
      twig.children.add(lower);
    }
    return twig;
  }

  /** The column in which a twig's arcs part. */
  private int fork(Twig twig) {
    String label = innerLabel(diagram.nodes().get(twig.node));
    return twig.column + (label.isEmpty() ? 0 : TextWidth.columns(label) + 1);
  }

  /** An event stands at the fork, and is no reason to name a vertex. */
  private static boolean isPlain(Node node) {
    return node.marks().stream()
        .allMatch(mark -> mark == VertexMark.SPECIATION || mark == VertexMark.DUPLICATION);
  }

  private static String event(Node node) {
    return node.is(VertexMark.SPECIATION)
        ? SPECIATION
        : node.is(VertexMark.DUPLICATION) ? DUPLICATION : "";
  }

  private String innerLabel(Node node) {
    if (isPlain(node)) {
      return plainNames ? node.label() : "";
    }
    String name = TextWidth.label(node.name());
    return (node.is(VertexMark.CUT) ? "↑" : "")
        + (node.is(VertexMark.HYBRID) ? "◇" : "")
        + (node.is(VertexMark.LCA) ? "[" + name + "]" : name)
        + (node.is(VertexMark.Q) ? "*" : "")
        + node.fate();
  }

  private void branch(Twig twig, int leafColumn) {
    if (twig.children.isEmpty()) {
      return;
    }
    twig.children.forEach(child -> branch(child, leafColumn));
    int first = twig.children.get(0).row;
    int last = twig.children.get(twig.children.size() - 1).row;
    twig.row = (first + last) / 2;
    Node node = diagram.nodes().get(twig.node);
    int fork = fork(twig);
    String style = isPlain(node) ? TextGrid.PLAIN : TextGrid.BOLD;
    int after = grid.put(twig.row, twig.column, innerLabel(node), style);
    if (twig.children.size() == 1 && event(node).isEmpty()) {
      run(twig.children.get(0), after, leafColumn);
      return;
    }
    grid.put(twig.row, after, "─".repeat(fork - after), TextGrid.FAINT);
    BitSet childRows = new BitSet();
    for (Twig child : twig.children) {
      childRows.set(child.row);
      run(child, fork + 1, leafColumn);
    }
    for (int row = first; row <= last; row++) {
      String junctions = row == first ? "│┐┌┬" : row == last ? "│┘└┴" : "│┤├┼";
      int sides = (row == twig.row ? 1 : 0) + (childRows.get(row) ? 2 : 0);
      if (row == twig.row && !event(node).isEmpty()) {
        grid.put(
            row,
            fork,
            event(node),
            node.is(VertexMark.DUPLICATION) ? TextGrid.ALARM : TextGrid.PLAIN);
      } else {
        grid.put(row, fork, junctions.substring(sides, sides + 1), TextGrid.FAINT);
      }
    }
  }

  /** Draws the level part of the arc into a twig. */
  private void run(Twig twig, int from, int leafColumn) {
    int length = (twig.children.isEmpty() ? leafColumn : twig.column) - from;
    int room = TextWidth.columns(twig.note);
    if (room > 0) {
      stroke(twig, from, length - room - 1);
      from = grid.put(twig.row, from + length - room - 1, twig.note, TextGrid.PLAIN);
    }
    stroke(twig, from, room > 0 ? 1 : length);
  }

  private void stroke(Twig twig, int from, int length) {
    switch (twig.line) {
      case FROM_LCA -> grid.put(twig.row, from, "━".repeat(length), TextGrid.BOLD);
      case TO_RIVAL -> grid.put(twig.row, from, "╍".repeat(length), TextGrid.ALARM);
      case GAINED -> grid.put(twig.row, from, "═".repeat(length), TextGrid.style(twig.line));
      case LOST -> grid.put(twig.row, from, "┄".repeat(length), TextGrid.style(twig.line));
      default -> grid.put(twig.row, from, "─".repeat(length), TextGrid.FAINT);
    }
  }

  /** Writes a leaf or a repeated hybrid, and returns the column after it. */
  private int end(Twig end, int column) {
    Node node = diagram.nodes().get(end.node);
    if (!node.leaf()) {
      return grid.put(end.row, column, innerLabel(node) + " again", TextGrid.FAINT);
    } else if (node.is(VertexMark.REST)) {
      return grid.put(end.row, column, "… " + node.label(), TextGrid.FAINT);
    }
    String marker = node.is(VertexMark.HYBRID) ? "◆" : node.color() == null ? "○" : "●";
    int after = grid.put(end.row, column, marker, Inks.terminalStyle(diagram.ink(node)));
    String label = (node.is(VertexMark.CUT) ? "↑" : "") + node.label() + node.fate();
    if (node.is(VertexMark.MATCH)) {
      return grid.put(end.row, after + 1, label + " ✓", TextGrid.BOLD);
    } else if (node.is(VertexMark.CHOSEN)) {
      return grid.put(end.row, after + 1, label + " ◀", TextGrid.BOLD);
    }
    return grid.put(
        end.row, after + 1, label, node.is(VertexMark.RIVAL) ? TextGrid.ALARM : TextGrid.PLAIN);
  }

  private List<String> key() {
    List<String> key = new ArrayList<>();
    for (VertexMark mark : VertexMark.values()) {
      String symbol =
          switch (mark) {
            case SPECIATION -> SPECIATION;
            case DUPLICATION -> DUPLICATION;
            case HYBRID -> "◇◆";
            case LCA -> "[ ]";
            case Q -> "*";
            case MATCH -> "✓";
            case CUT -> "↑";
            case REST -> "…";
            case SICOR, CHOSEN, RIVAL, BLAMED, ADDED, REMOVED, RECOLORED -> "";
          };
      if (!symbol.isEmpty() && diagram.has(mark)) {
        key.add(symbol + " " + Legend.meaning(mark, diagram));
      }
    }
    if (diagram.has(LineStyle.TO_RIVAL)) {
      key.add("╍╍ " + Legend.meaning(LineStyle.TO_RIVAL));
    }
    if (diagram.has(LineStyle.GAINED)) {
      key.add("══ " + Legend.meaning(LineStyle.GAINED));
    }
    if (diagram.has(LineStyle.LOST)) {
      key.add("┄┄ " + Legend.meaning(LineStyle.LOST));
    }
    return key;
  }
}
