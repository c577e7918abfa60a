package org.bmgsh.draw.internal.chart;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.bmgsh.draw.internal.chart.Chart.Mean;
import org.bmgsh.draw.internal.chart.Chart.Series;
import org.bmgsh.draw.internal.diagram.TooLargeException;
import org.bmgsh.draw.internal.style.TextWidth;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.io.DataTable;
import org.bmgsh.io.Estimate;
import org.jspecify.annotations.Nullable;

/** Turns a table into a chart: for each value of x, and of the column that groups, a mean of y. */
public final class TableMeans {
  /** So many series can be told apart by both hue and shape. */
  private static final int MOST_SERIES = 24;

  private static final int MOST_NAMES = 100;
  private static final int MOST_POINTS = 5_000;

  /** The axes are computed with differences and squares, which must stay finite. */
  private static final double LARGEST = 1e150;

  private final DataTable table;
  private final ChartOptions options;
  private final List<@Nullable Object> xs;
  private final boolean named;
  private final Map<String, Integer> names = new LinkedHashMap<>();
  private final List<String> gaps = new ArrayList<>();

  private TableMeans(DataTable table, ChartOptions options) {
    this.table = table;
    this.options = options;
    xs = table.column(options.x);
    named = xs.stream().anyMatch(cell -> !isEmpty(cell) && !(cell instanceof Number));
  }

  public static Chart of(DataTable table, ChartOptions options) {
    if (table.isEmpty()) {
      throw new BmgException("The table has no rows, so there is nothing to plot.");
    }
    return new TableMeans(table, options).chart();
  }

  private static boolean isEmpty(@Nullable Object cell) {
    return cell == null
        || cell.equals("")
        || (cell instanceof Number n && !Double.isFinite(n.doubleValue()));
  }

  /** 2 and 2.0 are one value. */
  private static String text(@Nullable Object cell) {
    return cell instanceof Number && !isEmpty(cell)
        ? new BigDecimal(cell.toString()).stripTrailingZeros().toPlainString()
        : Objects.toString(cell, "");
  }

  private Chart chart() {
    List<Series> series = new ArrayList<>();
    Map<String, List<Integer>> groups = groups();
    requireAtMost(
        groups.size() * options.y.size(),
        MOST_SERIES,
        "series",
        "Group by a column with fewer values.");
    for (String y : options.y) {
      List<@Nullable Object> ys = table.column(y);
      requireNumbers(y, ys);
      groups.forEach((group, rows) -> series.add(new Series(name(y, group), means(rows, ys))));
    }
    series.removeIf(it -> it.means().isEmpty());
    List<Mean> all = series.stream().flatMap(it -> it.means().stream()).toList();
    requireAtMost(
        names.size(), MOST_NAMES, "names for x", "Choose a column of numbers, or fewer rows.");
    requireAtMost(all.size(), MOST_POINTS, "points", "Choose a column with fewer values for x.");
    List<String> caption = new ArrayList<>(method(all));
    caption.addAll(gaps);
    return new Chart(
        xAxis(all), yAxis(all), named, series, options.caption ? caption : List.of(), gaps);
  }

  private static void requireAtMost(int count, int most, String things, String wayOut) {
    if (count > most) {
      throw new TooLargeException(
          "This plot would have %s %s (the limit is %s). %s"
              .formatted(Words.number(count), things, Words.number(most), wayOut));
    }
  }

  /**
   * The rows that have an x, by their group: numbers ascending, and others as they first appear.
   */
  private Map<String, List<Integer>> groups() {
    List<@Nullable Object> keys = options.by == null ? null : table.column(options.by);
    Map<String, List<Integer>> groups = new LinkedHashMap<>();
    for (int row = 0; row < xs.size(); row++) {
      Work.checkpoint(row);
      if (!isEmpty(xs.get(row))) {
        groups
            .computeIfAbsent(keys == null ? "" : text(keys.get(row)), key -> new ArrayList<>())
            .add(row);
        if (named) {
          names.putIfAbsent(text(xs.get(row)), names.size());
        }
      }
    }
    if (keys == null) {
      return groups;
    }
    Map<String, List<Integer>> sorted = new LinkedHashMap<>();
    groups.entrySet().stream()
        .sorted(Comparator.comparingDouble(it -> DataTable.number(keys.get(it.getValue().get(0)))))
        .forEach(it -> sorted.put(it.getKey(), it.getValue()));
    return sorted;
  }

  /** A text among numbers is refused, since leaving it out would bend the means unseen. */
  private void requireNumbers(String column, List<@Nullable Object> ys) {
    int empty = 0;
    for (int row = 0; row < ys.size(); row++) {
      Object cell = ys.get(row);
      if (isEmpty(cell) || isEmpty(xs.get(row))) {
        empty++;
      } else if (!(Math.abs(DataTable.number(cell)) <= LARGEST)) {
        Object odd = ys.stream().filter(TableMeans::isWord).findFirst().orElse(cell);
        throw new BmgException(
            "The column %s cannot be averaged: row %s has %s. It needs numbers, or true and false."
                .formatted(
                    column,
                    Words.number(ys.indexOf(odd) + 1),
                    TextWidth.label(String.valueOf(odd))));
      }
    }
    if (empty == ys.size()) {
      throw new BmgException("No row has both " + options.x + " and " + column + ".");
    } else if (empty > 0) {
      gaps.add(
          "%s of %s %s left out, for lack of %s or %s."
              .formatted(
                  Words.number(empty),
                  Words.count(ys.size(), "row"),
                  empty == 1 ? "is" : "are",
                  TextWidth.label(options.x),
                  TextWidth.label(column)));
    }
  }

  /** In a file, one word makes its whole column texts. This finds that word. */
  private static boolean isWord(@Nullable Object cell) {
    return cell instanceof String text
        && !text.matches("(?i)[-+]?[0-9.]*(e[-+]?[0-9]+)?|true|false");
  }

  private String name(String y, String group) {
    String by = options.by == null ? "" : options.by + " = " + (group.isEmpty() ? "(none)" : group);
    return TextWidth.label(options.y.size() == 1 ? by : by.isEmpty() ? y : y + ", " + by);
  }

  private List<Mean> means(List<Integer> rows, List<@Nullable Object> ys) {
    SortedMap<Double, List<Object>> values = new TreeMap<>();
    for (int row : rows) {
      Work.checkpoint(row);
      Object y = ys.get(row);
      if (y != null && !isEmpty(y)) {
        // Adding zero makes −0 and 0 one value.
        double x =
            named ? names.getOrDefault(text(xs.get(row)), 0) : DataTable.number(xs.get(row)) + 0.0;
        values.computeIfAbsent(x, key -> new ArrayList<>()).add(y);
      }
    }
    return values.entrySet().stream()
        .map(it -> new Mean(it.getKey(), Estimate.of(it.getValue())))
        .toList();
  }

  private static List<String> method(List<Mean> all) {
    IntSummaryStatistics rows = all.stream().mapToInt(mean -> mean.y().count()).summaryStatistics();
    if (all.stream().noneMatch(Mean::hasInterval)) {
      return List.of();
    }
    String count =
        (rows.getMin() < rows.getMax() ? Words.number(rows.getMin()) + " to " : "")
            + Words.count(rows.getMax(), "row");
    return List.of("Each point is the mean of " + count + ", with its 95% confidence interval.");
  }

  private Axis xAxis(List<Mean> all) {
    String label = TextWidth.label(requireNonNullElse(options.xLabel, options.x));
    if (named && options.logX) {
      throw new BmgException(
          "The column " + options.x + " has names, so its axis cannot be logarithmic.");
    } else if (named) {
      return Axis.ofNames(label, names.keySet().stream().map(TextWidth::label).toList());
    }
    double[] values = all.stream().mapToDouble(Mean::x).toArray();
    if (DoubleStream.of(values).anyMatch(value -> Math.abs(value) > LARGEST)) {
      throw new BmgException(
          "The column " + options.x + " has a number that is too large to plot.");
    }
    return options.logX
        ? Axis.logarithmic(label, positive(values, options.x))
        : Axis.linear(label, values);
  }

  /** On a logarithmic axis, an interval that reaches zero runs to the axis' end. */
  private Axis yAxis(List<Mean> all) {
    String columns = String.join(", ", options.y);
    String label = TextWidth.label(requireNonNullElse(options.yLabel, columns));
    double[] means = all.stream().mapToDouble(mean -> mean.y().mean()).toArray();
    DoubleStream ends =
        all.stream()
            .filter(Mean::hasInterval)
            .flatMapToDouble(it -> DoubleStream.of(it.y().low(), it.y().high()));
    return options.logY
        ? Axis.logarithmic(
            label,
            DoubleStream.concat(
                    DoubleStream.of(positive(means, columns)), ends.filter(end -> end > 0))
                .toArray())
        : Axis.linear(label, DoubleStream.concat(DoubleStream.of(means), ends).toArray());
  }

  private static double[] positive(double[] values, String column) {
    if (DoubleStream.of(values).anyMatch(value -> value <= 0)) {
      throw new BmgException(
          "A logarithmic axis needs positive values, and "
              + column
              + " has a point at or below 0.");
    }
    return values;
  }
}
