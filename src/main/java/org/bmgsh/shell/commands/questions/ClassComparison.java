package org.bmgsh.shell.commands.questions;

import java.util.Map;
import java.util.TreeMap;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.match.MatchRule;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.recognize.NetworkRule;
import org.bmgsh.recognize.Recognition;
import org.bmgsh.recognize.Verdict;
import org.bmgsh.registry.Registry;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.words.ClassOptions;
import org.jspecify.annotations.Nullable;

/** Tells for two objects of one kind whether each is in the class that the options name. */
public final class ClassComparison {
  /**
   * One of the two objects.
   *
   * @param label what follows its verdict in the text, such as "now" or "for g"
   * @param verdicts those that are known by class, to which the new one is added
   */
  public record Side(Structure value, String label, Map<String, @Nullable Boolean> verdicts) {}

  private final Side before;
  private final Side after;

  public ClassComparison(Side before, Side after) {
    this.before = before;
    this.after = after;
  }

  /** Adds the verdicts. A network is judged by its matches, and with --within also as it is. */
  public void addTo(Result result, Registry registry, ClassOptions classes, ClassEffort effort) {
    MatchRule matching = classes.matching(registry);
    GraphRule asked = classes.graphClass(registry, before.value().kind());
    double work = effort.of(asked);
    for (Side side : new Side[] {before, after}) {
      Verdict verdict =
          side.value() instanceof Network network
              ? Recognition.check(network, matching, asked, work)
              : asked.check(side.value(), work);
      side.verdicts().put(asked.id(), verdict.answer().orElse(null));
    }
    result.line(
        line(
            (before.value() instanceof Network ? "Its matches in the class " : "In the class ")
                + asked.id(),
            before.verdicts().get(asked.id()),
            after.verdicts().get(asked.id())));
    if (classes.hasWithin()
        && before.value() instanceof Network first
        && after.value() instanceof Network second) {
      NetworkRule within = classes.within(registry);
      boolean held = within.contains(first);
      boolean holds = within.contains(second);
      result
          .put("within", new TreeMap<>(Map.of("before", held, "after", holds)))
          .line(line("The network itself within " + within.id(), held, holds));
    }
  }

  private String line(String question, @Nullable Boolean first, @Nullable Boolean second) {
    return "  %s: %s %s, %s %s."
        .formatted(question, word(first), before.label(), word(second), after.label());
  }

  private static String word(@Nullable Boolean holds) {
    return holds == null ? "undecided" : holds ? "yes" : "no";
  }
}
