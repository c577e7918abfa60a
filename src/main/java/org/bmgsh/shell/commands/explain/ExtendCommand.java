package org.bmgsh.shell.commands.explain;

import org.bmgsh.explain.Explanations;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.Network;
import org.bmgsh.shell.commands.edit.TriedEdits;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.options.StoreOptions;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    header =
        "Applies the extension [x,y:x,z] to a BOP network, which removes the arc x → y from its"
            + " BMG.",
    description =
        "It hangs a new vertex q(x,y:z), with the children x and z, under p(x,y). The network is"
            + " edited in place, unless --as is given.",
    footer = "bop --as b; extend x y y' --on b")
public final class ExtendCommand extends ObjectAction implements TriedEdits.InPlace {
  @Parameters(index = "0", paramLabel = "X", description = "The gene that loses a match.")
  String x;

  @Parameters(index = "1", paramLabel = "Y", description = "The match that it loses.")
  String y;

  @Parameters(index = "2", paramLabel = "Z", description = "Another gene of Y's color.")
  String z;

  @Mixin StoreOptions store = new StoreOptions();

  @Override
  protected Result run(Context context, NamedObject subject) {
    Network extended = Explanations.extend(subject.network(), x, y, z);
    String name = store.nameOr(subject.name());
    NamedObject made =
        context.objects().create(name, extended, store.force() || name.equals(subject.name()));
    return context.result().object(made).line("Its BMG lacks " + new Arc(x, y) + ".");
  }

  @Override
  protected Effect effect() {
    return Effect.REPEATABLE;
  }
}
