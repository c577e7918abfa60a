package org.bmgsh.orthology.internal.trees;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bmgsh.graph.Event;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.graph.internal.work.Work;

/**
 * Maps a gene tree into a species tree. A vertex's <i>place</i> is the LCA of the species below it.
 * It is a duplication if a child has the same place, or if two children share a species. A lineage
 * is lost where it branches off the way from a vertex's place to a child's, unless the vertex is a
 * speciation and another child takes it. The time is linear in the genes and the losses.
 */
public final class LcaMapping {
  public final Map<String, Event> events = new HashMap<>();

  /** The vertices that the tree called speciations, and that must be duplications. */
  public final List<String> conflicts = new ArrayList<>();

  /** For each vertex of the species tree, the events on the branch above it. */
  public final long[] duplications;

  public final long[] losses;

  private final SpeciesIndex species;

  /** For each vertex of the species tree the last visit that reached it. */
  private final int[] reached;

  private int visit;

  public LcaMapping(Network tree, SpeciesIndex species) {
    Dag dag = Clades.requireTree(tree, "gene tree");
    species.require(tree.coloring().colors());
    this.species = species;
    duplications = new long[species.size()];
    losses = new long[species.size()];
    reached = new int[species.size()];
    SpeciesOverlap overlaps = new SpeciesOverlap(tree);
    int[] places = species.places(tree);
    for (int v = 0; v < places.length; v++) {
      Work.checkpoint(v);
      int[] below = Arrays.stream(dag.children.row(v)).map(child -> places[child]).toArray();
      if (below.length > 1) {
        String name = tree.vertices().get(v);
        Event event = count(places[v], below, overlaps.at(v));
        events.put(name, event);
        if (event == Event.DUPLICATION && tree.events().get(name) == Event.SPECIATION) {
          conflicts.add(name);
        }
      }
    }
    conflicts.sort(null);
  }

  private Event count(int place, int[] below, boolean overlap) {
    if (!overlap && Arrays.stream(below).noneMatch(child -> child == place)) {
      lose(place, below);
      return Event.SPECIATION;
    }
    duplications[place]++;
    for (int child : below) {
      lose(place, child);
    }
    return Event.DUPLICATION;
  }

  /** Counts the lineages that a gene at one place lacks if it is next seen at some others. */
  private void lose(int top, int... seen) {
    visit++;
    for (int place : seen) {
      reached[place] = visit;
    }
    IntArrayList passed = new IntArrayList();
    for (int place : seen) {
      for (int v = place; v != top && reached[species.parent(v)] != visit; ) {
        v = species.parent(v);
        reached[v] = visit;
        passed.add(v);
      }
    }
    for (int v : passed) {
      for (int child : species.children(v)) {
        losses[child] += reached[child] == visit ? 0 : 1;
      }
    }
  }
}
