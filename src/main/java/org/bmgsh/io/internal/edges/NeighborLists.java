package org.bmgsh.io.internal.edges;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.bmgsh.io.internal.nodelink.NodeLinkBuilder;
import org.bmgsh.io.internal.reading.ReadContext;
import org.bmgsh.io.internal.table.Decimals;
import org.bmgsh.io.internal.table.FirstRows;
import org.bmgsh.io.internal.table.RowCursor;
import org.bmgsh.io.internal.table.Table;
import org.bmgsh.io.internal.text.FilePosition;

/**
 * Reads a table in which each row has a vertex and all its targets: networkx's adjacency list, or
 * Cytoscape's SIF, which has the kind of interaction between them.
 */
public final class NeighborLists {
  private NeighborLists() {}

  /** Whether the file's name, or the comment that networkx writes, says that it is one. */
  public static boolean isMarked(String file, FirstRows sample) {
    return isNamed(file, "sif|adjlist")
        || sample.rows().stream()
            .anyMatch(row -> row.comment() && String.join(" ", row.cells()).startsWith("# GMT "));
  }

  private static boolean isNamed(String file, String extensions) {
    return file.toLowerCase(Locale.ROOT).matches("(?s).*\\.(?:" + extensions + ")(?:\\.gz)?");
  }

  /**
   * Whether a table without a header is one. If it is not marked, what follows its second column
   * must be mostly vertices that have rows, where an edge list has colors or numbers.
   */
  static boolean recognizes(Table table) {
    List<List<String>> rows = rows(table);
    List<String> further = rows.stream().flatMap(row -> row.stream().skip(2)).toList();
    if (isMarked(table.name(), table.sample)) {
      return !further.isEmpty() || rows.stream().anyMatch(NeighborLists::hasAttributes);
    }
    Set<String> sources = rows.stream().map(row -> row.get(0)).collect(Collectors.toSet());
    return (sources.size() == rows.size() || hasInteractions(rows))
        && rows.stream().allMatch(row -> Set.copyOf(row).size() == row.size())
        && further.stream().noneMatch(Decimals::isNumber)
        && 2 * further.stream().filter(sources::contains).count() > further.size();
  }

  private static List<List<String>> rows(Table table) {
    return table.sample.data().stream().map(FirstRows.Row::cells).toList();
  }

  private static boolean hasAttributes(List<String> row) {
    return row.size() > 1 && row.get(1).startsWith("{");
  }

  /** Whether the second column has one word throughout, which is no vertex with a row. */
  private static boolean hasInteractions(List<List<String>> rows) {
    List<String> words =
        rows.stream().filter(row -> row.size() > 1).map(row -> row.get(1)).distinct().toList();
    return words.size() == 1
        && rows.stream().noneMatch(row -> row.size() == 2 || words.contains(row.get(0)));
  }

  static void read(Table table, NodeLinkBuilder draft, ReadContext reading) {
    boolean sif =
        isNamed(table.name(), "sif")
            || (!isMarked(table.name(), table.sample) && hasInteractions(rows(table)));
    reading.warnOnce(
        "lists",
        new FilePosition(table.name(), 1, 1),
        "this is read as %s: each row has a vertex%s and its targets. --kind graph makes the arcs edges."
            .formatted(sif ? "SIF" : "an adjacency list", sif ? ", a kind of interaction" : ""));
    for (RowCursor row = table.cells; table.next(); ) {
      if (hasAttributes(row.texts())) {
        throw row.error(
            1, "This is networkx's multiline adjacency list. Save it with write_adjlist.");
      }
      FilePosition place = row.place(0);
      NodeLinkBuilder.Vertex source = draft.vertex(row.text(0), () -> place);
      for (int i = sif ? 2 : 1; i < row.size(); i++) {
        if (!row.isEmpty(i)) {
          draft.arc(source, draft.vertex(row.text(i), () -> place), Map.of());
        }
      }
    }
    reading.add(draft::build);
  }
}
