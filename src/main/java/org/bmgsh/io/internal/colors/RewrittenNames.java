package org.bmgsh.io.internal.colors;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Finds listed genes under the names that tree programs give them. IQ-TREE, RAxML and OrthoFinder
 * write an underscore for some punctuation, and OrthoFinder puts the species before each name.
 */
final class RewrittenNames {
  /** A gene as it is listed. */
  record Listed(String name, String color) {}

  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

  /** Empty for a spelling that would fit several genes. */
  private final Map<String, Optional<Listed>> bySpelling = new HashMap<>();

  void add(String name, String color) {
    Optional<Listed> gene = Optional.of(new Listed(name, color));
    for (String spelling : List.of(name, color + "_" + name)) {
      bySpelling.merge(
          key(spelling), gene, (one, other) -> one.equals(other) ? one : Optional.empty());
    }
  }

  Optional<Listed> find(String name) {
    return bySpelling.getOrDefault(key(name), Optional.empty());
  }

  private static String key(String name) {
    return PUNCTUATION.matcher(name).replaceAll("_");
  }
}
