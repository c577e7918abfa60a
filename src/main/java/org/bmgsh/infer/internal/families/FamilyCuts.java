package org.bmgsh.infer.internal.families;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.graph.internal.work.Parallel;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.infer.internal.trees.BinaryTree;
import org.bmgsh.infer.internal.trees.Reconciliation;

/**
 * Cuts loose clusters into families along their trees. The root goes if it is a duplication whose
 * two sides are not close, and then the same is asked of each side. So no cut parts two genes that
 * the tree calls orthologs. A cut takes time in the genes, and in the hits of its smaller side.
 *
 * <p>Each part gets a tree of its own, which is free of the foreign genes and may have another
 * root. That tree is cut once more, and its parts keep their clades.
 */
public final class FamilyCuts {
  private FamilyCuts() {}

  /** All families, single genes included, the largest first. */
  public static List<GeneCluster> families(
      Similarities similar, List<GeneCluster> clusters, Reconciliation events) {
    List<List<GeneCluster>> parts = new ArrayList<>(clusters.stream().map(List::of).toList());
    // The release of format 2 cut along the first tree only.
    boolean once = OldLog.upTo(2);
    Parallel.forEach(
        "Cutting fused families",
        clusters.size(),
        () ->
            i -> {
              GeneCluster cluster = clusters.get(i);
              if (cluster.loose) {
                Stream<GeneCluster> first = cut(similar, cluster, events, GeneCluster::part);
                Stream<GeneCluster> last =
                    once
                        ? first
                        : first.flatMap(part -> cut(similar, part, events, GeneCluster::clade));
                parts.set(i, last.toList());
              }
            });
    return parts.stream().flatMap(List::stream).sorted(GeneCluster.ORDER).toList();
  }

  /** Cuts a cluster, and makes the part below each vertex that is left on top. */
  private static Stream<GeneCluster> cut(
      Similarities similar,
      GeneCluster cluster,
      Reconciliation events,
      BiFunction<GeneCluster, Integer, GeneCluster> part) {
    if (cluster.genes.length < 2) {
      return Stream.of(cluster);
    }
    BinaryTree tree = cluster.tree(similar, events);
    List<GeneCluster> families = new ArrayList<>();
    IntArrayList roots = IntArrayList.of(tree.root());
    while (!roots.isEmpty()) {
      Work.checkpoint();
      int v = roots.popInt();
      if (!tree.isLeaf(v)
          && belongApart(similar, cluster.below(tree.left(v)), cluster.below(tree.right(v)))) {
        roots.add(tree.left(v));
        roots.add(tree.right(v));
      } else {
        families.add(v == tree.root() ? cluster : part.apply(cluster, v));
      }
    }
    return families.stream();
  }

  private static boolean belongApart(Similarities similar, int[] some, int[] others) {
    if (some.length > others.length) {
      return belongApart(similar, others, some);
    }
    BitSet species = new BitSet();
    double sum = 0;
    for (int x : some) {
      species.set(similar.species[x]);
      for (int i = 0; i < similar.partners[x].length; i++) {
        sum += Arrays.binarySearch(others, similar.partners[x][i]) >= 0 ? similar.values[x][i] : 0;
      }
    }
    return sum / some.length / others.length < GeneClustering.LEAST_MEAN
        && Arrays.stream(others).anyMatch(y -> species.get(similar.species[y]));
  }
}
