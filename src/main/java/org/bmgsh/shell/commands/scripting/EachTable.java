package org.bmgsh.shell.commands.scripting;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Views;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.io.DataTable;
import org.bmgsh.shell.options.TableOptions;
import org.bmgsh.shell.output.Result;
import org.jspecify.annotations.Nullable;

/** The results of one command on many objects, as rows with a column per JSON key. */
record EachTable(List<Row> rows) {
  private static final int NAMES_ON_SCREEN = 4;
  private static final int WIDEST_CELL = 60;
  private static final int WIDEST_DETAIL = 100;

  /** The columns that no key gives. They come last, in this order, if some row has them. */
  private static final List<String> LAST = List.of("error", "reason", "detail");

  /** The result for one object. */
  record Row(String on, Result result) {
    /** The cells by column. A list of names is cut after so many. */
    Map<String, @Nullable Object> values(int mostNames) {
      Work.checkpoint();
      Map<String, @Nullable Object> cells = new LinkedHashMap<>(Map.of("on", on));
      result.facts().forEach((key, value) -> addCells(key, value, cells, mostNames));
      String error = result.errorMessage();
      if (error != null) {
        cells.put("error", error.replace('\n', ' '));
      }
      Result.Cause cause = result.cause();
      if (cause != null) {
        cells.put("reason", cause.type());
        cells.put("detail", cause.detail());
      }
      return cells;
    }

    /** The same as text. */
    Map<String, String> cells(int mostNames) {
      Map<String, String> cells = new LinkedHashMap<>();
      values(mostNames).forEach((key, value) -> cells.put(key, Objects.toString(value, "")));
      return cells;
    }
  }

  List<Map<String, @Nullable Object>> facts() {
    List<Map<String, @Nullable Object>> facts = new ArrayList<>();
    for (Row row : rows) {
      Map<String, @Nullable Object> fact = new LinkedHashMap<>();
      fact.put("on", row.on);
      fact.putAll(row.result.stableJson());
      facts.add(fact);
    }
    return facts;
  }

  /** The rows that {@code --where} keeps. It may also ask for {@code ok}. */
  EachTable where(TableOptions.Request request) {
    if (request.conditions().isEmpty() || rows.isEmpty()) {
      return this;
    }
    Set<String> keys = new LinkedHashSet<>(columns());
    keys.add("ok");
    keys.addAll(LAST);
    Set<@Nullable Object> kept = new HashSet<>(request.kept(data(List.copyOf(keys))).column("on"));
    return new EachTable(rows.stream().filter(row -> kept.contains(row.on)).toList());
  }

  List<String> columns() {
    return columns(cells(0));
  }

  /** The whole cells under these columns. They are worked out only when they are read. */
  DataTable data(List<String> columns) {
    return DataTable.of(
        columns,
        Views.list(
            rows.size(),
            at -> {
              Map<String, @Nullable Object> cells = rows.get(at).values(Integer.MAX_VALUE);
              if (columns.contains("ok")) {
                cells.putIfAbsent("ok", rows.get(at).result.ok());
              }
              return cells;
            }));
  }

  /**
   * The header and the rows, with long cells cut.
   *
   * @param terse whether to leave out {@code class} and {@code holds} if all rows agree on them
   * @param shorten applied to each cell, and {@code details} to those of that column
   */
  List<List<String>> forScreen(
      boolean terse, UnaryOperator<String> shorten, UnaryOperator<String> details) {
    List<Map<String, String>> cells = cells(NAMES_ON_SCREEN);
    List<String> columns = columns(cells);
    for (String column :
        terse && columns.contains("reason") ? List.of("class", "holds") : List.<String>of()) {
      if (cells.stream().map(row -> row.getOrDefault(column, "")).distinct().count() == 1) {
        columns.remove(column);
      }
    }
    for (Map<String, String> row : cells) {
      row.replaceAll(
          (column, cell) ->
              switch (column) {
                case "on" -> cell;
                case "detail" -> Words.cut(details.apply(cell), WIDEST_DETAIL);
                default -> Words.cut(shorten.apply(cell), WIDEST_CELL);
              });
    }
    return grid(columns, cells);
  }

  private List<Map<String, String>> cells(int mostNames) {
    return rows.stream().map(row -> row.cells(mostNames)).toList();
  }

  private static List<String> columns(List<Map<String, String>> cells) {
    Set<String> columns = new LinkedHashSet<>(List.of("on"));
    cells.forEach(row -> columns.addAll(row.keySet()));
    LAST.stream().filter(columns::remove).toList().forEach(columns::add);
    return new ArrayList<>(columns);
  }

  private static List<List<String>> grid(List<String> columns, List<Map<String, String>> cells) {
    List<List<String>> grid = new ArrayList<>(List.of(columns));
    cells.forEach(row -> grid.add(columns.stream().map(key -> row.getOrDefault(key, "")).toList()));
    return grid;
  }

  /**
   * One stored object and a map fill several columns; a list of other things than names is counted.
   */
  private static void addCells(
      String key, @Nullable Object value, Map<String, @Nullable Object> row, int mostNames) {
    if (value instanceof Map<?, ?> map) {
      // These two have the keys of each other, or of the object.
      String prefix = key.equals("before") || key.equals("after") ? key + "." : "";
      map.forEach((inner, cell) -> addCells(prefix + inner, cell, row, mostNames));
    } else if (value instanceof Collection<?> items) {
      Object first = items.isEmpty() ? null : items.iterator().next();
      if (key.equals("objects") && items.size() == 1) {
        addCells(key, first, row, mostNames);
      } else if (first instanceof String) {
        row.put(key, Words.some(items, mostNames));
      } else {
        row.put(key, first == null && isNameList(key) ? null : items.size());
      }
    } else {
      boolean plain = value == null || value instanceof Number || value instanceof Boolean;
      row.put(key, plain ? value : String.valueOf(value).strip());
    }
  }

  private static boolean isNameList(String key) {
    return List.of("sicors", "lca", "q", "matches").contains(key);
  }

  /** "477 objects: 415 yes, 62 no." */
  String summary() {
    StringJoiner counts = new StringJoiner(", ", ": ", "").setEmptyValue("");
    List<@Nullable Object> verdicts = new ArrayList<>();
    rows.stream()
        .filter(row -> row.result.facts().containsKey("holds"))
        .forEach(row -> verdicts.add(row.result.facts().get("holds")));
    int yes = Collections.frequency(verdicts, true);
    int no = Collections.frequency(verdicts, false);
    long failed = rows.stream().filter(row -> row.result.status() == Result.WRONG).count();
    if (!verdicts.isEmpty()) {
      counts.add(Words.number(yes) + " yes").add(Words.number(no) + " no");
    }
    if (yes + no < verdicts.size()) {
      counts.add(Words.number(verdicts.size() - yes - no) + " undecided");
    }
    if (failed > 0) {
      counts.add(Words.number(failed) + " failed");
    }
    return Words.count(rows.size(), "object") + counts + ".";
  }

  /** How many rows have each reason, the commonest first. */
  Map<String, Long> reasons() {
    Map<String, Long> counts =
        rows.stream()
            .flatMap(row -> Stream.ofNullable(row.result.cause()))
            .collect(
                Collectors.groupingBy(Result.Cause::type, TreeMap::new, Collectors.counting()));
    Map<String, Long> sorted = new LinkedHashMap<>();
    counts.entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .forEach(count -> sorted.put(count.getKey(), count.getValue()));
    return sorted;
  }
}
