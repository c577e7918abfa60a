package org.bmgsh.infer.internal.trees;

/**
 * The duplications and losses that a species tree implies for the vertices of a gene tree. A
 * vertex's <i>place</i> is the LCA of the species below it. It is a duplication if a child has the
 * same place, and each lineage that an arc passes by is a loss. A question takes time in the depth
 * of the species tree.
 */
public final class Reconciliation {
  /** What a duplication costs, in losses: the usual weight, since losses are the more common. */
  static final int DUPLICATION = 2;

  private final int[] parent;
  private final int[] depth;

  /** The leaves below a vertex are an interval, when they are lined up depth first. */
  private final int[] first;

  private final int[] leaves;

  public Reconciliation(BinaryTree species) {
    parent = new int[species.size()];
    depth = new int[species.size()];
    first = new int[species.size()];
    leaves = new int[species.size()];
    int[] order = species.topDown();
    for (int at = order.length - 1; at >= 0; at--) {
      int v = order[at];
      parent[v] = species.parent(v);
      leaves[v] = species.isLeaf(v) ? 1 : leaves[species.left(v)] + leaves[species.right(v)];
    }
    for (int at = 1; at < order.length; at++) {
      int v = order[at];
      depth[v] = depth[parent[v]] + 1;
      first[v] = first[parent[v]] + (species.left(parent[v]) == v ? 0 : leaves[species.sibling(v)]);
    }
  }

  /** The place of a vertex whose children have these. */
  int place(int a, int b) {
    int v = depth[a] < depth[b] ? a : b;
    int other = first[a + b - v];
    while (other < first[v] || other >= first[v] + leaves[v]) {
      v = parent[v];
    }
    return v;
  }

  /** The cost of a vertex whose children have these places, with the losses on its two arcs. */
  int cost(int a, int b) {
    int place = place(a, b);
    int steps = depth[a] + depth[b] - 2 * depth[place];
    return place == a || place == b ? DUPLICATION + steps : steps - 2;
  }

  /** What the events would cost more if a subtree of some place became the sibling of a vertex. */
  int insertionCost(BinaryTree genes, int[] places, int own, int target) {
    int cost = cost(own, places[target]);
    int place = place(own, places[target]);
    for (int u = target; u != genes.root() && place != places[u]; u = genes.parent(u)) {
      int beside = places[genes.sibling(u)];
      cost += cost(place, beside) - cost(places[u], beside);
      place = place(place, beside);
    }
    return cost;
  }

  /** The place of each vertex of a gene tree whose leaves are of these species. */
  int[] places(BinaryTree genes, int[] species) {
    int[] places = new int[genes.size()];
    int[] order = genes.topDown();
    for (int at = order.length - 1; at >= 0; at--) {
      int v = order[at];
      places[v] =
          genes.isLeaf(v) ? species[v] : place(places[genes.left(v)], places[genes.right(v)]);
    }
    return places;
  }

  /**
   * For each vertex the cost of the whole tree with its root on the arc above that vertex. Moving
   * the root across a vertex changes only those two, so one pass from the top gives all.
   */
  public int[] costsByRoot(BinaryTree genes, int[] species) {
    int[] below = places(genes, species);
    int[] above = new int[genes.size()];
    int[] costs = new int[genes.size()];
    for (int v = genes.leaves(); v < genes.size(); v++) {
      costs[genes.root()] += cost(below[genes.left(v)], below[genes.right(v)]);
    }
    int[] order = genes.topDown();
    for (int at = 1; at < order.length; at++) {
      int v = order[at];
      int up = genes.parent(v);
      int beside = below[genes.sibling(v)];
      costs[v] = costs[up];
      above[v] = beside;
      if (up != genes.root()) {
        above[v] = place(above[up], beside);
        costs[v] += cost(above[up], beside) + cost(below[v], above[v]);
        costs[v] -= cost(below[v], beside) + cost(below[up], above[up]);
      }
    }
    return costs;
  }
}
