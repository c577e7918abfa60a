package org.bmgsh.explore;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Difference;
import org.bmgsh.graph.Isomorphism;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.graph.internal.text.Wildcards;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.match.BestMatches;

/**
 * Combines, compares and searches several objects. Where they are combined or compared, a network
 * stands for its BMG.
 */
public final class ManyObjects {
  private ManyObjects() {}

  /**
   * The vertices and arcs of any of the objects: a graph if all are graphs, else a digraph.
   *
   * @throws BmgException if there are none, graphs stand among others, or a gene has two colors
   */
  public static Structure union(List<? extends Structure> objects) {
    return combine(objects, ColoredDigraph::union, ColoredGraph::union);
  }

  /** The vertices and arcs of all of the objects, under the same conditions. */
  public static Structure intersect(List<? extends Structure> objects) {
    return combine(objects, ColoredDigraph::intersect, ColoredGraph::intersect);
  }

  private static Structure combine(
      List<? extends Structure> objects,
      BinaryOperator<ColoredDigraph> ofDigraphs,
      BinaryOperator<ColoredGraph> ofGraphs) {
    if (objects.isEmpty()) {
      throw new BmgException("There is no object to combine.");
    }
    requireOneColorEach(objects);
    return objects.stream().allMatch(value -> value.kind() == Kind.GRAPH)
        ? inHalves(objects.stream().map(ColoredGraph.class::cast).toList(), ofGraphs)
        : inHalves(objects.stream().map(ManyObjects::digraph).toList(), ofDigraphs);
  }

  /** Each arc is copied a logarithmic number of times, and not once per later object. */
  private static <T> T inHalves(List<T> items, BinaryOperator<T> join) {
    Work.checkpoint();
    int half = items.size() / 2;
    return half == 0
        ? items.get(0)
        : join.apply(
            inHalves(items.subList(0, half), join),
            inHalves(items.subList(half, items.size()), join));
  }

  /** Two objects are checked as they are joined; of more, "the first" would name none. */
  private static void requireOneColorEach(List<? extends Structure> objects) {
    Map<String, String> colors = new HashMap<>();
    for (int i = 0; objects.size() > 2 && i < objects.size(); i++) {
      Work.checkpoint();
      for (Map.Entry<String, String> gene : objects.get(i).coloring().toMap().entrySet()) {
        String earlier = colors.putIfAbsent(gene.getKey(), gene.getValue());
        if (earlier != null && !earlier.equals(gene.getValue())) {
          throw new BmgException(
              "%s has color %s in object number %s, and %s in an earlier one."
                  .formatted(gene.getKey(), gene.getValue(), i + 1, earlier));
        }
      }
    }
  }

  /**
   * The difference on the genes that both objects have. Beside a graph, a network stands for its
   * RBMG. The matches are those of the whole network, not of one pruned to these genes.
   */
  public static Difference diffCommon(Structure from, Structure to) {
    List<String> shared =
        from.coloring().vertices().stream().filter(to.coloring()::contains).toList();
    return Difference.between(induce(from, to, shared), induce(to, from, shared));
  }

  /** The same on all vertices. Two networks that differ only in their inner names do not differ. */
  public static Difference diff(Structure from, Structure to) {
    Difference difference = Difference.between(from, to);
    boolean renamed =
        !difference.isEmpty()
            && !OldLog.upTo(2)
            && from instanceof Network
            && to instanceof Network
            && Isomorphism.between(from, to, Isomorphism.Rename.INNER).isPresent();
    return renamed ? Difference.between(from, from) : difference;
  }

  private static Structure induce(Structure value, Structure beside, List<String> genes) {
    if (value instanceof ColoredGraph h) {
      return h.induce(genes);
    }
    ColoredDigraph part = digraph(value).induce(genes);
    return value.kind() == Kind.NETWORK && beside.kind() == Kind.GRAPH
        ? part.reciprocalPart()
        : part;
  }

  private static ColoredDigraph digraph(Structure value) {
    if (value.kind() == Kind.GRAPH) {
      throw new BmgException("An undirected graph has no arcs. `lift` makes a digraph of it.");
    }
    return value instanceof Network network ? BestMatches.bmg(network) : (ColoredDigraph) value;
  }

  /**
   * The objects that hold a matching gene, in their order, each with those genes, sorted. If no
   * gene has the pattern as its name, * stands for any text and ? for one character; a pattern
   * without them then matches the names that contain it.
   */
  public static Map<String, List<String>> find(
      Map<String, ? extends Structure> objects, String pattern) {
    Map<String, List<String>> named = holding(objects, pattern::equals);
    boolean wild = Wildcards.occurIn(pattern);
    return !named.isEmpty()
        ? named
        : holding(objects, x -> wild ? Wildcards.matches(pattern, x) : x.contains(pattern));
  }

  /**
   * The objects that hold one of the wanted genes, in their order, each with those genes, sorted.
   */
  public static Map<String, List<String>> holding(
      Map<String, ? extends Structure> objects, Predicate<String> wanted) {
    Map<String, List<String>> found = new LinkedHashMap<>();
    objects.forEach(
        (name, value) -> {
          Work.checkpoint();
          List<String> genes =
              value instanceof Network network ? network.leaves() : value.vertices();
          List<String> matching = genes.stream().filter(wanted).sorted().toList();
          if (!matching.isEmpty()) {
            found.put(name, matching);
          }
        });
    return found;
  }
}
