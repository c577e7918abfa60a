package org.bmgsh.infer.internal.families;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Work;

/** Looks for signs that a table is not a whole search of all against all, in one pass over it. */
public final class SearchCheck {
  private static final String HOW_TO_SEARCH =
      " Search all proteins against all and keep every hit, as `diamond blastp --more-sensitive"
          + " -k 0` does.";

  /** A whole search has flaws too: short or masked proteins miss even themselves. */
  private static final double TOLERATED = 0.05;

  private final Scores hits;
  private final int[] species;
  private final BitSet withSelfHit = new BitSet();
  private final BitSet withHit = new BitSet();

  /** The genes that do not report a strong hit which another reports with them. */
  private final BitSet silent = new BitSet();

  private final BitSet comparedSpecies = new BitSet();

  /** For each number of hits how many queries have it. */
  private final int[] queriesWith;

  /** For each number of hits how many more those queries have only in the other direction. */
  private final long[] unreported;

  private SearchCheck(Scores hits, Similarities similar) {
    this.hits = hits;
    species = Raw.colorIds(hits.genes());
    queriesWith = new int[species.length + 1];
    unreported = new long[species.length + 1];
    for (int x = 0; x < species.length; x++) {
      Work.checkpoint(x);
      int[] subjects = hits.subjects(x);
      queriesWith[subjects.length]++;
      withSelfHit.set(x, Arrays.binarySearch(subjects, x) >= 0);
      withHit.set(x, similar.partners[x].length > 0);
      for (int i = 0, at = 0; i < similar.partners[x].length; i++) {
        int y = similar.partners[x][i];
        while (at < subjects.length && subjects[at] < y) {
          at++;
        }
        boolean reported = at < subjects.length && subjects[at] == y;
        unreported[subjects.length] += reported ? 0 : 1;
        if (!reported && similar.values[x][i] > 3 * similar.unseen(x, y)) {
          silent.set(x);
        }
        if (species[x] != species[y]) {
          comparedSpecies.set(species[x]);
        }
      }
    }
  }

  /**
   * What the user should know about a table.
   *
   * @throws BmgException if it has no hit between two species
   */
  public static List<String> warnings(Scores hits, Similarities similar) {
    return new SearchCheck(hits, similar).warnings();
  }

  private List<String> warnings() {
    if (comparedSpecies.isEmpty() && hits.filtered()) {
      return List.of("No other hit joins two species, so there are no orthologs.");
    } else if (comparedSpecies.isEmpty()) {
      throw new BmgException(
          "No hit joins two species, so there are no orthologs to find." + HOW_TO_SEARCH);
    }
    List<String> warnings = new ArrayList<>();
    List<String> colors = hits.genes().colors();
    List<String> apart =
        IntStream.range(0, colors.size())
            .filter(s -> !comparedSpecies.get(s))
            .mapToObj(colors::get)
            .toList();
    if (!apart.isEmpty()) {
      warnings.add("No hit joins another species to " + Words.some(apart, 8) + ".");
    }
    int genes = withHit.cardinality();
    long selfless = withHit.stream().filter(x -> !withSelfHit.get(x)).count();
    if (selfless > TOLERATED * genes) {
      warnings.add(
          "%s of %s genes with hits have none with themselves, so that score is guessed."
                  .formatted(Words.number(selfless), Words.number(genes))
              + HOW_TO_SEARCH);
    }
    int most = species.length;
    while (queriesWith[most] == 0) {
      most--;
    }
    // In a whole search, a family of n genes also has n queries with n hits, but they answer all.
    int limit = most;
    long cut = silent.stream().filter(x -> hits.subjects(x).length == limit).count();
    // Where a cut left only strong hits, none stands out, but many are in one direction only.
    boolean oneSided =
        2 * queriesWith[most] > genes && unreported[most] > TOLERATED * most * queriesWith[most];
    if (oneSided || (cut >= 3 && 2 * cut >= Math.min(queriesWith[most], silent.cardinality()))) {
      warnings.add(
          "The table seems cut to %s per query: %s have that many. Families may be split and"
                  .formatted(Words.count(most, "hit"), Words.number(queriesWith[most]))
              + " orthologs missed."
              + HOW_TO_SEARCH);
    } else if (silent.cardinality() > 4 * TOLERATED * genes) {
      warnings.add(
          "%s of %s genes with hits lack a strong hit that the table has in the other direction."
                  .formatted(Words.number(silent.cardinality()), Words.number(genes))
              + " If it was cut to the best hits, orthologs are missed."
              + HOW_TO_SEARCH);
    }
    return warnings;
  }
}
