package org.bmgsh.explain;

import java.util.Locale;
import org.bmgsh.graph.Network;

/** What an exact search makes as small as it can be. */
public enum Objective {
  /** The inner vertices, the root included, and among the networks with the fewest, the arcs. */
  INNER,
  /** The arcs. */
  ARCS,
  /** The arcs beyond those of a tree, and among the networks with the fewest, all arcs. */
  RETICULATIONS;

  /** How much of this measure a network has. */
  public long of(Network network) {
    return of(
        network.coloring().size(),
        network.vertexCount() - network.coloring().size(),
        network.edgeCount());
  }

  /** The same for a network with so many genes, inner vertices and arcs. */
  public long of(int genes, int inner, long arcs) {
    return switch (this) {
      case INNER -> inner;
      case ARCS -> arcs;
      case RETICULATIONS -> arcs - genes - inner + 1;
    };
  }

  /** The name as commands spell it, such as {@code arcs}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
