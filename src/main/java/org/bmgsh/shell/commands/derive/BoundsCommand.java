package org.bmgsh.shell.commands.derive;

import java.util.List;
import org.bmgsh.recognize.Interval;
import org.bmgsh.shell.commands.questions.IntervalChoice;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.options.StoreOptions;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    header = "Makes the least and the greatest BMG or RBMG on this coloring.",
    description =
        "The other BMGs or RBMGs are exactly the arc sets between these two. For a digraph g the"
            + " results are named g.min and g.max, and with --as NAME they are NAME.min and"
            + " NAME.max.",
    footer = "bounds")
public final class BoundsCommand extends ObjectAction {
  @Mixin IntervalChoice choice = new IntervalChoice();
  @Mixin StoreOptions store = new StoreOptions();

  @Override
  protected Result run(Context context, NamedObject subject) {
    Interval<?> interval = choice.of(context, subject);
    String stem = store.nameOr(subject.name());
    return context
        .result()
        .objects(
            List.of(
                store.result(context, subject, new NamedObject(stem + ".min", interval.least())),
                store.result(
                    context, subject, new NamedObject(stem + ".max", interval.greatest()))));
  }

  @Override
  protected Effect effect() {
    return Effect.REPEATABLE;
  }
}
