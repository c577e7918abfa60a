package org.bmgsh.orthology.internal.trees;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.bmgsh.graph.Event;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.graph.internal.work.Work;

/**
 * The events that the species alone suggest: a vertex is a duplication if two of its children share
 * a species, and else a speciation. The network may be unfinished.
 */
public final class SpeciesOverlap {
  private final Network network;
  private final Dag dag;
  private final boolean[] shared;

  /** For each vertex a hash of how it divides the species among its children. */
  private final long[] divisions;

  public SpeciesOverlap(Network network) {
    this.network = network;
    dag = Raw.dag(network);
    shared = new boolean[dag.size()];
    divisions = new long[dag.size()];
    int[] colors = Raw.vertexColorIds(network);
    long[] marks = Raw.labels(network).colors().stream().mapToLong(SpeciesOverlap::mark).toArray();
    BitSet[] species = new BitSet[dag.size()];
    long[] hashes = new long[dag.size()];
    int[] order = dag.topologicalOrder();
    for (int at = order.length - 1; at >= 0; at--) {
      Work.checkpoint(at);
      int v = order[at];
      BitSet own = new BitSet();
      species[v] = own;
      if (colors[v] >= 0) {
        own.set(colors[v]);
      }
      for (int child : dag.children.row(v)) {
        shared[v] |= own.intersects(species[child]);
        own.or(species[child]);
        divisions[v] += hashes[child];
      }
      for (int s = own.nextSetBit(0); s >= 0; s = own.nextSetBit(s + 1)) {
        hashes[v] += marks[s];
      }
      hashes[v] = HashCommon.murmurHash3(hashes[v]);
    }
  }

  private static long mark(String species) {
    return species.chars().asLongStream().reduce(1, (h, c) -> HashCommon.murmurHash3(h + c));
  }

  /** Whether two children of a vertex share a species. */
  boolean at(int v) {
    return shared[v];
  }

  /** An event for each vertex with several children. */
  public Map<String, Event> events() {
    return events(Set.of());
  }

  /**
   * The same after an edit. A vertex keeps its event if a vertex that divided the species in the
   * same way had it before, since the edit then gives no reason to doubt it.
   */
  public Map<String, Event> eventsAfter(Network before) {
    SpeciesOverlap old = new SpeciesOverlap(before);
    Set<Long> known = new HashSet<>();
    for (int v = 0; v < old.dag.size(); v++) {
      Event event = before.events().get(before.vertices().get(v));
      if (event != null) {
        known.add(old.key(v, event));
      }
    }
    return events(known);
  }

  private long key(int v, Event event) {
    return divisions[v] + (event == Event.DUPLICATION ? 1 : 0);
  }

  private Map<String, Event> events(Set<Long> known) {
    Map<String, Event> events = new HashMap<>();
    for (int v = 0; v < dag.size(); v++) {
      if (dag.children.degree(v) > 1) {
        String name = network.vertices().get(v);
        Event own = network.events().get(name);
        Event usual = shared[v] ? Event.DUPLICATION : Event.SPECIATION;
        events.put(name, own != null && known.contains(key(v, own)) ? own : usual);
      }
    }
    return events;
  }
}
