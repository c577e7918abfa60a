package org.bmgsh.shell.commands.questions;

import java.util.Optional;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.recognize.Verdict;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.workspace.internal.state.NamedObject;

/** The yeses that need no search, since a network in the workspace is of the class already. */
final class KnownVerdicts {
  private KnownVerdicts() {}

  /** A yes, if a network that the digraph is linked to is of the class and explains it. */
  static Optional<Verdict> of(Context context, NamedObject subject, GraphRule rule) {
    return context.objects().networksOf(subject).stream()
        .filter(
            network ->
                rule.takesSearch()
                    && rule.networks().filter(it -> it.contains(network)).isPresent())
        .filter(
            network -> {
              ColoredDigraph g = rule.matching().bmg(network);
              return subject.value().equals(rule.isOfGraphs() ? g.reciprocalPart() : g);
            })
        .findFirst()
        .map(network -> Verdict.yes(rule, () -> network));
  }
}
