package org.bmgsh.script.internal;

import java.util.List;
import java.util.regex.Pattern;
import org.bmgsh.explore.ShortNames;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.graph.internal.text.Words;

/** Lets commands and scripts name a gene by its accession, or by its short name. */
public final class Abbreviations {
  /** Shorter words, such as a1, are more likely slips than accessions. */
  private static final int SHORTEST = 4;

  private static final int NAMES_SHOWN = 5;

  private Abbreviations() {}

  /** {@link #gene(Structure, String, String)} for an object whose name is not known. */
  public static String gene(Structure value, String word) {
    return gene(value, "this object", word);
  }

  /**
   * The one gene that a word stands for. A vertex's name, and a word that fits no gene, stay.
   *
   * @param title what the message calls the object
   * @throws BmgException if the word fits several genes
   */
  public static String gene(Structure value, String title, String word) {
    // Within each, or in a script, a failure may be part of an old log's result.
    if (value.contains(word) || OldLog.upTo(2)) {
      return word;
    }
    List<String> genes = meanings(word, value);
    if (genes.size() > 1) {
      throw new BmgException(
          "%s fits several genes of %s: %s."
              .formatted(word, title, Words.some(genes, NAMES_SHOWN)));
    }
    return genes.isEmpty() ? word : genes.get(0);
  }

  /** The genes that have the word as a whole part of their name, with or without its version. */
  private static List<String> meanings(String word, Structure value) {
    if (word.length() < SHORTEST || word.chars().noneMatch(Character::isDigit)) {
      return List.of();
    }
    List<String> genes = value instanceof Network network ? network.leaves() : value.vertices();
    Pattern part =
        Pattern.compile("(?<![\\p{L}\\p{N}])" + Pattern.quote(word) + "(?![\\p{L}\\p{N}])");
    List<String> holding =
        genes.stream().filter(gene -> gene.contains(word) && part.matcher(gene).find()).toList();
    if (holding.size() == 1) {
      return holding;
    }
    ShortNames names = ShortNames.of(List.of(value));
    List<String> shortened = genes.stream().filter(gene -> names.name(gene).equals(word)).toList();
    return shortened.isEmpty() ? holding : shortened;
  }
}
