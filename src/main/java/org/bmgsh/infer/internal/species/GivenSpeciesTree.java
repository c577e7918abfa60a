package org.bmgsh.infer.internal.species;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.infer.internal.trees.BinaryTree;
import org.bmgsh.orthology.internal.trees.SpeciesIndex;

/**
 * A user's species tree, checked against the species of the genes. Leaves of other species are left
 * out. A vertex with c > 2 children is resolved in O(c³), by joining the closest two again and
 * again.
 */
public final class GivenSpeciesTree {
  public final Network given;
  private final Dag dag;

  /** For each vertex the species that it is, or -1. */
  private final int[] speciesAt;

  /**
   * Matches leaves to species by name, where a space and an underscore are the same, as in Newick.
   *
   * @throws BmgException if there is a hybrid, or a species is not a leaf
   */
  public GivenSpeciesTree(Network tree, List<String> species) {
    SpeciesIndex index = new SpeciesIndex(tree);
    index.require(species);
    given = tree;
    dag = Raw.dag(tree);
    speciesAt = new int[dag.size()];
    Arrays.fill(speciesAt, -1);
    for (int s = 0; s < species.size(); s++) {
      speciesAt[Raw.gene(Raw.labels(tree), index.name(index.leaf(species.get(s))))] = s;
    }
  }

  /** The binary tree whose leaf s is species s. */
  public Guide resolve(float[][] distances, Consumer<String> warnings) {
    BinaryTree tree = new BinaryTree(distances.length);
    // A subtree goes by one of its species, whose row holds the subtree's distances.
    float[][] apart = Arrays.stream(distances).map(float[]::clone).toArray(float[][]::new);
    int[] top = new int[distances.length];
    Arrays.setAll(top, s -> s);
    int[] stands = speciesAt.clone();
    int[] order = dag.topologicalOrder();
    int unresolved = 0;
    for (int at = order.length - 1; at >= 0; at--) {
      IntArrayList parts = new IntArrayList();
      Arrays.stream(dag.children.row(order[at]))
          .map(child -> stands[child])
          .filter(s -> s >= 0)
          .sorted()
          .forEach(parts::add);
      unresolved += parts.size() > 2 ? 1 : 0;
      while (parts.size() > 1) {
        joinClosest(parts, apart, top, tree);
      }
      stands[order[at]] = parts.isEmpty() ? stands[order[at]] : parts.getInt(0);
    }
    if (unresolved > 0) {
      warnings.accept(
          "The species tree has %s with more than two children, which the genes resolved. It is"
                  .formatted(Words.count(unresolved, "vertex", "vertices"))
              + " taken as rooted where it is written.");
    }
    return new Guide(tree, RootMargin.none());
  }

  private static void joinClosest(IntArrayList parts, float[][] apart, int[] top, BinaryTree tree) {
    Work.checkpoint();
    int a = parts.getInt(0);
    int b = parts.getInt(1);
    for (int i = 0; i < parts.size(); i++) {
      for (int j = i + 1; j < parts.size(); j++) {
        if (apart[parts.getInt(i)][parts.getInt(j)] < apart[a][b]) {
          a = parts.getInt(i);
          b = parts.getInt(j);
        }
      }
    }
    parts.rem(b);
    top[a] = tree.join(top[a], top[b]);
    for (int c = 0; c < apart.length; c++) {
      apart[a][c] = apart[c][a] = (apart[a][c] + apart[b][c]) / 2;
    }
  }
}
