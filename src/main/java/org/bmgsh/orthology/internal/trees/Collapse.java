package org.bmgsh.orthology.internal.trees;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.bmgsh.graph.internal.text.Supports;

/** Contracts the weakly supported arcs of a tree, in O(n). Each gene keeps its depth. */
public final class Collapse {
  private Collapse() {}

  /** The supports of the arcs between inner vertices, where they have one. */
  public static DoubleStream supports(Clade root) {
    return root.topDown().stream().mapToDouble(Collapse::support).filter(s -> !Double.isNaN(s));
  }

  private static double support(Clade clade) {
    if (clade.isLeaf() || clade.parent == null) {
      return Double.NaN;
    }
    String own = clade.stem.branch().support();
    return Supports.value(own.isEmpty() ? clade.stem.label() : own);
  }

  /** Contracts each arc whose support is less than this. */
  public static void below(Clade root, double least) {
    List<Clade> order = root.topDown();
    List<Clade> heirs = new ArrayList<>(order);
    boolean[] gone = new boolean[order.size()];
    order.forEach(clade -> gone[clade.index] = support(clade) < least);
    order.forEach(clade -> clade.children.clear());
    for (Clade clade : order) {
      Clade parent = clade.parent;
      if (parent != null) {
        clade.stem = gone[parent.index] ? clade.stem.plus(parent.stem) : clade.stem;
        if (gone[clade.index]) {
          heirs.set(clade.index, heirs.get(parent.index));
        } else {
          heirs.get(parent.index).adopt(clade, clade.stem);
        }
      }
    }
  }
}
