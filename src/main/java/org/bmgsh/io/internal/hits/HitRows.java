package org.bmgsh.io.internal.hits;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.io.internal.options.ReadSettings;
import org.bmgsh.io.internal.scores.Measure;
import org.bmgsh.io.internal.table.Decimals;
import org.bmgsh.io.internal.table.FirstRows;
import org.bmgsh.io.internal.table.Header;
import org.bmgsh.io.internal.table.RowCursor;
import org.bmgsh.io.internal.table.Table;
import org.bmgsh.io.internal.text.Characters;
import org.bmgsh.io.internal.text.Escapes;
import org.bmgsh.io.internal.text.FilePosition;
import org.jspecify.annotations.Nullable;

/**
 * The hits of one table, a row at a time. It follows the table's columns, passes over what search
 * programs write between the hits, and refuses values that cannot rank them.
 */
public final class HitRows {
  private static final Pattern FIELDS = Pattern.compile("(?is)\\W*+fields:(.*)");
  private static final Pattern CONVERGED = Pattern.compile("(?i)\\W*+Search has CONVERGED!\\W*+");

  /** So many hits do not all tie by chance. */
  private static final int TOO_MANY_TIES = 20;

  /** Gets the warnings, each under a topic. */
  interface Warnings {
    void add(String topic, FilePosition place, String text);
  }

  private final Table table;
  private final RowCursor row;
  private final Warnings warnings;
  private final FilePosition start;
  private final HitLayout layout;
  private @Nullable HitColumns columns;

  /** The size of a row whose cells can be taken as they are; 0 if names are cut out of titles. */
  private int plainWidth;

  private int eValues = -1;
  private String lastFields = "";
  private long hits;
  private long zeros;

  /** The value that all hits so far have; NaN once two differ. */
  private double constant;

  /** The current row's value by the table's measure; NaN if it is a query without hits. */
  private double value;

  HitRows(Table table, ReadSettings options, Warnings warnings) {
    this.table = table;
    this.warnings = warnings;
    row = table.cells;
    start = new FilePosition(table.name(), 1, 1);
    layout = new HitLayout(table, options.rankBy, text -> warnings.add("fit", start, text));
    Header header =
        table.header(row -> HitColumns.isHeader(row) || HitColumns.isWords(row, table.width()));
    boolean named = !options.columns.isEmpty();
    if (named) {
      use(layout.named(HitColumns.expand(options.columns), table.sample.data(), start), start);
    } else if (header != null && HitColumns.isHeader(header)) {
      use(layout.named(header, table.sample.data(), start), start);
    } else if (header != null) {
      Optional.ofNullable(layout.partlyNamed(header, start)).ifPresent(at -> use(at, start));
    }
    table.onComment(named ? comment -> {} : this::readFields);
  }

  /** Whether a comment is one that a search program puts above its hits. */
  public static boolean isProgramComment(FirstRows.Row row) {
    return row.comment()
        && String.join(" ", row.cells())
            .matches("(?is)# (?:(?:T|PSI|DELTA)?BLAST[NPX]? \\d|DIAMOND v\\d|Fields: query).*");
  }

  private HitColumns use(HitColumns at, FilePosition place) {
    columns = at;
    eValues = at.eValues();
    plainWidth = at.isTitle(at.query()) || at.isTitle(at.subject()) ? 0 : at.width();
    if (!at.isStandard()) {
      String text =
          "hits are ranked by column %d of %d (%s), %s first."
              .formatted(
                  at.score() + 1,
                  at.width(),
                  at.header().keys().get(at.score()),
                  at.measure().lowIsBest() ? "lowest" : "highest");
      warnings.add(text, place, text);
    }
    return at;
  }

  /** Takes the columns from the comment of BLAST's format 7 and DIAMOND's verbose header. */
  private void readFields(RowCursor comment) {
    Matcher fields = FIELDS.matcher(comment.row());
    if (fields.matches() && !fields.group(1).equals(lastFields)) {
      lastFields = fields.group(1);
      List<FirstRows.Row> below =
          table.sample.rows().stream()
              .dropWhile(other -> other.line() <= comment.line())
              .dropWhile(FirstRows.Row::comment)
              .takeWhile(other -> !other.comment())
              .toList();
      Header header = Header.of(List.of(lastFields.split(",", -1)), true);
      use(layout.named(header, below, comment.place(0)), comment.place(0));
    } else if (comment.row().startsWith("# Iteration: 2")) {
      warnOfRounds();
    }
  }

  /**
   * Adds the next row's query and subject to a batch; for a query without hits, the query twice.
   *
   * @return the row's columns, or null at the table's end
   */
  @Nullable HitColumns next(NameBatch batch) {
    while (table.next()) {
      HitColumns at = columns;
      if (at != null && row.size() == plainWidth) {
        value = table.number(at.score());
        if (value > 0 && at.measure().admits(value)) {
          tally();
          addName(batch, at.query(), false);
          addName(batch, at.subject(), false);
          return at;
        }
      }
      if (!isNotice()) {
        return readCarefully(batch);
      }
    }
    checkAll();
    return null;
  }

  private HitColumns readCarefully(NameBatch batch) {
    HitColumns at = columns != null ? columns : use(layout.unnamed(row.place(0)), row.place(0));
    int query = at.inRow(at.query(), row.size());
    int subject = at.inRow(at.subject(), row.size());
    int score = at.inRow(at.score(), row.size());
    value = table.number(score);
    boolean unaligned = !(value > 0) && row.text(subject).equals("*");
    if (unaligned) {
      value = Double.NaN;
    } else {
      check(at, score);
      tally();
      zeros += value == 0 && !row.text(subject).equals(row.text(query)) ? 1 : 0;
    }
    addName(batch, query, at.isTitle(at.query()));
    addName(batch, unaligned ? query : subject, at.isTitle(unaligned ? at.query() : at.subject()));
    return at;
  }

  private void tally() {
    constant = hits++ == 0 || value == constant ? value : Double.NaN;
  }

  /** The current row's value; NaN for DIAMOND's row of a query without hits. */
  double value() {
    return value;
  }

  /** The current row's e-value, or NaN. One below 10^-digits may come as 0, which is quick. */
  double eValue(HitColumns at, int digits) {
    int cell = eValues < 0 ? row.size() : at.inRow(eValues, row.size());
    if (cell >= row.size()) {
      return Double.NaN;
    } else if (row.isBelowTenToTheMinus(cell, digits)) {
      return 0;
    }
    double plain = row.plainNumber(cell);
    if (!Double.isNaN(plain)) {
      return plain;
    }
    String text = row.text(cell);
    return Characters.isNumber(text)
        ? Double.parseDouble(text)
        : Decimals.parse(text, table.decimalMark());
  }

  private boolean isNotice() {
    if (row.size() > 3 || !CONVERGED.matcher(row.row()).matches()) {
      return false;
    }
    warnOfRounds();
    return true;
  }

  private void warnOfRounds() {
    warnings.add(
        "rounds", row.place(0), "psiblast ran several rounds. Each pair counts with its best.");
  }

  private void addName(NameBatch batch, int cell, boolean title) {
    if (title && !row.isEmpty(cell)) {
      char[] word = row.text(cell).strip().split("\\s", 2)[0].toCharArray();
      batch.add(word, 0, word.length, row.line(), row.place(cell).column());
    } else if (!row.addTo(batch, cell)) {
      throw row.error(cell, "This cell should name a gene, but is empty.");
    }
  }

  /** Looks closer at an unusual row. Text in the columns after those we need may vary in width. */
  private void check(HitColumns at, int score) {
    List<Integer> titles = at.titles();
    boolean cut = row.size() <= at.last();
    boolean shifted =
        titles.isEmpty()
            ? at.last() + 1 == at.width()
            : titles.size() > 1 && titles.get(0) < at.last();
    if (cut || (row.size() > at.width() && shifted)) {
      throw row.error(
          Math.min(row.size(), at.width()),
          "This row has %s, not %d. %s--columns must name every column."
              .formatted(
                  Words.count(row.size(), "cell"),
                  at.width(),
                  cut ? "Is the file cut short? " : ""));
    } else if (!at.measure().admits(value)) {
      String problem =
          "Expected " + at.measure().noun + ", but found " + Escapes.shown(row.text(score)) + ".";
      List<FirstRows.Row> sample = table.sample.rows();
      boolean sampled = !sample.isEmpty() && row.line() <= sample.get(sample.size() - 1).line();
      throw sampled && !Double.isNaN(value)
          ? layout.refusal(row.place(score), problem)
          : row.error(score, problem + " Do all rows have the same columns?");
    }
  }

  /** Looks at what only the whole table shows: that its values do not tell the hits apart. */
  private void checkAll() {
    HitColumns at = columns;
    if (at == null || hits == 0) {
      return;
    } else if (at.measure() == Measure.E_VALUE && zeros > 1) {
      warnings.add(
          "zeros",
          start,
          Words.number(zeros)
              + " hits have the e-value 0, and tie there. Bit scores would tell them apart.");
    }
    if (Double.isNaN(constant)) {
      return;
    }
    String problem =
        "scores in column %d are %s, so they cannot rank the hits."
            .formatted(at.score() + 1, Double.toString(constant).replaceFirst("\\.0$", ""));
    String other = layout.otherRanking(at);
    boolean several = hits >= ColumnValues.ENOUGH;
    if ((constant <= 0 && !at.measure().lowIsBest())
        || hits >= TOO_MANY_TIES
        || (several && other != null)) {
      throw layout.refusal(start, "All " + problem, other != null ? other : HitColumns.HOW_TO_NAME);
    } else if (several) {
      warnings.add("constant", start, "all " + problem);
    }
  }
}
