package org.bmgsh.shell.commands.derive;

import java.util.List;
import org.bmgsh.explore.Subnetworks;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.options.StoreOptions;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    header = "Makes the trees that a network displays, each once.",
    description =
        "A displayed tree is what remains when every hybrid keeps one parent. Those of n are n.d1,"
            + " n.d2, …; with --as NAME they are NAME1, NAME2, …. The limit is 200 million for the"
            + " choices of parents times the arcs, which allows about 20 hybrids, and 2 million"
            + " vertices for all trees together.",
    footer = "displayed --on n --as tree")
public final class DisplayedCommand extends ObjectAction {
  @Mixin StoreOptions store = new StoreOptions();

  @Override
  protected Result run(Context context, NamedObject subject) {
    List<NamedObject> made =
        store.numbered(context, subject, ".d", Subnetworks.displayed(subject.network()));
    return context
        .result()
        .line(subject.name() + " displays " + Words.count(made.size(), "tree") + ".")
        .objects(made);
  }

  @Override
  protected Effect effect() {
    return Effect.REPEATABLE;
  }
}
