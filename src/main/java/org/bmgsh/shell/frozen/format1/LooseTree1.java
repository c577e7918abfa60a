package org.bmgsh.shell.frozen.format1;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.recognize.internal.tree.GrowingForest;

/** A tree on the genes 0 to n − 1 whose subtrees can be moved. No vertex has a single child. */
final class LooseTree1 {
  private static final int NONE = GrowingForest.NO_PARENT;

  private final int genes;
  private final int[] parent;
  private final int[] size;
  private final int[] firstChild;
  private final int[] next;
  private final int[] previous;
  private final IntArrayList unused = new IntArrayList();
  private int root;

  /** A copy of a forest that is one tree. */
  LooseTree1(GrowingForest tree, int genes) {
    this.genes = genes;
    parent = new int[2 * genes];
    size = new int[parent.length];
    firstChild = new int[parent.length];
    next = new int[parent.length];
    previous = new int[parent.length];
    Arrays.fill(firstChild, NONE);
    for (int v = 0; v < tree.vertexCount(); v++) {
      size[v] = tree.size(v);
      link(v, tree.parent(v));
    }
    IntStream.range(tree.vertexCount(), parent.length).forEach(unused::add);
  }

  /** The parent of v; negative at the root. */
  int parent(int v) {
    return parent[v];
  }

  /** The number of genes below v; 0 if v has left the tree. */
  int size(int v) {
    return size[v];
  }

  int lca(int u, int v) {
    while (u != v) {
      if (size[u] <= size[v]) {
        u = parent[u];
      } else {
        v = parent[v];
      }
    }
    return u;
  }

  /** Lists a subtree in preorder, without the subtree of {@code skipped}, and returns the count. */
  int preorder(int top, int skipped, int[] into) {
    int count = 0;
    for (int v = top; ; ) {
      if (v != skipped) {
        into[count++] = v;
        if (firstChild[v] != NONE) {
          v = firstChild[v];
          continue;
        }
      }
      while (v != top && next[v] == NONE) {
        v = parent[v];
      }
      if (v == top) {
        return count;
      }
      v = next[v];
    }
  }

  /** Makes v a child of a vertex outside its subtree, or else its only sibling. */
  void move(int v, int target, boolean asChild) {
    int left = parent[v];
    unlink(v);
    resize(left, -size[v]);
    int host = target;
    if (!asChild) {
      host = unused.popInt();
      size[host] = size[target];
      unlink(target);
      link(host, parent[target]);
      link(target, host);
    }
    link(v, host);
    resize(host, size[v]);
    int only = firstChild[left];
    if (next[only] == NONE) {
      unlink(only);
      unlink(left);
      link(only, parent[left]);
      size[left] = 0;
      unused.push(left);
    }
  }

  private void resize(int from, int change) {
    for (int v = from; v != NONE; v = parent[v]) {
      size[v] += change;
    }
  }

  private void link(int v, int above) {
    parent[v] = above;
    previous[v] = NONE;
    if (above == NONE) {
      root = v;
      next[v] = NONE;
      return;
    }
    next[v] = firstChild[above];
    firstChild[above] = v;
    if (next[v] != NONE) {
      previous[next[v]] = v;
    }
  }

  private void unlink(int v) {
    if (previous[v] != NONE) {
      next[previous[v]] = next[v];
    } else if (parent[v] != NONE) {
      firstChild[parent[v]] = next[v];
    }
    if (next[v] != NONE) {
      previous[next[v]] = previous[v];
    }
  }

  Network toNetwork(Coloring coloring) {
    int[] order = new int[parent.length];
    int[] copy = new int[parent.length];
    GrowingForest tree = new GrowingForest(genes);
    IntArrayList children = new IntArrayList();
    for (int i = preorder(root, NONE, order) - 1; i >= 0; i--) {
      int v = order[i];
      children.clear();
      for (int child = firstChild[v]; child != NONE; child = next[child]) {
        children.add(copy[child]);
      }
      copy[v] = v < genes ? v : tree.join(children);
    }
    return tree.toNetwork(coloring);
  }
}
