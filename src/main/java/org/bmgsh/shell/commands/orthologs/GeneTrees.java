package org.bmgsh.shell.commands.orthologs;

import java.util.List;
import java.util.Optional;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.orthology.Orthology;
import org.bmgsh.workspace.internal.families.LinkedFamilies;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.bmgsh.workspace.internal.state.State;

/**
 * The trees whose events give the orthologs of an object: a tree itself, or all {@link
 * LinkedFamilies} of a digraph or graph.
 */
public record GeneTrees(List<NamedObject> named) {

  static Optional<GeneTrees> behind(NamedObject subject, State state) {
    if (subject.value() instanceof Network network) {
      return Orthology.isLabelled(network)
          ? Optional.of(new GeneTrees(List.of(subject)))
          : Optional.empty();
    }
    LinkedFamilies families = LinkedFamilies.of(state, subject.name());
    List<NamedObject> trees = branching(families);
    return families.lost().isEmpty()
            && !trees.isEmpty()
            && trees.stream().allMatch(tree -> Orthology.isLabelled(tree.network()))
        ? Optional.of(new GeneTrees(trees))
        : Optional.empty();
  }

  /** The trees that edits have not left with one gene or none. */
  static List<NamedObject> branching(LinkedFamilies families) {
    return families.trees().stream()
        .filter(tree -> tree.network().leaves().size() > 1 || !tree.network().events().isEmpty())
        .toList();
  }

  List<Network> networks() {
    return named.stream().map(NamedObject::network).toList();
  }

  Optional<NamedObject> holding(String gene) {
    return named.stream().filter(tree -> tree.value().coloring().contains(gene)).findFirst();
  }

  /** "t", or "12 trees, from g.t1 on". */
  @Override
  public String toString() {
    String first = named.get(0).name();
    return named.size() == 1
        ? first
        : Words.count(named.size(), "tree") + ", from " + first + " on";
  }
}
