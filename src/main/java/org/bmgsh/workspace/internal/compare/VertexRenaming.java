package org.bmgsh.workspace.internal.compare;

import java.util.List;
import java.util.Optional;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;

/** A new name for a vertex. Its matches stay what they are, so no report may count them as new. */
public record VertexRenaming(String from, String to) {
  /** The renaming that turns one value into the other, if that is all that differs. */
  public static Optional<VertexRenaming> between(Structure before, Structure after) {
    if (before.kind() != after.kind()
        || before.vertexCount() != after.vertexCount()
        || before.edgeCount() != after.edgeCount()) {
      return Optional.empty();
    }
    List<String> old = before.vertices();
    List<String> now = after.vertices();
    for (int v = 0; v < old.size(); v++) {
      if (!old.get(v).equals(now.get(v))) {
        return Optional.of(new VertexRenaming(old.get(v), now.get(v)))
            .filter(renaming -> renaming.fits(before) && renaming.applyTo(before).equals(after));
      }
    }
    return Optional.empty();
  }

  public boolean fits(Structure value) {
    return value.vertices().contains(from) && !value.vertices().contains(to);
  }

  public Structure applyTo(Structure value) {
    return switch (value.kind()) {
      case DIGRAPH -> ((ColoredDigraph) value).withName(from, to);
      case GRAPH -> ((ColoredGraph) value).withName(from, to);
      case NETWORK -> ((Network) value).withName(from, to);
    };
  }
}
