package org.bmgsh.shell.commands.questions;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bmgsh.draw.Picture;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.output.Illustration;
import org.bmgsh.shell.output.Phrase;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.words.MatchingOption;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header =
        "Lists a gene's best matches by color. In a digraph, these are the genes that its arcs lead"
            + " to.",
    footer = {"bestmatches x", "bestmatches x --on n --color B --weak"})
public final class BestMatchesCommand extends ObjectAction {
  private static final int MOST_SHOWN = 30;

  @Parameters(paramLabel = "X", description = "The gene.")
  String x;

  @Option(names = "--color", paramLabel = "COLOR", description = "Only those of this color.")
  @Nullable String color;

  @Mixin MatchingOption option = new MatchingOption();

  @Override
  protected Result run(Context context, NamedObject subject) {
    MatchRule matching = option.matching(context.desk().registry());
    List<String> matches;
    if (subject.value() instanceof Network network) {
      matches = matching.matchesOf(network, x);
    } else {
      matches =
          subject.value() instanceof ColoredGraph h
              ? h.neighbors(x)
              : subject.digraph().outNeighbors(x);
    }
    Coloring coloring = subject.value().coloring();
    Map<String, List<String>> byColor = new TreeMap<>();
    if (color != null) {
      matches =
          matches.stream().filter(new HashSet<>(coloring.verticesOf(color))::contains).toList();
    }
    for (String match : matches) {
      byColor.computeIfAbsent(coloring.colorOf(match), c -> new ArrayList<>()).add(match);
    }
    String noun =
        (subject.value() instanceof Network ? matching : Matching.STRICT).qualify("best match");
    Picture picture =
        Picture.of(subject.value()).bestMatches(x, color == null ? "" : color).matching(matching);
    Result result =
        context.result().put("matches", matches).attach(new Illustration(subject.name(), picture));
    return result
        .line(
            x
                + " has "
                + Words.count(matches.size(), noun, noun + "es")
                + (color == null ? "." : " of color " + color + "."))
        .phrases(
            "  ",
            byColor.entrySet(),
            MOST_SHOWN,
            group -> Phrase.of(group.getKey() + ": ", group.getValue()));
  }
}
