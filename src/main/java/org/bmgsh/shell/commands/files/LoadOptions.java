package org.bmgsh.shell.commands.files;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Kind;
import org.bmgsh.io.Format;
import org.bmgsh.io.MatrixType;
import org.bmgsh.io.ReadOptions;
import org.bmgsh.io.internal.colors.OrthoFinderFiles;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.FileAccess;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code load} that say how to read: a picocli {@code @Mixin}. */
final class LoadOptions {
  private static final Map<String, Character> MARKS =
      Map.of("tab", '\t', "\\t", '\t', "comma", ',', "semicolon", ';', "space", ' ', "point", '.');

  @Option(
      names = "--format",
      paramLabel = "F",
      order = 1,
      description = "The format, if it is not detected.")
  @Nullable Format format;

  @Option(
      names = "--kind",
      paramLabel = "K",
      order = 2,
      description = "What kind of object to make of a file of nodes and arcs.")
  @Nullable Kind kind;

  @Option(
      names = "--index",
      paramLabel = "I",
      order = 3,
      description = "Reads only this entry of each file, counting from 1.")
  @Nullable Integer index;

  @Option(
      names = "--colors",
      paramLabel = "TABLE",
      order = 4,
      description = "A table of genes and their species.")
  @Nullable Path colors;

  @Option(
      names = "--color-regex",
      paramLabel = "RE",
      order = 5,
      description =
          "A regular expression to look for in each gene's name. Its first group gives the color.")
  @Nullable String colorRegex;

  @Option(
      names = "--color-fasta",
      paramLabel = "FILE",
      arity = "1..*",
      order = 6,
      description =
          "One FASTA file for each species. The name of the file is the color of its genes.")
  @Nullable List<Path> colorFasta;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      order = 7,
      description = "Also counts hits within this fraction of the best. Default: 0.")
  double tolerance;

  @Option(
      names = "--columns",
      paramLabel = "NAMES",
      order = 8,
      description = "A table's columns in order, such as qseqid,sseqid,bitscore.")
  @Nullable String columns;

  @Option(
      names = "--rank-by",
      paramLabel = "COLUMN",
      order = 8,
      description = "What ranks the hits: bitscore, score, evalue, pident or distance.")
  @Nullable String rankBy;

  @Option(
      names = "--header",
      order = 9,
      description = "Takes a table's first row for a header, whatever its words.")
  boolean header;

  @Option(names = "--matrix", paramLabel = "TYPE", order = 10, description = "What a matrix holds.")
  @Nullable MatrixType matrix;

  @Option(
      names = "--delimiter",
      paramLabel = "D",
      order = 11,
      description = "What separates cells: tab, comma, semicolon, space, or one character.")
  @Nullable String delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      order = 12,
      description = "The decimal mark in tables: point or comma.")
  @Nullable String decimal;

  @Option(
      names = "--encoding",
      paramLabel = "CHARSET",
      order = 13,
      description = "The encoding, if not UTF-8, UTF-16 or Windows-1252.")
  @Nullable String encoding;

  @Option(
      names = "--skip-bad",
      order = 14,
      description = "Loads the good trees of a file, and lists the broken ones.")
  boolean skipBad;

  @Option(
      names = "--number-copies",
      order = 15,
      description = "Names the copies of a repeated leaf x.2, x.3, ….")
  boolean numberCopies;

  @Option(
      names = "--color-tag",
      paramLabel = "KEY",
      order = 6,
      description = "The tag or attribute that holds the species, such as NHX's T.")
  @Nullable String colorTag;

  @Option(
      names = "--name-regex",
      paramLabel = "RE",
      order = 6,
      description =
          "A regular expression whose first group becomes the gene's name, after the gene has got"
              + " its color.")
  @Nullable String nameRegex;

  @Option(
      names = "--branch-marks",
      order = 16,
      description =
          "Reads each #1 or $1 in a tree as codeml's mark, and not as a hybrid or part of a name.")
  boolean branchMarks;

  @Option(
      names = "--link-positions",
      order = 17,
      description =
          "Reads the links in JSON as positions in the list of nodes, as D3 does, and not as ids.")
  boolean linkPositions;

  @Option(
      names = "--longest-isoform",
      order = 6,
      description = "Of the proteins that FASTA headers give to one gene, keeps only the longest.")
  boolean longestIsoform;

  /** The options for the core, with their files located and recorded. */
  ReadOptions resolve(Context context, List<Path> inputs) {
    Path table = colors == null ? null : context.files().input(colors);
    FileAccess files = context.files();
    Path ids =
        OrthoFinderFiles.find(
            inputs.stream().map(files::meant).toList(),
            table == null ? null : files.meant(table),
            colorRegex != null || colorFasta != null,
            files::exists);
    table = ids == null ? table : files.siblings(OrthoFinderFiles.beside(ids)).get(0);
    ReadOptions read = ReadOptions.defaults().withTolerance(tolerance);
    read = format == null ? read : read.withFormat(format);
    read = kind == null ? read : read.withKind(kind);
    read = index == null ? read : read.withIndex(index);
    read = table == null ? read : read.withColorTable(table);
    read = colorRegex == null ? read : read.withColorRegex(colorRegex);
    read = colorFasta == null ? read : read.withColorFasta(context.files().inputs(colorFasta));
    read = columns == null ? read : read.withColumns(split(columns));
    read = rankBy == null ? read : read.withRankBy(rankBy);
    read = matrix == null ? read : read.withMatrix(matrix);
    read = delimiter == null ? read : read.withDelimiter(mark("--delimiter", delimiter));
    read = decimal == null ? read : read.withDecimalMark(mark("--decimal", decimal));
    read = encoding == null ? read : read.withEncoding(charset(encoding));
    read = header ? read.withHeader() : read;
    read = colorTag == null ? read : read.withColorTag(colorTag);
    read = nameRegex == null ? read : read.withNameRegex(nameRegex);
    read = branchMarks ? read.withBranchMarks() : read;
    read = linkPositions ? read.withLinkPositions() : read;
    read = longestIsoform ? read.withLongestIsoform() : read;
    read = skipBad ? read.withSkipBad() : read;
    return numberCopies ? read.withNumberCopies() : read;
  }

  private static List<String> split(String names) {
    return List.of(names.strip().split(names.contains(",") ? "\\s*,\\s*" : "\\s+", -1));
  }

  private static char mark(String option, String word) {
    Character named = MARKS.get(word.toLowerCase(Locale.ROOT));
    if (named == null && word.length() != 1) {
      throw new BmgException(
          option + " takes one character or its name, such as comma, not " + word + ".");
    }
    return named != null ? named : word.charAt(0);
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new BmgException(
          "No encoding " + name + ". Examples are UTF-8, windows-1250 and Shift_JIS.", e);
    }
  }
}
