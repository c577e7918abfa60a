package org.bmgsh.io.internal.colors;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds listed genes under the names that tree programs give them. IQ-TREE, RAxML and OrthoFinder
 * write an underscore for some punctuation, and OrthoFinder puts the species before each name.
 */
final class RewrittenNames {
  /** A gene as it is listed. */
  record Listed(String name, String color, @Nullable FastaRecord record) {}

  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

  /** Empty for a spelling that would fit several genes. */
  private final Map<String, Optional<Listed>> bySpelling = new HashMap<>();

  /** Adds a gene. If it is there already with that color, the first listing stays. */
  void add(String name, String color, @Nullable FastaRecord record) {
    Optional<Listed> gene = Optional.of(new Listed(name, color, record));
    for (String spelling : List.of(name, color + "_" + name)) {
      bySpelling.merge(
          key(spelling),
          gene,
          (one, other) -> one.filter(old -> old.name.equals(name) && old.color.equals(color)));
    }
  }

  Optional<Listed> find(String name) {
    return bySpelling.getOrDefault(key(name), Optional.empty());
  }

  private static String key(String name) {
    return PUNCTUATION.matcher(name).replaceAll("_");
  }
}
