package org.bmgsh.shell.commands.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.io.DataTable;
import org.bmgsh.io.Estimate;
import org.bmgsh.shell.output.Result;
import org.jspecify.annotations.Nullable;

/** The mean of some columns for each combination of values in others, with its interval. */
final class Means {
  private static final int MOST_ROWS = 40;
  private static final MathContext DIGITS = new MathContext(4);

  private Means() {}

  /** Adds the key {@code summary}, and the same as a table on the screen. */
  static void describe(DataTable table, List<String> by, List<String> measures, Result result) {
    List<Map<String, @Nullable Object>> summary = new ArrayList<>();
    List<String> header = new ArrayList<>(by);
    header.add("runs");
    measures.forEach(measure -> header.addAll(List.of(measure, "95% interval")));
    List<List<String>> shown = new ArrayList<>(List.of(header));
    for (DataTable group : table.groupedBy(by)) {
      Map<String, @Nullable Object> item = new LinkedHashMap<>();
      List<String> cells = new ArrayList<>();
      for (String key : by) {
        item.put(key, group.get(0).get(key));
        cells.add(Objects.toString(item.get(key), ""));
      }
      item.put("runs", group.size());
      cells.add(Words.number(group.size()));
      for (String measure : measures) {
        Estimate estimate = Estimate.of(group.column(measure));
        item.put(measure, json(estimate));
        cells.add(rounded(estimate.mean()));
        cells.add(
            Double.isNaN(estimate.low())
                ? ""
                : rounded(estimate.low()) + " to " + rounded(estimate.high()));
      }
      summary.add(item);
      shown.add(cells);
    }
    result.put("summary", summary).table(shown, MOST_ROWS);
    for (String measure : measures) {
      long missing =
          table.column(measure).stream()
              .filter(cell -> !Double.isFinite(DataTable.number(cell)))
              .count();
      if (missing > 0) {
        result.warn(
            "%s has no number in %s. Its means are those of the other rows."
                .formatted(measure, Words.count(missing, "row")));
      }
    }
  }

  /** Whether a column has numbers or booleans, or else nothing at all. */
  static boolean appliesTo(DataTable table, String column) {
    return table.column(column).stream().noneMatch(String.class::isInstance);
  }

  private static Map<String, @Nullable Object> json(Estimate estimate) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("mean", orNull(estimate.mean()));
    json.put("low", orNull(estimate.low()));
    json.put("high", orNull(estimate.high()));
    return json;
  }

  private static @Nullable Double orNull(double number) {
    return Double.isFinite(number) ? number : null;
  }

  private static String rounded(double number) {
    if (!Double.isFinite(number)) {
      return "";
    }
    return Math.abs(number) >= 1000 && Math.abs(number) < Long.MAX_VALUE
        ? Words.number(Math.round(number))
        : BigDecimal.valueOf(number).round(DIGITS).stripTrailingZeros().toPlainString();
  }
}
