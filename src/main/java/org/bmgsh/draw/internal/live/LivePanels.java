package org.bmgsh.draw.internal.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.bmgsh.draw.View;
import org.bmgsh.draw.internal.diagram.Capacity;
import org.bmgsh.draw.internal.diagram.Diagram;
import org.bmgsh.draw.internal.diagram.Neighborhood;
import org.bmgsh.draw.internal.diagram.Panels;
import org.bmgsh.draw.internal.diagram.PictureOptions;
import org.bmgsh.draw.internal.diagram.Readability;
import org.bmgsh.draw.internal.diagram.TooLargeException;
import org.bmgsh.graph.Difference;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.ink.Inks;
import org.bmgsh.match.Matching;
import org.jspecify.annotations.Nullable;

/**
 * Decides what the live view shows of an object: all of a small one, the vertices around the change
 * in a larger one, and nothing of a huge one. So a frame never takes much time or memory from the
 * commands that run beside it.
 */
final class LivePanels {
  /** The most vertices, and arcs, of a network that is shown whole. */
  private static final int NETWORK = 400;

  private static final int NETWORK_ARCS = 600;

  /** The same for a digraph or a graph. */
  private static final int GENES = 200;

  private static final int MATCHES = 6_000;

  /** The most vertices and arcs together in which a change is looked for. */
  private static final int SEARCHED = 200_000;

  private final Structure value;
  private final @Nullable Structure before;
  private final Matching matching;
  private final Map<String, Integer> inks = new HashMap<>();

  LivePanels(
      Structure value, @Nullable Structure before, Matching matching, Map<String, String> looks) {
    this.value = value;
    this.before = before != null && size(before) <= SEARCHED ? before : null;
    this.matching = matching;
    looks.forEach((species, look) -> inks.put(species, Inks.parse(look)));
  }

  private static long size(Structure value) {
    return value.vertexCount() + value.edgeCount();
  }

  private static boolean isSmall(Structure value) {
    return value.kind() == Kind.NETWORK
        ? value.vertexCount() <= NETWORK && value.edgeCount() <= NETWORK_ARCS
        : value.vertexCount() <= GENES && value.edgeCount() <= MATCHES;
  }

  /**
   * The diagrams; none if the object is too large.
   *
   * @param explanation the network to put beside a digraph, if there is one
   */
  List<Diagram> all(@Nullable Structure explanation) {
    if (!isSmall(value)) {
      return size(value) > SEARCHED ? List.of() : aroundChange();
    }
    PictureOptions options = options(before);
    if (value.kind() == Kind.NETWORK) {
      PictureOptions both = options.copy();
      both.view = View.BOTH;
      List<Diagram> panels = before == null || isSmall(before) ? of(value, both) : List.of();
      return panels.isEmpty() ? of(value, options) : panels;
    }
    List<Diagram> panels = new ArrayList<>(of(value, options));
    if (panels.isEmpty()
        || panels.get(0).nodes().size() < value.vertexCount()
        || Readability.advice(panels.get(0)).isPresent()) {
      options.view = View.MATRIX;
      panels = new ArrayList<>(of(value, options));
    }
    if (explanation != null && isSmall(explanation) && !panels.isEmpty()) {
      panels.addAll(0, of(explanation, options(null)));
    }
    return panels;
  }

  private List<Diagram> aroundChange() {
    Optional<String> center = before == null ? Optional.empty() : changed(before);
    if (center.isEmpty()) {
      return List.of();
    }
    PictureOptions options = options(before);
    options.around = new Neighborhood(center.get(), OptionalInt.empty());
    return of(value, options);
  }

  /** A vertex that is still there, and has changed or lies on an arc that has. */
  private Optional<String> changed(Structure earlier) {
    Difference change = Difference.between(earlier, value);
    return Stream.of(
            change.addedVertices().stream(),
            change.recolored().stream(),
            Stream.concat(change.addedArcs().stream(), change.removedArcs().stream())
                .flatMap(arc -> Stream.of(arc.source(), arc.target())))
        .flatMap(vertices -> vertices)
        .filter(value::contains)
        .findFirst();
  }

  private PictureOptions options(@Nullable Structure baseline) {
    PictureOptions options = new PictureOptions();
    options.matching = matching;
    options.inks = inks;
    options.baseline = baseline == null ? null : new PictureOptions.Baseline(baseline, "");
    return options;
  }

  private static List<Diagram> of(Structure shown, PictureOptions options) {
    try {
      return new Panels(shown, options, Capacity.FILE).all();
    } catch (TooLargeException e) {
      return List.of();
    }
  }
}
