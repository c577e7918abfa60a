package org.bmgsh.io.internal.colors;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bmgsh.io.internal.table.Header;
import org.bmgsh.io.internal.table.ResultTable;
import org.bmgsh.io.internal.text.Characters;
import org.bmgsh.io.internal.text.Escapes;
import org.bmgsh.io.internal.text.FilePosition;

/** One way in which a color table may pair genes with species. */
public interface ColorLayout {
  /** The headers of columns that describe a family of genes, and are no species. */
  Set<String> FAMILY_COLUMNS =
      Characters.words(
          " orthogroup orthogroups hog og genetreeparentclade family group cluster species genes"
              + " algconn");

  Pattern SEPARATOR = Pattern.compile("[,;]");
  Pattern BLANKS = Pattern.compile("\\s+");

  /** Takes the pairs of a table. */
  interface Pairs {
    void add(String gene, String species, Row row);
  }

  /** A row of the table, and the place of its first cell. */
  record Row(List<String> cells, FilePosition place) {
    String cell(int index) {
      return index < cells.size() ? cells.get(index) : "";
    }
  }

  void forEach(Pairs pairs);

  /** A row for each gene. */
  record RowPerGene(List<Row> rows, int gene, int species) implements ColorLayout {
    @Override
    public void forEach(Pairs pairs) {
      for (Row row : rows) {
        if (!row.cell(gene).isEmpty() && !row.cell(species).isEmpty()) {
          pairs.add(
              ResultTable.unguarded(row.cell(gene)), ResultTable.unguarded(row.cell(species)), row);
        }
      }
    }
  }

  /** A row for each species, with genes in the cells from {@code from} to before {@code to}. */
  record RowPerSpecies(List<Row> rows, int species, int from, int to) implements ColorLayout {
    @Override
    public void forEach(Pairs pairs) {
      for (Row row : rows) {
        String name = row.cell(species);
        for (int i = from; !name.isEmpty() && i < Math.min(to, row.cells.size()); i++) {
          genes(row.cell(i), true).forEach(gene -> pairs.add(gene, name, row));
        }
      }
    }

    /** GeneRax's lines, {@code species:gene;gene}, whatever delimiter they were split at. */
    static RowPerSpecies atColons(List<Row> rows, char delimiter) {
      List<Row> split =
          rows.stream()
              .map(
                  row ->
                      new Row(
                          Arrays.stream(
                                  String.join(String.valueOf(delimiter), row.cells).split(":", 2))
                              .map(Characters::trimmed)
                              .toList(),
                          row.place))
              .toList();
      return new RowPerSpecies(split, 0, 1, 2);
    }
  }

  /** A column for each species, as in OrthoFinder's Orthogroups.tsv and Proteinortho's groups. */
  record ColumnPerSpecies(List<String> header, List<Row> rows) implements ColorLayout {
    /** Whether a header is that of a table of gene families. */
    public static boolean isSureHeader(Header row) {
      List<String> keys = row.keys();
      return (keys.size() > 2 && keys.get(2).equals("algconn"))
          || (keys.size() > 1
              && Set.of("orthogroup", "hog").contains(keys.get(0))
              && row.find(GroupCells.NO_SPECIES) < 0);
    }

    @Override
    public void forEach(Pairs pairs) {
      int[] columns =
          IntStream.range(0, header.size())
              .filter(i -> !FAMILY_COLUMNS.contains(Header.key(header.get(i))))
              .toArray();
      UnaryOperator<String> plain =
          header.get(0).equals("Orthogroup") ? Escapes::percentDecoded : name -> name;
      for (int column : columns) {
        String name =
            plain.apply(
                GroupCells.EXTENSION.split(ResultTable.unguarded(header.get(column)), 2)[0]);
        for (Row row : rows) {
          genes(ResultTable.unguarded(row.cell(column)), false)
              .forEach(gene -> pairs.add(plain.apply(gene), name, row));
        }
      }
    }
  }

  /** The genes that a cell lists with commas or semicolons between them, or perhaps blanks. */
  private static List<String> genes(String cell, boolean byBlanks) {
    Pattern between = byBlanks && !SEPARATOR.matcher(cell).find() ? BLANKS : SEPARATOR;
    return between
        .splitAsStream(cell)
        .map(Characters::trimmed)
        .filter(gene -> !gene.isEmpty() && !GroupCells.NONE.contains(gene))
        .toList();
  }
}
