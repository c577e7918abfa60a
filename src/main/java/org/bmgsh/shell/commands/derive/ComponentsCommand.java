package org.bmgsh.shell.commands.derive;

import java.util.List;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.io.HitScores;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.options.StoreOptions;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.codec.ScoreCodec;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    header =
        "Makes an object of each connected component, such as the gene families of a hit table.",
    description =
        "The components of g are named g.c1, g.c2, …, or with --as NAME they are NAME1, NAME2, …."
            + " `each` runs a command on all of them.",
    footer = "components --min-size 2 --as family")
public final class ComponentsCommand extends ObjectAction {
  @Option(
      names = "--min-size",
      paramLabel = "N",
      description =
          "Leaves out the components with fewer than N genes, so 2 leaves out single genes."
              + " Default: 1.")
  int minSize = 1;

  @Mixin StoreOptions store = new StoreOptions();

  @Override
  protected Result run(Context context, NamedObject subject) {
    List<? extends Structure> parts =
        subject.value() instanceof ColoredGraph h ? h.components() : subject.digraph().components();
    HitScores scores = ScoreCodec.of(context.desk().state().require(subject.name())).orElse(null);
    List<NamedObject> made =
        store.numbered(
            context,
            subject,
            ".c",
            parts.stream().filter(p -> p.vertexCount() >= minSize).toList());
    if (scores != null) {
      for (NamedObject part : made) {
        HitScores own = scores.among(part.value().coloring());
        context
            .desk()
            .change(now -> now.with(part.name(), ScoreCodec.with(now.require(part.name()), own)));
      }
    }
    long single = made.stream().filter(part -> part.value().vertexCount() == 1).count();
    String singles =
        single == 0
            ? "."
            : ", " + Words.number(single) + " of a single gene (--min-size 2 leaves those out).";
    return context.result().line(Words.count(made.size(), "component") + singles).objects(made);
  }
}
