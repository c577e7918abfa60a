package org.bmgsh.shell.commands.genes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bmgsh.draw.Picture;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.orthology.Reconciled;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.families.LinkedFamilies;
import org.bmgsh.workspace.internal.state.Link;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.bmgsh.workspace.internal.state.State;

/**
 * Writes what {@code reconcile} sums for an inferred digraph on the picture of its species tree.
 */
public final class BranchSums {
  private BranchSums() {}

  /** The picture with the sums, if it is of such a tree. */
  public static Picture onto(Picture picture, NamedObject shown, State state, Result result) {
    String owner =
        shown.value() instanceof Network
            ? LinkedFamilies.ownerOf(state, shown.name(), Link.SPECIES_TREE).orElse(null)
            : null;
    if (owner == null) {
      return picture;
    }
    List<Reconciled.Events> branches;
    try {
      List<NamedObject> trees = LinkedFamilies.of(state, owner).requireAll().trees();
      branches = ReconcileCommand.reconciled(trees, shown).branches();
    } catch (BmgException e) {
      result.warn("No duplications and losses are shown. " + e.getMessage());
      return picture;
    }
    Map<String, String> notes = new HashMap<>();
    for (Reconciled.Events branch : branches) {
      notes.put(
          branch.vertex(),
          "+" + Words.number(branch.duplications()) + " −" + Words.number(branch.losses()));
    }
    return picture.branchNotes(
        notes,
        "The families of %s have +duplications and −losses on each branch, and %s above the root."
            .formatted(owner, Words.count(branches.get(0).duplications(), "duplication")));
  }
}
