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
    header = "Makes the nearest BMG or RBMG, or a near weak or tree BMG, and lists the edits.",
    description = "For weak and tree the edits come from a heuristic, and fewer may do.",
    footer = {"remove-arc y x; repair", "repair --class tree"})
public final class RepairCommand extends ObjectAction {
  @Mixin ClassOptions classes = new ClassOptions();

  @Option(
      names = "--effort",
      paramLabel = "E",
      description = "For tree, searches up to E times as long. Default: 1.")
  double effort = 1;

  @Mixin StoreOptions store = new StoreOptions();

  @Override
  protected Result run(Context context, NamedObject subject) {
    Registry registry = context.desk().registry();
    GraphRule target = classes.graphClass(registry, subject.value().kind());
    if (effort != 1 && target != GraphClass.TREE) {
      throw new BmgException("--effort is for `repair --class tree`; the others do not search.");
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
