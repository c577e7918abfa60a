package org.bmgsh.io.internal.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.bmgsh.io.internal.options.ReadSettings;
import org.bmgsh.io.internal.text.Characters;
import org.bmgsh.io.internal.text.Decoder;
import org.bmgsh.io.internal.text.Escapes;
import org.bmgsh.io.internal.text.FormatException;
import org.jspecify.annotations.Nullable;

/**
 * A table as people save it: with any delimiter, a title, comments, a header or none, and either
 * decimal mark. Hit tables, edge lists, color tables and matrices all stand on it.
 */
public final class Table {
  private static final int MOST_TITLE_ROWS = 20;

  public final FirstRows sample;

  /** The current row. */
  public final RowCursor cells;

  private final String name;
  private final ReadSettings options;
  private final Consumer<String> warn;
  private final char decimalMark;
  private long firstLine;
  private int width;
  private List<String> headerCells = List.of();
  private Consumer<RowCursor> onComment = this::warnOfCommentedRow;

  public Table(Decoder in, ReadSettings options, Consumer<String> warn) {
    name = in.name();
    this.options = options;
    this.warn = warn;
    sample = FirstRows.of(in.byLines(), options.delimiter);
    cells = new RowCursor(name, in::read, sample.delimiter());
    decimalMark = options.decimalMark != null ? options.decimalMark : Decimals.markOf(sample);
    width = sample.width();
    firstLine = sample.rows().isEmpty() ? 1 : sample.rows().get(0).line();
  }

  public String name() {
    return name;
  }

  /** The number of columns: the header's, or that of most rows. */
  public int width() {
    return width;
  }

  /** The row of a sample that is a header by this test, if any. A # before it does not matter. */
  public static FirstRows.@Nullable Row findHeader(FirstRows sample, Predicate<Header> isHeader) {
    int above = 0;
    for (FirstRows.Row row : sample.rows()) {
      // Words in a comment are a header only if they are laid out like the table.
      boolean possible = !row.comment() || (above == 0 && names(row).size() == sample.width());
      if (possible && row.filled() > 1 && isHeader.test(Header.of(names(row), above == 0))) {
        return row;
      }
      above += !row.comment() && row.filled() > 1 ? 1 : 0;
      if (above > MOST_TITLE_ROWS) {
        break;
      }
    }
    return null;
  }

  private static List<String> names(FirstRows.Row row) {
    List<String> names = row.cells();
    return row.comment() && names.get(0).equals("#") ? names.subList(1, names.size()) : names;
  }

  /** Finds the header, if there is one, and arranges for {@link #next} to start at the data. */
  public @Nullable Header header(Predicate<Header> isHeader) {
    FirstRows.Row row = findHeader(sample, isHeader);
    if (row == null && options.header) {
      row = sample.data().stream().filter(r -> r.filled() > 1).findFirst().orElse(null);
    }
    if (row == null) {
      skipTitle();
      return null;
    }
    width = names(row).size();
    for (FirstRows.Row above : sample.data()) {
      if (above.line() < row.line() && above.filled() >= width) {
        warnOfTitle(above);
      }
    }
    firstLine = row.line() + 1;
    headerCells = row.cells();
    return Header.of(names(row), true);
  }

  private void skipTitle() {
    List<FirstRows.Row> rows = sample.data();
    int first = 0;
    while (first < rows.size() && width > 1 && isTitle(rows.get(first))) {
      warnOfTitle(rows.get(first++));
    }
    if (first > 0) {
      firstLine = rows.get(first - 1).line() + 1;
    }
  }

  private boolean isTitle(FirstRows.Row row) {
    return row.filled() == 1
        || (sample.delimiter() == RowCursor.BLANKS && row.cells().size() != width && !isData(row));
  }

  /** Whether a row starts with a name that other rows have, and so do most of its cells. */
  private boolean isData(FirstRows.Row row) {
    Set<String> elsewhere = new HashSet<>();
    sample.data().stream()
        .filter(other -> other.line() != row.line())
        .forEach(other -> elsewhere.addAll(other.cells()));
    return elsewhere.contains(row.cells().get(0))
        && 2 * row.cells().stream().filter(elsewhere::contains).count() > row.cells().size();
  }

  private void warnOfTitle(FirstRows.Row row) {
    warn.accept(
        name
            + ", line "
            + row.line()
            + ": "
            + Escapes.shown(String.join(" ", row.cells()))
            + " is skipped as a title.");
  }

  /** Makes {@link #next} skip what is above this line. */
  public void startAt(long line) {
    firstLine = line;
  }

  public void onComment(Consumer<RowCursor> listener) {
    onComment = listener;
  }

  /** Moves to the next row of data. A repeated header, as in joined files, is none. */
  public boolean next() {
    while (cells.next()) {
      if (cells.line() < firstLine || repeatsHeader()) {
        continue;
      } else if (!cells.isComment()) {
        return true;
      }
      onComment.accept(cells);
    }
    return false;
  }

  private boolean repeatsHeader() {
    return cells.size() == headerCells.size()
        && Double.isNaN(cells.plainNumber(cells.size() - 1))
        && cells.text(0).equals(headerCells.get(0))
        && cells.texts().equals(headerCells);
  }

  private void warnOfCommentedRow(RowCursor row) {
    if (row.size() == width && !row.text(0).matches("(?s)#+(\\s.*)?")) {
      warn.accept(
          name
              + ", line "
              + row.line()
              + ": rows that start with # are skipped. Quote a name that starts so.");
      onComment = later -> {};
    }
  }

  /** Refuses a row that is wider than the table: a delimiter in a name has shifted its cells. */
  public void requireNoExtraCells() {
    FormatException fault = extraCells();
    if (fault != null) {
      throw fault;
    }
  }

  /** The error for the current row, if it is wider than the table. */
  public @Nullable FormatException extraCells() {
    if (cells.size() <= width || width == 1) {
      return null;
    }
    return cells.error(
        width,
        "This row has "
            + cells.size()
            + " cells, but the table has "
            + width
            + " columns. Quote a cell that holds the delimiter, or give --delimiter.");
  }

  public char decimalMark() {
    return decimalMark;
  }

  /** The cells of the header that {@link #header} found, as they are written. */
  public List<String> headerNames() {
    return headerCells.subList(headerCells.size() - width, headerCells.size());
  }

  /** The number in a cell of the current row, or NaN. */
  public double number(int cell) {
    double plain = cells.plainNumber(cell);
    if (!Double.isNaN(plain) && decimalMark != ',') {
      return plain;
    }
    String text = cells.text(cell);
    if (decimalMark != ',' && Characters.isNumber(text)) {
      double value = Double.parseDouble(text);
      return Double.isFinite(value) ? value : Double.NaN;
    } else if (Decimals.isAmbiguous(text, decimalMark) && sample.delimiter() != ';') {
      throw cells.error(
          cell,
          "The comma in "
              + text
              + " may mark decimals or thousands. Give --decimal comma or --decimal point.");
    }
    return Decimals.parse(text, decimalMark);
  }
}
