package org.bmgsh.io.internal.colors;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.io.internal.text.Characters;
import org.bmgsh.io.internal.text.FilePosition;
import org.jspecify.annotations.Nullable;

/**
 * Picks the colors that a file itself gives, from the tags or attributes of its genes.
 *
 * <p>One species has several spellings, such as human and 9606, so all genes of an object are
 * colored by one kind of tag where that can be: the most preferred that they all have. {@code
 * color} comes last, since it is paint wherever a species is given.
 */
public final class ColorTags {
  /** The kinds of tag, the preferred one first, each with its keys. */
  private static final List<String> KINDS =
      List.of(
          "species",
          "scientific_name sci_name organism",
          "taxonomy_code",
          "taxid taxon_id taxonomy_id ncbi_taxid",
          "common_name",
          "reconc",
          "color colour");

  private static final int PAINT = KINDS.size() - 1;
  private static final Set<String> NO_SPECIES =
      Characters.words("id label name event dist tstamp x y pos shape style");
  private static final int KEYS_SHOWN = 12;
  private static final Map<String, Integer> RANKS = new HashMap<>();

  static {
    for (int rank = 0; rank < KINDS.size(); rank++) {
      for (String key : Characters.words(KINDS.get(rank))) {
        RANKS.put(key, rank);
      }
    }
  }

  /** What the tags of one gene say, by kind. */
  public static final class Values {
    private final @Nullable String[] byRank = new String[KINDS.size()];

    /** The value of the most preferred tag. */
    public @Nullable String preferred() {
      return byRank[firstRank(this, 0)];
    }
  }

  private final @Nullable String wanted;
  private final boolean overridden;
  private final BiConsumer<FilePosition, String> warn;
  private final Set<String> otherKeys = new LinkedHashSet<>();

  /**
   * Picks by the default order, or by the one tag that is wanted.
   *
   * @param overridden whether options give colors that come before the file's own
   */
  public ColorTags(
      @Nullable String wanted, boolean overridden, BiConsumer<FilePosition, String> warn) {
    this.wanted = wanted;
    this.overridden = overridden;
    this.warn = warn;
  }

  /** A gene's values with one more tag, if that can give a color. */
  public @Nullable Values with(@Nullable Values values, String key, String value) {
    return with(values, key, key, value);
  }

  /** The same for a key that means another, as NHX's {@code T} means {@code taxid}. */
  public @Nullable Values with(@Nullable Values values, String key, String meaning, String value) {
    int rank =
        wanted == null
            ? RANKS.getOrDefault(meaning.toLowerCase(Locale.ROOT), -1)
            : wanted.equalsIgnoreCase(key) ? 0 : -1;
    if (rank < 0 || value.isEmpty()) {
      if (otherKeys.size() < KEYS_SHOWN && !value.isEmpty()) {
        otherKeys.add(key);
      }
      return values;
    }
    Values result = values != null ? values : new Values();
    result.byRank[rank] = value;
    return result;
  }

  /**
   * The color of each gene, if it has one.
   *
   * @param paintFillsGaps whether {@code color} counts for a gene that lacks the others' species
   */
  public @Nullable String[] choose(
      int genes,
      IntFunction<@Nullable Values> valuesOf,
      boolean paintFillsGaps,
      FilePosition place) {
    int[] counts = new int[KINDS.size()];
    int withSpecies = 0;
    for (int i = 0; i < genes; i++) {
      Values values = valuesOf.apply(i);
      for (int rank = 0; values != null && rank < counts.length; rank++) {
        counts[rank] += values.byRank[rank] != null ? 1 : 0;
      }
      withSpecies += values != null && firstRank(values, 0) < PAINT ? 1 : 0;
    }
    if (wanted != null && genes > 0 && withSpecies == 0) {
      throw place.error(
          "No gene here has the tag "
              + wanted
              + " that --color-tag names. "
              + (otherKeys.isEmpty()
                  ? "The file has no tags."
                  : "The file has " + Words.some(otherKeys, KEYS_SHOWN) + "."));
    }
    int shared = 0;
    while (shared < PAINT && counts[shared] < withSpecies) {
      shared++;
    }
    int last = withSpecies == 0 || paintFillsGaps ? PAINT : PAINT - 1;
    @Nullable String[] colors = new String[genes];
    boolean[] used = new boolean[KINDS.size()];
    for (int i = 0; i < genes; i++) {
      Values values = valuesOf.apply(i);
      int rank = values == null ? KINDS.size() : firstRank(values, shared < PAINT ? shared : 0);
      if (values != null && rank <= last) {
        colors[i] = values.byRank[rank];
        used[rank] = true;
      }
    }
    warnOfMixture(used, place);
    return colors;
  }

  /** The keys seen so far that give no color, though they might hold the species. */
  public List<String> unusedKeys() {
    return otherKeys.stream()
        .filter(key -> !NO_SPECIES.contains(key.toLowerCase(Locale.ROOT)))
        .toList();
  }

  private static int firstRank(Values values, int from) {
    int rank = from;
    while (rank < KINDS.size() && values.byRank[rank] == null) {
      rank++;
    }
    return rank;
  }

  private void warnOfMixture(boolean[] used, FilePosition place) {
    List<String> kinds = new ArrayList<>();
    for (int rank = 0; rank < used.length; rank++) {
      if (used[rank]) {
        kinds.add(KINDS.get(rank).replaceFirst(" .*", ""));
      }
    }
    if (kinds.size() > 1 && !overridden) {
      warn.accept(
          place,
          "some genes are colored by "
              + String.join(", others by ", kinds)
              + ", so one species may have two colors. --color-tag KEY takes one tag alone.");
    }
  }
}
