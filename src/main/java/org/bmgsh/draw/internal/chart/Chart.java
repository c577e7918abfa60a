package org.bmgsh.draw.internal.chart;

import java.util.List;
import org.bmgsh.io.Estimate;

/**
 * What a plot shows, before anything has a place.
 *
 * @param named whether x has names, and no numbers, so that no line joins the points
 * @param gaps sentences on the rows that were left out
 */
public record Chart(
    Axis x, Axis y, boolean named, List<Series> series, List<String> caption, List<String> gaps) {
  /**
   * The means that belong together, from left to right.
   *
   * @param name empty if it is the only one
   */
  public record Series(String name, List<Mean> means) {}

  /** What the rows with one value of x give. */
  public record Mean(double x, Estimate y) {
    public boolean hasInterval() {
      return !Double.isNaN(y.low());
    }
  }
}
