package org.bmgsh.draw.internal.html;

import java.util.ArrayList;
import java.util.List;

/** Cuts a table that is too wide for paper into parts, each of which repeats the first column. */
final class ColumnGroups {
  /** So many letters fit across a printed page. */
  private static final int PAGE = 100;

  /** A longer cell wraps. */
  static final int WIDEST_CELL = 40;

  private static final int GAP = 3;

  private ColumnGroups() {}

  /** The columns of each part. A table that fits has one part. */
  static List<List<Integer>> of(List<List<String>> rows) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], GAP + Math.min(WIDEST_CELL, row.get(i).length()));
      }
    }
    List<List<Integer>> parts = new ArrayList<>();
    int left = 0;
    for (int i = 1; i < widths.length; i++) {
      if (widths[i] > left) {
        parts.add(new ArrayList<>(List.of(0)));
        left = PAGE - widths[0];
      }
      parts.get(parts.size() - 1).add(i);
      left -= widths[i];
    }
    return parts.isEmpty() ? List.of(List.of(0)) : parts;
  }
}
