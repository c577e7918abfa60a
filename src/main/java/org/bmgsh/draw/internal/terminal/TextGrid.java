package org.bmgsh.draw.internal.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.bmgsh.draw.internal.style.LineStyle;
import org.bmgsh.draw.internal.style.TextWidth;

/** Pieces of text at rows and columns of a terminal, plain or in the colors of the palette. */
public final class TextGrid {
  static final String PLAIN = "";
  static final String BOLD = "1";
  static final String FAINT = "2";
  static final String ALARM = "1;31";

  private record Piece(String text, String style) {}

  private final List<SortedMap<Integer, Piece>> rows = new ArrayList<>();
  private int width;

  /** The style of a line: green if gained, and red if it stands out otherwise. */
  static String style(LineStyle line) {
    return line == LineStyle.GAINED ? "1;32" : line.standsOut() ? ALARM : PLAIN;
  }

  /** Puts a piece where no other is, and returns the column after it. */
  int put(int row, int column, String text, String style) {
    while (rows.size() <= row) {
      rows.add(new TreeMap<>());
    }
    if (!text.isEmpty()) {
      rows.get(row).merge(column, new Piece(text, style), TextGrid::join);
    }
    int end = column + TextWidth.columns(text);
    width = Math.max(width, end);
    return end;
  }

  /** Two pieces start in one column if the first is all combining marks. */
  private static Piece join(Piece first, Piece second) {
    return new Piece(first.text() + second.text(), second.style());
  }

  /** The columns in use. */
  int width() {
    return width;
  }

  /** Adds a key in lines of at most 80 columns, where its entries allow, and a caption. */
  void finish(List<String> key, List<String> caption) {
    int row = rows.size();
    int column = 0;
    for (String entry : key) {
      if (column > 0 && column + TextWidth.columns(entry) > 80) {
        row++;
        column = 0;
      }
      column = put(row, column, entry, FAINT) + 3;
    }
    caption.forEach(sentence -> put(rows.size(), 0, sentence, PLAIN));
  }

  public String render(boolean color) {
    StringBuilder out = new StringBuilder();
    for (SortedMap<Integer, Piece> row : rows) {
      int column = 0;
      for (Map.Entry<Integer, Piece> entry : row.entrySet()) {
        Piece piece = entry.getValue();
        out.append(" ".repeat(Math.max(0, entry.getKey() - column)));
        boolean styled = color && !piece.style().isEmpty();
        out.append(
            styled ? "\033[" + piece.style() + "m" + piece.text() + "\033[0m" : piece.text());
        column = entry.getKey() + TextWidth.columns(piece.text());
      }
      out.append('\n');
    }
    return out.toString();
  }
}
