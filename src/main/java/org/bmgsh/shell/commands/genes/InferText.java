package org.bmgsh.shell.commands.genes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.infer.GeneFamilies;
import org.bmgsh.infer.Inferred;
import org.bmgsh.io.Newick;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.state.NamedObject;

/** What {@code infer} says of its result. */
public final class InferText {
  private static final int OBJECTS_SHOWN = 5;
  private static final int MOST_SPECIES_SHOWN = 30;

  private InferText() {}

  /** Adds the counts, the guesses and the first objects. */
  public static Result describe(
      Inferred inferred, boolean estimated, List<NamedObject> made, Result result) {
    GeneFamilies found = inferred.families();
    int placed = found.trees().values().stream().mapToInt(tree -> tree.leaves().size()).sum();
    int alone = found.bestMatches().vertexCount() - placed;
    String newick = Newick.formatWithoutColors(found.speciesTree());
    result
        .put("objects", made.stream().map(NamedObject::facts).toList())
        .put("families", found.trees().size())
        .put("single_genes", alone)
        .put("species_tree", newick)
        .put("fragments", inferred.fragments())
        .line(
            "%s with %s%s, and %s."
                .formatted(
                    Words.count(found.trees().size(), "family", "families"),
                    Words.count(placed, "gene"),
                    alone == 0 ? "" : ", " + Words.count(alone, "gene") + " in none",
                    Words.count(found.orthologs().edgeCount(), "pair") + " of orthologs"));
    int fragments = inferred.fragments().size();
    if (fragments > 0) {
      result.line(
          "%s much shorter than %s relatives, and may be %s; --json lists %s."
              .formatted(
                  Words.count(fragments, "protein is", "proteins are"),
                  fragments == 1 ? "its" : "their",
                  fragments == 1 ? "a fragment" : "fragments",
                  fragments == 1 ? "it" : "them"));
    }
    if (estimated) {
      boolean small = found.speciesTree().leaves().size() <= MOST_SPECIES_SHOWN;
      result.line(
          "Estimated species tree: "
              + (small ? newick : "`show " + made.get(made.size() - 1).name() + "` prints it."));
      inferred.nextRoot().ifPresent(next -> nextRoot(next, result));
    }
    result.list("", made, OBJECTS_SHOWN, NamedObject::toString);
    found.warnings().forEach(result::warn);
    return result;
  }

  private static void nextRoot(Inferred.NextRoot next, Result result) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("species", next.species());
    facts.put("cost", next.cost());
    facts.put("best_cost", next.bestCost());
    int more = next.cost() - next.bestCost();
    String share =
        next.bestCost() == 0
            ? ""
            : String.format(Locale.ROOT, ", %.1f%% more", 100.0 * more / next.bestCost());
    result
        .put("next_root", facts)
        .line(
            "Its root is a guess. The next best, which sets %s apart, %s."
                .formatted(
                    Words.some(next.species(), 3),
                    more == 0
                        ? "needs no more duplications and losses"
                        : "costs %s in duplications and losses instead of %s%s"
                            .formatted(
                                Words.number(next.cost()), Words.number(next.bestCost()), share)));
  }
}
