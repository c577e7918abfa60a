package org.bmgsh.io.internal.edges;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Kind;
import org.bmgsh.io.internal.colors.ColorLayout;
import org.bmgsh.io.internal.hits.HitColumns;
import org.bmgsh.io.internal.nodelink.NodeLinkBuilder;
import org.bmgsh.io.internal.reading.ReadContext;
import org.bmgsh.io.internal.table.FirstRows;
import org.bmgsh.io.internal.table.Header;
import org.bmgsh.io.internal.table.ResultTable;
import org.bmgsh.io.internal.table.RowCursor;
import org.bmgsh.io.internal.table.Table;
import org.bmgsh.io.internal.text.Characters;
import org.bmgsh.io.internal.text.Escapes;
import org.bmgsh.io.internal.text.FilePosition;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table of arcs: source, target, and optionally their colors. A row with only one of the
 * two is a vertex without arcs. Columns called parent and child make a network.
 */
public final class EdgeListReader {
  private static final List<String> SOURCE =
      List.of(
          "source",
          "from",
          "parent",
          "tail",
          "src",
          "query",
          "qseqid",
          "sourceid",
          "sourcegene",
          "sourcenode",
          "gene1",
          "node1",
          "vertex1",
          "protein1",
          "genea",
          "nodea");
  private static final List<String> TARGET =
      List.of(
          "target",
          "to",
          "child",
          "head",
          "dst",
          "subject",
          "sseqid",
          "targetid",
          "targetgene",
          "targetnode",
          "gene2",
          "node2",
          "vertex2",
          "protein2",
          "geneb",
          "nodeb");

  /** From here on, the words above could as well be the names of genes. */
  private static final int FIRST_DOUBTFUL = SOURCE.indexOf("gene1");

  private static final Pattern COLOR = Pattern.compile("colou?r|species|taxon|organism");
  private static final Set<String> OF_SOURCE = Characters.words("1 a s");
  private static final Set<String> OF_TARGET = Characters.words("2 b t");

  private final Table table;
  private final ReadContext reading;
  private final NodeLinkBuilder draft;
  private final FilePosition start;

  private EdgeListReader(Table table, ReadContext reading) {
    this.table = table;
    this.reading = reading;
    start = new FilePosition(table.name(), 1, 1);
    draft = new NodeLinkBuilder(reading, start);
    draft.directed = true;
    draft.isTable = true;
  }

  public static void read(Table table, ReadContext reading) {
    if (reading.options.columns.isEmpty() && ProteinorthoReader.recognizes(table.sample)) {
      ProteinorthoReader.read(table, reading);
    } else if (Table.findHeader(table.sample, ColorLayout.ColumnPerSpecies::isSureHeader) != null
        && reading.options.columns.isEmpty()) {
      throw new FilePosition(table.name(), 1, 1)
          .error(
              "This table lists gene families, and holds no arcs. It gives colors with --colors.");
    } else {
      new EdgeListReader(table, reading).read();
    }
  }

  private void read() {
    if (reading.options.columns.isEmpty()
        && !reading.options.header
        && Table.findHeader(table.sample, row -> isHeader(row, table.sample)) == null
        && NeighborLists.recognizes(table)) {
      NeighborLists.read(table, draft, reading);
      return;
    }
    Header header = table.header(row -> isHeader(row, table.sample));
    if (!reading.options.columns.isEmpty()) {
      header = Header.of(reading.options.columns, true);
      if (column(header, SOURCE) < 0 || column(header, TARGET) < 0) {
        throw new BmgException(
            "--columns must name a source and a target, or for a hit table qseqid, sseqid and a"
                + " measure such as bitscore.");
      }
    }
    EdgeColumns columns =
        header != null && column(header, SOURCE) >= 0 && column(header, TARGET) >= 0
            ? named(header)
            : null;
    int type = header == null ? -1 : header.keys().indexOf("type");
    boolean ofSearch = header == null || header.find(Set.of("qseqid", "query")) >= 0;
    RowCursor row = table.cells;
    while (table.next()) {
      columns = columns != null ? columns : EdgeColumns.byPosition(table, reading);
      if (!columns.ragged() && !row.text(2).startsWith("{")) {
        table.requireNoExtraCells();
      }
      NodeLinkBuilder.Vertex source = vertex(row, columns.source(), columns.sourceColor());
      if (ofSearch && row.text(columns.target()).equals("*")) {
        reading.warnOnce("unaligned", row.place(columns.target()), "* is read as no target.");
        continue;
      }
      NodeLinkBuilder.Vertex target = vertex(row, columns.target(), columns.targetColor());
      if (source != null && target != null) {
        draft.arc(source, target, Map.of());
        if (type >= 0 && row.text(type).equalsIgnoreCase("undirected")) {
          draft.directed = false;
        }
      } else if (row.size() == 1) {
        reading.warnOnce(
            "lone",
            row.place(0),
            Escapes.shown(row.text(0)) + " stands alone in its row, and is read as a vertex.");
      }
    }
    if (header == null) {
      warnOfUnknownHeader();
    }
    if (header != null || columns != null) {
      reading.add(draft::build);
    }
  }

  public static boolean isHeader(Header row, FirstRows sample) {
    int source = column(row, SOURCE);
    int target = column(row, TARGET);
    if (source < 0 || target < 0) {
      return false;
    } else if (SOURCE.indexOf(row.keys().get(source)) < FIRST_DOUBTFUL
        || colorColumn(row, SOURCE, OF_SOURCE) >= 0) {
      return true;
    }
    // "gene1,gene2" is an arc if either name comes again.
    Set<String> words = Set.of(row.keys().get(source), row.keys().get(target));
    long uses =
        sample.rows().stream()
            .flatMap(r -> r.cells().stream())
            .map(Header::key)
            .filter(words::contains)
            .count();
    return row.isFirst() && uses == 2 && sample.rows().size() > 1;
  }

  /** A first row of words that never come again may be a header in words that we do not know. */
  private void warnOfUnknownHeader() {
    List<FirstRows.Row> rows =
        table.sample.data().stream().filter(row -> row.filled() > 1).toList();
    if (rows.size() > 2
        && rows.get(0).cells().stream().allMatch(cell -> cell.matches("\\D{2,}"))
        && rows.stream()
            .skip(1)
            .allMatch(row -> Collections.disjoint(row.cells(), rows.get(0).cells()))) {
      reading.warnOnce(
          "header",
          new FilePosition(table.name(), rows.get(0).line(), 1),
          "this row is read as an arc. If it is a header, give --header.");
    }
  }

  private static int column(Header header, List<String> names) {
    return header.find(new LinkedHashSet<>(names));
  }

  private static int colorColumn(Header header, List<String> ends, Set<String> marks) {
    int found = -1;
    for (int i = 0; i < header.size(); i++) {
      Matcher color = COLOR.matcher(header.keys().get(i));
      String rest = color.find() ? color.replaceFirst("").replaceFirst("^of", "") : "";
      // Beside a species, a color is paint.
      if ((ends.contains(rest) || marks.contains(rest))
          && (found < 0 || header.keys().get(found).contains("colo"))) {
        found = i;
      }
    }
    return found;
  }

  private EdgeColumns named(Header header) {
    if (header.keys().get(column(header, SOURCE)).equals("parent")) {
      draft.setKind(Kind.NETWORK.toString());
    }
    int measure = HitColumns.preferred(header);
    if (measure >= 0 && reading.options.columns.isEmpty() && !header.keys().contains("parent")) {
      reading.warnOnce(
          "scores",
          start,
          "every row is an arc, whatever its %s. %s"
              .formatted(
                  header.keys().get(measure),
                  HitColumns.isHeader(header)
                      ? "--format hits keeps the best hits."
                      : HitColumns.HOW_TO_NAME));
    }
    int sourceColor = colorColumn(header, SOURCE, OF_SOURCE);
    int targetColor = colorColumn(header, TARGET, OF_TARGET);
    int[] colors =
        IntStream.range(0, header.size())
            .filter(i -> COLOR.matcher(header.keys().get(i)).find())
            .toArray();
    if (sourceColor < 0 && targetColor < 0 && colors.length == 2) {
      sourceColor = colors[0];
      targetColor = colors[1];
    }
    return new EdgeColumns(
        column(header, SOURCE), column(header, TARGET), sourceColor, targetColor, false);
  }

  private NodeLinkBuilder.@Nullable Vertex vertex(RowCursor row, int nameCell, int colorCell) {
    if (row.isEmpty(nameCell)) {
      return null;
    }
    NodeLinkBuilder.Vertex vertex =
        draft.vertex(ResultTable.unguarded(row.text(nameCell)), () -> row.place(nameCell));
    if (colorCell >= 0 && !row.isEmpty(colorCell)) {
      String color = ResultTable.unguarded(row.text(colorCell));
      if (vertex.color != null && !vertex.color.equals(color)) {
        throw row.error(
            colorCell,
            vertex.id
                + " has the color "
                + color
                + " here, but "
                + vertex.color
                + " above. If this column is no color: "
                + EdgeColumns.HOW_TO_NAME);
      }
      vertex.color = color;
    }
    return vertex;
  }
}
