package org.bmgsh.io.internal.colors;

import java.util.Map;
import java.util.Set;
import org.bmgsh.io.internal.text.Escapes;
import org.jspecify.annotations.Nullable;

/** Genes and their colors, as a table or FASTA files list them. */
public final class GeneList {
  static final GeneList EMPTY = new GeneList(Map.of());

  private final Map<String, String> colors;

  /** Made when the first name is not found as it is. */
  private @Nullable Accessions spellings;

  GeneList(Map<String, String> colors) {
    this.colors = colors;
  }

  Set<String> genes() {
    return colors.keySet();
  }

  /** The name under which a gene is listed: its own, or another of its {@link Accessions}. */
  @Nullable String listedAs(String gene) {
    if (colors.isEmpty()) {
      return null;
    } else if (colors.containsKey(gene)) {
      return gene;
    } else if (colors.containsKey(Escapes.percentDecoded(gene))) {
      return Escapes.percentDecoded(gene); // It had the % before it came into an Orthogroups.tsv.
    }
    spellings = spellings != null ? spellings : Accessions.of(colors.keySet());
    return spellings.otherSpelling(gene);
  }

  public @Nullable String colorOf(String gene) {
    String listed = listedAs(gene);
    return listed == null ? null : colors.get(listed);
  }
}
