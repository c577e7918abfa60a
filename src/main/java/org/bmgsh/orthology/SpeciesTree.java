package org.bmgsh.orthology;

import java.util.ArrayList;
import java.util.List;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.orthology.internal.trees.LcaMapping;
import org.bmgsh.orthology.internal.trees.SpeciesIndex;

/** A rooted tree whose leaves are named as the colors of the genes. Immutable. */
public final class SpeciesTree {
  private final SpeciesIndex index;
  private final boolean sure;

  private SpeciesTree(SpeciesIndex index, boolean sure) {
    this.sure = sure;
    this.index = index;
  }

  /**
   * Prepares a tree for any number of gene trees.
   *
   * @throws BmgException if it has a hybrid
   */
  public static SpeciesTree of(Network tree) {
    return new SpeciesTree(new SpeciesIndex(tree), true);
  }

  /** The same for a tree that is an estimate. Its {@link #root} weighs losses against lengths. */
  public static SpeciesTree estimated(Network tree) {
    return new SpeciesTree(new SpeciesIndex(tree), false);
  }

  /**
   * Maps each vertex of a gene tree to the LCA of the species below it, which needs the fewest
   * duplications and losses.
   *
   * @throws BmgException if the gene tree has a hybrid, or a species that this tree lacks
   */
  public Reconciled reconcile(Network tree) {
    return reconcile(List.of(tree));
  }

  /** The same for several gene trees, whose events are summed. */
  public Reconciled reconcile(List<Network> trees) {
    List<Network> labelled = new ArrayList<>();
    List<String> conflicts = new ArrayList<>();
    long[] duplications = new long[index.size()];
    long[] losses = new long[index.size()];
    for (Network tree : trees) {
      LcaMapping mapping = new LcaMapping(tree, index);
      labelled.add(TreeEdits.labelled(tree, mapping.events));
      conflicts.addAll(mapping.conflicts);
      for (int v = 0; v < losses.length; v++) {
        duplications[v] += mapping.duplications[v];
        losses[v] += mapping.losses[v];
      }
    }
    return new Reconciled(labelled, conflicts, duplications, losses, index);
  }

  /**
   * A gene tree with the root under which {@link #reconcile} finds the fewest duplications, and of
   * those the fewest losses. Of those it takes the one nearest to the midpoint.
   */
  public Network root(Network tree) {
    index.require(tree.coloring().colors());
    return TreeEdits.rooted(tree, rerooting -> rerooting.byDuplications(index, sure));
  }
}
