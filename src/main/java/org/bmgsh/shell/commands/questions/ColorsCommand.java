package org.bmgsh.shell.commands.questions;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Views;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.output.Phrase;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;

@Command(header = "Lists the genes of each color.", footer = "colors")
public final class ColorsCommand extends ObjectAction {
  private static final int MOST_SHOWN = 30;

  @Override
  protected Result run(Context context, NamedObject subject) {
    Coloring coloring = subject.value().coloring();
    Result result = context.result();
    return result
        .put(
            "colors",
            Views.map(
                coloring.colors(),
                c -> new TreeMap<>(Map.of("color", c, "vertices", coloring.verticesOf(c)))))
        .line(subject.name() + ": " + coloring + ".")
        .phrases(
            "  ",
            coloring.colors(),
            MOST_SHOWN,
            color -> {
              List<String> genes = coloring.verticesOf(color);
              return Phrase.of(color + " (" + Words.number(genes.size()) + "): ", genes);
            });
  }
}
