package org.bmgsh.shell.commands.genes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.io.DataTable;
import org.bmgsh.orthology.Reconciled;
import org.bmgsh.orthology.SpeciesTree;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.engine.Risk;
import org.bmgsh.shell.options.TableOptions;
import org.bmgsh.shell.output.Phrase;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.StyledLine;
import org.bmgsh.shell.syntax.Word;
import org.bmgsh.workspace.internal.families.LinkedFamilies;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    header = "Maps gene trees into a species tree, and counts duplications and losses per branch.",
    description =
        "A tree gets the events that the mapping implies. On an inferred digraph it sums over the"
            + " families and changes nothing; `draw --on NAME.species` shows those sums. What"
            + " `infer` made has its species tree, and needs no other.",
    footer = {
      "reconcile --species-tree species.nwk --on n",
      "infer all.m8 --colors species.tsv; reconcile --out branches.tsv"
    })
public final class ReconcileCommand extends ObjectAction {
  private static final int MOST_ROWS = 30;
  private static final int SPECIES_SHOWN = 4;
  private static final List<String> COLUMNS =
      List.of("vertex", "duplications", "losses", "species");

  @Mixin SpeciesTreeOption species = new SpeciesTreeOption();

  @Mixin TableOptions table = new TableOptions();

  @Override
  protected @Nullable Risk risk() {
    return table.risk();
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A tree whose events were right is the same object.
  protected Result run(Context context, NamedObject subject) {
    TableOptions.Request request = table.request(context);
    boolean single = subject.value() instanceof Network;
    List<NamedObject> trees =
        single
            ? List.of(subject)
            : LinkedFamilies.of(context.desk().state(), subject.name()).requireAll().trees();
    NamedObject guide = species.required(context, subject);
    Reconciled found = reconciled(trees, guide);
    Result result = context.result();
    if (single) {
      Network tree = found.trees().get(0);
      if (tree != subject.value()) {
        context.desk().putAt(subject.name(), tree);
      }
      result.put("objects", List.of(subject.facts()));
    }
    result
        .put("duplications", found.duplications())
        .put("losses", found.losses())
        .put("conflicts", found.conflicts().size())
        .line(
            "In %s, %s %s."
                .formatted(
                    guide.name(),
                    single
                        ? subject.name() + " needs"
                        : "the "
                            + Words.count(trees.size(), "tree")
                            + " of "
                            + subject.name()
                            + " need",
                    found));
    if (!found.conflicts().isEmpty()) {
      result.line(
          single
              ? Phrase.of(
                  "These speciations contradict it, and are now duplications: ", found.conflicts())
              : Phrase.of(
                  "That counts %s against the species tree. `families --where conflicts>0` lists the trees."
                      .formatted(Words.count(found.conflicts().size(), "speciation"))));
    }
    DataTable kept = branches(found, request, result);
    if (!single && !species.isGiven()) {
      result.line(
          StyledLine.of(
              "`draw --on " + Word.quote(guide.name()) + "` shows these sums on the tree.",
              StyledLine.FAINT));
    }
    return request.deliver(kept, result);
  }

  /** Reconciles trees, and names the one that cannot be. */
  static Reconciled reconciled(List<NamedObject> trees, NamedObject guide) {
    trees.forEach(FamilyTable::requireTree);
    return SpeciesTree.of(guide.network())
        .reconcile(trees.stream().map(NamedObject::network).toList());
  }

  private static DataTable branches(Reconciled found, TableOptions.Request request, Result result) {
    List<Map<String, Object>> facts = new ArrayList<>();
    List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    Map<Object, List<String>> below = new LinkedHashMap<>();
    for (Reconciled.Events branch : found.branches()) {
      Map<String, Object> fact = new LinkedHashMap<>();
      fact.put("species", branch.species());
      fact.put("duplications", branch.duplications());
      fact.put("losses", branch.losses());
      fact.put("vertex", branch.vertex());
      facts.add(fact);
      Map<String, @Nullable Object> row = new LinkedHashMap<>(fact);
      row.put("species", String.join(",", branch.species()));
      rows.add(row);
      below.put(branch.vertex(), branch.species());
    }
    DataTable kept = request.kept(DataTable.of(COLUMNS, rows));
    Set<@Nullable Object> vertices = new HashSet<>(kept.column("vertex"));
    facts.removeIf(fact -> !vertices.contains(fact.get("vertex")));
    List<List<String>> shown = new ArrayList<>(List.of(COLUMNS));
    for (List<String> row : kept.cells().subList(1, kept.size() + 1)) {
      if (!row.get(1).equals("0") || !row.get(2).equals("0")) {
        String species = Words.some(below.getOrDefault(row.get(0), List.of()), SPECIES_SHOWN);
        shown.add(List.of(row.get(0), row.get(1), row.get(2), species));
      }
    }
    result.put("branches", facts);
    if (shown.size() > 1) {
      result.table(shown, MOST_ROWS);
    }
    return kept;
  }
}
