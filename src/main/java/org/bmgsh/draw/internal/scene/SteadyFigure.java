package org.bmgsh.draw.internal.scene;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bmgsh.draw.internal.diagram.Diagram;
import org.bmgsh.draw.internal.diagram.Form;
import org.bmgsh.draw.internal.layout.GeneOrder;
import org.bmgsh.draw.internal.layout.SteadyLayout;
import org.bmgsh.draw.internal.style.Bounds;
import org.bmgsh.draw.internal.style.Paint;
import org.bmgsh.draw.internal.style.Palette;
import org.bmgsh.draw.internal.style.Point;
import org.bmgsh.draw.internal.style.TextWidth;
import org.bmgsh.graph.internal.arrays.Dag;
import org.jspecify.annotations.Nullable;

/**
 * A figure that follows an earlier one, and moves as little as it can. Vertices keep their order,
 * each panel is shifted so that its median vertex stays put, and the page keeps its size while the
 * figure fills enough of it.
 */
public final class SteadyFigure {
  /** The start of a series. */
  public static final SteadyFigure NONE = new SteadyFigure();

  /** The room that a new page leaves for the figure to grow, and for more legend under it. */
  private static final double ROOM = 16;

  private static final double ROOM_BELOW = 56;

  /** A page is given up when a new one would have less than this share of its area. */
  private static final double LEAST_FILL = 0.55;

  /** Each leaf has room for a mark or a short name, so that neither spreads all of them. */
  private static final double LEAF_REACH = 11;

  private final Map<Form, Map<String, Point>> at = new EnumMap<>(Form.class);
  private SteadyLayout.Places places = SteadyLayout.Places.NONE;
  private Map<String, Integer> seats = Map.of();
  private @Nullable Bounds page;
  private Scene scene = new Scene(List.of());

  private Scene drawing = scene;

  private SteadyFigure() {}

  public Scene scene() {
    return scene;
  }

  /** The panels alone, without legend, caption and page. */
  public Scene drawing() {
    return drawing;
  }

  /** The first figure of another object, which takes after this one if it has the same names. */
  public SteadyFigure forAnother(List<Diagram> panels) {
    SteadyFigure start = new SteadyFigure();
    start.places = places;
    List<Diagram.Node> genes = panels.get(panels.size() - 1).nodes();
    if (genes.size() == seats.size() && genes.stream().allMatch(v -> seats.containsKey(v.name()))) {
      start.seats = seats;
    }
    return start.next(panels);
  }

  /** The figure of one diagram, or of two side by side, after this one. */
  public SteadyFigure next(List<Diagram> given) {
    SteadyFigure next = new SteadyFigure();
    next.places = places;
    next.seats = seats;
    List<Diagram> panels = given.stream().map(next::withRowsAsBefore).toList();
    List<Scene> drawings = new ArrayList<>();
    for (Diagram panel : panels) {
      drawings.add(aligned(next.draw(panel), at.getOrDefault(panel.form(), Map.of())));
    }
    Scene whole = drawings.get(0);
    if (drawings.size() > 1) {
      Scene second = drawings.get(1);
      boolean stays = at.size() > 1 && isBeside(whole.content(), second.content());
      whole = stays ? whole.and(second) : Figures.joined(whole, second);
      List<Scene.Group> groups = whole.groups();
      drawings.set(
          1, new Scene(groups.subList(groups.size() - second.groups().size(), groups.size())));
    }
    for (int i = 0; i < panels.size(); i++) {
      next.at.put(panels.get(i).form(), positions(drawings.get(i)));
    }
    next.drawing = whole;
    next.putOnPage(Legend.addTo(whole, panels), page);
    return next;
  }

  /** A matrix with its genes in their earlier order, and a caption that is true of that. */
  private Diagram withRowsAsBefore(Diagram diagram) {
    if (diagram.form() != Form.MATRIX) {
      return diagram;
    }
    List<String> names = diagram.nodes().stream().map(Diagram.Node::name).toList();
    int[] rows = IntStream.range(0, names.size()).toArray();
    reseat(List.of(rows), names);
    if (IntStream.range(0, rows.length).allMatch(i -> rows[i] == i)) {
      return diagram;
    }
    return diagram
        .inOrder(rows)
        .withCaption(
            diagram.caption().stream().filter(it -> !it.startsWith("Genes are ordered")).toList());
  }

  private Scene draw(Diagram diagram) {
    List<String> names = diagram.nodes().stream().map(Diagram.Node::name).toList();
    if (diagram.form() == Form.LAYERS) {
      SteadyLayout layout = new SteadyLayout(names, places);
      Scene network = NetworkScene.of(diagram, (dag, reach) -> layout.of(dag, roomy(dag, reach)));
      places = layout.places();
      return network;
    } else if (diagram.form() != Form.COLORS) {
      return Figures.drawing(diagram);
    }
    List<int[]> classes = GeneOrder.of(diagram);
    reseat(classes, names);
    return Figures.withTriples(DigraphScene.of(diagram, classes), diagram);
  }

  private static double[] roomy(Dag dag, double[] reach) {
    return IntStream.range(0, reach.length)
        .mapToDouble(v -> dag.isLeaf(v) ? Math.max(LEAF_REACH, reach[v]) : reach[v])
        .toArray();
  }

  private void reseat(List<int[]> groups, List<String> names) {
    Map<String, Integer> now = new HashMap<>();
    for (int[] members : groups) {
      reseat(members, names);
      Arrays.stream(members).forEach(v -> now.put(names.get(v), now.size()));
    }
    seats = now;
  }

  /** Puts the known genes of a group in their earlier order, in the seats that they take up. */
  private void reseat(int[] members, List<String> names) {
    int[] taken =
        IntStream.range(0, members.length)
            .filter(i -> seats.containsKey(names.get(members[i])))
            .toArray();
    int[] known = Arrays.stream(taken).map(i -> members[i]).toArray();
    IntArrays.stableSort(
        known,
        (a, b) ->
            Integer.compare(
                seats.getOrDefault(names.get(a), 0), seats.getOrDefault(names.get(b), 0)));
    for (int i = 0; i < taken.length; i++) {
      members[taken[i]] = known[i];
    }
  }

  private static Map<String, Point> positions(Scene drawing) {
    Map<String, Point> positions = new HashMap<>();
    for (Scene.Group group : drawing.groups()) {
      if (group instanceof Scene.Vertex vertex) {
        positions.put(vertex.node().name(), vertex.at());
      }
    }
    return positions;
  }

  private static Scene aligned(Scene drawing, Map<String, Point> earlier) {
    List<Point> shifts = new ArrayList<>();
    positions(drawing)
        .forEach(
            (name, now) -> {
              Point was = earlier.get(name);
              if (was != null) {
                shifts.add(was.plus(-now.x(), -now.y()));
              }
            });
    if (shifts.isEmpty()) {
      return drawing;
    }
    double[] x = shifts.stream().mapToDouble(Point::x).sorted().toArray();
    double[] y = shifts.stream().mapToDouble(Point::y).sorted().toArray();
    return drawing.moved(new Point(x[x.length / 2], y[y.length / 2]));
  }

  /** Whether the second is to the right of the first or under it, neither too near nor too far. */
  private static boolean isBeside(Bounds first, Bounds second) {
    double gap = Math.max(second.left() - first.right(), second.top() - first.bottom());
    return gap >= Figures.GUTTER / 4 && gap <= 3 * Figures.GUTTER;
  }

  private void putOnPage(Scene figure, @Nullable Bounds earlier) {
    Bounds needed = figure.content();
    Bounds fresh = needed.grown(ROOM).union(needed.moved(new Point(0, ROOM_BELOW)));
    boolean keeps =
        earlier != null
            && earlier.union(needed).equals(earlier)
            && fresh.width() * fresh.height() >= LEAST_FILL * earlier.width() * earlier.height();
    Bounds sheet = keeps && earlier != null ? earlier : fresh;
    page = sheet;
    List<Point> diagonal =
        List.of(new Point(sheet.left(), sheet.top()), new Point(sheet.right(), sheet.bottom()));
    // A shape without area, which only holds the page open.
    Primitive stretcher = new Primitive.Polygon(diagonal, new Paint(null, null, 0, false));
    scene = figure.with(new Scene.Decor(List.of(stretcher)));
  }

  /** Sentences in the place of a figure. */
  public static Scene words(String text) {
    List<Primitive> lines = new ArrayList<>();
    for (String line : text.lines().flatMap(it -> TextWidth.wrap(it, 13, 420).stream()).toList()) {
      Point start = new Point(0, 20.0 * lines.size());
      lines.add(
          new Primitive.Text(start, line, 13, false, Palette.MUTED, Primitive.Anchor.MIDDLE, 0));
    }
    return new Scene(List.of(new Scene.Decor(lines)));
  }
}
