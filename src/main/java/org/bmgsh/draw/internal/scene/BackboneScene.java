package org.bmgsh.draw.internal.scene;

import static org.bmgsh.draw.internal.scene.Glyphs.small;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bmgsh.draw.internal.diagram.Diagram;
import org.bmgsh.draw.internal.diagram.Diagram.Link;
import org.bmgsh.draw.internal.diagram.Diagram.Node;
import org.bmgsh.draw.internal.diagram.Form;
import org.bmgsh.draw.internal.layout.BackboneRows;
import org.bmgsh.draw.internal.scene.Primitive.Anchor;
import org.bmgsh.draw.internal.scene.Primitive.Circle;
import org.bmgsh.draw.internal.scene.Primitive.Text;
import org.bmgsh.draw.internal.style.Bounds;
import org.bmgsh.draw.internal.style.LineStyle;
import org.bmgsh.draw.internal.style.Paint;
import org.bmgsh.draw.internal.style.Palette;
import org.bmgsh.draw.internal.style.Point;
import org.bmgsh.draw.internal.style.VertexMark;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.graph.internal.work.Work;

/**
 * Draws a network from left to right: its backbone with right angles, and the other arcs as curved
 * arrows.
 *
 * <p>Each gene has a row of its own. Arrows take the bow that meets the least, and then each γ and
 * inner name takes the first free place near what it names. If one finds none, all is drawn again
 * with more room; what still finds none is left out, and the picture says so.
 */
final class BackboneScene {
  private static final double ROW = 19;
  private static final double WIDTH = 440;
  private static final double STUB = 12;

  private static final double[] STRETCHES = {1, 1.35, 1.8};

  private final Diagram diagram;
  private final List<Node> nodes;
  private final Point[] at;
  private final Occupancy taken = new Occupancy();
  private final Occupancy bodies = new Occupancy();
  private final List<List<Primitive>> ofNode = new ArrayList<>();
  private final List<Scene.Connection> lines = new ArrayList<>();
  private final List<Primitive> decor = new ArrayList<>();

  /** In a phylogram, the length that spans the drawing's width. */
  private double span;

  private int leftOut;

  private BackboneScene(Diagram diagram, double[] rows, double stretch) {
    this.diagram = diagram;
    nodes = diagram.nodes();
    double[] x = diagram.form() == Form.PHYLOGRAM ? depths(WIDTH * stretch) : ranks(stretch);
    double reach = nodes.stream().filter(Node::leaf).mapToDouble(Glyphs::reach).max().orElse(0);
    double pitch = Math.max(ROW, Math.max(2 * reach + 2, Math.min(30, 600.0 / nodes.size())));
    at = new Point[nodes.size()];
    Arrays.setAll(at, v -> new Point(x[v], rows[v] * pitch * stretch));
  }

  static Scene of(Diagram diagram) {
    double[] rows = BackboneRows.of(diagram);
    for (int i = 0; ; i++) {
      BackboneScene drawing = new BackboneScene(diagram, rows, STRETCHES[i]);
      drawing.draw();
      if (drawing.leftOut == 0 || i == STRETCHES.length - 1) {
        return drawing.finish(WIDTH * STRETCHES[i]);
      }
    }
  }

  /** The distances from the root, scaled to a width. */
  private double[] depths(double width) {
    double longest = diagram.links().stream().mapToDouble(Link::length).max().orElseThrow();
    double[] x = new double[nodes.size()];
    diagram.links().stream()
        .filter(l -> !l.directed())
        .forEach(l -> x[l.to()] = l.length() / longest);
    Dag tree = diagram.dag();
    for (int v : tree.topologicalOrder()) {
      Arrays.stream(tree.children.row(v)).forEach(child -> x[child] += x[v]);
    }
    double deepest = Arrays.stream(x).max().orElseThrow();
    span = Math.min(Double.MAX_VALUE, deepest * longest);
    return Arrays.stream(x).map(depth -> depth / deepest * width).toArray();
  }

  /** Columns by the longest path to a leaf, so that every arc that is there runs to the right. */
  private double[] ranks(double stretch) {
    int[] rank = diagram.dagOf(link -> !link.directed() || !link.line().isAbsent()).heights();
    int top = Arrays.stream(rank).max().orElseThrow();
    double[] gap = new double[top + 1];
    Arrays.fill(gap, Math.max(14, Math.min(60, WIDTH / Math.max(1, top))) * stretch);
    for (int v = 0; v < rank.length; v++) {
      if (!nodes.get(v).leaf()) {
        gap[rank[v]] =
            Math.max(gap[rank[v]], small(nodes.get(v).label(), Palette.INK).width() + 16);
      }
    }
    for (Link link : diagram.links()) {
      if (!link.directed() && !link.label().isEmpty()) {
        int r = rank[link.to()];
        gap[r] = Math.max(gap[r], small(link.label(), Palette.INK).width() + 16);
      }
    }
    double[] column = new double[top + 1];
    for (int i = top - 1; i >= 0; i--) {
      column[i] = column[i + 1] + gap[i];
    }
    return Arrays.stream(rank).mapToDouble(r -> column[r]).toArray();
  }

  private void draw() {
    for (int v = 0; v < nodes.size(); v++) {
      ofNode.add(Glyphs.bare(nodes.get(v), diagram.ink(nodes.get(v)), at[v]));
      ofNode.get(v).forEach(bodies::take);
      ofNode.get(v).forEach(taken::take);
    }
    for (int root : diagram.dag().roots()) {
      decor.add(Glyphs.straight(at[root].plus(-STUB, 0), at[root], LineStyle.PLAIN.paint()));
    }
    decor.forEach(taken::take);
    diagram.links().stream().filter(link -> !link.directed()).forEach(this::branch);
    Map<Link, Bow> arrows = new LinkedHashMap<>();
    diagram.links().stream().filter(Link::directed).forEach(link -> arrows.put(link, arrow(link)));
    geneNames();
    arrows.forEach(this::arrowLabel);
    for (int v = 0; v < nodes.size(); v++) {
      if (!nodes.get(v).leaf() && !nodes.get(v).label().isEmpty()) {
        innerName(v);
      }
    }
    diagram.links().stream().filter(link -> !link.directed()).forEach(this::branchLabel);
  }

  /** By preference under the level part of a branch, at its end. */
  private void branchLabel(Link link) {
    if (link.label().isEmpty()) {
      return;
    }
    Text label = small(link.label(), Palette.MUTED);
    double half = label.width() / 2;
    List<Point> places = new ArrayList<>();
    for (double dx : new double[] {-half - 7, -half - 12, -half - 3}) {
      places.add(at[link.to()].plus(dx, 9));
      places.add(at[link.to()].plus(dx, -9));
    }
    if (!nodes.get(link.to()).leaf()) {
      places.add(at[link.to()].plus(half + 8, 0));
      places.add(new Point(at[link.from()].x() - half - 4, at[link.to()].y()));
    }
    put(label, places).ifPresent(decor::add);
  }

  private void add(Link link, List<Primitive> shapes) {
    Work.checkpoint();
    shapes.forEach(taken::take);
    lines.add(new Scene.Connection(nodes.get(link.from()).id(), nodes.get(link.to()).id(), shapes));
  }

  /** Only the level part has a length, and siblings share the upright one. */
  private void branch(Link link) {
    Point corner = new Point(at[link.from()].x(), at[link.to()].y());
    LineStyle upright = link.line() == LineStyle.NO_LENGTH ? LineStyle.PLAIN : link.line();
    add(
        link,
        List.of(
            Glyphs.straight(corner, at[link.to()], link.line().paint()),
            Glyphs.straight(at[link.from()], corner, upright.paint())));
  }

  private Bow arrow(Link link) {
    Point from = at[link.from()];
    Point to = at[link.to()];
    double reach = ofNode.get(link.to()).get(0).bounds().width() / 2;
    Bow bow =
        Bow.between(from, to, reach).stream()
            .min(Comparator.comparingDouble(this::cost))
            .orElseThrow();
    List<Primitive> shapes =
        new ArrayList<>(Glyphs.line(from, bow.control(), bow.tip(), link.line().paint(), true));
    bodies.take(shapes.get(1));
    shapes.add(new Circle(from, 2, Paint.filled(link.line().color)));
    add(link, shapes);
    return bow;
  }

  /** Running over a vertex looks like meeting it, which is far worse than crossing a line. */
  private double cost(Bow bow) {
    // A level arrowhead would hide in the hybrid's own branch.
    double steepness = Math.abs(StrictMath.sin(bow.control().angleTo(bow.tip())));
    double cost = bow.depth() / 16 + bow.overshoot() + 60 * Math.max(0, 0.45 - steepness);
    int steps = (int) Math.min(300, 8 + bow.length() / 3);
    for (int i = 1; i < steps; i++) {
      Point point = bow.at((double) i / steps);
      if (point.distance(bow.from()) > 12 && point.distance(bow.tip()) > 9) {
        cost += bodies.isFree(Bounds.around(point, 3, 3)) ? 0 : 12;
        cost += taken.isFree(Bounds.around(point, 2, 2)) ? 0 : 1;
      }
    }
    return cost;
  }

  /** Names stand at their genes, or if an arrow is in the way of one, all in a column. */
  private void geneNames() {
    int[] genes = IntStream.range(0, nodes.size()).filter(v -> nodes.get(v).leaf()).toArray();
    double gap =
        Arrays.stream(genes).mapToDouble(v -> Glyphs.reach(nodes.get(v))).max().orElse(0) + 5;
    boolean inPlace =
        Arrays.stream(genes).allMatch(v -> taken.isFree(geneName(v, at[v].x() + gap).bounds()));
    double rightmost =
        Stream.concat(lines.stream().flatMap(line -> line.shapes().stream()), decor.stream())
            .mapToDouble(shape -> shape.bounds().right())
            .max()
            .orElseThrow();
    for (int v : genes) {
      Text name = geneName(v, (inPlace ? at[v].x() : rightmost) + gap);
      if (name.at().x() > at[v].x() + gap + 8) {
        decor.add(Glyphs.leader(at[v], name.at().plus(-4, 0)));
        taken.take(decor.get(decor.size() - 1));
      }
      ofNode.get(v).add(name);
      taken.take(name);
    }
  }

  private Text geneName(int v, double x) {
    return Glyphs.geneLabel(diagram, nodes.get(v), new Point(x, at[v].y()), Anchor.START, 0);
  }

  /** By preference above the branch that leads to the vertex. */
  private void innerName(int v) {
    Node node = nodes.get(v);
    Text name = small(node.label(), node.is(VertexMark.HYBRID) ? Palette.HYBRID_EDGE : Palette.INK);
    double reach = ofNode.get(v).get(0).bounds().width() / 2;
    List<Point> places = new ArrayList<>();
    for (double further : new double[] {0, 3, 7}) {
      double dx = name.width() / 2 + 4 + further;
      double dy = 9.5 + further;
      for (Point side :
          List.of(
              new Point(-dx, -dy),
              new Point(-dx, dy),
              new Point(dx + reach, 0),
              new Point(0, -dy - reach),
              new Point(0, dy + reach),
              new Point(dx, -dy),
              new Point(dx, dy),
              new Point(-dx - reach, -dy),
              new Point(-dx - reach, dy))) {
        places.add(at[v].plus(side));
      }
    }
    put(name, places).ifPresent(ofNode.get(v)::add);
  }

  /** By preference beside the middle of the arrow, and nearer to it than to anything else. */
  private void arrowLabel(Link link, Bow bow) {
    if (link.label().isEmpty()) {
      return;
    }
    Text label = small(link.label(), link.line().color);
    List<Point> places = new ArrayList<>();
    for (double gap : new double[] {3.5, 5.5, 8}) {
      for (int i = 0; i < 17; i++) {
        double share = 0.5 + 0.05 * ((i + 1) / 2 * (i % 2 * 2 - 1));
        places.addAll(bow.beside(share, label.bounds(), gap));
      }
    }
    places.sort(Comparator.comparing(place -> !taken.isFree(label.bounds().moved(place).grown(2))));
    put(label, places).ifPresent(decor::add);
  }

  private Optional<Primitive> put(Text label, List<Point> places) {
    Work.checkpoint();
    Optional<Primitive> placed =
        places.stream().map(label::moved).filter(text -> taken.isFree(text.bounds())).findFirst();
    placed.ifPresentOrElse(taken::take, () -> leftOut++);
    return placed;
  }

  private Scene finish(double width) {
    List<Scene.Group> groups = new ArrayList<>(List.of(new Scene.Decor(decor)));
    groups.addAll(lines);
    for (int v = 0; v < nodes.size(); v++) {
      groups.add(new Scene.Vertex(nodes.get(v), at[v], ofNode.get(v)));
    }
    Scene scene = new Scene(groups);
    if (diagram.form() == Form.PHYLOGRAM) {
      scene = scene.with(scaleBar(new Point(0, scene.content().bottom() + 20), width));
    }
    return Glyphs.noRoom(scene, leftOut);
  }

  /**
   * The longest bar of 1, 2 or 5 times a power of ten that takes at most a quarter of the width.
   */
  private Scene.Group scaleBar(Point start, double width) {
    BigDecimal most =
        BigDecimal.valueOf(span)
            .divide(BigDecimal.valueOf(4))
            .round(new MathContext(1, RoundingMode.DOWN));
    int digit = most.unscaledValue().intValue();
    BigDecimal bar = BigDecimal.valueOf(digit >= 5 ? 5 : Math.min(digit, 2), most.scale());
    Point end = start.plus(bar.doubleValue() / span * width, 0);
    Paint ink = Paint.stroked(Palette.INK, 1);
    return new Scene.Decor(
        List.of(
            Glyphs.straight(start, end, ink),
            Glyphs.straight(start.plus(0, -3), start.plus(0, 3), ink),
            Glyphs.straight(end.plus(0, -3), end.plus(0, 3), ink),
            small(Point.rounded(bar.doubleValue(), 1), Palette.INK)
                .moved(start.mix(end, 0.5).plus(0, 11))));
  }
}
