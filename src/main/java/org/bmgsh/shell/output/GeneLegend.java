package org.bmgsh.shell.output;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.io.Protein;
import org.bmgsh.workspace.internal.codec.ProteinCodec;
import org.bmgsh.workspace.internal.state.State;

/**
 * For {@code --descriptions}: a table, under a command's text, of the genes that the text names.
 */
public final class GeneLegend {
  private static final String KEY = "descriptions";
  private static final int MOST_ROWS = 30;
  private static final Pattern BETWEEN_NAMES = Pattern.compile("[.:;]?(?:[\\s,{}()]++|$)");

  private final Set<String> words = new LinkedHashSet<>();

  /** Takes note of a piece of the text, and gives it back. */
  public synchronized String see(String text) {
    BETWEEN_NAMES.splitAsStream(text).forEach(words::add);
    return text;
  }

  public synchronized void addTo(Result result, State state) {
    if (!result.json().containsKey(KEY)) {
      describe(List.copyOf(words), known(state), result);
    }
  }

  /** Adds a table of those of some genes that are known, and the same as a JSON key. */
  public static void describe(List<String> genes, Map<String, Protein> known, Result result) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("gene", "length", "description")));
    List<Map<String, Object>> items = new ArrayList<>();
    for (String gene : new LinkedHashSet<>(genes)) {
      Protein protein = known.get(gene);
      if (protein != null) {
        rows.add(List.of(gene, Words.number(protein.length()), protein.description()));
        items.add(
            new TreeMap<>(
                Map.of(
                    "gene",
                    gene,
                    "length",
                    protein.length(),
                    "description",
                    protein.description())));
      }
    }
    if (!items.isEmpty()) {
      result.note(KEY, items).table(rows, MOST_ROWS);
    }
  }

  /** What the workspace knows of genes, which must be something. */
  public static Map<String, Protein> known(State state) {
    Map<String, Protein> known = ProteinCodec.of(state);
    if (known.isEmpty()) {
      throw new BmgException(
          "No gene here has a description. `load` and `infer` keep those of --color-fasta.");
    }
    return known;
  }
}
