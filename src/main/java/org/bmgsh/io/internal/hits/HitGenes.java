package org.bmgsh.io.internal.hits;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bmgsh.io.internal.colors.Accessions;
import org.bmgsh.io.internal.colors.ColorSources;
import org.bmgsh.io.internal.text.FilePosition;
import org.jspecify.annotations.Nullable;

/**
 * Numbers and colors the genes of hit tables. A gene may be spelled in two ways there, since BLAST
 * cuts only its subjects down to their accessions. It is named by the longest spelling in the
 * tables.
 */
final class HitGenes {
  /** The number of each isoform that gives way to a longer one. */
  static final int DROPPED = Integer.MAX_VALUE;

  private static final int BYTES_PER_GENE = 250;

  private final ColorSources colors;
  private final HitSink sink;
  private final HitRows.Warnings warnings;
  private final GeneIndex bySpelling = new GeneIndex();
  private final List<String> names = new ArrayList<>();

  /** The genes that the colors list under another spelling, by that spelling. */
  private final Map<String, Integer> byListing = new HashMap<>();

  /** The names that no color table or FASTA file lists. */
  private final Accessions unlisted = new Accessions();

  private final List<String> uncolored = new ArrayList<>();
  private @Nullable FilePosition firstUncolored;

  HitGenes(ColorSources colors, HitSink sink, HitRows.Warnings warnings) {
    this.colors = colors;
    this.sink = sink;
    this.warnings = warnings;
  }

  int count() {
    return names.size();
  }

  /** An estimate of the memory that the genes take until their digraph is made. */
  long bytes() {
    return (long) BYTES_PER_GENE * count() + 6L * bySpelling.characters();
  }

  /** Gives each name of a batch its number. */
  void numberAll(NameBatch batch, String file, int[] numbers) {
    bySpelling.findAll(batch, numbers);
    colors.expect(
        () ->
            IntStream.range(0, batch.size)
                .filter(i -> numbers[i] < 0)
                .mapToObj(batch::name)
                .toList());
    for (int i = 0; i < batch.size; i++) {
      if (numbers[i] < 0) {
        String spelling = batch.name(i);
        int known = bySpelling.find(spelling);
        numbers[i] = known >= 0 ? known : number(spelling, batch.place(file, i));
      }
    }
  }

  /** The number for a spelling that has not come before. */
  private int number(String spelling, FilePosition place) {
    if (colors.isDropped(spelling)) {
      bySpelling.put(spelling, DROPPED);
      return DROPPED;
    }
    String listed = colors.listedAs(spelling);
    String other = listed != null ? listed : unlisted.otherSpelling(spelling);
    int number =
        other == null
            ? -1
            : other.equals(spelling) ? byListing.getOrDefault(other, -1) : find(other);
    if (number >= 0 && Accessions.areOfOneGene(spelling, names.get(number))) {
      String before = names.get(number);
      warnings.add("spellings", place, spelling + " and " + before + " are taken for one gene.");
      names.set(number, spelling.length() > before.length() ? spelling : before);
    } else {
      number = add(spelling, colors.find(spelling), place);
      if (listed == null) {
        unlisted.add(spelling);
      } else if (!listed.equals(spelling)) {
        byListing.put(listed, number);
      }
    }
    bySpelling.put(spelling, number);
    return number;
  }

  private int find(String spelling) {
    Integer number = byListing.get(spelling);
    return number != null ? number : bySpelling.find(spelling);
  }

  private int add(String spelling, @Nullable String color, FilePosition place) {
    if (color == null) {
      uncolored.add(spelling);
      firstUncolored = firstUncolored != null ? firstUncolored : place;
    }
    sink.addGene(color == null ? "" : color);
    names.add(colors.nameOf(spelling));
    return names.size() - 1;
  }

  /** Adds the genes that only the colors know, and returns all names by number. */
  List<String> finish() {
    if (firstUncolored != null) {
      if (!names.get(bySpelling.find(uncolored.get(0))).equals(uncolored.get(0))) {
        throw firstUncolored.error(
            uncolored.get(0)
                + " has no color: it is cut out of a longer name. Give --color-fasta or --colors.");
      }
      throw colors.uncolored(firstUncolored, uncolored);
    }
    for (String gene : colors.genesBeyond(name -> find(name) >= 0)) {
      sink.addGene(requireNonNull(colors.find(gene)));
      names.add(colors.nameOf(gene));
    }
    return names;
  }
}
