package org.bmgsh.io.internal.nodelink;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bmgsh.graph.internal.arrays.Csr;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.io.internal.text.Characters;
import org.jspecify.annotations.Nullable;

/**
 * Tells a network from a digraph in a file that does not say which it holds, as networkx's do not.
 *
 * <p>Best matches between two colors always close a cycle, and a network has none. But a digraph
 * without cycles may be meant as one, so the colors have to agree: a network's genes are its
 * leaves, and what its inner vertices have for a color is paint, or nothing.
 */
final class NetworkSigns {
  /** How much speaks for a network. */
  enum Strength {
    NONE,
    /** It has the shape of one, but its colors are fit for a digraph. */
    SHAPE,
    /** It has the shape of one, and its colors are not fit for a digraph. */
    LIKELY,
    /** It has no cycle, and its leaves alone have colors, or it has events. */
    SURE
  }

  /** What scripts write for an inner vertex where a format has no way to leave a value out. */
  private static final Set<String> BLANK = Characters.words("none null nan na -1");

  private final Dag dag;
  private final @Nullable String[] colors;
  private final int[] inner;

  private NetworkSigns(Dag dag, IntFunction<@Nullable String> colorOf) {
    this.dag = dag;
    inner = IntStream.range(0, dag.size()).filter(v -> !dag.isLeaf(v)).toArray();
    colors = new String[dag.size()];
    for (int v = 0; v < colors.length; v++) {
      String color = colorOf.apply(v);
      boolean blank =
          color != null && !dag.isLeaf(v) && BLANK.contains(color.toLowerCase(Locale.ROOT));
      colors[v] = blank ? null : color;
    }
  }

  /** The shape of a directed graph, if it has several leaves, an arc, and no cycle. */
  static Optional<Dag> acyclic(int[][] rows) {
    long leaves = Arrays.stream(rows).filter(row -> row.length == 0).count();
    if (leaves < 2 || leaves == rows.length) {
      return Optional.empty();
    }
    Csr children = Csr.of(rows);
    return Optional.of(new Dag(children, children::reversed))
        .filter(dag -> dag.topologicalOrder().length == dag.size());
  }

  /**
   * Weighs such a shape.
   *
   * @param hasEvent whether a vertex is marked as a speciation or a duplication
   */
  static Strength of(Dag dag, IntFunction<@Nullable String> colorOf, IntPredicate hasEvent) {
    return new NetworkSigns(dag, colorOf).weigh(hasEvent);
  }

  private Strength weigh(IntPredicate hasEvent) {
    boolean rooted = dag.roots().length == 1;
    boolean genesColored = Arrays.stream(dag.leaves).allMatch(v -> colors[v] != null);
    long bare = Arrays.stream(inner).filter(v -> colors[v] == null).count();
    if (genesColored && bare == inner.length) {
      return rooted ? Strength.SURE : Strength.SHAPE;
    } else if (!rooted) {
      return Strength.NONE;
    } else if (Arrays.stream(inner).anyMatch(hasEvent)) {
      return Strength.SURE;
    }
    boolean deep = inner.length > 1;
    return (bare > 0 && (deep || genesColored)) || (deep && isPainted())
        ? Strength.LIKELY
        : Strength.SHAPE;
  }

  /** Whether an arc joins two inner vertices of one color, or the genes keep to their own. */
  private boolean isPainted() {
    Set<@Nullable String> ofGenes = new HashSet<>();
    Arrays.stream(dag.leaves).forEach(v -> ofGenes.add(colors[v]));
    boolean apart = Arrays.stream(inner).noneMatch(v -> ofGenes.contains(colors[v]));
    return ofGenes.size() > 1
        && ((apart && ofGenes.size() < dag.leaves.length)
            || Arrays.stream(inner).anyMatch(this::hasInnerChildAlike));
  }

  private boolean hasInnerChildAlike(int v) {
    return Arrays.stream(dag.children.row(v))
        .anyMatch(child -> !dag.isLeaf(child) && Objects.equals(colors[v], colors[child]));
  }
}
