package org.bmgsh.orthology.internal.trees;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.graph.internal.text.Spelling;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Work;

/**
 * A species tree whose vertices are numbered depth first, without those that have one child. It
 * takes O(k log k) to make, and then gives an LCA in constant time: that of u < v is the parent of
 * the highest vertex numbered u + 1 to v.
 */
public final class SpeciesIndex {
  private final List<String> names = new ArrayList<>();
  private final IntArrayList parents = new IntArrayList();
  private final List<IntArrayList> children = new ArrayList<>();
  private final int[] depth;
  private final long[] passed;

  /** For each j and v the highest of the 2^j vertices from v on. */
  private final int[][] highest;

  private final Map<String, Integer> leaves = new HashMap<>();

  /** Prepares a tree whose leaves are named, or else colored, as the species. */
  public SpeciesIndex(Network tree) {
    Dag dag = Clades.requireTree(tree, "species tree");
    Map<String, Integer> byColor = new HashMap<>();
    IntArrayList waiting = IntArrayList.of(-1, dag.roots()[0]);
    while (!waiting.isEmpty()) {
      int v = waiting.popInt();
      int parent = waiting.popInt();
      int[] row = dag.children.row(v);
      if (row.length != 1) {
        parent = add(tree.vertices().get(v), parent);
      }
      if (row.length == 0) {
        leaves.put(names.get(parent), parent);
        byColor.put(String.valueOf(Raw.colorAt(tree, v)), parent);
      }
      for (int i = row.length - 1; i >= 0; i--) {
        waiting.add(parent);
        waiting.add(row[i]);
      }
    }
    Map<String, Integer> named = Map.copyOf(leaves);
    named.forEach((name, v) -> leaves.putIfAbsent(name.replace(' ', '_'), v));
    if (byColor.size() == named.size()) {
      byColor.forEach(leaves::putIfAbsent);
    }
    depth = new int[size()];
    passed = new long[size()];
    for (int v = 1; v < size(); v++) {
      depth[v] = depth[parent(v)] + 1;
      passed[v] = passed[parent(v)] + degree(parent(v)) - 1;
    }
    highest = new int[32 - Integer.numberOfLeadingZeros(size())][];
    highest[0] = IntStream.range(0, size()).toArray();
    for (int j = 1; j < highest.length; j++) {
      highest[j] = new int[size() - (1 << j) + 1];
      for (int v = 0; v < highest[j].length; v++) {
        highest[j][v] = higher(highest[j - 1][v], highest[j - 1][v + (1 << (j - 1))]);
      }
    }
  }

  private int add(String name, int parent) {
    if (parent >= 0) {
      children.get(parent).add(size());
    }
    names.add(name);
    parents.add(parent);
    children.add(new IntArrayList());
    return size() - 1;
  }

  private int higher(int u, int v) {
    return depth[u] <= depth[v] ? u : v;
  }

  /** Fails unless each of these species has a leaf of its own. */
  public void require(Collection<String> species) {
    Set<Integer> used = new HashSet<>();
    List<String> missing = species.stream().filter(s -> leaf(s) < 0 || !used.add(leaf(s))).toList();
    if (!missing.isEmpty()) {
      List<String> unused =
          IntStream.range(0, size())
              .filter(v -> degree(v) == 0 && !used.contains(v))
              .mapToObj(names::get)
              .toList();
      throw new BmgException(
          "The species tree has no leaf for %s. Its leaves must be named as the colors are.%s"
              .formatted(
                  Words.some(missing, 8), Spelling.hint(Spelling.closest(missing.get(0), unused))));
    }
  }

  /** The leaf of a species, or -1. A space and an underscore are the same, as in Newick. */
  public int leaf(String species) {
    return leaves.getOrDefault(species, leaves.getOrDefault(species.replace(' ', '_'), -1));
  }

  public int size() {
    return names.size();
  }

  public String name(int v) {
    return names.get(v);
  }

  /** The parent, or -1 for the root, which is 0. */
  public int parent(int v) {
    return parents.getInt(v);
  }

  public int[] children(int v) {
    return children.get(v).toIntArray();
  }

  int degree(int v) {
    return children.get(v).size();
  }

  int depth(int v) {
    return depth[v];
  }

  /** The number of lineages that branch off the way from the root to a vertex. */
  long passed(int v) {
    return passed[v];
  }

  public int lca(int u, int v) {
    if (u == v) {
      return u;
    }
    int from = Math.min(u, v) + 1;
    int to = Math.max(u, v) + 1;
    int j = 31 - Integer.numberOfLeadingZeros(to - from);
    return parent(higher(highest[j][from], highest[j][to - (1 << j)]));
  }

  /** For each vertex of a gene tree its <i>place</i>: the LCA of the species below it. */
  public int[] places(Network geneTree) {
    Dag dag = Raw.dag(geneTree);
    int[] places = new int[dag.size()];
    int[] order = dag.topologicalOrder();
    for (int at = order.length - 1; at >= 0; at--) {
      Work.checkpoint(at);
      int v = order[at];
      places[v] =
          Arrays.stream(dag.children.row(v))
              .map(child -> places[child])
              .reduce(this::lca)
              .orElseGet(() -> leaf(String.valueOf(Raw.colorAt(geneTree, v))));
    }
    return places;
  }

  /** The names of the leaves below a vertex, sorted. */
  public List<String> species(int top) {
    List<String> below = new ArrayList<>();
    for (int v = top; v < size() && (v == top || depth[v] > depth[top]); v++) {
      if (degree(v) == 0) {
        below.add(names.get(v));
      }
    }
    below.sort(null);
    return below;
  }
}
