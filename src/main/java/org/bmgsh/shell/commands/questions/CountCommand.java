package org.bmgsh.shell.commands.questions;

import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.recognize.Interval;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    header = "Counts the BMGs or RBMGs on this coloring, by the paper's formulas.",
    description =
        "It counts the BMGs, or the RBMGs if the object is a graph. No formula is known for the"
            + " classes that differ from these two, and `census` counts those by trying every"
            + " candidate.",
    footer = {"count", "count --class rbmg"})
public final class CountCommand extends ObjectAction {
  /** 2 to this power is the largest with 1,000 digits. */
  private static final int LARGEST_SPELLED = 3321;

  @Mixin IntervalChoice choice = new IntervalChoice();

  @Override
  protected Result run(Context context, NamedObject subject) {
    Interval<?> interval = choice.of(context, subject);
    long log2 = interval.log2();
    Result result = context.result().put("log2", log2);
    String value = "";
    if (log2 <= LARGEST_SPELLED) {
      result.put("count", interval.count().toString());
      value =
          log2 < Long.SIZE - 1
              ? " = " + Words.number(1L << log2)
              : context.all() ? " = " + interval.count() : "";
    }
    return result.line(
        (choice.rule(context, subject).isOfGraphs() ? "RBMGs" : "BMGs")
            + " on "
            + subject.value().coloring()
            + ": 2^"
            + log2
            + value);
  }
}
