package org.bmgsh.shell.commands.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.bmgsh.explore.Toggles;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Views;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.GraphClass;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.recognize.NetworkRule;
import org.bmgsh.registry.Registry;
import org.bmgsh.shell.commands.questions.ClassEffort;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.StyledLine;
import org.bmgsh.shell.words.ClassOptions;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    header = "Tries every single change of an arc, and tells which ones matter.",
    description =
        "In a digraph or graph, it adds or removes the arc between each two genes of different"
            + " colors, and tells whether the result is in the class. In a network, it removes each"
            + " arc whose child has another parent, and tells whether the matches stay the same."
            + " With --within, the network must also be in those classes afterwards. With --class,"
            + " it tells instead whether the new matches are in that class. The rarer answer is"
            + " listed first.",
    footer = {
      "toggles",
      "toggles --class tree",
      "toggles --within binary --weak",
      "toggles --on n"
    })
public final class TogglesCommand extends ObjectAction {
  private static final int MOST_ROWS = 16;

  @Mixin ClassOptions classes = new ClassOptions();

  @Mixin ClassEffort effort = new ClassEffort();

  /** The changes with one answer. */
  private record Group(String answer, Collection<Arc> arcs) {}

  @Override
  protected Result run(Context context, NamedObject subject) {
    Result result = context.result();
    Registry registry = context.desk().registry();
    GraphRule asked = classes.graphClass(registry, subject.value().kind());
    Toggles toggles =
        subject.value() instanceof Network && (!classes.hasClass() || asked == GraphClass.BMG)
            ? ofMatches(subject, registry, result, context.all())
            : ofClass(subject, asked, classes.matching(registry), result, context.all());
    result.putArcs("keeps", toggles.keeps()).putArcs("breaks", toggles.breaks());
    return toggles.undecided().isEmpty()
        ? result
        : result.putArcs("undecided", toggles.undecided());
  }

  private Toggles ofMatches(NamedObject subject, Registry registry, Result result, boolean all) {
    effort.of(GraphClass.BMG);
    MatchRule matching = classes.matching(registry);
    NetworkRule within = classes.within(registry);
    Toggles toggles = Toggles.of(subject.network(), matching, within);
    String bmg = matching.qualify("BMG");
    if (total(toggles) == 0) {
      result.line("No arc of " + subject.name() + " can go with its leaves and one root kept.");
      return toggles;
    }
    result.line(
        "%s keeps its %s%s after %s of %s."
            .formatted(
                subject.name(),
                bmg,
                classes.hasWithin() ? " and is within " + within.id() : "",
                Words.number(toggles.keeps().size()),
                Words.count(total(toggles), "single removal")));
    addTable(result, subject, toggles, classes.hasWithin() ? "both" : bmg + " stays", all);
    return toggles;
  }

  private Toggles ofClass(
      NamedObject subject, GraphRule asked, MatchRule matching, Result result, boolean all) {
    if (subject.value() instanceof Network
        || (subject.value() instanceof ColoredGraph && asked != GraphClass.RBMG)
        || matching != Matching.STRICT) {
      OldLog.corrected(2, "toggles takes any class or matching for any object");
    }
    Toggles toggles;
    String judged;
    if (subject.value() instanceof Network network) {
      toggles = Toggles.of(network, matching, asked, effort.of(asked));
      judged = "The " + matching.qualify(asked.isOfGraphs() ? "RBMG" : "BMG") + " of ";
    } else {
      toggles = Toggles.of(subject.value(), asked, effort.of(asked));
      boolean part = asked.isOfGraphs() && subject.value() instanceof ColoredDigraph;
      judged = part ? "The reciprocal part of " : "";
    }
    String sentence =
        switch (toggles.now()) {
          case IN -> "%s is %s, and stays one after %s of %s.";
          case OUT -> "%s is not %s, and becomes one after %s of %s.";
          case UNDECIDED -> "%s may or may not be %s, and is one after %s of %s.";
        };
    result
        .put("class", asked.id())
        .line(
            sentence.formatted(
                judged + subject.name(),
                asked.noun(),
                Words.number(toggles.keeps().size()),
                Words.count(
                    total(toggles),
                    subject.value() instanceof Network ? "single removal" : "single flip")));
    if (!toggles.undecided().isEmpty()) {
      result.line(
          "Undecided: "
              + Words.count(toggles.undecided().size(), "flip")
              + ". A larger --effort searches longer.");
    }
    addTable(result, subject, toggles, asked.id(), all);
    return toggles;
  }

  private static long total(Toggles toggles) {
    return (long) toggles.keeps().size() + toggles.breaks().size() + toggles.undecided().size();
  }

  /** Rows are made only as they are shown, since there may be millions. */
  private static void addTable(
      Result result, NamedObject subject, Toggles toggles, String title, boolean all) {
    List<Group> groups = new ArrayList<>();
    groups.add(new Group("yes", toggles.keeps()));
    groups.add(new Group("no", toggles.breaks()));
    groups.add(new Group("?", toggles.undecided()));
    groups.removeIf(group -> group.arcs.isEmpty());
    if (groups.isEmpty() || (groups.size() == 1 && total(toggles) > MOST_ROWS && !all)) {
      return;
    }
    groups.sort(Comparator.comparingInt(group -> group.arcs.size()));
    String layout = "%-" + Math.max(title.length(), "yes".length()) + "s  %-6s  %s";
    Iterable<String> rows =
        Views.batches(
            groups.size(),
            i ->
                Views.map(
                    groups.get(i).arcs,
                    arc ->
                        layout.formatted(
                            groups.get(i).answer,
                            isThere(subject, arc) ? "remove" : "add",
                            subject.spell(arc))));
    String noun = subject.value() instanceof ColoredGraph ? "edge" : "arc";
    result
        .line(StyledLine.of(layout.formatted(title, "change", noun), StyledLine.BOLD))
        .list("", Views.of(total(toggles), rows), MOST_ROWS, row -> row);
  }

  private static boolean isThere(NamedObject subject, Arc arc) {
    return subject.value() instanceof ColoredGraph h
        ? h.hasEdge(arc.source(), arc.target())
        : !(subject.value() instanceof ColoredDigraph g) || g.hasArc(arc.source(), arc.target());
  }
}
