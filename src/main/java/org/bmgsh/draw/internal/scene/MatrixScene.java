package org.bmgsh.draw.internal.scene;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bmgsh.draw.internal.diagram.Diagram;
import org.bmgsh.draw.internal.diagram.Diagram.Link;
import org.bmgsh.draw.internal.diagram.Diagram.Node;
import org.bmgsh.draw.internal.diagram.Readability;
import org.bmgsh.draw.internal.scene.Primitive.Anchor;
import org.bmgsh.draw.internal.scene.Primitive.Text;
import org.bmgsh.draw.internal.style.Bounds;
import org.bmgsh.draw.internal.style.LineStyle;
import org.bmgsh.draw.internal.style.Paint;
import org.bmgsh.draw.internal.style.Palette;
import org.bmgsh.draw.internal.style.Point;
import org.bmgsh.draw.internal.style.TextWidth;
import org.bmgsh.draw.internal.style.VertexMark;
import org.bmgsh.graph.internal.ink.Inks;
import org.bmgsh.graph.internal.work.Work;

/**
 * Draws a digraph or a graph as its adjacency matrix, in blocks of one color. Within a block the
 * genes keep the order of the diagram. Equal cells that follow each other in a row are one box, so
 * the file grows with the runs and not with the square of the genes.
 */
final class MatrixScene {
  private static final double STRIP = 6;
  private static final double COLOR_FONT = 13;
  private static final Paint GRID = Paint.stroked("#E6E8EB", 0.5);
  private static final Paint BORDER = Paint.stroked("#8A9099", 0.7);
  private static final String ONE_WAY = "#9DA9B8";
  private static final String HOLLOW = "#FDE9E4";

  /** With a longer name, numbers stand above the columns. */
  private static final int LONG_NAME = 20;

  /** The genes of one color, by their rows. */
  private record Block(String color, int ink, int start, int end) {}

  private final Diagram diagram;
  private final List<Node> nodes;
  private final int size;
  private final double cell;
  private final boolean numbered;
  private final int[] row;
  private final Map<String, Block> blocks = new LinkedHashMap<>();

  private MatrixScene(Diagram diagram) {
    this.diagram = diagram;
    nodes = diagram.nodes();
    size = nodes.size();
    boolean named = size <= Readability.NAMED_ROWS;
    cell =
        Math.max(named ? 4 : 1, Math.min(18, Math.floor(2 * (named ? 800.0 : 1_400.0) / size) / 2));
    numbered = nodes.stream().anyMatch(gene -> TextWidth.columns(gene.label()) > LONG_NAME);
    row = new int[size];
    Map<String, List<Integer>> members =
        IntStream.range(0, size)
            .boxed()
            .collect(Collectors.groupingBy(v -> String.valueOf(nodes.get(v).color())));
    int next = 0;
    for (Map.Entry<String, Integer> ink : diagram.inks().entrySet()) {
      int start = next;
      for (int v : members.getOrDefault(ink.getKey(), List.of())) {
        row[v] = next++;
      }
      blocks.put(ink.getKey(), new Block(ink.getKey(), ink.getValue(), start, next));
    }
  }

  static Scene of(Diagram diagram) {
    MatrixScene matrix = new MatrixScene(diagram);
    List<Scene.Group> groups = new ArrayList<>();
    groups.add(new Scene.Decor(matrix.blocks.values().stream().flatMap(matrix::block).toList()));
    groups.add(new Scene.Decor(matrix.cells(line -> !line.standsOut())));
    groups.add(new Scene.Decor(matrix.grid()));
    groups.add(new Scene.Decor(matrix.lacks()));
    groups.add(new Scene.Decor(matrix.cells(LineStyle::standsOut)));
    IntStream.range(0, matrix.size).mapToObj(matrix::gene).forEach(groups::add);
    return new Scene(groups);
  }

  /** How a cell shows a line. What is absent is hollow. */
  static Paint paint(LineStyle line) {
    if (line.isAbsent()) {
      return Paint.of(HOLLOW, line.color, 1.2);
    }
    return Paint.filled(line == LineStyle.ONE_WAY ? ONE_WAY : line.color);
  }

  private Bounds box(int top, int bottom, int left, int right) {
    return new Bounds(left * cell, top * cell, right * cell, bottom * cell);
  }

  /** The block on the diagonal, and a strip on the right and at the bottom. */
  private Stream<Primitive> block(Block block) {
    Bounds own = box(block.start, block.end, block.start, block.end);
    double edge = size * cell + 3;
    Paint hue = Paint.filled(Inks.hue(block.ink));
    double font = Math.min(Math.max(COLOR_FONT, edge / 70), 0.8 * own.height());
    Point beside = new Point(edge + STRIP + 5, own.center().y());
    return Stream.of(
        Glyphs.box(own, Paint.filled(Palette.tint(block.ink))),
        Glyphs.box(new Bounds(edge, own.top(), edge + STRIP, own.bottom()), hue),
        Glyphs.box(new Bounds(own.left(), edge, own.right(), edge + STRIP), hue),
        new Text(beside, TextWidth.label(block.color), font, false, Palette.INK, Anchor.START, 0));
  }

  private List<Primitive> cells(Predicate<LineStyle> wanted) {
    List<SortedMap<Integer, LineStyle>> rows =
        Stream.<SortedMap<Integer, LineStyle>>generate(TreeMap::new).limit(size).toList();
    for (Link link : diagram.links()) {
      if (wanted.test(link.line())) {
        rows.get(row[link.from()]).put(row[link.to()], link.line());
        if (!link.directed()) {
          rows.get(row[link.to()]).put(row[link.from()], link.line());
        }
      }
    }
    List<Primitive> boxes = new ArrayList<>();
    for (int y = 0; y < size; y++) {
      Work.checkpoint();
      SortedMap<Integer, LineStyle> lines = rows.get(y);
      int end = 0;
      for (Map.Entry<Integer, LineStyle> first : lines.entrySet()) {
        if (first.getKey() >= end) {
          end = first.getKey() + 1;
          while (lines.get(end) == first.getValue() && !first.getValue().isAbsent()) {
            end++;
          }
          boxes.add(Glyphs.box(box(y, y + 1, first.getKey(), end), paint(first.getValue())));
        }
      }
    }
    return boxes;
  }

  /** A hollow box where a row has no arc into a color. */
  private List<Primitive> lacks() {
    List<Primitive> boxes = new ArrayList<>();
    for (int v = 0; v < size; v++) {
      for (String color : diagram.faults().lackedBy(nodes.get(v))) {
        Block block = blocks.get(color);
        if (block != null) {
          Paint paint = Paint.of(HOLLOW, Palette.ALARM, Math.min(1.2, cell / 8));
          boxes.add(Glyphs.box(box(row[v], row[v] + 1, block.start, block.end), paint));
        }
      }
    }
    return boxes;
  }

  private List<Primitive> grid() {
    List<Primitive> lines = new ArrayList<>();
    for (int i = 1; i < size && cell >= 8; i++) {
      lines.addAll(cross(i, GRID));
    }
    lines.addAll(cross(0, BORDER));
    blocks.values().forEach(block -> lines.addAll(cross(block.end, BORDER)));
    return lines;
  }

  private List<Primitive> cross(int before, Paint paint) {
    double at = before * cell;
    return List.of(
        Glyphs.straight(new Point(0, at), new Point(size * cell, at), paint),
        Glyphs.straight(new Point(at, 0), new Point(at, size * cell), paint));
  }

  /** The name left of its row and above its column. */
  private Scene.Group gene(int v) {
    Node node = nodes.get(v);
    double middle = (row[v] + 0.5) * cell;
    Point left = new Point(-4, middle);
    if (size > Readability.NAMED_ROWS) {
      Paint hue =
          Paint.filled(node.is(VertexMark.BLAMED) ? Palette.ALARM : Inks.hue(diagram.ink(node)));
      return new Scene.Vertex(
          node,
          left,
          List.of(Glyphs.box(Bounds.around(left.plus(-2, 0), STRIP / 2, cell / 2), hue)));
    }
    Text style = Glyphs.geneLabel(diagram, node, left, Anchor.END, 0);
    double font = Math.min(style.size(), Math.floor(8 * cell) / 10);
    Point above = new Point(middle, -4);
    String number = Integer.toString(row[v] + 1);
    double indent = TextWidth.width(Integer.toString(size), font, false) + font / 2;
    List<Primitive> texts = new ArrayList<>();
    texts.add(
        new Text(
            left.plus(numbered ? -indent : 0, 0),
            node.label() + node.fate(),
            font,
            style.bold(),
            style.color(),
            Anchor.END,
            0));
    if (numbered) {
      texts.add(new Text(left, number, font, false, Palette.MUTED, Anchor.END, 0));
      texts.add(
          size < 100
              ? new Text(
                  above.plus(0, -font / 2),
                  number,
                  0.85 * font,
                  false,
                  Palette.MUTED,
                  Anchor.MIDDLE,
                  0)
              : new Text(above, number, font, false, Palette.MUTED, Anchor.START, -90));
    } else {
      texts.add(
          new Text(above, node.label(), font, style.bold(), style.color(), Anchor.START, -90));
    }
    return new Scene.Vertex(node, left, texts);
  }
}
