package org.bmgsh.io.internal.hits;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bmgsh.graph.BmgException;
import org.bmgsh.io.internal.colors.ColorSources;
import org.bmgsh.io.internal.reading.ReadContext;
import org.bmgsh.io.internal.scores.Measure;
import org.bmgsh.io.internal.table.Table;
import org.bmgsh.io.internal.text.FilePosition;
import org.jspecify.annotations.Nullable;

/**
 * Reads BLAST, DIAMOND and MMseqs2 tables into a {@link HitSink}, in one pass and with one
 * numbering of their genes. It makes no object per line, so memory follows the genes and what the
 * sink keeps.
 */
public final class HitTableReader {
  private static final int BYTES_PER_HIT = 16;

  public final String firstFile;
  public final ChanceHits chance;
  private final ReadContext reading;
  private final HitSink sink;
  private final HitGenes genes;
  private final NameBatch batch = new NameBatch();
  private final int[] numbers = new int[NameBatch.CAPACITY];
  private final double[] merits = new double[NameBatch.CAPACITY / 2];

  private final double[] eValues = new double[merits.length];

  /** The topics warned of. A file per pair of species would repeat each many times. */
  private final Set<String> warned = new HashSet<>();

  private @Nullable Measure measure;

  public HitTableReader(ReadContext reading, String firstFile, HitSink sink) {
    this.firstFile = firstFile;
    this.reading = reading;
    this.sink = sink;
    chance = new ChanceHits(sink.needsScores() ? reading.options.maxEValue : Double.NaN);
    genes = new HitGenes(reading.colors, sink, this::warn);
  }

  public void read(Table table) {
    if (!reading.colors.given()) {
      throw new BmgException(
          table.name()
              + " is a hit table, and best hits are per species. Give colors with "
              + ColorSources.OPTIONS
              + ".");
    }
    HitRows rows = new HitRows(table, reading.options, this::warn);
    int digits = chance.safeDigits();
    for (HitColumns at; (at = rows.next(batch)) != null; ) {
      if (measure != at.measure()) {
        setMeasure(at.measure(), table.cells.place(at.score()));
      }
      merits[batch.size / 2 - 1] = at.measure().merit(rows.value());
      eValues[batch.size / 2 - 1] = rows.eValue(at, digits);
      if (batch.size == NameBatch.CAPACITY) {
        addBatch(table.name());
      }
    }
    addBatch(table.name());
  }

  private void setMeasure(Measure next, FilePosition place) {
    if (measure != null) {
      throw place.error(
          "This hit is ranked by %s, but those before it by %s. --rank-by names one for all."
              .formatted(next.noun, measure.noun));
    } else if (sink.needsScores() && !next.isScore()) {
      throw place.error(
          "This hit is ranked by %s, but trees are inferred from bit scores. Search with the"
                  .formatted(next.noun)
              + " standard columns, `--outfmt 6`, and give no --rank-by.");
    }
    measure = next;
  }

  private void warn(String topic, FilePosition place, String text) {
    if (warned.add(topic)) {
      reading.warnOnce(topic, place, text);
    }
  }

  private void addBatch(String file) {
    genes.numberAll(batch, file, numbers);
    for (int i = 0; i < batch.size; i += 2) {
      double merit = merits[i / 2];
      boolean self = numbers[i] == numbers[i + 1];
      boolean dropped = Math.max(numbers[i], numbers[i + 1]) == HitGenes.DROPPED;
      if (dropped || Double.isNaN(merit) || !chance.admit(self, eValues[i / 2], merit, measure())) {
        continue;
      }
      if (Double.isNaN(eValues[i / 2]) && !self) {
        sink.addUnjudged(numbers[i], numbers[i + 1], merit);
      } else {
        sink.add(numbers[i], numbers[i + 1], merit);
      }
    }
    batch.size = 0;
    reading.requireRoom(
        genes.count() + sink.capacity(), genes.bytes() + BYTES_PER_HIT * sink.capacity());
  }

  /** What ranks the hits; without any, bit scores. */
  public Measure measure() {
    return measure == null ? Measure.BIT_SCORE : measure;
  }

  /** Gives the sink the genes that only the colors know, and returns all names by number. */
  public List<String> finish() {
    if (genes.count() == 0) {
      reading.warnOnce("empty", new FilePosition(firstFile, 1, 1), "there are no hits.");
    }
    List<String> names = genes.finish();
    chance.warnings(names.size()).forEach(reading::warn);
    return names;
  }
}
