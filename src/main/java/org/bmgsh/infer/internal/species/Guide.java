package org.bmgsh.infer.internal.species;

import java.util.List;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.infer.internal.trees.BinaryTree;
import org.bmgsh.infer.internal.trees.TreeNetwork;

/** The species tree that guides the gene trees. Its leaf s is species s. */
public record Guide(BinaryTree tree, RootMargin root) {
  public Network network(List<String> species) {
    return new TreeNetwork(tree, Raw.coloring(species, species::get)).plain();
  }
}
