package org.bmgsh.explain;

import java.util.List;
import org.bmgsh.graph.Network;

/**
 * The outcome of a search for the explanations that are smallest by some measure.
 *
 * @param networks the best ones found, at least one; no two differ only in their inner names
 * @param bound no explanation has less of the measure
 * @param arcBound no explanation with the least of the measure has fewer arcs
 * @param complete whether these are proved to be all the minima
 */
public record Minima(
    Objective measure, List<Network> networks, long bound, long arcBound, boolean complete) {
  static Minima of(Minimization found) {
    return new Minima(
        Objective.INNER,
        List.of(found.network()),
        found.innerVertexBound(),
        found.arcBound(),
        false);
  }

  /** The outcome of a search by {@link Objective#INNER} for one network. */
  Minimization minimization() {
    return new Minimization(network(), (int) bound, arcBound);
  }

  /** The first of the networks. */
  public Network network() {
    return networks.get(0);
  }

  /**
   * Whether no explanation has less of the measure; for {@link Objective#INNER}, nor as much and
   * fewer arcs.
   */
  public boolean provedMinimal() {
    return measure.of(network()) == bound
        && (measure != Objective.INNER || network().edgeCount() == arcBound);
  }
}
