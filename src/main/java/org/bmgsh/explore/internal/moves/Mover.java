package org.bmgsh.explore.internal.moves;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.Difference;
import org.bmgsh.graph.Network;
import org.jspecify.annotations.Nullable;

/** A kind of move: a built-in rule, or code that gives the networks one move away. */
public record Mover(String name, Rule rule, @Nullable Function<Network, Collection<Network>> code) {
  public static Mover of(Rule rule) {
    return new Mover(rule.kind(), rule, null);
  }

  /** What the code makes of a draft, each network once, and without the draft itself. */
  List<Proposal> definedMoves(MoveDraft draft) {
    if (code == null) {
      return List.of();
    }
    Network from = draft.network();
    return code.apply(from).stream()
        .map(to -> step(draft, from, to))
        .filter(move -> !move.names().isEmpty())
        .distinct()
        .map(draft::propose)
        .toList();
  }

  private NamedMove step(MoveDraft draft, Network from, Network to) {
    draft.steps += draft.costOfWhole();
    NamedMove.requireFinished(
        from,
        to,
        "The move " + name + " must give networks with one root and the same leaves, but in one ");
    Difference difference = Difference.between(from, to);
    return NamedMove.rewiring(
        name, sorted(difference.removedArcs()), sorted(difference.addedArcs()));
  }

  static List<Arc> sorted(Collection<Arc> arcs) {
    return arcs.stream()
        .sorted(Comparator.comparing(Arc::source).thenComparing(Arc::target))
        .toList();
  }
}
