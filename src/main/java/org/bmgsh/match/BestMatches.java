package org.bmgsh.match;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import java.util.ArrayList;
import java.util.List;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.UnknownNameException;

/**
 * Best matches in a leaf-colored network, as Ebert, Stadler and Hellmuth define them. Questions
 * about single genes look only at the part of the network around them, and never compute the whole
 * BMG.
 */
public final class BestMatches {
  private BestMatches() {}

  /** The best match graph, computed on all cores. */
  public static ColoredDigraph bmg(Network network) {
    return bmg(network, Matching.STRICT);
  }

  /** The digraph of all strict or all weak best matches, computed on all cores. */
  public static ColoredDigraph bmg(Network network, Matching matching) {
    return network.vertexCount() == 0
        ? ColoredDigraph.empty()
        : Raw.digraph(network.coloring(), new AllMatches(network, matching).rows());
  }

  /** The reciprocal best match graph. */
  public static ColoredGraph rbmg(Network network) {
    return rbmg(network, Matching.STRICT);
  }

  /** The graph of the pairs that are strict, or weak, best matches of each other. */
  public static ColoredGraph rbmg(Network network, Matching matching) {
    return bmg(network, matching).reciprocalPart();
  }

  /** LCA(x, y): the minimal common ancestors of two vertices, sorted. Needs no colors. */
  public static List<String> lca(Network network, String x, String y) {
    network.root();
    Lineage lineage = new Lineage(Raw.dag(network), vertex(network, x));
    return Raw.sortedNames(network, lineage.lca(vertex(network, y)));
  }

  /** Q(x, s): the minimal ones among the LCAs of x with the genes of color s, sorted. */
  public static List<String> q(Network network, String x, String color) {
    int[] q = new GeneMatches(network, leaf(network, x)).q(Raw.color(network.coloring(), color));
    return Raw.sortedNames(network, q);
  }

  /** The best matches of x in all colors, sorted. */
  public static List<String> of(Network network, String x) {
    return of(network, x, Matching.STRICT);
  }

  /** The strict or weak best matches of x in all colors, sorted. */
  public static List<String> of(Network network, String x, Matching matching) {
    return Raw.sortedNames(network, new GeneMatches(network, leaf(network, x)).matches(matching));
  }

  /** Whether y is a best match of x, with the evidence. */
  public static Reason why(Network network, String x, String y) {
    return why(network, x, y, Matching.STRICT);
  }

  /** Whether y is a strict or weak best match of x, with the evidence. */
  public static Reason why(Network network, String x, String y, Matching matching) {
    GeneMatches ofX = new GeneMatches(network, leaf(network, x));
    int[] lca = ofX.lineage.lca(leaf(network, y));
    List<String> lcaNames = Raw.sortedNames(network, lca);
    Coloring coloring = network.coloring();
    String color = coloring.colorOf(y);
    if (color.equals(coloring.colorOf(x))) {
      return new Reason(x, y, matching, false, color, true, lcaNames, List.of(), List.of());
    }
    int s = Raw.color(coloring, color);
    int[] q = ofX.q(s);
    Int2IntMap qBelow = ofX.lineage.sourcesBelow(q);
    List<String> names = network.vertices();
    List<Reason.Defeat> defeats = new ArrayList<>();
    for (String v : lcaNames) {
      int index = names.indexOf(v);
      if (qBelow.containsKey(index)) {
        int u = qBelow.get(index);
        String rival = Raw.sortedNames(network, ofX.leavesBelow(u, s)).get(0);
        defeats.add(new Reason.Defeat(v, rival, names.get(u)));
      }
    }
    boolean holds = matching == Matching.STRICT ? defeats.isEmpty() : defeats.size() < lca.length;
    List<String> qNames = Raw.sortedNames(network, q);
    return new Reason(x, y, matching, holds, color, false, lcaNames, qNames, List.copyOf(defeats));
  }

  private static int vertex(Network network, String name) {
    int v = network.vertices().indexOf(name);
    if (v < 0) {
      throw new UnknownNameException("vertex", name, network.leaves());
    }
    return v;
  }

  static int leaf(Network network, String name) {
    int v = vertex(network, name);
    if (!Raw.dag(network).isLeaf(v)) {
      throw new BmgException(name + " is an inner vertex. Best matches are between leaves.");
    }
    return v;
  }
}
