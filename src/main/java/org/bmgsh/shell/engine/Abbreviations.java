package org.bmgsh.shell.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.bmgsh.explore.ShortNames;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** The genes that a word may stand for, if it is no name: by an accession, or by a short name. */
final class Abbreviations {
  /** Shorter words, such as a1, are more likely slips than accessions. */
  private static final int SHORTEST = 4;

  private static final Set<String> NO_GENES = Set.of("OBJECT", "NAME", "COLOR");

  private Abbreviations() {}

  /** The genes that have the word as a whole part of their name, with or without its version. */
  static List<String> meanings(String word, Structure value) {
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

  /**
   * Puts a gene's whole name wherever an argument that may be a gene has this word, if one does.
   */
  static boolean respell(CommandSpec spec, String word, String gene) {
    boolean found = false;
    for (ArgSpec arg : spec.args()) {
      Object value = NO_GENES.contains(arg.paramLabel()) ? null : arg.getValue();
      if (word.equals(value)) {
        arg.setValue(gene);
        found = true;
      } else if (value instanceof List<?> items && items.contains(word)) {
        arg.setValue(
            new ArrayList<Object>(
                items.stream().map(item -> word.equals(item) ? gene : item).toList()));
        found = true;
      } else if (value instanceof String[] items && Arrays.asList(items).contains(word)) {
        arg.setValue(
            Arrays.stream(items)
                .map(item -> word.equals(item) ? gene : item)
                .toArray(String[]::new));
        found = true;
      }
    }
    return found;
  }
}
