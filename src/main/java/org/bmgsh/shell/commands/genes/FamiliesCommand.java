package org.bmgsh.shell.commands.genes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Views;
import org.bmgsh.io.DataTable;
import org.bmgsh.orthology.SpeciesTree;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.engine.Risk;
import org.bmgsh.shell.options.TableOptions;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.families.LinkedFamilies;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.bmgsh.workspace.internal.state.State;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    header = "Counts the genes, duplications and losses of each family of an inferred digraph.",
    description =
        "There is a column for each species, and a row also for each gene without a tree. A family"
            + " is single_copy if it has one gene in every species. The events are those of"
            + " `reconcile`, and conflicts are the speciations that contradict the species tree. A"
            + " saved table also lists the members.",
    footer = {
      "infer all.m8 --colors species.tsv; families --out counts.tsv",
      "infer trees --colors species.tsv; families --where single_copy=true"
    })
public final class FamiliesCommand extends ObjectAction {
  private static final int MOST_ROWS = 20;

  @Mixin SpeciesTreeOption species = new SpeciesTreeOption();

  @Mixin TableOptions options = new TableOptions();

  @Override
  protected @Nullable Risk risk() {
    return options.risk();
  }

  @Override
  protected Result run(Context context, NamedObject subject) {
    TableOptions.Request request = options.request(context);
    State state = context.desk().state();
    LinkedFamilies linked = LinkedFamilies.of(state, subject.name());
    // An inference may have found no family at all.
    if (!linked.lost().isEmpty() || LinkedFamilies.speciesTree(state, subject.name()).isEmpty()) {
      linked.requireAll();
    }
    Optional<SpeciesTree> guide =
        species.orLinked(context, subject).map(it -> SpeciesTree.of(it.network()));
    FamilyTable families = new FamilyTable(subject.value().coloring(), linked, guide.orElse(null));
    DataTable whole = families.table();
    DataTable kept = request.kept(whole);
    Result result = context.result().put("rows", Views.map(kept, families::facts));
    if (guide.isEmpty()) {
      result.warn(
          subject.name()
              + " has no species tree, so no events are counted. Give one with --species-tree.");
    }
    result.line(
        "%s has %s with a tree, and %s in none. Single-copy: %s.%s%s"
            .formatted(
                subject.name(),
                Words.count(linked.members().size(), "family", "families"),
                Words.count(whole.size() - linked.members().size(), "gene"),
                count(whole, row -> Boolean.TRUE.equals(row.get("single_copy"))),
                guide.isEmpty()
                    ? ""
                    : " In conflict with the species tree: "
                        + count(whole, row -> DataTable.number(row.get("conflicts")) > 0)
                        + ".",
                request.note(kept.size())));
    if (!kept.isEmpty()) {
      List<String> columns = kept.columns();
      result.table(DataTable.of(columns.subList(0, columns.size() - 1), kept).cells(), MOST_ROWS);
    }
    return request.deliver(kept, result);
  }

  private static String count(DataTable table, Predicate<Map<String, @Nullable Object>> test) {
    return Words.number(table.stream().filter(test).count());
  }
}
