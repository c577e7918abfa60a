package org.bmgsh.infer.internal.trees;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bmgsh.graph.Annotations;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.Branch;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.arrays.ArcBuffer;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.graph.internal.names.InnerNames;
import org.bmgsh.graph.internal.names.Names;
import org.bmgsh.orthology.TreeEdits;

/** Turns a tree by indices into a {@link Network}, in which leaf i is still the vertex i. */
public final class TreeNetwork {
  private final BinaryTree tree;
  private final Coloring leaves;
  private final int[] order;
  private final int[] number;
  private final List<String> names;

  /** Names the inner vertices root, N1, N2, … from the top. */
  public TreeNetwork(BinaryTree tree, Coloring leaves) {
    this.tree = tree;
    this.leaves = leaves;
    order = tree.topDown();
    number = new int[tree.size()];
    names = new ArrayList<>(leaves.vertices());
    Set<String> taken = new HashSet<>(names);
    for (int v : order) {
      number[v] = tree.isLeaf(v) ? v : names.size();
      if (!tree.isLeaf(v)) {
        names.add(InnerNames.fromTop(names.size() - tree.leaves(), taken::contains));
      }
    }
  }

  public Network plain() {
    ArcBuffer arcs = new ArcBuffer();
    for (int at = 1; at < order.length; at++) {
      arcs.add(number[tree.parent(order[at])], number[order[at]]);
    }
    return Raw.constructed(leaves, Names.of(names), arcs.csr(names.size()));
  }

  /** With lengths, and with events: a vertex is a duplication if its children share a species. */
  public Network labelled(double[] lengths) {
    Map<Arc, Branch> branches = new HashMap<>();
    for (int at = 1; at < order.length; at++) {
      int v = order[at];
      String length = BigDecimal.valueOf(Math.round(Math.max(0, lengths[v]) * 1e5), 5).toString();
      branches.put(new Arc(name(tree.parent(v)), name(v)), new Branch(length, "", ""));
    }
    return TreeEdits.withOverlapEvents(
        plain().withAnnotations(Annotations.of(Map.of(), branches, Branch.NONE)));
  }

  /** The other way round. The children of a vertex that has more than two are joined in turn. */
  public static BinaryTree binary(Network network) {
    Dag dag = Raw.dag(network);
    BinaryTree tree = new BinaryTree(dag.leaves.length);
    int[] number = new int[dag.size()];
    int[] order = dag.topologicalOrder();
    for (int at = order.length - 1; at >= 0; at--) {
      int v = order[at];
      number[v] =
          Arrays.stream(dag.children.row(v))
              .map(c -> number[c])
              .reduce(tree::join)
              .orElseGet(() -> dag.leafIndex(v));
    }
    return tree;
  }

  private String name(int v) {
    return names.get(number[v]);
  }
}
