package org.bmgsh.infer.internal.trees;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** A rooted binary tree that can be changed. Its leaves are 0 to n - 1, and the rest follow. */
public final class BinaryTree {
  private final int leaves;
  private final int[] left;
  private final int[] right;
  private final int[] parent;
  private int root;
  private int joined;

  /** Leaves without a tree, which n - 1 calls of {@link #join} make one. */
  public BinaryTree(int leaves) {
    this.leaves = leaves;
    left = new int[2 * leaves - 1];
    right = new int[left.length];
    parent = new int[left.length];
    Arrays.fill(parent, -1);
  }

  public BinaryTree copy() {
    BinaryTree copy = new BinaryTree(leaves);
    System.arraycopy(left, 0, copy.left, 0, size());
    System.arraycopy(right, 0, copy.right, 0, size());
    System.arraycopy(parent, 0, copy.parent, 0, size());
    copy.root = root;
    copy.joined = joined;
    return copy;
  }

  /** Puts two vertices without a parent under a new one, and returns it. */
  public int join(int a, int b) {
    root = leaves + joined++;
    setChildren(root, a, b);
    return root;
  }

  /** Makes a leaf that is not in the tree yet the sibling of a vertex, and returns their parent. */
  int insert(int leaf, int target) {
    parent[leaf] = leaves + joined++;
    graft(leaf, target);
    return parent[leaf];
  }

  public int leaves() {
    return leaves;
  }

  public int size() {
    return parent.length;
  }

  public int root() {
    return root;
  }

  public boolean isLeaf(int v) {
    return v < leaves;
  }

  public int left(int v) {
    return left[v];
  }

  public int right(int v) {
    return right[v];
  }

  /** The parent, or -1 for the root. */
  public int parent(int v) {
    return parent[v];
  }

  public int sibling(int v) {
    return left[parent[v]] + right[parent[v]] - v;
  }

  /** All vertices, each after its parent. */
  public int[] topDown() {
    return topDown(root);
  }

  /** The same for the subtree of a vertex. */
  public int[] topDown(int top) {
    int[] order = new int[size()];
    order[0] = top;
    int end = 1;
    for (int at = 0; at < end; at++) {
      if (!isLeaf(order[at])) {
        order[end++] = left[order[at]];
        order[end++] = right[order[at]];
      }
    }
    return end == order.length ? order : Arrays.copyOf(order, end);
  }

  /** Takes a subtree out, together with its parent, until {@link #graft} puts both back. */
  void prune(int v) {
    replace(parent[v], sibling(v));
  }

  /** Makes a pruned subtree the sibling of a vertex. */
  void graft(int v, int target) {
    replace(target, parent[v]);
    setChildren(parent[v], v, target);
  }

  /** Moves the root onto the arc above a vertex. Only that arc's ancestors get other children. */
  public void rootAbove(int v) {
    if (v == root || parent[v] == root) {
      return;
    }
    IntArrayList path = new IntArrayList();
    IntArrayList beside = new IntArrayList();
    for (int u = v; u != root; u = parent[u]) {
      path.add(u);
      beside.add(sibling(u));
    }
    int rest = beside.popInt();
    while (path.size() > 1) {
      int u = path.popInt();
      setChildren(u, beside.popInt(), rest);
      rest = u;
    }
    setChildren(root, v, rest);
  }

  private void setChildren(int v, int a, int b) {
    left[v] = a;
    right[v] = b;
    parent[a] = v;
    parent[b] = v;
  }

  private void replace(int old, int v) {
    int above = parent[old];
    parent[v] = above;
    if (above < 0) {
      root = v;
    } else if (left[above] == old) {
      left[above] = v;
    } else {
      right[above] = v;
    }
  }
}
