package org.bmgsh.draw.internal.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.bmgsh.draw.Plot;
import org.bmgsh.draw.RawDrawing;
import org.bmgsh.draw.internal.style.Point;
import org.bmgsh.io.DataTable;
import org.junit.jupiter.api.Test;

/** Reads plots as a person would: by the places of their marks along the named ticks. */
class ChartSceneTest {
  private static Scene scene(List<Map<String, Object>> rows) {
    return RawDrawing.scene(Plot.of(DataTable.of(List.of("x", "y"), rows), "x", "y"));
  }

  private static List<Primitive.Text> ticks(Scene scene, Primitive.Anchor anchor) {
    return scene
        .shapes()
        .filter(Primitive.Text.class::isInstance)
        .map(Primitive.Text.class::cast)
        .filter(
            text ->
                text.anchor() == anchor && text.angle() == 0 && text.text().matches("[−0-9.e]+"))
        .toList();
  }

  private static double readY(Scene scene, double at) {
    List<Primitive.Text> ticks = ticks(scene, Primitive.Anchor.END);
    Primitive.Text low = ticks.get(0);
    Primitive.Text high = ticks.get(ticks.size() - 1);
    return value(low)
        + (value(high) - value(low)) * (at - low.at().y()) / (high.at().y() - low.at().y());
  }

  private static double value(Primitive.Text tick) {
    return Double.parseDouble(tick.text().replace('−', '-'));
  }

  private static List<Primitive.Circle> markers(Scene scene) {
    return scene
        .shapes()
        .filter(Primitive.Circle.class::isInstance)
        .map(Primitive.Circle.class::cast)
        .toList();
  }

  /** For 1, 2 and 6 the standard error is √(7/3), and Student's t for two degrees is 4.3027. */
  @Test
  void aBarSpansTheIntervalOfTheMean() {
    Scene scene =
        scene(List.of(Map.of("x", 5, "y", 1), Map.of("x", 5.0, "y", 2), Map.of("x", 5, "y", 6)));
    assertThat(markers(scene)).hasSize(1);
    Point mean = markers(scene).get(0).center();
    assertThat(readY(scene, mean.y())).isCloseTo(3, within(1e-9));
    assertThat(ticks(scene, Primitive.Anchor.MIDDLE))
        .anyMatch(tick -> value(tick) == 5 && tick.at().x() == mean.x());
    Primitive.Curve bar =
        scene
            .shapes()
            .filter(Primitive.Curve.class::isInstance)
            .map(Primitive.Curve.class::cast)
            .filter(line -> line.start().x() == mean.x() && line.start().y() < 0)
            .findFirst()
            .orElseThrow();
    double half = 4.3027 * Math.sqrt(7.0 / 3);
    assertThat(readY(scene, bar.start().y())).isCloseTo(3 - half, within(1e-3));
    assertThat(readY(scene, bar.segments().get(0).end().y())).isCloseTo(3 + half, within(1e-3));
  }

  @Test
  void valuesOfAnySizeCanBeReadOffTheAxis() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      double spread = Math.pow(10, random.nextInt(25) - 12);
      double middle = random.nextBoolean() ? 0 : spread * random.nextGaussian() * 1_000;
      boolean whole = random.nextBoolean();
      double[] ys =
          random
              .doubles(1 + random.nextInt(4))
              .map(y -> middle + spread * (y - 0.5))
              .map(y -> whole ? Math.rint(y) : y)
              .toArray();
      Scene scene =
          scene(
              IntStream.range(0, ys.length)
                  .mapToObj(i -> Map.<String, Object>of("x", i, "y", ys[i]))
                  .toList());
      assertThat(ticks(scene, Primitive.Anchor.END)).hasSizeBetween(2, 11);
      for (int i = 0; i < ys.length; i++) {
        assertThat(readY(scene, markers(scene).get(i).center().y()))
            .isCloseTo(ys[i], within(1e-6 * Math.max(spread, whole ? 1 : 0)));
      }
    }
  }
}
