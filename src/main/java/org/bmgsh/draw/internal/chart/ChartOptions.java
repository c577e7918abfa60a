package org.bmgsh.draw.internal.chart;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What was asked of a plot. A plot changes only a fresh {@link #copy}. */
public final class ChartOptions {
  public final String x;
  public final List<String> y;
  public @Nullable String by;
  public @Nullable String xLabel;
  public @Nullable String yLabel;
  public boolean logX;
  public boolean logY;
  public boolean caption = true;

  public ChartOptions(String x, List<String> y) {
    this.x = x;
    this.y = y;
  }

  public ChartOptions copy() {
    ChartOptions copy = new ChartOptions(x, y);
    copy.by = by;
    copy.xLabel = xLabel;
    copy.yLabel = yLabel;
    copy.logX = logX;
    copy.logY = logY;
    copy.caption = caption;
    return copy;
  }
}
