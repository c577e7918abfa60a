package org.bmgsh.draw.internal.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.bmgsh.draw.View;
import org.bmgsh.draw.internal.diagram.Capacity;
import org.bmgsh.draw.internal.diagram.Diagram;
import org.bmgsh.draw.internal.diagram.Neighborhood;
import org.bmgsh.draw.internal.diagram.Panels;
import org.bmgsh.draw.internal.diagram.PictureOptions;
import org.bmgsh.draw.internal.diagram.PictureOptions.Topic;
import org.bmgsh.draw.internal.diagram.Readability;
import org.bmgsh.draw.internal.diagram.TooLargeException;
import org.bmgsh.graph.Difference;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.Structure;
import org.bmgsh.match.MatchRule;
import org.jspecify.annotations.Nullable;

/**
 * Decides what the live view shows of an object: all of a small one, the answer or the vertices
 * around the change in a larger one, and nothing of a huge one. So a frame never takes much time or
 * memory from the commands that run beside it.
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
  private final PictureOptions wanted;

  /** A definition that was asked about one gene is not run on all the others. */
  private final boolean besideBmg;

  /**
   * The panels of an object.
   *
   * @param wanted what is to be marked, which this may change
   * @param usual the matching for the BMG beside a network, unless a question has its own
   */
  LivePanels(Structure value, PictureOptions wanted, MatchRule usual) {
    this.value = value;
    this.wanted = wanted;
    if (wanted.baseline != null && size(wanted.baseline.value()) > SEARCHED) {
      wanted.baseline = null;
    }
    before = wanted.baseline == null ? null : wanted.baseline.value();
    Topic topic = wanted.question == null ? null : wanted.question.topic();
    if (topic != Topic.WHY && topic != Topic.MATCHES && wanted.graphClass == null) {
      wanted.matching = usual;
    }
    besideBmg = wanted.matching.runsUnasked() || wanted.matching.equals(usual);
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
    boolean asked = wanted.question != null || wanted.graphClass != null;
    if (!isSmall(value)) {
      return asked ? answerAlone() : size(value) > SEARCHED ? List.of() : aroundChange();
    }
    List<Diagram> panels =
        new ArrayList<>(value.kind() == Kind.NETWORK ? ofNetwork() : of(value, wanted));
    boolean readable = !panels.isEmpty() && Readability.advice(panels.get(0)).isEmpty();
    if (asked && !readable) {
      return answerAlone();
    } else if (value.kind() == Kind.NETWORK) {
      return panels;
    } else if (!asked && (!readable || panels.get(0).nodes().size() < value.vertexCount())) {
      PictureOptions matrix = wanted.copy();
      matrix.view = View.MATRIX;
      panels = new ArrayList<>(of(value, matrix));
    }
    if (explanation != null && isSmall(explanation) && !panels.isEmpty()) {
      PictureOptions plain = new PictureOptions();
      plain.inks = wanted.inks;
      panels.addAll(0, of(explanation, plain));
    }
    return panels;
  }

  private List<Diagram> ofNetwork() {
    PictureOptions both = wanted.copy();
    both.view = View.BOTH;
    List<Diagram> panels =
        besideBmg && (before == null || isSmall(before)) ? of(value, both) : List.of();
    return panels.isEmpty() ? of(value, wanted) : panels;
  }

  /** The evidence on a class needs the whole BMG, which is too much work for a huge object. */
  private List<Diagram> answerAlone() {
    if (wanted.graphClass != null && size(value) > SEARCHED) {
      return List.of();
    }
    PictureOptions options = wanted.copy();
    options.onlyAnswer = true;
    List<Diagram> panels = of(value, options);
    return panels.stream().allMatch(panel -> panel.nodes().size() <= NETWORK) ? panels : List.of();
  }

  private List<Diagram> aroundChange() {
    Optional<String> center = before == null ? Optional.empty() : changed(before);
    if (center.isEmpty()) {
      return List.of();
    }
    PictureOptions options = wanted.copy();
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

  private static List<Diagram> of(Structure shown, PictureOptions options) {
    try {
      return new Panels(shown, options, Capacity.FILE).all();
    } catch (TooLargeException e) {
      return List.of();
    }
  }
}
