package org.bmgsh.explain.internal.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.match.BestMatches;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.Recognition;

/**
 * The matches that a network is to have.
 *
 * @param digraph the matches
 * @param matching whether they are to be the strict or the weak ones
 * @param partial whether a gene may have any matches in a color in which the digraph gives it none
 * @param reciprocal whether only the reciprocal pairs of the digraph are required, as for a graph.
 *     A search may still aim at the whole digraph
 */
public record RequiredMatches(
    ColoredDigraph digraph, Matching matching, boolean partial, boolean reciprocal) {
  public RequiredMatches(ColoredDigraph digraph, Matching matching, boolean partial) {
    this(digraph, matching, partial, false);
  }

  /** The digraph, or the graph of its reciprocal pairs if only those are required. */
  public Structure given() {
    return reciprocal ? digraph.reciprocalPart() : digraph;
  }

  /** Whether a network has these matches, by code that no search uses. */
  public boolean areThoseOf(Network network) {
    ColoredDigraph found = BestMatches.bmg(network, matching);
    return given().equals(reciprocal ? found.reciprocalPart() : found);
  }

  public int genes() {
    return digraph.vertexCount();
  }

  public int[][] rows() {
    return Raw.rows(digraph);
  }

  public int[] colorIds() {
    return Raw.colorIds(digraph.coloring());
  }

  public int[][] classes() {
    return Raw.classes(digraph.coloring());
  }

  public boolean weak() {
    return matching == Matching.WEAK;
  }

  public boolean isMatch(int x, int y) {
    return Arrays.binarySearch(rows()[x], y) >= 0;
  }

  /** The number of genes that have no match in some other color. */
  public int genesLackingMatches() {
    int others = digraph.colorCount() - 1;
    return (int) Arrays.stream(rows()).filter(row -> byColor(row).size() < others).count();
  }

  /** The least resolved tree, if a tree explains the digraph. */
  public Optional<IndexedNetwork> leastResolvedTree() {
    return Recognition.leastResolvedTree(digraph)
        .map(tree -> IndexedNetwork.of(tree, digraph.coloring()).unnamed().withoutTwins());
  }

  /** A search's result, once its matches were recomputed. */
  public Network verified(Network network) {
    if (!areThoseOf(network)) {
      throw new IllegalStateException("The network found does not have the required matches.");
    }
    return network;
  }

  /** Some genes, by color. */
  public SortedMap<Integer, IntList> byColor(int[] genes) {
    Work.checkpoint();
    int[] colorIds = colorIds();
    SortedMap<Integer, IntList> grouped = new TreeMap<>();
    for (int y : genes) {
      grouped.computeIfAbsent(colorIds[y], color -> new IntArrayList()).add(y);
    }
    return grouped;
  }
}
