package org.bmgsh.io.internal.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.bmgsh.graph.internal.names.Names;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.io.internal.reading.ReadContext;
import org.bmgsh.io.internal.table.Decimals;
import org.bmgsh.io.internal.table.FirstRows;
import org.bmgsh.io.internal.table.Header;
import org.bmgsh.io.internal.table.RowCursor;
import org.bmgsh.io.internal.table.Table;
import org.bmgsh.io.internal.text.Escapes;
import org.bmgsh.io.internal.text.FilePosition;

/**
 * Reads a square matrix whose rows have names, their own or those of the columns. A header, with or
 * without a cell above those names, may list the columns in any order. Scores in one triangle only
 * are mirrored.
 */
public final class MatrixReader {
  private MatrixReader() {}

  public static void read(Table table, ReadContext reading) {
    FirstRows.Row count = PhylipReader.countRow(table.sample);
    if (count != null) {
      table.startAt(count.line());
      PhylipReader.read(table, reading);
      return;
    }
    MatrixLayout layout = MatrixLayout.of(table.sample);
    table.startAt(layout.firstLine());
    RowCursor row = table.cells;
    Map<FilePosition, String> header = new LinkedHashMap<>();
    if (layout.hasHeader() && table.next()) {
      IntStream.range(0, row.size()).forEach(i -> header.put(row.place(i), row.text(i)));
    }
    Map<String, FilePosition> places = new LinkedHashMap<>();
    List<double[]> values = new ArrayList<>();
    int nameCell = layout.nameCell();
    Iterator<String> names = header.values().iterator();
    for (long entries = 0; table.next(); entries += row.size()) {
      if (nameCell >= 0) {
        addName(places, row.text(nameCell), row.place(nameCell));
      } else if (names.hasNext()) {
        addName(places, names.next(), row.place(0));
      } else {
        throw row.error(0, "The header has no name left for this row. A matrix must be square.");
      }
      double[] numbers = new double[nameCell < 0 ? row.size() : row.size() - 1];
      Arrays.setAll(numbers, i -> value(table, nameCell < 0 || i < nameCell ? i : i + 1));
      values.add(numbers);
      reading.requireRoom(
          values.size(), Double.BYTES * Math.max(entries, (long) values.size() * values.size()));
    }
    if (header.isEmpty()
        && values.size() > 1
        && values.stream().allMatch(numbers -> numbers.length == values.size() - 1)
        && places.keySet().stream().allMatch(Decimals::isNumber)) {
      throw places
          .values()
          .iterator()
          .next()
          .error("This square of numbers has no names. Add a header that names its columns.");
    } else if (!values.isEmpty()) {
      Matrix matrix = new Matrix(places, values.toArray(double[][]::new));
      int[] columns =
          header.isEmpty()
              ? IntStream.range(0, values.size()).toArray()
              : columns(matrix, header, nameCell);
      arrange(matrix, columns);
      mirrorTriangle(matrix.values);
      reading.add(() -> matrix.build(reading, null));
    }
  }

  static void addName(Map<String, FilePosition> places, String name, FilePosition place) {
    FilePosition before = places.put(name, place);
    if (name.isEmpty()) {
      throw place.error("This cell should name its row of the matrix, but is empty.");
    } else if (before != null) {
      throw place.error("The row " + name + " is also on line " + before.line() + ". Rename one.");
    }
  }

  private static double value(Table table, int cell) {
    double value = table.number(cell);
    if (Double.isNaN(value)) {
      String text = table.cells.text(cell);
      if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
        return text.equalsIgnoreCase("true") ? 1 : 0;
      } else if (!Decimals.isMissing(text)) {
        throw table.cells.error(cell, "Expected a number, but found " + Escapes.shown(text) + ".");
      }
    }
    return value;
  }

  /**
   * For each column its row. R turns a-1 into a.1 in a header, so only letters and digits count.
   */
  private static int[] columns(Matrix matrix, Map<FilePosition, String> header, int nameCell) {
    Names exact = Names.of(matrix.names);
    Map<String, Integer> byKey = new HashMap<>();
    for (int v = 0; v < exact.size(); v++) {
      byKey.merge(Header.key(exact.get(v)), v, (one, other) -> -1);
    }
    ToIntFunction<String> rowOf =
        name ->
            exact.contains(name) || name.isEmpty()
                ? exact.find(name)
                : byKey.getOrDefault(Header.key(name), -1);
    List<Map.Entry<FilePosition, String>> cells = new ArrayList<>(header.entrySet());
    if (nameCell >= 0
        && nameCell < cells.size()
        && (cells.size() > exact.size() || rowOf.applyAsInt(cells.get(nameCell).getValue()) < 0)) {
      cells.remove(nameCell);
    }
    BitSet seen = new BitSet();
    int[] columns = new int[cells.size()];
    for (int i = 0; i < columns.length; i++) {
      String name = cells.get(i).getValue();
      columns[i] = rowOf.applyAsInt(name);
      if (columns[i] < 0 || seen.get(columns[i])) {
        throw cells
            .get(i)
            .getKey()
            .error(
                "This column is called "
                    + Escapes.shown(name)
                    + (columns[i] < 0 ? ", but no row has that name." : ", as an earlier one is.")
                    + " A matrix must be square.");
      }
      seen.set(columns[i]);
    }
    int lacking = seen.nextClearBit(0);
    if (lacking < exact.size()) {
      throw matrix
          .places
          .get(lacking)
          .error(
              "No column is called "
                  + Escapes.shown(exact.get(lacking))
                  + ". A matrix must be square.");
    }
    return columns;
  }

  /** Puts each row's values into the order of the rows. */
  private static void arrange(Matrix matrix, int[] columns) {
    double[][] values = matrix.values;
    for (int x = 0; x < values.length; x++) {
      Work.checkpoint();
      if (values[x].length > columns.length) {
        throw matrix
            .places
            .get(x)
            .error(
                "This row has "
                    + values[x].length
                    + " numbers, but the matrix has "
                    + Words.count(values.length, "row")
                    + ". A matrix must be square.");
      }
      double[] row = new double[values.length];
      Arrays.fill(row, Double.NaN);
      for (int i = 0; i < values[x].length; i++) {
        row[columns[i]] = values[x][i];
      }
      values[x] = row;
    }
  }

  /** Fills an empty triangle from the other, unless the entries are the ones and zeros of arcs. */
  private static void mirrorTriangle(double[][] values) {
    boolean above = false;
    boolean below = false;
    boolean scores = false;
    for (int x = 0; x < values.length; x++) {
      Work.checkpoint();
      for (int y = 0; y < values.length; y++) {
        above |= y > x && !Double.isNaN(values[x][y]);
        below |= y < x && !Double.isNaN(values[x][y]);
        scores |= values[x][y] != 1 && Math.abs(values[x][y]) > 0;
      }
    }
    for (int x = 0; scores && above != below && x < values.length; x++) {
      Work.checkpoint();
      for (int y = 0; y < x; y++) {
        values[x][y] = above ? values[y][x] : values[x][y];
        values[y][x] = values[x][y];
      }
    }
  }
}
