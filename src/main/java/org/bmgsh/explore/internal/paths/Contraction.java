package org.bmgsh.explore.internal.paths;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.bmgsh.explore.internal.moves.MoveDraft;
import org.bmgsh.explore.internal.moves.Rule;

/**
 * Contracts a network onto a tree. Each vertex is sent to the lowest vertex of the tree that lies
 * above all its genes. From the leaves up, those with one image are merged, and then the shortcuts
 * go. docs/theory/moves.md proves that this leads from Algorithm 1, with matches as witnesses, to
 * the least resolved tree. From other networks it may fail.
 *
 * <p>From a tree it merges only along arcs. If that ends at the destination, every tree on the way
 * lies between two that explain the digraph, and so explains it too.
 */
final class Contraction {
  private final Journey journey;
  private final MoveDraft draft;
  private final MoveDraft tree;
  private final int[] image;
  private final int[] depth;

  private Contraction(Journey journey) {
    this.journey = journey;
    draft = journey.draft;
    tree = journey.to.shape;
    image = new int[draft.slots()];
    depth = new int[tree.slots()];
  }

  static boolean isTree(MoveDraft draft) {
    return draft.arcs == draft.genes + draft.innerCount() - 1;
  }

  /** Tells whether all steps could be made. The destination must be a tree. */
  static boolean run(Journey journey) {
    return new Contraction(journey).contract();
  }

  private boolean contract() {
    int[] treeUp = tree.bottomUp();
    for (int i = treeUp.length - 2; i >= 0; i--) {
      depth[treeUp[i]] = depth[tree.parents[treeUp[i]][0]] + 1;
    }
    IntList[] groups = new IntList[tree.slots()];
    Arrays.setAll(groups, t -> new IntArrayList());
    for (int v : draft.bottomUp()) {
      image[v] = Arrays.stream(draft.childrenOf(v)).map(c -> image[c]).reduce(this::lca).orElse(v);
      groups[image[v]].add(v);
    }
    if (Arrays.stream(treeUp).anyMatch(t -> groups[t].isEmpty())) {
      return false;
    } else if (isTree(draft)) {
      return contractArcs();
    }
    return Arrays.stream(treeUp).allMatch(t -> unite(groups[t], t))
        && Arrays.stream(draft.bottomUp()).allMatch(this::removeShortcutsInto);
  }

  private boolean contractArcs() {
    int[] up = draft.bottomUp();
    for (int i = up.length - 2; i >= draft.genes; i--) {
      int v = up[i];
      int parent = draft.parents[v][0];
      boolean spare = image[v] == image[parent] || image[v] < tree.genes;
      if (spare && !journey.provedStep(Rule.MERGE, parent, v)) {
        return false;
      }
    }
    return true;
  }

  private int lca(int s, int t) {
    int a = s;
    int b = t;
    while (a != b) {
      if (depth[a] >= depth[b]) {
        a = tree.parents[a][0];
      } else {
        b = tree.parents[b][0];
      }
    }
    return a;
  }

  /** The root keeps its name, and so does a vertex that is named as its image. */
  private boolean unite(IntList group, int t) {
    int united = group.getInt(0);
    for (int v : group.subList(1, group.size()).toIntArray()) {
      if (t < tree.genes) {
        if (!journey.step(Rule.SUPPRESS, v)) {
          return false;
        }
        continue;
      }
      boolean stays = draft.inDegree(v) == 0 || draft.name(v).equals(tree.name(t));
      if (!journey.step(Rule.MERGE, stays ? v : united, stays ? united : v)) {
        return false;
      }
      united = stays ? v : united;
    }
    return true;
  }

  private boolean removeShortcutsInto(int v) {
    return Arrays.stream(draft.parentsOf(v))
        .filter(u -> !tree.hasArc(image[u], image[v]))
        .allMatch(u -> journey.step(Rule.REMOVE_ARC, u, v));
  }
}
