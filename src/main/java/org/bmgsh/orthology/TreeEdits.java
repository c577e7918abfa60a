package org.bmgsh.orthology;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.bmgsh.graph.Annotations;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Event;
import org.bmgsh.graph.Network;
import org.bmgsh.orthology.internal.trees.Clade;
import org.bmgsh.orthology.internal.trees.Clades;
import org.bmgsh.orthology.internal.trees.Collapse;
import org.bmgsh.orthology.internal.trees.Rerooting;
import org.bmgsh.orthology.internal.trees.SpeciesOverlap;

/**
 * Edits of gene trees, each in linear time. A length or a support stays with the split of the genes
 * that it was given for. Inner vertices that had no name in their file are numbered anew. A tree
 * that has events gets them {@linkplain #withUpdatedEvents updated}. A network with a hybrid is
 * refused with a {@link BmgException}.
 */
public final class TreeEdits {
  private TreeEdits() {}

  /** Roots a tree halfway between its two most distant genes. It must have lengths. */
  public static Network rootAtMidpoint(Network tree) {
    return rooted(tree, Rerooting::atMidpoint);
  }

  /**
   * Roots a tree so that the fewest vertices have children that share a species. Among such roots
   * it weighs the species that are missing under a duplication against the distance from the
   * midpoint.
   */
  public static Network rootByDuplications(Network tree) {
    return rooted(tree, rerooting -> rerooting.byDuplications(null, false));
  }

  /** Roots a tree in the middle of the arc that parts these genes from all others. */
  public static Network rootByOutgroup(Network tree, Collection<String> outgroup) {
    outgroup.forEach(tree.coloring()::colorOf);
    if (outgroup.isEmpty()) {
      throw new BmgException("An outgroup needs at least one gene.");
    }
    return rooted(tree, rerooting -> rerooting.beside(Set.copyOf(outgroup)));
  }

  static Network rooted(Network tree, Function<Rerooting, Clade> choice) {
    Clade root = Clades.of(tree);
    return tree.coloring().size() < 3 ? tree : rebuilt(tree, choice.apply(new Rerooting(root)));
  }

  private static Network rebuilt(Network before, Clade root) {
    Network after = Clades.tree(root);
    return before.events().isEmpty() ? after : withUpdatedEvents(before, after);
  }

  /** The supports of a tree's inner arcs. Of several on one arc, as in 80/95, the last counts. */
  public static DoubleSummaryStatistics supports(Network tree) {
    return Collapse.supports(Clades.of(tree)).summaryStatistics();
  }

  /** Contracts the arcs with less support than this. Their lengths go to the arcs below them. */
  public static Network collapse(Network tree, double below) {
    Clade root = Clades.of(tree);
    if (Collapse.supports(root).noneMatch(support -> support < below)) {
      return tree;
    }
    Collapse.below(root, below);
    return rebuilt(tree, root);
  }

  /** A network with this event at a vertex that has several children. */
  public static Network withEvent(Network tree, String vertex, Event event) {
    if (tree.children(vertex).size() == 1) {
      throw new BmgException(vertex + " has one child, so no genes part there.");
    }
    Map<String, Event> events = new HashMap<>(tree.events());
    events.put(vertex, event);
    return labelled(tree, events);
  }

  /** A tree with a duplication wherever children share a species, and else speciations. */
  public static Network withOverlapEvents(Network tree) {
    return labelled(tree, new SpeciesOverlap(tree).events());
  }

  /**
   * An edited tree with an event at every branching. A vertex whose children have the same species
   * as before keeps its event, and any other gets it as in {@link #withOverlapEvents}.
   */
  public static Network withUpdatedEvents(Network before, Network after) {
    return labelled(after, new SpeciesOverlap(after).eventsAfter(before));
  }

  /** A tree with these events. A label S or D from its file goes where it has become untrue. */
  static Network labelled(Network tree, Map<String, Event> events) {
    if (events.equals(tree.events())) {
      return tree;
    }
    Annotations notes = tree.annotations();
    Map<String, String> labels = new HashMap<>(notes.labels());
    labels.replaceAll(
        (vertex, label) ->
            label.matches("[SD]") && events.get(vertex) != tree.events().get(vertex) ? "" : label);
    return tree.withEvents(events)
        .withAnnotations(Annotations.of(labels, notes.branches(), notes.rootBranch()));
  }
}
