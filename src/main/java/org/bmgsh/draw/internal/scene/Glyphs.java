package org.bmgsh.draw.internal.scene;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.bmgsh.draw.internal.diagram.Diagram;
import org.bmgsh.draw.internal.diagram.Diagram.Node;
import org.bmgsh.draw.internal.scene.Primitive.Anchor;
import org.bmgsh.draw.internal.scene.Primitive.Circle;
import org.bmgsh.draw.internal.scene.Primitive.Curve;
import org.bmgsh.draw.internal.scene.Primitive.Pill;
import org.bmgsh.draw.internal.scene.Primitive.Polygon;
import org.bmgsh.draw.internal.scene.Primitive.Segment;
import org.bmgsh.draw.internal.scene.Primitive.Text;
import org.bmgsh.draw.internal.style.Bounds;
import org.bmgsh.draw.internal.style.LineStyle;
import org.bmgsh.draw.internal.style.Paint;
import org.bmgsh.draw.internal.style.Palette;
import org.bmgsh.draw.internal.style.Point;
import org.bmgsh.draw.internal.style.TextWidth;
import org.bmgsh.draw.internal.style.VertexMark;
import org.bmgsh.graph.internal.ink.Inks;
import org.bmgsh.graph.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The look of vertices and arrows, for the drawing and its legend alike. */
final class Glyphs {
  private static final double GENE_FONT = 12;

  private static final double INNER_FONT = 10.5;
  private static final double SMALL_FONT = 10;
  private static final double MARKER = 5.5;
  private static final double ARROW = 8;
  private static final String ADDED_GLOW = "#8FDDBE";
  private static final String BLAMED_GLOW = "#F3B4BF";

  private static final Set<VertexMark> LARGE_DOT =
      Set.of(VertexMark.CUT, VertexMark.LCA, VertexMark.CHOSEN);

  private Glyphs() {}

  /** The shapes of a node, without the label of a gene. */
  static List<Primitive> body(Node node, int ink, Point at) {
    List<Primitive> shapes = new ArrayList<>();
    if (node.is(VertexMark.REST)) {
      for (int i = -1; i <= 1; i++) {
        shapes.add(new Circle(at.plus(4 * i, 2), 1.2, Paint.filled(Palette.MUTED)));
      }
    } else if (node.leaf()) {
      addGene(shapes, node, ink, at);
    } else {
      addInner(shapes, node, at);
    }
    return shapes;
  }

  /** The shapes of a node whose name stands beside it. A vertex that only forks has none to see. */
  static List<Primitive> bare(Node node, int ink, Point at) {
    if (!node.leaf() && node.marks().isEmpty()) {
      return new ArrayList<>(
          List.of(
              new Circle(at, node.label().isEmpty() ? 0 : 2, Paint.filled(LineStyle.PLAIN.color))));
    }
    return body(
        new Node(node.id(), node.name(), "", node.leaf(), node.color(), node.marks()), ink, at);
  }

  /** Half the width of a node's body. */
  static double reach(Node node) {
    Point origin = new Point(0, 0);
    return body(node, 0, origin).stream()
        .mapToDouble(shape -> shape.bounds().right())
        .max()
        .orElseThrow();
  }

  static Text geneLabel(Diagram diagram, Node gene, Point at, Anchor anchor, double angle) {
    boolean blamed = gene.is(VertexMark.RIVAL) || gene.is(VertexMark.BLAMED);
    String color =
        blamed
            ? Palette.ALARM
            : gene.is(VertexMark.REST) || gene.is(VertexMark.REMOVED) ? Palette.MUTED : Palette.INK;
    boolean bold = gene.is(VertexMark.CHOSEN) || blamed;
    return new Text(at, diagram.geneLabel(gene), GENE_FONT, bold, color, anchor, angle);
  }

  /** A small text around the origin. */
  static Text small(String text, String color) {
    return new Text(new Point(0, 0), text, SMALL_FONT, false, color, Anchor.MIDDLE, 0);
  }

  /** A scene that says under it how many labels found no place, if any did not. */
  static Scene noRoom(Scene scene, int labels) {
    if (labels == 0) {
      return scene;
    }
    String note = "No room for " + Words.count(labels, "label") + ".";
    Point under = new Point(0, scene.content().bottom() + 16);
    return scene.with(
        new Scene.Decor(
            List.of(new Text(under, note, SMALL_FONT, false, Palette.MUTED, Anchor.START, 0))));
  }

  static double widestGeneLabel(Diagram diagram) {
    return diagram.nodes().stream()
        .filter(Node::leaf)
        .mapToDouble(gene -> geneLabel(diagram, gene, new Point(0, 0), Anchor.START, 0).width())
        .max()
        .orElseThrow();
  }

  private static void addGene(List<Primitive> shapes, Node gene, int ink, Point at) {
    double radius = gene.is(VertexMark.CHOSEN) ? MARKER * 1.3 : MARKER;
    String glow = glow(gene);
    if (glow != null) {
      shapes.add(new Circle(at, radius + (gene.is(VertexMark.SICOR) ? 7 : 5), Paint.filled(glow)));
    }
    if (gene.is(VertexMark.CUT)) {
      double ring = radius + (gene.is(VertexMark.HYBRID) || gene.is(VertexMark.SICOR) ? 7 : 4);
      shapes.add(new Circle(at, ring, new Paint(Palette.PAPER, Palette.MUTED, 1, true)));
    }
    if (gene.is(VertexMark.HYBRID)) {
      Paint paint = Paint.of(Palette.HYBRID_FILL, Palette.HYBRID_EDGE, 1);
      shapes.add(regular(at, 4, radius * 2, 0, paint));
    }
    if (gene.is(VertexMark.SICOR)) {
      shapes.add(new Circle(at, radius + 3.5, Paint.of(Palette.PAPER, Palette.INK, 1.3)));
    }
    String fill = ink < 0 ? Palette.PAPER : Inks.hue(ink);
    Paint paint = Paint.of(fill, Palette.INK, gene.is(VertexMark.CHOSEN) ? 2 : 0.7);
    if (gene.is(VertexMark.REMOVED)) {
      paint = new Paint(ink < 0 ? fill : Palette.tint(ink), LineStyle.LOST.color, 1.1, true);
    }
    shapes.add(marker(Math.max(ink, 0), at, radius, paint));
  }

  /** The shape of an ink, as large as a circle of this radius. */
  static Primitive marker(int ink, Point at, double radius, Paint paint) {
    return switch (Inks.marker(ink)) {
      case CIRCLE -> new Circle(at, radius, paint);
      case TRIANGLE -> regular(at, 3, radius * 1.3, -Math.PI / 2, paint);
      case WEDGE -> regular(at, 3, radius * 1.3, Math.PI / 2, paint);
      case STAR -> star(at, 5, radius * 1.35, -Math.PI / 2, paint);
      case CROSS -> star(at, 4, radius * 1.45, Math.PI / 4, paint);
      case BOWTIE -> bowtie(at, radius * 1.1, paint);
      case SQUARE -> regular(at, 4, radius * 1.25, Math.PI / 4, paint);
    };
  }

  private static Polygon bowtie(Point at, double half, Paint paint) {
    return new Polygon(
        List.of(
            at.plus(-half, -half),
            at.plus(0, -half / 4),
            at.plus(half, -half),
            at.plus(half, half),
            at.plus(0, half / 4),
            at.plus(-half, half)),
        paint);
  }

  /** The color of the halo behind a vertex, if it has one. */
  private static @Nullable String glow(Node node) {
    if (node.is(VertexMark.Q) || node.is(VertexMark.MATCH) || node.is(VertexMark.RECOLORED)) {
      return Palette.HALO;
    }
    return node.is(VertexMark.ADDED) ? ADDED_GLOW : node.is(VertexMark.BLAMED) ? BLAMED_GLOW : null;
  }

  private static void addInner(List<Primitive> shapes, Node node, Point at) {
    boolean hybrid = node.is(VertexMark.HYBRID);
    boolean lca = node.is(VertexMark.LCA);
    boolean dot = node.label().isEmpty() && !hybrid && !node.is(VertexMark.CUT);
    String edge = lca ? Palette.INK : hybrid ? Palette.HYBRID_EDGE : LineStyle.PLAIN.color;
    String fill = lca ? Palette.INK : dot ? edge : hybrid ? Palette.HYBRID_FILL : Palette.PAPER;
    if (!lca && node.is(VertexMark.SPECIATION)) {
      edge = Palette.SPECIATION_EDGE;
      fill = Palette.SPECIATION_FILL;
    } else if (!lca && node.is(VertexMark.DUPLICATION)) {
      edge = Palette.DUPLICATION_EDGE;
      fill = Palette.DUPLICATION_FILL;
    }
    boolean removed = node.is(VertexMark.REMOVED);
    edge = removed ? LineStyle.LOST.color : edge;
    String glow = glow(node);
    if (glow != null) {
      shapes.add(outline(node, at, Paint.of(glow, glow, 9)));
    }
    double width = node.is(VertexMark.CHOSEN) ? 2.2 : 1;
    shapes.add(outline(node, at, new Paint(fill, edge, width, removed || node.is(VertexMark.CUT))));
    if (!node.label().isEmpty()) {
      String color = lca ? Palette.PAPER : removed ? Palette.MUTED : Palette.INK;
      shapes.add(new Text(at, node.label(), INNER_FONT, false, color, Anchor.MIDDLE, 0));
    }
  }

  /**
   * A dot or a pill; for a hybrid a diamond and for a duplication a box, stretched to hold the
   * label.
   */
  private static Primitive outline(Node node, Point at, Paint paint) {
    boolean hybrid = node.is(VertexMark.HYBRID);
    boolean box = !hybrid && node.is(VertexMark.DUPLICATION);
    if (node.label().isEmpty() && box) {
      return box(at, 4.5, 4.5, paint);
    } else if (node.label().isEmpty()) {
      double radius =
          !Collections.disjoint(node.marks(), LARGE_DOT)
              ? 5
              : node.is(VertexMark.SPECIATION) ? 4 : 2;
      return hybrid ? regular(at, 4, 6, 0, paint) : new Circle(at, radius, paint);
    }
    double half = TextWidth.width(node.label(), INNER_FONT, false) / 2;
    if (box) {
      return box(at, Math.max(8.5, half + 4), 8.5, paint);
    } else if (!hybrid) {
      return new Pill(Bounds.around(at, Math.max(8.5, half + 5), 8.5), paint);
    }
    double flat = Math.max(0, half - 2);
    return new Polygon(
        List.of(
            at.plus(-flat - 9, 0),
            at.plus(-flat, -9),
            at.plus(flat, -9),
            at.plus(flat + 9, 0),
            at.plus(flat, 9),
            at.plus(-flat, 9)),
        paint);
  }

  private static Polygon box(Point at, double dx, double dy, Paint paint) {
    return box(Bounds.around(at, dx, dy), paint);
  }

  static Polygon box(Bounds box, Paint paint) {
    return new Polygon(
        List.of(
            new Point(box.left(), box.top()),
            new Point(box.right(), box.top()),
            new Point(box.right(), box.bottom()),
            new Point(box.left(), box.bottom())),
        paint);
  }

  /** A faint line from a gene to its name. */
  static Primitive leader(Point from, Point to) {
    return straight(from, to, Paint.stroked("#D0D4DA", 0.7));
  }

  static Primitive straight(Point from, Point to, Paint paint) {
    return new Curve(from, List.of(new Segment(null, to)), paint);
  }

  private static Polygon regular(Point at, int corners, double radius, double turn, Paint paint) {
    return new Polygon(
        IntStream.range(0, corners)
            .mapToObj(i -> at.plus(Point.polar(radius, turn + 2 * Math.PI * i / corners)))
            .toList(),
        paint);
  }

  private static Polygon star(Point at, int rays, double radius, double turn, Paint paint) {
    return new Polygon(
        IntStream.range(0, 2 * rays)
            .mapToObj(i -> at.plus(Point.polar(radius / (1 + i % 2), turn + Math.PI * i / rays)))
            .toList(),
        paint);
  }

  /** An arrow that bows to its left, for an arc that has no part in the layout. */
  static List<Primitive> bowedArrow(Point from, Point to, double reach, Paint paint) {
    Point aside = Point.polar(14 + from.distance(to) / 6, from.angleTo(to) - Math.PI / 2);
    Point control = from.mix(to, 0.5).plus(aside);
    return line(from, control, to.toward(control, reach + 2), paint, true);
  }

  /** A line that bends toward a control point, if there is one, with or without an arrowhead. */
  static List<Primitive> line(
      Point from, @Nullable Point control, Point to, Paint paint, boolean head) {
    if (!head) {
      return List.of(new Curve(from, List.of(new Segment(control, to)), paint));
    }
    double length = ARROW + 1.5 * (paint.width() - 1);
    double back = to.angleTo(control == null ? from : control);
    Point neck = to.plus(Point.polar(length * 0.7, back));
    List<Point> corners =
        List.of(
            to,
            to.plus(Point.polar(length, back - 0.38)),
            neck,
            to.plus(Point.polar(length, back + 0.38)));
    return List.of(
        new Curve(from, List.of(new Segment(control, neck)), paint),
        new Polygon(corners, Paint.filled(requireNonNull(paint.stroke()))));
  }
}
