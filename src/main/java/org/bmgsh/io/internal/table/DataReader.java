package org.bmgsh.io.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.MemoryLimits;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.io.internal.options.ReadSettings;
import org.bmgsh.io.internal.text.Characters;
import org.bmgsh.io.internal.text.Decoder;
import org.bmgsh.io.internal.text.Escapes;
import org.bmgsh.io.internal.text.FilePosition;
import org.jspecify.annotations.Nullable;

/** Reads tables of results, which have a header and any columns, and joins their rows. */
public final class DataReader {
  private static final int BYTES_PER_CELL = 150;

  /** With a zero in front, digits are more likely a name. */
  private static final Pattern WHOLE = Pattern.compile("-?(?:0|[1-9]\\d{0,17})");

  private final Consumer<String> warn;
  private List<String> columns = List.of();
  private String firstFile = "";

  /** Each cell both as it is written, and as a value if it could be one. */
  private final List<String[]> texts = new ArrayList<>();

  private final List<@Nullable Object[]> values = new ArrayList<>();

  public DataReader(Consumer<String> warn) {
    this.warn = warn;
  }

  public void read(Decoder in) {
    Table table = new Table(in, new ReadSettings(), warn);
    FirstRows.Row header = header(table);
    table.startAt(header.line() + 1);
    List<String> names = names(header, in.name());
    int[] places = columns.stream().mapToInt(names::indexOf).toArray();
    for (RowCursor row = table.cells; table.next(); ) {
      if (row.size() > names.size()) {
        throw row.error(
            names.size(),
            "This row has %d cells, but the header has %d. Quote a cell that holds the delimiter."
                .formatted(row.size(), names.size()));
      } else if (!row.texts().equals(header.cells())) {
        add(table, places);
      }
    }
    in.warnOfGuess(warn);
  }

  /** The first row that is as wide as most are. A title above it is passed over. */
  private FirstRows.Row header(Table table) {
    List<FirstRows.Row> rows = table.sample.data();
    int at = 0;
    while (at < rows.size() - 1 && isTitle(rows.get(at), table)) {
      warn.accept(
          "%s, line %d: %s is skipped as a title."
              .formatted(table.name(), rows.get(at).line(), rows.get(at).shown()));
      at++;
    }
    if (rows.isEmpty() || rows.get(at).cells().stream().allMatch(Decimals::isNumber)) {
      throw new FilePosition(table.name(), rows.isEmpty() ? 1 : rows.get(at).line(), 1)
          .error("A table needs a header that names its columns.");
    }
    return rows.get(at);
  }

  private static boolean isTitle(FirstRows.Row row, Table table) {
    return table.width() > 1 && row.filled() == 1 && row.cells().size() < table.width();
  }

  private List<String> names(FirstRows.Row header, String file) {
    FilePosition place = new FilePosition(file, header.line(), 1);
    List<String> names = header.cells().stream().map(ResultTable::unguarded).toList();
    if (Set.copyOf(names).size() < names.size()) {
      throw place.error("Two columns have the same name. Rename one.");
    } else if (columns.isEmpty()) {
      columns = names;
      firstFile = file;
    } else if (!Set.copyOf(columns).equals(Set.copyOf(names))) {
      throw place.error(
          "The columns here are %s, but %s has %s."
              .formatted(String.join(", ", names), firstFile, String.join(", ", columns)));
    }
    return names;
  }

  private void add(Table table, int[] places) {
    String[] cells = new String[places.length];
    @Nullable Object[] parsed = new Object[places.length];
    for (int i = 0; i < places.length; i++) {
      cells[i] = ResultTable.unguarded(table.cells.text(places[i]));
      parsed[i] = cells[i].isEmpty() ? null : value(table, places[i]);
    }
    texts.add(cells);
    values.add(parsed);
    if (texts.size() % 4096 == 0) {
      MemoryLimits.require(
          texts.size(),
          (long) BYTES_PER_CELL * texts.size() * places.length,
          table.name() + " holds at least " + Words.count(texts.size(), "row"),
          "Split the file.");
    }
  }

  private static @Nullable Object value(Table table, int cell) {
    String text = table.cells.text(cell);
    if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
      return Boolean.valueOf(text);
    } else if (Characters.isDigits(text.startsWith("-") ? text.substring(1) : text)) {
      return WHOLE.matcher(text).matches() ? Long.valueOf(text) : null;
    }
    double number = table.number(cell);
    return Double.isNaN(number) ? null : number;
  }

  /** Whether a column's filled cells are all values. If only a few are not, the first is named. */
  private boolean isTyped(int column) {
    long good = values.stream().filter(row -> row[column] != null).count();
    int[] odd =
        IntStream.range(0, texts.size())
            .filter(
                row ->
                    values.get(row)[column] == null && !Decimals.isMissing(texts.get(row)[column]))
            .toArray();
    if (odd.length > 0 && good > odd.length) {
      warn.accept(
          "The column %s is read as text, since row %s has %s there."
              .formatted(
                  columns.get(column),
                  Words.number(odd[0] + 1L),
                  Escapes.shown(texts.get(odd[0])[column])));
    }
    return good > 0 && odd.length == 0;
  }

  public List<String> columns() {
    return columns;
  }

  public List<Map<String, @Nullable Object>> rows() {
    boolean[] typed = new boolean[columns.size()];
    for (int i = 0; i < typed.length; i++) {
      typed[i] = isTyped(i);
    }
    List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    for (int at = 0; at < texts.size(); at++) {
      Work.checkpoint(at);
      Map<String, @Nullable Object> row = new LinkedHashMap<>();
      for (int i = 0; i < typed.length; i++) {
        String text = texts.get(at)[i];
        row.put(columns.get(i), typed[i] || text.isEmpty() ? values.get(at)[i] : text);
      }
      rows.add(row);
    }
    return rows;
  }
}
