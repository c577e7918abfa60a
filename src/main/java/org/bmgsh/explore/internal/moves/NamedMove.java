package org.bmgsh.explore.internal.moves;

import it.unimi.dsi.fastutil.ints.IntList;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.arrays.Neighbors;
import org.bmgsh.graph.internal.text.Words;

/**
 * A move by the names of its vertices, which turns one value into another. It takes time for the
 * arcs that it changes and for its test for a cycle, and none for the rest of the network.
 *
 * @param removed of a defined move, how many of its arcs go; they come first
 */
public record NamedMove(String kind, Rule rule, List<String> names, int removed) {
  /** A network after a move, and the arcs that the move took away and brought. */
  public record Outcome(Network network, List<Arc> removed, List<Arc> added) {}

  public static NamedMove of(Rule rule, String... names) {
    return new NamedMove(rule.kind(), rule, List.of(names), 0);
  }

  public static NamedMove rewiring(String kind, List<Arc> removed, List<Arc> added) {
    return new NamedMove(
        kind, Rule.REWIRE, ends(Stream.concat(removed.stream(), added.stream())), removed.size());
  }

  /** Its names two by two. Of a defined move: the arcs that go, and then those that come. */
  public List<Arc> arcs() {
    return IntStream.range(0, names.size() / 2)
        .mapToObj(i -> new Arc(names.get(2 * i), names.get(2 * i + 1)))
        .toList();
  }

  /**
   * Makes the move.
   *
   * @throws BmgException if it is not allowed; the message names the condition
   */
  public Outcome applyTo(Network before) {
    Network after = withNewVertices(before);
    Neighbors.Named view = Raw.neighbors(after);
    int[] at = names.stream().mapToInt(view::id).toArray();
    String obstacle = rule.obstacle(view, at);
    if (obstacle != null) {
      throw new BmgException(MessageFormat.format(obstacle, names.toArray()));
    }
    ArcChanges changes = rule.changes(view, at);
    Set<Arc> cut = named(view, changes.cuts);
    if (rule == Rule.REWIRE) {
      requireAsNamed(cut);
    }
    for (Arc arc : cut) {
      after = after.withoutArc(arc.source(), arc.target());
    }
    List<Arc> linked = new ArrayList<>();
    for (Arc arc : named(view, changes.links)) {
      if (!after.hasArc(arc.source(), arc.target())) {
        after = after.withArc(arc.source(), arc.target());
        linked.add(arc);
      }
    }
    after = withoutLoose(after, cut);
    if (rule == Rule.REWIRE && before.isFinished()) {
      requireFinished(before, after, "A move must leave one root and the same leaves, but here ");
    }
    return new Outcome(
        new BranchKeeper(this, before, after).carryOver(cut, linked),
        List.copyOf(cut),
        List.copyOf(linked));
  }

  /** Refuses a result with several roots or other genes, by an error that starts with a text. */
  static void requireFinished(Network before, Network after, String start) {
    if (after.isFinished() && after.coloring().equals(before.coloring())) {
      return;
    }
    List<String> strange =
        Stream.concat(before.leaves().stream(), after.leaves().stream())
            .filter(v -> !isGene(before, v) || !isGene(after, v))
            .distinct()
            .toList();
    if (after.roots().size() > 1) {
      throw new BmgException(start + "the roots are " + Words.some(after.roots(), 8) + ".");
    }
    throw new BmgException(
        strange.isEmpty()
            ? start + "the colors change."
            : start + "the leaves differ in " + Words.some(strange, 8) + ".");
  }

  private static boolean isGene(Network network, String v) {
    return network.contains(v) && network.isLeaf(v);
  }

  private Network withNewVertices(Network network) {
    if (rule.newVertex() >= 0) {
      return network.withVertex(names.get(rule.newVertex()));
    }
    Network more = network;
    for (String name :
        rule == Rule.REWIRE ? names.subList(2 * removed, names.size()) : List.<String>of()) {
      more = more.contains(name) ? more : more.withVertex(name);
    }
    return more;
  }

  private void requireAsNamed(Set<Arc> present) {
    List<Arc> arcs = arcs();
    for (int i = 0; i < arcs.size(); i++) {
      if (present.contains(arcs.get(i)) != (i < removed)) {
        throw new BmgException(
            i < removed
                ? "There is no arc " + arcs.get(i) + "."
                : "The arc " + arcs.get(i) + " is there already.");
      }
    }
  }

  /** Drops the inner vertices that have lost their last arc. */
  private static Network withoutLoose(Network network, Set<Arc> cut) {
    Neighbors.Named view = Raw.neighbors(network);
    Network rest = network;
    for (Arc arc : cut) {
      int u = view.id(arc.source());
      if (view.outDegree(u) + view.inDegree(u) == 0 && rest.contains(arc.source())) {
        rest = rest.withoutVertex(arc.source());
      }
    }
    return rest;
  }

  private static Set<Arc> named(Neighbors.Named view, IntList ends) {
    Set<Arc> arcs = new LinkedHashSet<>();
    for (int i = 0; i < ends.size(); i += 2) {
      arcs.add(new Arc(view.name(ends.getInt(i)), view.name(ends.getInt(i + 1))));
    }
    return arcs;
  }

  private static List<String> ends(Stream<Arc> arcs) {
    return arcs.flatMap(arc -> Stream.of(arc.source(), arc.target())).toList();
  }
}
