package org.bmgsh.generate.internal.shrink;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bmgsh.explore.Subnetworks;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.work.Work;

/**
 * The ways to make a digraph, graph or finished network smaller. Each leaves fewer vertices, or as
 * many and fewer arcs, and a network stays finished.
 */
public final class Reductions {
  /**
   * One kind of step.
   *
   * @param places where a value offers it, such as its arcs
   * @param apply the smaller values that come of taking it at some places at once
   * @param several whether it is worth trying at more than one place at a time
   */
  public record Step<P>(
      Function<Structure, List<P>> places,
      BiFunction<Structure, List<P>, Stream<Structure>> apply,
      boolean several) {}

  private Reductions() {}

  /** The kinds of step for a kind of value, those that take the most away first. */
  public static List<Step<?>> of(Kind kind) {
    if (kind != Kind.NETWORK) {
      return List.of(
          new Step<>(
              Structure::vertices,
              (value, genes) ->
                  genes.size() == value.vertexCount()
                      ? Stream.empty()
                      : Stream.of(withoutGenes(value, genes)),
              true),
          new Step<>(Reductions::arcs, (value, arcs) -> Stream.of(withoutArcs(value, arcs)), true));
    }
    return List.of(
        onNetwork(Network::leaves, Reductions::withoutVertices, true),
        onNetwork(
            Reductions::arcs,
            (network, arcs) -> finished((Network) withoutArcs(network, arcs)),
            true),
        onNetwork(Reductions::inner, Reductions::withoutVertices, false),
        onNetwork(Reductions::inner, (network, one) -> bypassed(network, one.get(0)), false),
        onNetwork(Reductions::arcs, (network, one) -> contracted(network, one.get(0)), false));
  }

  /**
   * A step on networks. It is tried with the vertices that it leaves idle suppressed, then as it
   * is.
   */
  private static <P> Step<P> onNetwork(
      Function<Network, List<P>> places,
      BiFunction<Network, List<P>, Optional<Network>> apply,
      boolean several) {
    return new Step<>(
        value -> places.apply((Network) value),
        (value, at) ->
            apply.apply((Network) value, at).stream()
                .<Structure>flatMap(
                    plain -> Stream.of(Subnetworks.induce(plain, plain.leaves()), plain))
                .distinct(),
        several);
  }

  /** What is left without some genes, which are not all. In a network, idle vertices go too. */
  @SuppressWarnings("unchecked") // Each kind gives its own.
  public static <T extends Structure> T withoutGenes(T value, List<String> genes) {
    Set<String> gone = new HashSet<>(genes);
    List<String> kept =
        value.coloring().vertices().stream().filter(gene -> !gone.contains(gene)).toList();
    if (value instanceof Network network) {
      return (T) Subnetworks.induce(network, kept);
    }
    return (T)
        (value instanceof ColoredGraph h ? h.induce(kept) : ((ColoredDigraph) value).induce(kept));
  }

  private static List<Arc> arcs(Structure value) {
    if (value instanceof ColoredGraph h) {
      return h.toDigraph().arcs().stream()
          .filter(arc -> arc.source().compareTo(arc.target()) <= 0)
          .toList();
    }
    return List.copyOf(
        value instanceof Network network ? network.arcs() : ((ColoredDigraph) value).arcs());
  }

  private static List<String> inner(Network network) {
    return network.vertices().stream().filter(v -> !network.isLeaf(v)).toList();
  }

  private static Structure withoutArcs(Structure value, List<Arc> arcs) {
    Structure left = value;
    for (Arc arc : arcs) {
      Work.checkpoint();
      if (left instanceof Network network) {
        left = network.withoutArc(arc.source(), arc.target());
      } else if (left instanceof ColoredGraph h) {
        left = h.withoutEdge(arc.source(), arc.target());
      } else {
        left = ((ColoredDigraph) left).withoutArc(arc.source(), arc.target());
      }
    }
    return left;
  }

  private static Optional<Network> withoutVertices(Network network, List<String> vertices) {
    return finished(
        vertices.stream().reduce(network, Network::withoutVertex, (one, other) -> other));
  }

  /** The parents of a vertex take its children. */
  private static Optional<Network> bypassed(Network network, String v) {
    Network left = network.withoutVertex(v);
    for (String parent : network.parents(v)) {
      for (String child : network.children(v)) {
        left = left.withArc(parent, child);
      }
    }
    return finished(left);
  }

  /** The upper end of an arc into an inner hybrid takes the lower one's place. */
  private static Optional<Network> contracted(Network network, Arc arc) {
    String v = arc.target();
    List<String> others = network.parents(v).stream().filter(p -> !p.equals(arc.source())).toList();
    if (network.isLeaf(v)
        || others.isEmpty()
        || others.stream().anyMatch(p -> network.isBelow(p, arc.source()))) {
      return Optional.empty();
    }
    Network left = network.withoutVertex(v);
    for (String parent : others) {
      left = left.withArc(parent, arc.source());
    }
    for (String child : network.children(v)) {
      left = left.withArc(arc.source(), child);
    }
    return finished(left);
  }

  /**
   * The network without the inner vertices that have lost all children, if it has one root then.
   */
  private static Optional<Network> finished(Network edited) {
    Network left = edited;
    Deque<String> open = new ArrayDeque<>(edited.leaves());
    while (!open.isEmpty()) {
      String v = open.pop();
      if (left.contains(v) && left.isLeaf(v) && left.findColor(v).isEmpty()) {
        open.addAll(left.parents(v));
        left = left.withoutVertex(v);
      }
    }
    return Optional.of(left).filter(network -> network.vertexCount() > 0 && network.isFinished());
  }
}
