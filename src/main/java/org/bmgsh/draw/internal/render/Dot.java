package org.bmgsh.draw.internal.render;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.bmgsh.draw.internal.diagram.Diagram;
import org.bmgsh.draw.internal.diagram.Diagram.Link;
import org.bmgsh.draw.internal.diagram.Diagram.Node;
import org.bmgsh.draw.internal.diagram.Form;
import org.bmgsh.draw.internal.scene.Legend;
import org.bmgsh.draw.internal.style.LineStyle;
import org.bmgsh.draw.internal.style.Markup;
import org.bmgsh.draw.internal.style.Palette;
import org.bmgsh.draw.internal.style.Point;
import org.bmgsh.draw.internal.style.TextWidth;
import org.bmgsh.draw.internal.style.VertexMark;
import org.bmgsh.graph.internal.ink.Inks;

/** Writes a diagram for Graphviz to lay out. Names occur only in labels, never as identifiers. */
public final class Dot {
  private static final List<VertexMark> SEEN_WITHOUT_LABEL =
      List.of(VertexMark.SPECIATION, VertexMark.DUPLICATION, VertexMark.HYBRID, VertexMark.CUT);

  private final Diagram diagram;
  private final StringBuilder out = new StringBuilder();

  private Dot(Diagram diagram) {
    this.diagram = diagram;
  }

  public static String of(Diagram diagram) {
    return new Dot(diagram).write();
  }

  private String write() {
    out.append("digraph {\n  graph [fontname=Helvetica, fontsize=11, nodesep=0.2, ");
    out.append(
            diagram.form() == Form.CLADOGRAM
                ? "rankdir=LR, ranksep=0.35"
                : diagram.layered() ? "ranksep=0.35" : "rankdir=LR, ranksep=0.9, newrank=true")
        .append("];\n");
    out.append("  node [fontname=Helvetica, fontsize=11, shape=box, style=\"filled,rounded\",");
    out.append(" fillcolor=white, width=0.25, height=0.25, margin=\"0.07,0.03\"];\n");
    out.append("  edge [arrowsize=0.7];\n");
    if (diagram.layered()) {
      nodes("  ", node -> !node.leaf());
      out.append("  {\n    rank=sink;\n");
      nodes("    ", Node::leaf);
      out.append("  }\n");
    } else {
      clusters();
    }
    diagram.links().forEach(this::link);
    legend();
    return out.append("}\n").toString();
  }

  /** A column per color. */
  private void clusters() {
    int cluster = 0;
    for (Map.Entry<String, Integer> ink : diagram.inks().entrySet()) {
      out.append("  subgraph cluster_" + cluster++ + " {\n    rank=same; style=rounded; color=");
      out.append(quoted(Inks.hue(ink.getValue())));
      out.append("; label=" + quoted(TextWidth.label(ink.getKey())) + ";\n");
      nodes("    ", node -> ink.getKey().equals(node.color()));
      out.append("  }\n");
    }
  }

  private void nodes(String indent, Predicate<Node> wanted) {
    for (int v = 0; v < diagram.nodes().size(); v++) {
      Node node = diagram.nodes().get(v);
      if (wanted.test(node)) {
        String look =
            attributes(node).entrySet().stream()
                .map(attribute -> attribute.getKey() + "=" + quoted(attribute.getValue()))
                .collect(Collectors.joining(", "));
        out.append(indent + "n" + v + " [" + look + "];\n");
      }
    }
  }

  private Map<String, String> attributes(Node node) {
    Map<String, String> look = new LinkedHashMap<>();
    look.put("label", node.leaf() ? label(node) + diagram.faults().after(node) : node.label());
    if (node.color() != null) {
      look.put("fillcolor", Palette.tint(diagram.ink(node)));
      look.put("color", Inks.hue(diagram.ink(node)));
      look.put("penwidth", "2");
    } else if (node.label().isEmpty()) {
      String size = Collections.disjoint(node.marks(), SEEN_WITHOUT_LABEL) ? "0.05" : "0.16";
      look.putAll(new TreeMap<>(Map.of("shape", "circle", "width", size, "height", size)));
      look.put("fixedsize", "true");
      look.put("fillcolor", node.is(VertexMark.CUT) ? Palette.PAPER : Palette.INK);
    }
    for (VertexMark mark : node.marks()) {
      look.putAll(new TreeMap<>(attributes(mark, node)));
    }
    return look;
  }

  private static Map<String, String> attributes(VertexMark mark, Node node) {
    return switch (mark) {
      case SPECIATION ->
          Map.of("color", Palette.SPECIATION_EDGE, "fillcolor", Palette.SPECIATION_FILL);
      case DUPLICATION ->
          Map.of(
              "shape",
              "box",
              "style",
              "filled",
              "color",
              Palette.DUPLICATION_EDGE,
              "fillcolor",
              Palette.DUPLICATION_FILL);
      case HYBRID ->
          node.leaf()
              ? Map.of("shape", "octagon", "style", "filled")
              : Map.of("shape", "diamond", "style", "filled", "fillcolor", Palette.HYBRID_FILL);
      case SICOR -> Map.of("peripheries", "2");
      case CHOSEN -> Map.of("fontname", "Helvetica-Bold", "color", Palette.INK, "penwidth", "2");
      case RIVAL, BLAMED -> Map.of("fontname", "Helvetica-Bold", "fontcolor", Palette.ALARM);
      case LCA -> Map.of("fillcolor", Palette.INK, "fontcolor", Palette.PAPER);
      case Q, MATCH -> Map.of("color", Palette.HALO, "penwidth", "5");
      case CUT -> Map.of("style", "filled,dashed");
      case ADDED -> Map.of("color", LineStyle.GAINED.color, "penwidth", "4");
      case REMOVED ->
          Map.of(
              "color", LineStyle.LOST.color, "style", "filled,dashed", "fontcolor", Palette.MUTED);
      case RECOLORED -> Map.of("color", Palette.HALO, "penwidth", "4");
      case REST -> Map.of("shape", "plaintext", "fontcolor", Palette.MUTED);
    };
  }

  /** Graphviz has no second marker for a hue, so past the hues a leaf names its color. */
  private String label(Node gene) {
    String color = gene.color();
    boolean repeats = diagram.inks().values().stream().anyMatch(Inks::repeatsHue);
    return diagram.layered() && repeats && color != null && !gene.name().contains(color)
        ? gene.label() + " (" + TextWidth.label(color) + ")"
        : gene.label();
  }

  private void link(Link link) {
    LineStyle line = link.line();
    out.append("  n" + link.from() + " -> n" + link.to() + " [color=" + quoted(line.color));
    out.append(", penwidth=" + Point.format(line.width));
    out.append(link.label().isEmpty() ? "" : ", fontsize=10, label=" + quoted(link.label()));
    out.append(line.dashed ? ", style=dashed" : "");
    out.append(link.directed() ? "" : ", dir=none").append("];\n");
  }

  private void legend() {
    List<String> rows = new ArrayList<>();
    if (diagram.layered()) {
      Legend.keyedColors(diagram)
          .forEach((color, ink) -> rows.add(row("■", Inks.hue(ink), TextWidth.label(color))));
    }
    for (VertexMark mark : VertexMark.values()) {
      String meaning = Legend.meaning(mark, diagram);
      if (diagram.keyed() && !meaning.isEmpty() && diagram.has(mark)) {
        rows.add(row(symbol(mark), ink(mark), meaning));
      }
    }
    for (LineStyle line : LineStyle.values()) {
      if (diagram.keyed() && !Legend.meaning(line).isEmpty() && diagram.has(line)) {
        rows.add(row(symbol(line), line.color, Legend.meaning(line)));
      }
    }
    diagram.caption().forEach(sentence -> rows.add(row(" ", Palette.INK, sentence)));
    if (!rows.isEmpty()) {
      out.append("  label=<<table border=\"0\" cellpadding=\"0\">\n");
      rows.forEach(out::append);
      out.append("  </table>>;\n");
    }
  }

  private static String ink(VertexMark mark) {
    return switch (mark) {
      case SPECIATION -> Palette.SPECIATION_EDGE;
      case DUPLICATION -> Palette.DUPLICATION_EDGE;
      case Q, MATCH, RECOLORED -> Palette.HALO;
      case ADDED -> LineStyle.GAINED.color;
      case REMOVED -> LineStyle.LOST.color;
      default -> Palette.INK;
    };
  }

  private static String symbol(LineStyle line) {
    return line == LineStyle.ONE_WAY ? "—→" : line.dashed ? "- - -" : "——";
  }

  private static String symbol(VertexMark mark) {
    return switch (mark) {
      case SPECIATION -> "○";
      case DUPLICATION -> "□";
      case HYBRID -> "◇";
      case SICOR -> "◎";
      case CUT, REMOVED -> "◌";
      case REST -> "+n";
      case LCA, Q, MATCH, CHOSEN, RIVAL, BLAMED, ADDED, RECOLORED -> "●";
    };
  }

  /** In an HTML label Graphviz still reads a backslash as the start of a placeholder. */
  private static String row(String symbol, String color, String meaning) {
    return "    <tr><td><font color=\"%s\">%s</font></td><td align=\"left\"> %s</td></tr>\n"
        .formatted(color, symbol, Markup.escape(meaning).replace("\\", "\\\\"));
  }

  /** Graphviz reads backslashes and HTML entities in a label. */
  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;") + '"';
  }
}
