package org.bmgsh.shell.commands.questions;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Views;
import org.bmgsh.recognize.GraphClass;
import org.bmgsh.recognize.PairVerdict;
import org.bmgsh.recognize.Recognition;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;

@Command(
    header = "Tells for each two colors whether their genes form a BMG, or in a graph an RBMG.",
    description = "A digraph is a BMG exactly if each of these parts is one.",
    footer = "split")
public final class SplitCommand extends ObjectAction {
  private static final int MOST_SHOWN = 30;

  @Override
  protected Result run(Context context, NamedObject subject) {
    List<PairVerdict> pairs =
        subject.value() instanceof ColoredGraph h
            ? Recognition.split(h)
            : Recognition.split(subject.digraph());
    Result result = context.result().put("pairs", Views.map(pairs, SplitCommand::facts));
    if (pairs.isEmpty()) {
      return result.line(subject.name() + " has no two colors. `check` gives its verdict.");
    }
    String noun =
        (subject.value() instanceof ColoredGraph ? GraphClass.RBMG : GraphClass.BMG).noun();
    long good = pairs.stream().filter(PairVerdict::holds).count();
    return result
        .verdict(
            good == pairs.size(),
            "Pairs of colors that form "
                + noun
                + ": "
                + Words.number(good)
                + " of "
                + Words.number(pairs.size())
                + ".")
        .list(
            "  ",
            pairs.stream().sorted(Comparator.comparing(PairVerdict::holds)).toList(),
            MOST_SHOWN,
            pair ->
                pair.first()
                    + ", "
                    + pair.second()
                    + ": "
                    + (pair.holds()
                        ? "yes"
                        : "no, " + Words.count(pair.violations(), "violation")));
  }

  private static Map<String, Object> facts(PairVerdict pair) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("colors", List.of(pair.first(), pair.second()));
    facts.put("holds", pair.holds());
    facts.put("violations", pair.violations());
    return facts;
  }
}
