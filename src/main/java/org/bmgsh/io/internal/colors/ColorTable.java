package org.bmgsh.io.internal.colors;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.bmgsh.io.internal.colors.ColorLayout.ColumnPerSpecies;
import org.bmgsh.io.internal.colors.ColorLayout.Row;
import org.bmgsh.io.internal.colors.ColorLayout.RowPerGene;
import org.bmgsh.io.internal.colors.ColorLayout.RowPerSpecies;
import org.bmgsh.io.internal.options.ReadSettings;
import org.bmgsh.io.internal.table.Decimals;
import org.bmgsh.io.internal.table.Header;
import org.bmgsh.io.internal.table.RowCursor;
import org.bmgsh.io.internal.table.Table;
import org.bmgsh.io.internal.text.Characters;
import org.bmgsh.io.internal.text.Decoder;
import org.bmgsh.io.internal.text.Escapes;
import org.bmgsh.io.internal.text.FilePosition;
import org.bmgsh.io.internal.text.FormatException;
import org.bmgsh.io.internal.text.TextInput;
import org.jspecify.annotations.Nullable;

/**
 * A table of genes and their species. Of the {@link ColorLayout}s that its header allows, it takes
 * the one that finds the most of the input's first genes, and the plainest on a tie.
 */
public final class ColorTable {
  private static final Set<String> GENE =
      Characters.words(
          "gene genes geneid genename gen id name protein proteinid sequence sequenceid seqid seq"
              + " accession individual allele leaf tip tiplabel label vertex node sample locus");
  private static final Set<String> SPECIES =
      Characters.words(
          "species speciesname speciesid spezies art especie taxon taxid organism genome color"
              + " colour colors colours population group");
  private static final Pattern FAMILY = Pattern.compile("(?:N\\d+\\.)?H?OG\\d{5,}:?");

  final String name;
  private final Consumer<String> warn;
  private final boolean hasHeader;
  private final List<Row> rows = new ArrayList<>();
  private final List<ColorLayout> layouts = new ArrayList<>();

  /** The warnings of skipped titles. A layout with a line per species reads those lines too. */
  private final List<String> titles = new ArrayList<>();

  /** The error for the first row that is too wide, if a row is to hold one gene. */
  private @Nullable FormatException tooWide;

  /** The genes of all layouts, once some names were found in none. */
  private @Nullable Accessions anyGene;

  private @Nullable ColorLayout chosen;
  private GeneList genes = GeneList.EMPTY;

  static ColorTable read(Path file, @Nullable Charset encoding, Consumer<String> warn) {
    try (Decoder in = TextInput.decode(file, encoding)) {
      ColorTable table = new ColorTable(in, warn);
      in.warnOfGuess(warn);
      return table;
    }
  }

  public ColorTable(Decoder in, Consumer<String> warn) {
    name = in.name();
    this.warn = warn;
    Table table = new Table(in, new ReadSettings(), titles::add);
    Header header = table.header(row -> ColumnPerSpecies.isSureHeader(row) || isHeader(row));
    hasHeader = header != null;
    for (RowCursor row = table.cells; table.next(); ) {
      tooWide = tooWide != null ? tooWide : table.extraCells();
      rows.add(new Row(row.texts(), row.place(0)));
    }
    if (header == null) {
      addUnnamedLayouts(table);
    } else if (ColumnPerSpecies.isSureHeader(header)) {
      layouts.add(new ColumnPerSpecies(table.headerNames(), rows));
    } else {
      int species = header.find(SPECIES);
      int gene = header.find(GENE) >= 0 ? header.find(GENE) : species == 0 ? 1 : 0;
      if (species < 0) {
        species = gene == 0 ? 1 : 0;
        warn.accept(
            "%s has no column called species, so its column %s is taken for that."
                .formatted(name, Escapes.shown(table.headerNames().get(species))));
      }
      layouts.add(new RowPerGene(rows, gene, species));
      boolean lastIsList = gene + 1 == header.size() && header.keys().get(gene).equals("genes");
      int end = lastIsList ? Integer.MAX_VALUE : gene + 1;
      layouts.add(new RowPerSpecies(rows, species, gene, end));
    }
    if (layouts.stream().noneMatch(layout -> count(layout, gene -> true) > 0)) {
      throw (rows.isEmpty() ? new FilePosition(name, 1, 1) : rows.get(0).place())
          .error(
              (rows.stream().allMatch(row -> row.cells().size() == 1) && !rows.isEmpty()
                      ? "This table has one column, and so none for the species. "
                      : "")
                  + "A row needs a gene and its species, with a tab or a comma between.");
    }
  }

  private static boolean isHeader(Header row) {
    int known = (row.find(GENE) >= 0 ? 1 : 0) + (row.find(SPECIES) >= 0 ? 1 : 0);
    return known == 2 || (known == 1 && row.size() == 2 && row.isFirst());
  }

  private void addUnnamedLayouts(Table table) {
    long firstLine = rows.isEmpty() ? Long.MAX_VALUE : rows.get(0).place().line();
    List<Row> lines = new ArrayList<>();
    table.sample.data().stream()
        .takeWhile(title -> title.line() < firstLine)
        .forEach(
            title -> lines.add(new Row(title.cells(), new FilePosition(name, title.line(), 1))));
    lines.addAll(rows);
    layouts.add(new RowPerGene(rows, 0, 1));
    layouts.add(new RowPerGene(rows, 1, 0));
    // A wide table in which no cell comes twice has no column of species.
    boolean lists = lines.stream().anyMatch(row -> row.cells().size() > 2) && !repeatsCell(lines);
    layouts.add(lists ? 1 : 2, new RowPerSpecies(lines, 0, 1, Integer.MAX_VALUE));
    if (rows.size() > 1
        && rows.get(0).cells().size() > 1
        && rows.stream().allMatch(row -> row.cells().size() <= rows.get(0).cells().size())
        && !repeatsCell(rows)) {
      layouts.add(
          lists ? 1 : 3, new ColumnPerSpecies(rows.get(0).cells(), rows.subList(1, rows.size())));
    }
    if (rows.stream().allMatch(row -> String.join("", row.cells()).contains(":"))) {
      RowPerSpecies links = RowPerSpecies.atColons(lines, table.sample.delimiter());
      long species = links.rows().stream().map(row -> row.cell(0)).distinct().count();
      layouts.add(species == lines.size() ? 0 : layouts.size(), links);
    }
  }

  private static boolean repeatsCell(List<Row> rows) {
    Set<String> seen = new HashSet<>();
    return rows.stream()
        .flatMap(row -> row.cells().stream())
        .anyMatch(cell -> !Decimals.isMissing(cell) && !cell.equals("*") && !seen.add(cell));
  }

  private static int count(ColorLayout layout, Predicate<String> counts) {
    int[] count = {0};
    layout.forEach((gene, species, row) -> count[0] += counts.test(gene) ? 1 : 0);
    return count[0];
  }

  boolean isSettled() {
    return chosen != null;
  }

  /** Chooses the layout by some of the input's genes, unless the table has none of them. */
  void settle(Collection<String> input) {
    Accessions known = anyGene;
    if (chosen != null || (known != null && input.stream().noneMatch(known::knows))) {
      return;
    }
    Accessions wanted = Accessions.of(input);
    int distinct = Set.copyOf(input).size();
    List<ColorLayout> best = new ArrayList<>();
    int most = 1;
    for (ColorLayout layout : layouts) {
      Set<String> found = new HashSet<>();
      int count = count(layout, gene -> wanted.knows(gene) && found.add(gene));
      if (count > most) {
        best.clear();
        most = count;
      }
      if (count == most) {
        best.add(layout);
      }
      if (count >= distinct && best.size() == 1 && choose(layout) == null) {
        return;
      }
    }
    if (best.isEmpty()) {
      Accessions all = new Accessions();
      layouts.forEach(layout -> layout.forEach((gene, species, row) -> all.add(gene)));
      anyGene = all;
      return;
    }
    FormatException fault = choose(best.get(0));
    // A species may be named like one of its genes, so that either column has the input's names.
    if (fault != null
        && !(best.size() > 1 && isFallback(best.get(1)) && choose(best.get(1)) == null)) {
      throw fault;
    }
  }

  private boolean isFallback(ColorLayout layout) {
    return layout instanceof RowPerGene || (tooWide != null && allowsAnyWidth(layout));
  }

  private boolean allowsAnyWidth(ColorLayout layout) {
    return hasHeader
        ? layout instanceof RowPerSpecies lists && lists.to() == Integer.MAX_VALUE
        : !(layout instanceof RowPerGene);
  }

  /** Takes the genes from a layout, or returns what is wrong with it. */
  private @Nullable FormatException choose(ColorLayout layout) {
    if (tooWide != null && !allowsAnyWidth(layout)) {
      return tooWide;
    }
    Map<String, String> colors = new LinkedHashMap<>();
    try {
      layout.forEach(
          (gene, species, row) -> {
            String before = colors.putIfAbsent(gene, species);
            if (before != null && !before.equals(species)) {
              throw row.place()
                  .error(
                      "%s has the color %s here, but %s on line %d. Remove one of the rows."
                          .formatted(gene, species, before, firstLine(layout, gene)));
            } else if (colors.size() == 1 && FAMILY.matcher(species).matches()) {
              throw row.place()
                  .error(
                      species
                          + " is a gene family, not a species. Orthogroups.tsv has the species.");
            }
          });
    } catch (FormatException fault) {
      return fault;
    }
    chosen = layout;
    genes = new GeneList(colors);
    if (!(layout instanceof RowPerSpecies)) {
      titles.forEach(warn);
    }
    warnOfGuess(layout, colors);
    return null;
  }

  private static long firstLine(ColorLayout layout, String wanted) {
    long[] line = {Long.MAX_VALUE};
    layout.forEach(
        (gene, species, row) ->
            line[0] = gene.equals(wanted) ? Math.min(line[0], row.place().line()) : line[0]);
    return line[0];
  }

  private void warnOfGuess(ColorLayout layout, Map<String, String> colors) {
    boolean wide = rows.stream().anyMatch(row -> row.cells().size() > 2);
    boolean guessed =
        layout instanceof RowPerGene
            ? wide
            : layout instanceof ColumnPerSpecies
                || (layout instanceof RowPerSpecies lists && lists.to() > 2 && wide);
    if (!hasHeader && guessed) {
      Map.Entry<String, String> first = colors.entrySet().iterator().next();
      warn.accept(
          "%s has no header that says where the species are. It is read so that %s is of %s."
              .formatted(name, first.getKey(), first.getValue()));
    }
  }

  /** The genes with their colors, as far as this gene of the input settles the layout. */
  public GeneList listing(String gene) {
    if (chosen == null) {
      settle(List.of(gene));
    }
    return genes;
  }

  /** Gives each gene with its color, by the chosen layout or else the plainest. */
  void forEachLikely(BiConsumer<String, String> action) {
    (chosen != null ? chosen : layouts.get(0))
        .forEach((gene, species, row) -> action.accept(gene, species));
  }

  /** The genes that belong in an input that mentions these. */
  List<String> genes(Predicate<String> mentioned) {
    FormatException fault = chosen == null ? choose(layouts.get(0)) : null;
    if (fault != null) {
      throw fault;
    }
    List<String> all = List.copyOf(genes.genes());
    if (hasHeader || all.isEmpty() || mentioned.test(all.get(0))) {
      return all;
    }
    String first = all.get(0);
    String color = String.valueOf(genes.colorOf(first));
    List<String> alike = all.stream().filter(gene -> color.equals(genes.colorOf(gene))).toList();
    if (chosen instanceof ColumnPerSpecies && alike.stream().noneMatch(mentioned)) {
      warn.accept(name + ": nothing in the column " + color + " has hits, so it is left out.");
      return all.subList(alike.size(), all.size());
    } else if (chosen instanceof RowPerGene && alike.size() == 1) {
      // A header in unknown words would become a gene that is alone in its color.
      warn.accept(
          ("%s, line %d: %s has no hits and is alone in its color. If this row is a header, call"
                  + " its columns gene and species.")
              .formatted(name, rows.get(0).place().line(), first));
    }
    return all;
  }
}
