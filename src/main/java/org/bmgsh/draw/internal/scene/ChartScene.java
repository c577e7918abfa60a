package org.bmgsh.draw.internal.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bmgsh.draw.internal.chart.Axis;
import org.bmgsh.draw.internal.chart.Chart;
import org.bmgsh.draw.internal.chart.Chart.Mean;
import org.bmgsh.draw.internal.scene.Primitive.Anchor;
import org.bmgsh.draw.internal.scene.Primitive.Curve;
import org.bmgsh.draw.internal.scene.Primitive.Segment;
import org.bmgsh.draw.internal.scene.Primitive.Text;
import org.bmgsh.draw.internal.style.Paint;
import org.bmgsh.draw.internal.style.Palette;
import org.bmgsh.draw.internal.style.Point;
import org.bmgsh.draw.internal.style.TextWidth;
import org.bmgsh.graph.internal.ink.Inks;

/**
 * Draws a chart about 12 cm wide. Its series differ in shape too, so that it can be printed in
 * gray.
 */
public final class ChartScene {
  private static final double WIDTH = 400;
  private static final double HEIGHT = 250;
  private static final double TICK_FONT = 11;
  private static final double LABEL_FONT = 12;
  private static final double TICK = 4;
  private static final double CAP = 3;

  /** A series with more points is a cloud of small ones, which no line joins. */
  private static final int MOST_JOINED = 100;

  /** Yellow, which is pale as a line, comes last. */
  private static final List<String> HUES =
      List.of("blue", "orange", "green", "pink", "vermillion", "sky", "black", "yellow");

  private static final List<String> SHAPES =
      List.of("circle", "square", "triangle", "wedge", "star", "cross");

  private static final Paint FRAME = Paint.stroked(Palette.INK, 0.9);
  private static final Paint GRID = Paint.stroked("#E3E6EA", 0.7);

  private final Chart chart;
  private final double width;
  private final List<Primitive> shapes = new ArrayList<>();

  private ChartScene(Chart chart) {
    this.chart = chart;
    double perName = Math.max(16, 7 * chart.series().size());
    width = chart.named() ? Math.max(WIDTH, perName * chart.x().ticks().size()) : WIDTH;
  }

  public static Scene of(Chart chart) {
    ChartScene drawing = new ChartScene(chart);
    drawing.addYAxis();
    drawing.addXAxis();
    IntStream.range(0, chart.series().size()).forEach(drawing::addSeries);
    List<Legend.Entry> key =
        IntStream.range(0, chart.series().size())
            .filter(i -> !chart.series().get(i).name().isEmpty())
            .mapToObj(drawing::entry)
            .toList();
    return Legend.addTo(
        new Scene(List.of(new Scene.Decor(drawing.shapes))), List.of(key), chart.caption());
  }

  private double x(double value) {
    return width * chart.x().share(value);
  }

  private double y(double value) {
    return -HEIGHT * chart.y().share(value);
  }

  private static double widestTick(Axis axis) {
    return axis.ticks().stream()
        .mapToDouble(it -> TextWidth.width(it.text(), TICK_FONT, false))
        .max()
        .orElse(0);
  }

  private void text(Point at, String text, double size, Anchor anchor, double angle) {
    shapes.add(new Text(at, text, size, false, Palette.INK, anchor, angle));
  }

  private void addYAxis() {
    for (Axis.Tick tick : chart.y().ticks()) {
      Point at = new Point(0, y(tick.value()));
      shapes.add(Glyphs.straight(at, at.plus(width, 0), GRID));
      shapes.add(Glyphs.straight(at, at.plus(-TICK, 0), FRAME));
      text(at.plus(-TICK - 3, 0), tick.text(), TICK_FONT, Anchor.END, 0);
    }
    shapes.add(Glyphs.straight(new Point(0, 0), new Point(0, -HEIGHT), FRAME));
    text(
        new Point(-widestTick(chart.y()) - 22, -HEIGHT / 2),
        chart.y().label(),
        LABEL_FONT,
        Anchor.MIDDLE,
        -90);
  }

  /** Names that do not fit side by side are slanted. */
  private void addXAxis() {
    List<Axis.Tick> ticks = chart.x().ticks();
    double widest = widestTick(chart.x());
    boolean level =
        IntStream.range(1, ticks.size())
            .allMatch(i -> x(ticks.get(i).value()) - x(ticks.get(i - 1).value()) >= widest + 4);
    for (Axis.Tick tick : ticks) {
      Point at = new Point(x(tick.value()), 0);
      shapes.add(Glyphs.straight(at, at.plus(0, TICK), FRAME));
      text(
          at.plus(0, level ? 13 : 10),
          tick.text(),
          TICK_FONT,
          level ? Anchor.MIDDLE : Anchor.END,
          level ? 0 : -55);
    }
    shapes.add(Glyphs.straight(new Point(0, 0), new Point(width, 0), FRAME));
    text(
        new Point(width / 2, level ? 32 : 28 + 0.82 * widest),
        chart.x().label(),
        LABEL_FONT,
        Anchor.MIDDLE,
        0);
  }

  private static int ink(int series) {
    return Inks.parse(HUES.get(series % HUES.size()) + " " + SHAPES.get(series % SHAPES.size()));
  }

  private static Primitive marker(int series, Point at, double radius) {
    return Glyphs.marker(
        ink(series), at, radius, Paint.of(Inks.hue(ink(series)), Palette.INK, 0.5));
  }

  private static Paint line(int series) {
    return Paint.stroked(Inks.hue(ink(series)), 1.4);
  }

  /**
   * Over a name the series stand side by side, and over a number just so far that their bars show.
   */
  private double spacing() {
    int count = chart.series().size();
    if (chart.named()) {
      return Math.min(12, 0.9 * width / chart.x().ticks().size() / count);
    }
    boolean bars =
        chart.series().stream().flatMap(it -> it.means().stream()).anyMatch(Mean::hasInterval);
    return bars ? Math.min(2.5, 8.0 / count) : 0;
  }

  private void addSeries(int series) {
    List<Mean> means = chart.series().get(series).means();
    int count = chart.series().size();
    boolean few = means.size() <= MOST_JOINED;
    double aside = (series - (count - 1) / 2.0) * spacing();
    List<Point> points =
        means.stream().map(it -> new Point(x(it.x()) + aside, y(it.y().mean()))).toList();
    if (few && !chart.named() && points.size() > 1) {
      List<Segment> segments =
          points.stream().skip(1).map(point -> new Segment(null, point)).toList();
      shapes.add(new Curve(points.get(0), segments, line(series)));
    }
    Paint bar = Paint.stroked(Inks.hue(ink(series)), 1);
    for (int i = 0; i < means.size(); i++) {
      if (means.get(i).hasInterval()) {
        Point low = new Point(points.get(i).x(), y(means.get(i).y().low()));
        Point high = new Point(points.get(i).x(), y(means.get(i).y().high()));
        shapes.add(Glyphs.straight(low, high, bar));
        for (Point end : few ? List.of(low, high) : List.<Point>of()) {
          shapes.add(Glyphs.straight(end.plus(-CAP, 0), end.plus(CAP, 0), bar));
        }
      }
    }
    points.forEach(point -> shapes.add(marker(series, point, few ? 3.2 : 1.8)));
  }

  private Legend.Entry entry(int series) {
    return new Legend.Entry(
        at ->
            chart.named()
                ? List.of(marker(series, at.plus(6, 0), 3.2))
                : List.of(
                    Glyphs.straight(at.plus(-11, 0), at.plus(11, 0), line(series)),
                    marker(series, at, 3.2)),
        chart.series().get(series).name());
  }
}
