package org.bmgsh.shell.commands.derive;

import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.recognize.GraphClass;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.recognize.Repair;
import org.bmgsh.registry.Registry;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.options.StoreOptions;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.words.ClassOptions;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    header = "Changes few arcs to bring a digraph or graph into a class, and lists them.",
    description =
        "For bmg and rbmg it finds the nearest member. For weak and tree it uses a heuristic, so"
            + " fewer edits may do. For any other class of digraphs it tries the results of those"
            + " repairs, and then all smaller sets of edits for as long as its effort lasts.",
    footer = {"remove-arc y x; repair", "repair --class tree", "repair --within binary --weak"})
public final class RepairCommand extends ObjectAction {
  @Mixin ClassOptions classes = new ClassOptions();

  @Option(
      names = "--effort",
      paramLabel = "E",
      description = "How long to search, as a multiple of the default.")
  double effort = 1;

  @Mixin StoreOptions store = new StoreOptions();

  @Override
  protected Result run(Context context, NamedObject subject) {
    Registry registry = context.desk().registry();
    GraphRule target = classes.graphClass(registry, subject.value().kind());
    if (effort != 1 && target.hasRepair() && !target.liesIn(GraphClass.TREE)) {
      throw new BmgException(
          "--effort is for a repair that searches, as `repair --class tree` does. That for "
              + target.id()
              + " does not.");
    }
    Structure given =
        subject.value() instanceof Network network
            ? classes.matchingToJudge(registry).bmg(network)
            : subject.value();
    Repair<?> repair = target.repair(given, effort);
    NamedObject made = store.result(context, subject, ".repaired", repair.result());
    long edits = (long) repair.added().size() + repair.removed().size();
    return context
        .result()
        .object(made)
        .putArcs("added", repair.added())
        .putArcs("removed", repair.removed())
        .put("optimal", repair.optimal())
        .line(
            edits == 0
                ? "No edit was needed."
                : Words.count(edits, "edit")
                    + (repair.optimal() ? ", and no fewer will do:" : ", found by a heuristic:"))
        .list("  added    ", repair.added(), made::spell)
        .list("  removed  ", repair.removed(), made::spell);
  }
}
