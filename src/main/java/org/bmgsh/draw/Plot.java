package org.bmgsh.draw;

import java.util.List;
import java.util.function.Consumer;
import org.bmgsh.draw.internal.chart.Chart;
import org.bmgsh.draw.internal.chart.ChartOptions;
import org.bmgsh.draw.internal.chart.TableMeans;
import org.bmgsh.draw.internal.scene.ChartScene;
import org.bmgsh.draw.internal.scene.Scene;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.work.Once;
import org.bmgsh.io.DataTable;
import org.bmgsh.io.Estimate;

/**
 * A plot of a table: for each value of one column the mean of another, with the interval that
 * {@link Estimate} gives. True counts as 1. Numbers along x are joined by a line, and names are
 * not.
 *
 * <pre>{@code
 * Plot.of(table, "hybrids", "tree").by("colors").save(Path.of("tree.svg"));
 * }</pre>
 */
public final class Plot extends Drawable {
  private final DataTable table;
  private final ChartOptions options;
  private final Once<Chart> chart;

  private Plot(DataTable table, ChartOptions options) {
    this.table = table;
    this.options = options;
    chart = new Once<>(() -> TableMeans.of(table, options));
  }

  /** The plot of one or more columns y over the column x. */
  public static Plot of(DataTable table, String x, String... y) {
    if (y.length == 0) {
      throw new BmgException("A plot needs a column for y.");
    }
    return new Plot(table, new ChartOptions(x, List.of(y)));
  }

  /** Draws a series for each value of a column. */
  public Plot by(String column) {
    return with(copy -> copy.by = column);
  }

  /** The words under the x axis. By default they are its column's name. */
  public Plot xLabel(String text) {
    return with(copy -> copy.xLabel = text);
  }

  /** The same for the y axis. */
  public Plot yLabel(String text) {
    return with(copy -> copy.yLabel = text);
  }

  /** Makes the x axis logarithmic. */
  public Plot logX() {
    return with(copy -> copy.logX = true);
  }

  /** Makes the y axis logarithmic. */
  public Plot logY() {
    return with(copy -> copy.logY = true);
  }

  /** Whether a sentence under the plot says what its points are. By default one does. */
  public Plot caption(boolean shown) {
    return with(copy -> copy.caption = shown);
  }

  /** Sentences on the rows that are left out, since they lack x or y. */
  public List<String> warnings() {
    return List.copyOf(chart.get().gaps());
  }

  @Override
  public List<Structure> subjects() {
    return List.of();
  }

  @Override
  Scene scene() {
    return ChartScene.of(chart.get());
  }

  @Override
  public String toString() {
    return "plot of " + String.join(", ", options.y) + " over " + options.x;
  }

  private Plot with(Consumer<ChartOptions> change) {
    ChartOptions copy = options.copy();
    change.accept(copy);
    return new Plot(table, copy);
  }
}
