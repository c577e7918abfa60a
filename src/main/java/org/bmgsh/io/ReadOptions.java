package org.bmgsh.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Kind;
import org.bmgsh.io.internal.options.ReadSettings;
import org.bmgsh.io.internal.scores.Measure;
import org.bmgsh.io.internal.table.Header;
import org.bmgsh.io.internal.text.Regexes;

/**
 * How to read a file. Immutable: start from {@link #defaults} and chain the {@code with} methods.
 *
 * <p>A gene's color comes from the first source that has one: the table, the FASTA files, the
 * regular expression, the file itself.
 */
public final class ReadOptions implements Cloneable {
  final ReadSettings settings;

  private ReadOptions(ReadSettings settings) {
    this.settings = settings;
  }

  /** Everything is detected, and colors come from the file. */
  public static ReadOptions defaults() {
    return new ReadOptions(new ReadSettings());
  }

  /** Reads this format, whatever the content and the extension suggest. */
  public ReadOptions withFormat(Format format) {
    return with(copy -> copy.format = format);
  }

  /** Makes this kind of object, whatever the file says. */
  public ReadOptions withKind(Kind kind) {
    return with(copy -> copy.kind = kind);
  }

  /** Reads only this entry of each file, counting from 1. Broken entries count too. */
  public ReadOptions withIndex(int index) {
    require(index >= 1, "--index counts from 1, so " + index + " is no entry.");
    return with(copy -> copy.index = index);
  }

  /** Takes colors from a table of genes and species, or from OrthoFinder's SequenceIDs.txt. */
  public ReadOptions withColorTable(Path table) {
    return with(copy -> copy.colorTable = table);
  }

  /** Takes colors from FASTA files, each named after the species whose genes it holds. */
  public ReadOptions withColorFasta(List<Path> files) {
    return with(copy -> copy.colorFasta = List.copyOf(files));
  }

  /** Takes a gene's color from its name: the first group, or else the whole, of the first match. */
  public ReadOptions withColorRegex(String regex) {
    Pattern pattern = Regexes.compile("--color-regex", regex);
    return with(copy -> copy.colorRegex = pattern);
  }

  /**
   * Names each gene by the first group, or else the whole, of the first match. Colors are found
   * before that, by the names in the file.
   */
  public ReadOptions withNameRegex(String regex) {
    Pattern pattern = Regexes.compile("--name-regex", regex);
    return with(copy -> copy.nameRegex = pattern);
  }

  /** In hit tables and matrices, also counts what is within this fraction of the best. */
  public ReadOptions withTolerance(double tolerance) {
    require(
        tolerance >= 0 && tolerance <= 1,
        "--tolerance is a fraction from 0 to 1, such as 0.05, not " + tolerance + ".");
    return with(copy -> copy.tolerance = tolerance);
  }

  /**
   * Lets {@link Formats#readHits} leave out the hits between two genes whose e-value is above this.
   * Where a table has no e-values, they are estimated from the bit scores.
   */
  public ReadOptions withMaxEValue(double most) {
    require(most >= 0, "--max-evalue is an e-value, such as 1e-5, not " + most + ".");
    return with(copy -> copy.maxEValue = most);
  }

  /** Names the columns of a hit table or an edge list, in order, as a header would. */
  public ReadOptions withColumns(List<String> names) {
    return with(copy -> copy.columns = List.copyOf(names));
  }

  /** Ranks the hits of a table by the column of this name, such as evalue or pident. */
  public ReadOptions withRankBy(String column) {
    require(
        Measure.of(Header.key(column)) != null,
        "--rank-by takes bitscore, score, evalue, pident or distance, not " + column + ".");
    return with(copy -> copy.rankBy = column);
  }

  /** Takes the first row of a hit table or an edge list for a header, whatever its words. */
  public ReadOptions withHeader() {
    return with(copy -> copy.header = true);
  }

  /** Says what the numbers of a matrix mean. */
  public ReadOptions withMatrix(MatrixType type) {
    return with(copy -> copy.matrix = type);
  }

  /** Splits a table's rows at this character. A space stands for any run of blanks. */
  public ReadOptions withDelimiter(char delimiter) {
    require(
        delimiter != '"' && delimiter != '\n' && !Character.isLetterOrDigit(delimiter),
        "--delimiter cannot be a letter, a digit, a quote or a line end.");
    return with(copy -> copy.delimiter = delimiter);
  }

  /** Says whether a point or a comma stands before the decimals in a table. */
  public ReadOptions withDecimalMark(char mark) {
    require(mark == '.' || mark == ',', "--decimal is a point or a comma.");
    return with(copy -> copy.decimalMark = mark);
  }

  /** Decodes the files so, unless they have a byte-order mark. */
  public ReadOptions withEncoding(Charset encoding) {
    return with(copy -> copy.encoding = encoding);
  }

  /** In a file of many trees, turns each broken one into a warning. */
  public ReadOptions withSkipBad() {
    return with(copy -> copy.skipBad = true);
  }

  /** Where a tree repeats a leaf x, names the copies x.2, x.3, … instead of failing. */
  public ReadOptions withNumberCopies() {
    return with(copy -> copy.numberCopies = true);
  }

  /** Takes the file's own colors from this tag or attribute alone, such as NHX's {@code T}. */
  public ReadOptions withColorTag(String key) {
    require(!key.isBlank(), "--color-tag needs the name of a tag, such as T.");
    return with(copy -> copy.colorTag = key.strip().replaceFirst("=$", ""));
  }

  /**
   * Takes each {@code #1} or {@code $1} in a tree for codeml's mark, not for a hybrid or a name.
   */
  public ReadOptions withBranchMarks() {
    return with(copy -> copy.branchMarks = true);
  }

  /** Takes the numbers at the ends of JSON's links for positions in the list of nodes, not ids. */
  public ReadOptions withLinkPositions() {
    return with(copy -> copy.linkPositions = true);
  }

  /**
   * Of the proteins that FASTA headers give to one gene, keeps only the longest, and leaves out the
   * hits of the others.
   */
  public ReadOptions withLongestIsoform() {
    return with(copy -> copy.longestIsoform = true);
  }

  /**
   * Tells a listener what the FASTA files say about each gene, under the name that the gene gets.
   */
  public ReadOptions withProteins(BiConsumer<String, Protein> listener) {
    return with(copy -> copy.onProtein = listener);
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new BmgException(message);
    }
  }

  private ReadOptions with(Consumer<ReadSettings> change) {
    ReadSettings copy = settings.copy();
    change.accept(copy);
    return new ReadOptions(copy);
  }
}
