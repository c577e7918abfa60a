package org.bmgsh.draw.internal.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bmgsh.draw.internal.diagram.Diagram;
import org.bmgsh.draw.internal.diagram.Diagram.Link;
import org.bmgsh.draw.internal.diagram.Diagram.Node;
import org.bmgsh.draw.internal.layout.Layout;
import org.bmgsh.draw.internal.scene.Primitive.Anchor;
import org.bmgsh.draw.internal.scene.Primitive.Curve;
import org.bmgsh.draw.internal.scene.Primitive.Segment;
import org.bmgsh.draw.internal.scene.Primitive.Text;
import org.bmgsh.draw.internal.style.Palette;
import org.bmgsh.draw.internal.style.Point;
import org.bmgsh.graph.internal.work.Work;

/** Draws a network: the root on top, the leaves in one row, their names level or slanted. */
public final class NetworkScene {
  /** Names get level room while the row of leaves stays so narrow, or they are all short. */
  private static final double LEVEL_ROW = 720;

  private static final double SHORT_NAME = 22;

  /** Other names are slanted, and from this length on upright. */
  private static final double LONG_NAME = 220;

  private static final double CORNER = 14;

  /** Half the height of a named inner vertex. */
  private static final double PLATE = 9;

  private final Diagram diagram;
  private final double[] reach;
  private final Layout layout;
  private final double[] y;

  /** For each layer its named inner vertices. */
  private final Map<Integer, List<Integer>> plates;

  private NetworkScene(Diagram diagram, Layout.Maker maker) {
    this.diagram = diagram;
    List<Node> nodes = diagram.nodes();
    long leaves = nodes.stream().filter(Node::leaf).count();
    double name = Glyphs.widestGeneLabel(diagram);
    boolean level = name <= SHORT_NAME || (double) leaves * (name + Layout.GAP) <= LEVEL_ROW;
    double roomy = Math.max(widestMarker(), Math.min(28, 200.0 / leaves));
    double leafRoom = Math.max(roomy, level ? name / 2 : 0);
    double air = Math.min(12, 100.0 / nodes.size());
    reach = nodes.stream().mapToDouble(Glyphs::reach).toArray();
    double[] room = new double[nodes.size()];
    Arrays.setAll(room, v -> nodes.get(v).leaf() ? leafRoom : reach[v] + air);
    layout = maker.of(diagram.dag(), room);
    plates =
        IntStream.range(0, nodes.size())
            .filter(v -> !nodes.get(v).leaf() && !nodes.get(v).label().isEmpty())
            .boxed()
            .collect(Collectors.groupingBy(v -> layout.layer[v]));
    y = heights();
  }

  public static Scene of(Diagram diagram) {
    return of(diagram, Layout::of);
  }

  static Scene of(Diagram diagram, Layout.Maker maker) {
    return new NetworkScene(diagram, maker).scene();
  }

  private double widestMarker() {
    return diagram.nodes().stream()
        .filter(Node::leaf)
        .mapToDouble(Glyphs::reach)
        .max()
        .orElseThrow();
  }

  /** The turn of the leaves' names in degrees; 0 if they fit side by side. */
  private double slant() {
    double name = Glyphs.widestGeneLabel(diagram);
    double[] row =
        IntStream.range(0, reach.length)
            .filter(v -> layout.layer[v] == 0)
            .mapToDouble(v -> layout.x[v])
            .sorted()
            .toArray();
    boolean fit = IntStream.range(1, row.length).allMatch(i -> row[i] - row[i - 1] >= name + 3);
    return fit ? 0 : name < LONG_NAME ? -55 : -90;
  }

  /** The height of each layer. Where arcs run far sideways, the layers stand further apart. */
  private double[] heights() {
    int top = Arrays.stream(layout.layer).max().orElseThrow();
    double[] longest = new double[top + 1];
    int[] sideways = new int[top + 1];
    for (Link link : diagram.links()) {
      if (link.directed()) {
        continue;
      }
      int layer = layout.layer[link.from()];
      double[] route = route(link);
      for (int i = 1; i < route.length; i++, layer--) {
        double run = Math.abs(route[i] - route[i - 1]);
        longest[layer] = Math.max(longest[layer], run);
        sideways[layer] += run > 60 ? 1 : 0;
      }
    }
    double[] wanted = new double[top + 1];
    Arrays.setAll(wanted, i -> longest[i] * Math.min(0.3, 0.12 + 0.012 * sideways[i]));
    DoubleSummaryStatistics across = Arrays.stream(layout.x).summaryStatistics();
    double affordable = (across.getMax() - across.getMin()) / 2;
    double share = Math.min(1, affordable / Math.max(1, Arrays.stream(wanted).sum()));
    double least = Math.max(20, Math.min(48, 280.0 / Math.max(top, 1)));
    double[] heights = new double[top + 1];
    for (int layer = 1; layer <= top; layer++) {
      double named =
          (plates.containsKey(layer) ? PLATE : 0) + (plates.containsKey(layer - 1) ? PLATE : 0);
      double gap = Math.max(least, named + Math.max(16, wanted[layer] * share));
      heights[layer] = heights[layer - 1] - gap;
    }
    return heights;
  }

  /** The places of an arc on consecutive layers, from its parent down. */
  private double[] route(Link link) {
    double[] between = layout.routes.between(link.from(), link.to());
    double[] route = new double[between.length + 2];
    route[0] = layout.x[link.from()];
    System.arraycopy(between, 0, route, 1, between.length);
    route[route.length - 1] = layout.x[link.to()];
    return route;
  }

  private Scene scene() {
    List<Node> nodes = diagram.nodes();
    List<Scene.Group> groups = new ArrayList<>();
    for (Link link : diagram.links()) {
      Work.checkpoint();
      List<Primitive> shapes =
          link.directed()
              ? Glyphs.bowedArrow(place(link.from()), place(link.to()), PLATE, link.line().paint())
              : List.of(curve(link));
      groups.add(
          new Scene.Connection(nodes.get(link.from()).id(), nodes.get(link.to()).id(), shapes));
    }
    double slant = slant();
    double drop = widestMarker() + (slant == 0 ? 10 : 6);
    Anchor anchor = slant == 0 ? Anchor.MIDDLE : Anchor.END;
    for (int v = 0; v < nodes.size(); v++) {
      Node node = nodes.get(v);
      Point at = place(v);
      List<Primitive> shapes = Glyphs.body(node, diagram.ink(node), at);
      if (node.leaf()) {
        shapes.add(Glyphs.geneLabel(diagram, node, at.plus(0, drop), anchor, slant));
      }
      groups.add(new Scene.Vertex(node, at, shapes));
    }
    return labelled(new Scene(groups), groups);
  }

  /** Puts the texts of the arcs beside their lower parts, where there is room. */
  private Scene labelled(Scene scene, List<Scene.Group> groups) {
    List<Link> links = diagram.links().stream().filter(link -> !link.label().isEmpty()).toList();
    if (links.isEmpty()) {
      return scene;
    }
    Occupancy taken = new Occupancy(200 - scene.content().left());
    groups.forEach(group -> group.shapes().forEach(taken::take));
    List<Primitive> texts = new ArrayList<>();
    for (Link link : links) {
      Work.checkpoint();
      Text text = Glyphs.small(link.label(), Palette.MUTED);
      beside(link, text.width() / 2)
          .map(text::moved)
          .filter(it -> taken.isFree(it.bounds()))
          .findFirst()
          .ifPresent(
              it -> {
                taken.take(it);
                texts.add(it);
              });
    }
    return Glyphs.noRoom(scene.with(new Scene.Decor(texts)), links.size() - texts.size());
  }

  private Stream<Point> beside(Link link, double half) {
    List<Point> course = course(link);
    Point end = course.get(course.size() - 1);
    Point start = course.get(course.size() - 2);
    double out = end.x() < start.x() ? -1 : 1;
    return DoubleStream.of(9, 14, 20, 28)
        .boxed()
        .flatMap(
            up ->
                DoubleStream.of(5, 9, 14, -5, -9, -14)
                    .mapToObj(
                        gap ->
                            end.toward(start, Math.min(up, end.distance(start) / 2))
                                .plus(out * (gap + Math.copySign(half, gap)), -3)));
  }

  private Point place(int v) {
    return new Point(layout.x[v], y[layout.layer[v]]);
  }

  /** The corners of an arc. Where it would run behind a name, it meets that layer upright. */
  private List<Point> course(Link link) {
    double[] route = route(link);
    int last = route.length - 1;
    int[] layers = new int[route.length];
    Arrays.setAll(layers, i -> i < last ? layout.layer[link.from()] - i : layout.layer[link.to()]);
    Point[] points = new Point[route.length];
    Arrays.setAll(points, i -> new Point(route[i], y[layers[i]]));
    List<Point> course = new ArrayList<>();
    for (int i = 0; i <= last; i++) {
      if (i > 0 && grazes(link, layers[i], points[i], points[i - 1])) {
        course.add(points[i].plus(0, -PLATE));
      }
      course.add(points[i]);
      if (i < last && grazes(link, layers[i], points[i], points[i + 1])) {
        course.add(points[i].plus(0, PLATE));
      }
    }
    return course;
  }

  /** Whether the straight way from a point on a layer to another touches a name on that layer. */
  private boolean grazes(Link link, int layer, Point at, Point toward) {
    double out = at.mix(toward, (PLATE + 2) / Math.abs(toward.y() - at.y())).x();
    for (int v : plates.getOrDefault(layer, List.of())) {
      if (v != link.from()
          && v != link.to()
          && Math.min(at.x(), out) < layout.x[v] + reach[v]
          && Math.max(at.x(), out) > layout.x[v] - reach[v]) {
        return true;
      }
    }
    return false;
  }

  /** An arc with rounded corners. */
  private Primitive curve(Link link) {
    List<Point> points = course(link);
    List<Segment> segments = new ArrayList<>();
    for (int i = 1; i < points.size() - 1; i++) {
      Point before = points.get(i - 1);
      Point corner = points.get(i);
      Point after = points.get(i + 1);
      if (Math.abs(before.angleTo(corner) - corner.angleTo(after)) > 0.002) {
        segments.add(new Segment(null, shortOf(corner, before)));
        segments.add(new Segment(corner, shortOf(corner, after)));
      }
    }
    segments.add(new Segment(null, place(link.to())));
    return new Curve(points.get(0), segments, link.line().paint());
  }

  private static Point shortOf(Point corner, Point neighbor) {
    return corner.toward(neighbor, Math.min(CORNER, corner.distance(neighbor) / 2));
  }
}
