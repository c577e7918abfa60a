package org.bmgsh.io.internal.table;

import java.util.Arrays;
import java.util.List;
import org.bmgsh.io.internal.text.Characters;
import org.bmgsh.io.internal.text.FilePosition;
import org.bmgsh.io.internal.text.FormatException;

/**
 * Shows a table one row at a time: the content of its cells, trimmed and unquoted, and their
 * places. Rows without content are skipped. Only {@link #next} changes anything.
 *
 * <p>Commons CSV would make a string of every cell, which is several times too slow for hit tables,
 * and cannot tell a cell's column.
 */
public final class RowCursor {
  /** The delimiter that stands for any run of blanks. */
  static final char BLANKS = ' ';

  /** Up to so many digits are exact as a double. */
  private static final int EXACT_DIGITS = 15;

  /** Takes a cell's content and place. The characters are lent for the call only. */
  public interface Receiver {
    void add(char[] text, int from, int to, long line, long column);
  }

  private final String file;
  private final LineWindow window;
  private final RowSplitter row;
  private int size;

  public RowCursor(String file, LineWindow.Source source, char delimiter) {
    this.file = file;
    window = new LineWindow(source);
    row = new RowSplitter(file, window, delimiter);
  }

  /** Moves to the next row that has content. */
  public boolean next() {
    while (row.next()) {
      size = row.count();
      while (size > 0 && isEmpty(size - 1)) {
        size--;
      }
      if (size > 0) {
        return true;
      }
    }
    return false;
  }

  /** The number of cells, up to the last that has content. */
  public int size() {
    return size;
  }

  public long line() {
    return row.line();
  }

  /** Whether the row starts with #. */
  public boolean isComment() {
    return row.isComment();
  }

  public boolean isIndented() {
    return Characters.isSpace(window.chars()[row.start(0)]);
  }

  /** The row as it was written. */
  public String row() {
    return new String(window.chars(), row.start(0), rowEnd() - row.start(0));
  }

  private int rowEnd() {
    return row.end(row.count() - 1);
  }

  /** The position of a cell's first character that is no blank, or else of its end. */
  private int from(int cell) {
    char[] text = window.chars();
    int end = row.end(cell);
    int p = row.start(cell);
    while (p < end && Characters.isSpace(text[p])) {
      p++;
    }
    return p;
  }

  /** The position after the last character that is no blank, of a cell whose first is at from. */
  private int to(int cell, int from) {
    char[] text = window.chars();
    int p = row.end(cell);
    while (p > from && Characters.isSpace(text[p - 1])) {
      p--;
    }
    return p;
  }

  /** Whether a cell is empty or lies beyond the row's end. */
  public boolean isEmpty(int cell) {
    if (cell >= size) {
      return true;
    }
    int from = from(cell);
    return from == row.end(cell) || (window.chars()[from] == '"' && text(cell).isEmpty());
  }

  /** A cell's content; nothing beyond the row's end. */
  public String text(int cell) {
    if (cell >= size) {
      return "";
    }
    char[] text = window.chars();
    int from = from(cell);
    int to = to(cell, from);
    return text[from] == '"' && RowSplitter.closingQuote(text, from, to) == to - 1
        ? new String(text, from + 1, to - from - 2).replace("\"\"", "\"")
        : new String(text, from, to - from);
  }

  public List<String> texts() {
    String[] texts = new String[size];
    Arrays.setAll(texts, this::text);
    return List.of(texts);
  }

  /**
   * Hands over a cell's content, without making a string of a plain one.
   *
   * @return false, with nothing handed over, if the cell is empty
   */
  public boolean addTo(Receiver receiver, int cell) {
    if (cell >= size) {
      return false;
    }
    char[] text = window.chars();
    int start = from(cell);
    int from = start;
    int to = to(cell, from);
    if (text[from] == '"') {
      text = text(cell).toCharArray();
      from = 0;
      to = text.length;
    }
    if (from < to) {
      receiver.add(text, from, to, line(), column(start));
    }
    return from < to;
  }

  /** The value of a cell of at most 15 digits and perhaps a point; NaN for any other cell. */
  public double plainNumber(int cell) {
    if (cell >= size) {
      return Double.NaN;
    }
    char[] text = window.chars();
    int from = from(cell);
    int to = to(cell, from);
    if (from == to || to - from > EXACT_DIGITS) {
      return Double.NaN;
    }
    long digits = 0;
    long divisor = 0;
    for (int p = from; p < to; p++) {
      if (Characters.isDigit(text[p])) {
        digits = 10 * digits + (text[p] - '0');
        divisor *= 10;
      } else if (text[p] == '.' && divisor == 0 && p > from) {
        divisor = 1;
      } else {
        return Double.NaN;
      }
    }
    // Both are exact as doubles, so the quotient is rounded just as Double.parseDouble rounds.
    return divisor == 0 ? (double) digits : (double) digits / (double) divisor;
  }

  /** Whether a cell is written like 2.5e-40, with more than so much after the minus. */
  public boolean isBelowTenToTheMinus(int cell, int least) {
    char[] text = window.chars();
    int from = from(cell);
    int p = to(cell, from) - 1;
    int exponent = 0;
    for (int unit = 1; p > from && unit <= 100 && Characters.isDigit(text[p]); unit *= 10) {
      exponent += unit * (text[p--] - '0');
    }
    return exponent > least
        && p > from + 1
        && text[p] == '-'
        && (text[p - 1] | ' ') == 'e'
        && (p == from + 2 || text[from + 1] == '.');
  }

  private long column(int position) {
    return position - row.start(0) + 1L;
  }

  /** Where a cell's content begins; for a cell beyond the row, where the row ends. */
  public FilePosition place(int cell) {
    return new FilePosition(file, line(), column(cell < size ? from(cell) : rowEnd()));
  }

  public FormatException error(int cell, String problem) {
    return place(cell).error(problem);
  }
}
