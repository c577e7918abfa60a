package org.bmgsh.draw.internal.scene;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.bmgsh.draw.internal.diagram.Diagram;
import org.bmgsh.draw.internal.diagram.Diagram.Link;
import org.bmgsh.draw.internal.diagram.Diagram.Node;
import org.bmgsh.draw.internal.diagram.Evidence;
import org.bmgsh.draw.internal.diagram.Form;
import org.bmgsh.draw.internal.scene.Primitive.Anchor;
import org.bmgsh.draw.internal.scene.Primitive.Text;
import org.bmgsh.draw.internal.style.Bounds;
import org.bmgsh.draw.internal.style.LineStyle;
import org.bmgsh.draw.internal.style.Palette;
import org.bmgsh.draw.internal.style.Point;
import org.bmgsh.draw.internal.style.TextWidth;
import org.bmgsh.draw.internal.style.VertexMark;

/** The key to a diagram's colors, marks and lines, and its caption. */
public final class Legend {
  private static final double FONT = 11;
  private static final double ROW = 21;
  private static final double SAMPLE = 26;
  private static final double GAP = 14;
  private static final double NARROWEST = 300;

  /** The marks whose sample is a gene also in the legend of a network. */
  private static final Set<VertexMark> ON_A_MARKER =
      Set.of(
          VertexMark.MATCH,
          VertexMark.REST,
          VertexMark.ADDED,
          VertexMark.REMOVED,
          VertexMark.RECOLORED);

  /** A sample, which can be drawn around any point, and what it means. */
  public record Entry(Function<Point, List<Primitive>> sample, String meaning) {
    double width() {
      return SAMPLE + 3 + TextWidth.width(meaning, FONT, false) + GAP;
    }
  }

  private Legend() {}

  /** A drawing with the legend and the caption under it. */
  public static Scene addTo(Scene drawing, List<Diagram> panels) {
    return addTo(drawing, keys(panels), captions(panels));
  }

  /** A drawing with groups of entries, of which each starts a row, and sentences under it. */
  public static Scene addTo(Scene drawing, List<List<Entry>> groups, List<String> caption) {
    Bounds above = drawing.content();
    double width = Math.max(NARROWEST, above.width());
    double left = above.left() - (width - above.width()) / 2;
    List<Primitive> shapes = new ArrayList<>();
    double y = above.bottom() + 24;
    for (List<Entry> entries : groups) {
      for (List<Entry> row : rows(entries, width)) {
        double x = left + Math.max(0, width - widthOf(row) + GAP) / 2;
        for (Entry entry : row) {
          shapes.addAll(entry.sample().apply(new Point(x + SAMPLE / 2, y)));
          Point at = new Point(x + SAMPLE + 3, y);
          shapes.add(new Text(at, entry.meaning(), FONT, false, Palette.INK, Anchor.START, 0));
          x += entry.width();
        }
        y += ROW;
      }
    }
    y += 3;
    for (String sentence : caption) {
      for (String line : TextWidth.wrap(sentence, FONT, width)) {
        Point at = new Point(left + width / 2, y);
        shapes.add(new Text(at, line, FONT, false, Palette.INK, Anchor.MIDDLE, 0));
        y += FONT * 1.45;
      }
    }
    return drawing.with(new Scene.Decor(shapes));
  }

  /** The colors of all panels, and their symbols, each once. */
  static List<List<Entry>> keys(List<Diagram> panels) {
    return List.of(merged(panels, Legend::colors), merged(panels, Legend::symbols));
  }

  private static List<Entry> merged(List<Diagram> panels, Function<Diagram, List<Entry>> key) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    panels.forEach(panel -> key.apply(panel).forEach(e -> entries.putIfAbsent(e.meaning(), e)));
    return List.copyOf(entries.values());
  }

  static List<String> captions(List<Diagram> panels) {
    return panels.stream().flatMap(panel -> panel.caption().stream()).toList();
  }

  /** The colors that the labels do not tell. */
  public static List<Entry> colors(Diagram diagram) {
    return keyedColors(diagram).entrySet().stream()
        .map(
            ink ->
                new Entry(
                    at -> marker(ink.getValue(), at.plus(4, 0)), TextWidth.label(ink.getKey())))
        .toList();
  }

  /** The marker that the genes of an ink have. */
  public static List<Primitive> marker(int ink, Point at) {
    return Glyphs.body(sample(true, ""), ink, at);
  }

  /** No key is needed where each gene is its own color, or the labels name the colors. */
  public static Map<String, Integer> keyedColors(Diagram diagram) {
    boolean selfNamed =
        diagram.nodes().stream().allMatch(v -> v.color() == null || v.name().equals(v.color()));
    return !diagram.keyed() || diagram.form() == Form.MATRIX || selfNamed || diagram.inksRepeat()
        ? Map.of()
        : diagram.inks();
  }

  public static List<Entry> symbols(Diagram diagram) {
    if (!diagram.keyed()) {
      return List.of();
    } else if (diagram.form() == Form.MATRIX) {
      return cells(diagram);
    }
    List<Entry> entries = new ArrayList<>();
    if (diagram.form() == Form.FAMILIES && diagram.links().stream().anyMatch(Link::isReciprocal)) {
      entries.add(new Entry(at -> List.of(FamiliesScene.patch(at)), "reciprocal group"));
    }
    for (VertexMark mark : VertexMark.values()) {
      String meaning = meaning(mark, diagram);
      if (!meaning.isEmpty() && diagram.has(mark)) {
        boolean gene = !diagram.layered() || ON_A_MARKER.contains(mark);
        Node node = sample(gene, mark == VertexMark.LCA || mark == VertexMark.Q ? " " : "", mark);
        entries.add(new Entry(at -> Glyphs.body(node, -1, at), meaning));
      }
    }
    for (LineStyle line : LineStyle.values()) {
      String meaning = meaning(line);
      if (!meaning.isEmpty() && diagram.has(line)) {
        boolean head = diagram.links().stream().anyMatch(l -> l.line() == line && l.directed());
        entries.add(
            new Entry(
                at -> Glyphs.line(at.plus(-11, 0), null, at.plus(11, 0), line.paint(), head),
                meaning));
      }
    }
    return entries;
  }

  private static List<Entry> cells(Diagram matrix) {
    List<Entry> entries = new ArrayList<>();
    for (LineStyle line : LineStyle.values()) {
      if (matrix.has(line)) {
        entries.add(cell(5, line, meaningOfCell(line)));
      }
    }
    if (!matrix.faults().lacks().isEmpty()) {
      entries.add(cell(11, LineStyle.MISSING, "no arc into this color"));
    }
    return entries;
  }

  private static Entry cell(double reach, LineStyle line, String meaning) {
    return new Entry(
        at ->
            List.of(
                Glyphs.box(
                    Bounds.around(at.plus(11 - reach, 0), reach, 5), MatrixScene.paint(line))),
        meaning);
  }

  /** What a line means as a cell of a matrix. */
  public static String meaningOfCell(LineStyle line) {
    return switch (line) {
      case ONE_WAY -> "row to column only";
      case PLAIN -> "edge";
      default -> meaning(line);
    };
  }

  /** Empty for what needs no key. */
  public static String meaning(VertexMark mark, Diagram diagram) {
    Evidence evidence = diagram.evidence();
    return switch (mark) {
      case SPECIATION -> "speciation";
      case DUPLICATION -> "duplication";
      case HYBRID -> "hybrid";
      case SICOR -> "sicor";
      case MATCH -> "best match";
      case LCA -> evidence == null ? "" : evidence.lcaName();
      case Q -> evidence == null ? "" : evidence.qName();
      case CUT -> diagram.layered() ? "has parents not shown" : "has neighbors not shown";
      case REST -> "children not shown";
      case ADDED -> "added";
      case REMOVED -> "removed";
      case RECOLORED -> "recolored";
      case CHOSEN, RIVAL, BLAMED -> "";
    };
  }

  /** Empty for what needs no key. */
  public static String meaning(LineStyle line) {
    return switch (line) {
      case ONE_WAY -> "one way";
      case RECIPROCAL -> "both ways";
      case TO_HYBRID -> "arc into a hybrid";
      case TO_RIVAL -> "to a closer gene";
      case MISSING -> "missing";
      case WITHIN_COLOR -> "within one color";
      case OFF_BACKBONE -> "from a further parent";
      case NO_LENGTH -> "no length given";
      case CONFLICT -> "arc of the conflict";
      case CONFLICT_ABSENT -> "non-arc of the conflict";
      case HOURGLASS -> "hourglass";
      case UNANCHORED -> "has no anchor";
      case TO_MATCH -> "to a best match";
      case GAINED -> "gained";
      case LOST -> "lost";
      case TO_REST, FADED, PLAIN, FROM_LCA -> "";
    };
  }

  private static Node sample(boolean gene, String label, VertexMark... marks) {
    return new Node(-1, "", label, gene, null, Set.of(marks));
  }

  private static List<List<Entry>> rows(List<Entry> entries, double width) {
    List<List<Entry>> rows = new ArrayList<>();
    for (Entry entry : entries) {
      if (rows.isEmpty() || widthOf(rows.get(rows.size() - 1)) + entry.width() > width + GAP) {
        rows.add(new ArrayList<>());
      }
      rows.get(rows.size() - 1).add(entry);
    }
    return rows;
  }

  private static double widthOf(List<Entry> row) {
    return row.stream().mapToDouble(Entry::width).sum();
  }
}
