package org.bmgsh.io.internal.matrix;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bmgsh.io.internal.table.Decimals;
import org.bmgsh.io.internal.table.FirstRows;
import org.bmgsh.io.internal.table.Header;
import org.bmgsh.io.internal.text.Characters;
import org.jspecify.annotations.Nullable;

/**
 * Where a matrix has its names.
 *
 * @param firstLine the line of the header, or else of the first row
 * @param nameCell the cell of each row that holds its name, or -1 if the header names the rows too
 */
public record MatrixLayout(long firstLine, boolean hasHeader, int nameCell) {
  private static final int MOST_TITLE_ROWS = 10;
  private static final int WIDER_THAN_ANY_LIST = 100;

  /** The layout of a table that is to be read as a matrix. */
  static MatrixLayout of(FirstRows sample) {
    List<FirstRows.Row> rows = rows(sample);
    MatrixLayout found = withoutRowNames(rows, sample.whole());
    found = found != null ? found : withHeader(rows);
    if (found != null) {
      return found;
    }
    return rows.isEmpty()
        ? new MatrixLayout(1, false, 0)
        : new MatrixLayout(rows.get(0).line(), !hasValues(rows.get(0)), 0);
  }

  /** Whether a sample looks like a matrix. It need not be a sound one: the reader will tell. */
  public static boolean recognizes(FirstRows sample) {
    List<FirstRows.Row> rows = rows(sample);
    return PhylipReader.countRow(sample) != null
        || sample.width() > WIDER_THAN_ANY_LIST
        || withHeader(rows) != null
        || withoutRowNames(rows, sample.whole()) != null
        || (sample.width() > 2
            && sample.width() == rows.size() + 1
            && rows.stream().allMatch(row -> hasValues(row) && !isValue(row.cells().get(0))));
  }

  private static List<FirstRows.Row> rows(FirstRows sample) {
    return sample.data().stream().dropWhile(row -> row.cells().size() < 2).toList();
  }

  /** Looks for a row that names most of the rows below it, while those are mostly numbers. */
  private static @Nullable MatrixLayout withHeader(List<FirstRows.Row> rows) {
    for (int top = 0; top < Math.min(rows.size() - 2, MOST_TITLE_ROWS); top++) {
      FirstRows.Row header = rows.get(top);
      List<FirstRows.Row> below = rows.subList(top + 1, rows.size());
      int cell = nameCell(below.get(0));
      Set<String> names =
          header.cells().stream().map(Header::key).collect(Collectors.toCollection(HashSet::new));
      int named = 0;
      long numbers = 0;
      for (FirstRows.Row row : below) {
        named +=
            row.cells().size() > cell && names.remove(Header.key(row.cells().get(cell))) ? 1 : 0;
        for (int i = 0; i < row.cells().size(); i++) {
          numbers += i == cell ? 0 : isValue(row.cells().get(i)) ? 1 : -1;
        }
      }
      boolean corner = header.cells().get(0).isEmpty() && header.filled() > 1;
      // A row with numbers could be one of a list, unless it names every row below.
      boolean numbered = header.cells().stream().anyMatch(Decimals::isNumber);
      boolean fits =
          numbered
              ? named == below.size() && named + 1 >= header.filled() && !isSymmetric(header, below)
              : named > 1 && 2 * named > below.size();
      if (numbers > 0
          && (corner || (fits && below.stream().anyMatch(row -> row.cells().size() > 2)))) {
        return new MatrixLayout(header.line(), true, corner ? 0 : cell);
      }
    }
    return null;
  }

  /** Looks for a row of names above a square of numbers, as pandas writes it with index=False. */
  private static @Nullable MatrixLayout withoutRowNames(List<FirstRows.Row> rows, boolean whole) {
    int top = -1;
    while (top + 1 < rows.size() && !isMostlyValues(rows.get(top + 1))) {
      top++;
    }
    if (top < 0 || rows.get(top).cells().stream().anyMatch(MatrixLayout::isValue)) {
      return null;
    }
    int size = rows.get(top).cells().size();
    List<FirstRows.Row> below = rows.subList(top + 1, rows.size());
    // Two columns of whole numbers are more likely the ends of two arcs.
    boolean pairs =
        size == 2
            && below.stream().flatMap(row -> row.cells().stream()).allMatch(Characters::isDigits);
    return !pairs
            && !below.isEmpty()
            && (whole ? below.size() == size : below.size() <= size)
            && below.stream().allMatch(row -> row.cells().size() <= size && isMostlyValues(row))
            && 2 * below.stream().filter(row -> isValue(row.cells().get(0))).count() > below.size()
        ? new MatrixLayout(rows.get(top).line(), true, -1)
        : null;
  }

  /** One bad cell must not hide a matrix, whose reader will point to it. */
  private static boolean isMostlyValues(FirstRows.Row row) {
    long others = row.cells().stream().filter(cell -> !isValue(cell)).count();
    return others == 0 || (others == 1 && row.cells().size() > 2);
  }

  private static int nameCell(FirstRows.Row row) {
    return IntStream.range(0, row.cells().size())
        .filter(i -> !isValue(row.cells().get(i)))
        .findFirst()
        .orElse(0);
  }

  /** Whether a row of numbers is the first of bare distances, which only seems to name the rest. */
  private static boolean isSymmetric(FirstRows.Row first, List<FirstRows.Row> below) {
    return first.cells().get(0).matches("0(?:[.,]0*+)?")
        && first.cells().size() == below.size() + 1;
  }

  private static boolean hasValues(FirstRows.Row row) {
    return row.cells().stream().skip(1).allMatch(MatrixLayout::isValue);
  }

  private static boolean isValue(String cell) {
    return Decimals.isMissing(cell)
        || Decimals.isNumber(cell)
        || cell.equalsIgnoreCase("true")
        || cell.equalsIgnoreCase("false");
  }
}
