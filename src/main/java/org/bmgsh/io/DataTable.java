package org.bmgsh.io;

import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.text.Spelling;
import org.bmgsh.graph.internal.work.Views;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.io.internal.table.DataReader;
import org.bmgsh.io.internal.table.ResultTable;
import org.bmgsh.io.internal.table.RowFilter;
import org.bmgsh.io.internal.text.Decoder;
import org.bmgsh.io.internal.text.TextInput;
import org.jspecify.annotations.Nullable;

/**
 * Rows under named columns: what {@code each}, {@code census} and {@code sweep} give. It is an
 * immutable list of maps, so a script can use it like any other. A cell is a number, a boolean or a
 * text, or else it is empty, which a row shows by null or by lacking the key.
 */
public final class DataTable extends AbstractList<Map<String, @Nullable Object>> {
  private final List<String> columns;
  private final List<? extends Map<String, ? extends @Nullable Object>> rows;

  private DataTable(
      List<String> columns, List<? extends Map<String, ? extends @Nullable Object>> rows) {
    this.columns = columns;
    this.rows = rows;
  }

  /** These rows, which must not change afterwards. Keys that are no columns are not written. */
  public static DataTable of(
      List<String> columns, List<? extends Map<String, ? extends @Nullable Object>> rows) {
    return new DataTable(List.copyOf(columns), rows);
  }

  /**
   * A copy of some maps, if all items are maps. The columns are their keys, in the order in which
   * they first appear.
   *
   * @param text spells the keys, and the values that are neither numbers nor booleans
   */
  public static Optional<DataTable> ofMaps(
      Collection<?> items, Function<@Nullable Object, String> text) {
    if (items instanceof DataTable table) {
      return Optional.of(table);
    }
    Set<String> columns = new LinkedHashSet<>();
    List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    for (Object item : items) {
      Work.checkpoint(rows.size());
      if (!(item instanceof Map<?, ?> map)) {
        return Optional.empty();
      }
      Map<String, @Nullable Object> row = new LinkedHashMap<>();
      map.forEach(
          (key, value) ->
              row.put(
                  text.apply(key),
                  value == null || value instanceof Number || value instanceof Boolean
                      ? value
                      : text.apply(value)));
      columns.addAll(row.keySet());
      rows.add(row);
    }
    return Optional.of(new DataTable(List.copyOf(columns), rows));
  }

  /** Reads a CSV or TSV file with a header. */
  public static DataTable read(Path file) {
    return read(List.of(file), warning -> {});
  }

  /**
   * Reads files with the same columns as one table. A column holds numbers, or booleans, if all its
   * filled cells do.
   *
   * @param warn hears of what was skipped or assumed
   */
  public static DataTable read(List<Path> files, Consumer<String> warn) {
    DataReader reader = new DataReader(warn);
    for (Path file : files) {
      try (Decoder in = TextInput.decodeWithProgress(file, null)) {
        reader.read(in);
      }
    }
    return new DataTable(reader.columns(), reader.rows());
  }

  /** Writes CSV if the file's name ends in {@code .csv} or {@code .csv.gz}, and otherwise TSV. */
  public void write(Path file) {
    List<List<String>> cells = cells();
    ResultTable.write(file, columns, cells.subList(1, cells.size()));
  }

  /** The names of the columns, in order. */
  public List<String> columns() {
    return columns;
  }

  @Override
  public Map<String, @Nullable Object> get(int index) {
    return Collections.unmodifiableMap(rows.get(index));
  }

  @Override
  public int size() {
    return rows.size();
  }

  /**
   * The cells of one column.
   *
   * @throws BmgException if there is none of this name
   */
  public List<@Nullable Object> column(String name) {
    require(name);
    List<@Nullable Object> cells = new ArrayList<>();
    rows.forEach(row -> cells.add(row.get(name)));
    return cells;
  }

  private void require(String column) {
    if (!columns.contains(column)) {
      throw new BmgException(
          "The table has no column %s.%s It has %s."
              .formatted(
                  column,
                  Spelling.hint(Spelling.closest(column, columns)),
                  String.join(", ", columns)));
    }
  }

  /** A cell as a number, where true is 1 and false is 0. It is NaN if it is empty or a text. */
  public static double number(@Nullable Object cell) {
    if (cell instanceof Boolean yes) {
      return yes ? 1 : 0;
    }
    return cell instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  /** The header and then the rows, as text that is made when it is read. */
  public List<List<String>> cells() {
    return Views.list(rows.size() + 1, at -> at == 0 ? columns : texts(rows.get(at - 1)));
  }

  private List<String> texts(Map<String, ?> row) {
    return columns.stream().map(key -> Objects.toString(row.get(key), "")).toList();
  }

  /**
   * The rows that meet a condition such as {@code holds=false}, {@code name!=g*} or {@code h>2}.
   */
  public DataTable where(String condition) {
    RowFilter filter = RowFilter.parse(condition);
    filter.requireAmong(columns);
    return new DataTable(columns, rows.stream().filter(filter::matches).toList());
  }

  /** The rows in ascending order of a column: numbers, then texts. Ties keep their order. */
  public DataTable sortedBy(String column) {
    require(column);
    Comparator<Map<String, ?>> byNumber =
        Comparator.comparingDouble(row -> number(row.get(column)));
    return new DataTable(
        columns,
        rows.stream()
            .sorted(byNumber.thenComparing(row -> Objects.toString(row.get(column), "")))
            .toList());
  }

  /** The rows for each combination of values in some columns, in the order of their first rows. */
  public List<DataTable> groupedBy(List<String> keys) {
    keys.forEach(this::require);
    Map<List<@Nullable Object>, List<Map<String, @Nullable Object>>> groups = new LinkedHashMap<>();
    for (Map<String, @Nullable Object> row : this) {
      Work.checkpoint();
      List<@Nullable Object> values = new ArrayList<>();
      keys.forEach(key -> values.add(row.get(key)));
      groups.computeIfAbsent(values, key -> new ArrayList<>()).add(row);
    }
    return groups.values().stream().map(group -> new DataTable(columns, group)).toList();
  }
}
