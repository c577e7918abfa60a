package org.bmgsh.io.internal.hits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.bmgsh.io.internal.scores.Measure;
import org.bmgsh.io.internal.table.Decimals;
import org.bmgsh.io.internal.table.Header;
import org.bmgsh.io.internal.text.Characters;
import org.bmgsh.io.internal.text.FilePosition;
import org.jspecify.annotations.Nullable;

/**
 * Where a hit table has the query, the subject and the values that rank the hits.
 *
 * @param header the names of all columns, as given or as worked out
 * @param titles the columns of free text
 */
public record HitColumns(
    int query, int subject, int score, Measure measure, Header header, List<Integer> titles) {
  /** The columns that BLAST, DIAMOND and MMseqs2 write by default. */
  static final List<String> STANDARD =
      List.copyOf(
          Characters.words(
              "qseqid sseqid pident length mismatch gapopen qstart qend sstart send evalue"
                  + " bitscore"));

  static final int STANDARD_SCORE = STANDARD.indexOf("bitscore");
  static final int STANDARD_E_VALUE = STANDARD.indexOf("evalue");

  public static final String HOW_TO_NAME =
      "Name each column with --columns: qseqid, sseqid, one of bitscore, score, evalue, pident and"
          + " distance to rank by, and - for the rest.";

  private static final Set<String> QUERY =
      Characters.words(
          "qseqid qaccver qacc query queryid queryaccver queryacc queryseqid queryname qid source"
              + " gene1 qtitle querytitle qheader");
  private static final Set<String> SUBJECT =
      Characters.words(
          "sseqid saccver sacc subject subjectid subjectaccver subjectacc subjectseqid subjectname"
              + " sid target targetid targetname hit hitid gene2 stitle subjecttitle theader");

  /** The columns of free text, which may hold the delimiter. */
  private static final Set<String> TITLES =
      Characters.words(
          "qtitle querytitle qheader stitle subjecttitle theader salltitles subjecttitles"
              + " description");

  /** Whether these are the names of a hit table's columns, with a score or without. */
  public static boolean isHeader(Header row) {
    return row.find(QUERY) >= 0 && row.find(SUBJECT) >= 0 && hasNoNumber(row);
  }

  /** Whether a row is a header in words that we do not know: a hit would have its score. */
  static boolean isWords(Header row, int width) {
    return row.isFirst()
        && (row.size() == width || row.size() >= STANDARD.size())
        && hasNoNumber(row);
  }

  private static boolean hasNoNumber(Header row) {
    return row.keys().stream().noneMatch(Characters::isNumber);
  }

  /** Whether the names leave no doubt of a hit table. An edge list may have a "score" too. */
  public static boolean isSureHeader(Header row) {
    return isHeader(row)
        && (row.keys().stream().anyMatch(key -> key.startsWith("bit") || key.equals("evalue"))
            || (preferred(row) >= 0 && row.keys().get(row.find(QUERY)).startsWith("q")));
  }

  /** The names that the user gave, where BLAST's {@code 6 std} stands for the standard twelve. */
  public static Header expand(List<String> names) {
    List<String> all = new ArrayList<>();
    for (String name : names) {
      if (name.equals("std")) {
        all.addAll(STANDARD);
      } else if (!all.isEmpty() || !Characters.isDigits(name)) {
        all.add(name);
      }
    }
    return Header.of(all, true);
  }

  /** The column that ranks the hits unless another is asked for, or -1. */
  public static int preferred(Header header) {
    return Arrays.stream(Measure.values())
        .mapToInt(measure -> header.find(measure.names))
        .filter(column -> column >= 0)
        .findFirst()
        .orElse(-1);
  }

  /** The columns by their names, ranked by the one called {@code rankBy} or else the best. */
  static HitColumns of(Header header, @Nullable String rankBy, FilePosition place) {
    int query = header.find(QUERY);
    int subject = header.find(SUBJECT);
    int score = rankBy == null ? preferred(header) : asked(header, Header.key(rankBy));
    Measure measure = score < 0 ? null : Measure.of(header.keys().get(score));
    if (query < 0 || subject < 0 || measure == null) {
      String missing =
          query < 0
              ? "the query"
              : subject < 0
                  ? "the subject"
                  : (rankBy == null ? "a measure" : rankBy) + " to rank by";
      throw place.error("No column is named as " + missing + ". " + HOW_TO_NAME);
    }
    List<Integer> titles =
        IntStream.range(0, header.size())
            .filter(i -> TITLES.contains(header.keys().get(i)))
            .boxed()
            .toList();
    return new HitColumns(query, subject, score, measure, header, titles);
  }

  private static int asked(Header header, String key) {
    Measure measure = Measure.of(key);
    int exact = header.keys().indexOf(key);
    return exact >= 0 || measure == null ? exact : header.find(measure.names);
  }

  /** Whether a row looks like the standard: two names, a number, seven counts, two numbers. */
  static boolean isStandard(List<String> row) {
    return row.size() >= STANDARD.size()
        && row.subList(2, STANDARD.size()).stream().allMatch(Decimals::isNumber)
        && row.subList(3, STANDARD_E_VALUE).stream()
            .allMatch(
                cell -> Decimals.parse(cell, '.') % 1 == 0 || Decimals.parse(cell, ',') % 1 == 0);
  }

  /** The column of the e-values, or -1. */
  int eValues() {
    return measure == Measure.E_VALUE ? score : header.find(Measure.E_VALUE.names);
  }

  boolean isStandard() {
    return width() == STANDARD.size() && score == STANDARD_SCORE && measure == Measure.BIT_SCORE;
  }

  int width() {
    return header.size();
  }

  /** The last column that is read. */
  int last() {
    return Math.max(score, Math.max(query, subject));
  }

  boolean isTitle(int column) {
    return titles.contains(column);
  }

  /** Where a column is in a row of this size, if the only title has split at its delimiters. */
  int inRow(int column, int size) {
    return size > width() && titles.size() == 1 && titles.get(0) < column
        ? column + size - width()
        : column;
  }
}
