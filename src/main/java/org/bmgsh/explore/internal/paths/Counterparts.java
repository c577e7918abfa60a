package org.bmgsh.explore.internal.paths;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.bmgsh.explore.internal.moves.MoveDraft;
import org.bmgsh.graph.internal.work.Work;

/**
 * Pairs vertices of a destination with vertices of a draft, one to one. Each gene is its own
 * counterpart. A poor pairing makes a path longer, and never wrong.
 */
final class Counterparts {
  static final int NONE = -1;

  /** The least share of their neighbors that two similar vertices have in common. */
  private static final double LEAST_LIKENESS = 0.3;

  /** A round pairs the vertices whose likeness is at least this share of the greatest. */
  private static final double NEARLY = 0.8;

  /** A parent with more children than this says little about each of them. */
  private static final int WIDE = 64;

  private record Likeness(int wanted, int own, double share) {}

  /** Vertices with the same children, and if it is not 0, with parents of the same signatures. */
  private record Place(IntList children, long parents) {}

  private final MoveDraft draft;
  private final MoveDraft goal;
  private final int[] own;
  private final Int2IntMap wanted = new Int2IntLinkedOpenHashMap();

  Counterparts(Journey journey) {
    draft = journey.draft;
    goal = journey.to.shape;
    own = new int[goal.slots()];
    Arrays.fill(own, NONE);
    wanted.defaultReturnValue(NONE);
    for (int x = 0; x < goal.genes; x++) {
      pair(x, x);
    }
  }

  /** The draft's vertex for one of the destination, or {@link #NONE}. */
  int own(int t) {
    return own[t];
  }

  /** The destination's vertex for one of the draft, or {@link #NONE}. */
  int wanted(int v) {
    return wanted.get(v);
  }

  void pair(int t, int v) {
    own[t] = v;
    wanted.put(v, t);
  }

  void unpair(int t) {
    wanted.remove(own[t]);
    own[t] = NONE;
  }

  /** Whether the destination has the counterpart of this arc. */
  boolean isWanted(int u, int v) {
    return wanted(u) != NONE && wanted(v) != NONE && goal.hasArc(wanted(u), wanted(v));
  }

  /** Pairs the inner vertices that have the same name. */
  Counterparts byNames() {
    for (int t : goal.vertices().filter(goal::isInner).toArray()) {
      int v = draft.vertex(goal.name(t));
      if (v != NONE) {
        pair(t, v);
      }
    }
    return this;
  }

  /**
   * From the leaves up, pairs vertices whose children are counterparts. The draft's root is left
   * out. If nothing else is paired, each pair has the same network below it.
   */
  Counterparts byChildren() {
    Map<Place, IntArrayList> places = new HashMap<>();
    for (int v :
        draft.vertices().filter(v -> draft.isInner(v) && draft.inDegree(v) > 0).toArray()) {
      for (Place place : places(draft, v, draft.childrenOf(v))) {
        places.computeIfAbsent(place, key -> new IntArrayList()).add(v);
      }
    }
    for (int t : goal.bottomUp()) {
      int[] children = Arrays.stream(goal.childrenOf(t)).map(this::own).toArray();
      for (Place place : places(goal, t, children)) {
        IntArrayList alike = places.getOrDefault(place, new IntArrayList());
        while (own[t] == NONE && !alike.isEmpty()) {
          pairIfFree(t, alike.popInt());
        }
      }
    }
    return this;
  }

  private static List<Place> places(MoveDraft of, int v, int[] children) {
    Work.checkpoint(v);
    Arrays.sort(children);
    IntList set = IntArrayList.wrap(children);
    long parents = Arrays.stream(of.parentsOf(v)).mapToLong(of::signature).sum();
    return List.of(new Place(set, parents), new Place(set, 0));
  }

  /** Pairs vertices that have as many paths to each gene. Of several such, the lowest counts. */
  Counterparts byGenesBelow() {
    Long2IntMap inDraft = lowest(draft, v -> wanted(v) == NONE);
    lowest(goal, t -> own[t] == NONE)
        .forEach(
            (genes, t) -> {
              int v = inDraft.getOrDefault(genes, NONE);
              if (v != NONE) {
                pair(t, v);
              }
            });
    return this;
  }

  /** For each hash of the paths to the genes the lowest free vertex that has it. */
  private static Long2IntMap lowest(MoveDraft of, IntPredicate free) {
    Long2IntMap vertices = new Long2IntOpenHashMap();
    long[] hash = new long[of.slots()];
    for (int v : of.bottomUp()) {
      hash[v] =
          v < of.genes
              ? HashCommon.murmurHash3(v + 1L)
              : Arrays.stream(of.childrenOf(v)).mapToLong(child -> hash[child]).sum();
      if (free.test(v)) {
        vertices.putIfAbsent(hash[v], v);
      }
    }
    return vertices;
  }

  /** Pairs the vertices with the most neighbors in common, round by round, while steps are left. */
  Counterparts byLikeness(long lastStep) {
    while (draft.steps < lastStep) {
      List<Likeness> found = new ArrayList<>();
      goal.vertices()
          .filter(t -> own[t] == NONE && draft.steps < lastStep)
          .forEach(t -> addLikest(t, found));
      draft.steps += goal.slots();
      if (found.isEmpty()) {
        break;
      }
      found.sort(Comparator.comparingDouble(Likeness::share).reversed());
      found.stream()
          .filter(likeness -> likeness.share >= NEARLY * found.get(0).share)
          .forEach(likeness -> pairIfFree(likeness.wanted, likeness.own));
    }
    return this;
  }

  private void addLikest(int t, List<Likeness> found) {
    Work.checkpoint();
    Int2IntLinkedOpenHashMap shared = new Int2IntLinkedOpenHashMap();
    for (int child : goal.childrenOf(t)) {
      if (own[child] != NONE) {
        count(draft.parentsOf(own[child]), shared);
      }
    }
    for (int parent : goal.parentsOf(t)) {
      if (own[parent] != NONE && draft.outDegree(own[parent]) <= WIDE) {
        count(draft.childrenOf(own[parent]), shared);
      }
    }
    if (goal.inDegree(t) == 0) {
      count(new int[] {draft.root()}, shared);
    }
    shared.int2IntEntrySet().stream()
        .map(
            entry ->
                new Likeness(
                    t,
                    entry.getIntKey(),
                    2.0
                        * entry.getIntValue()
                        / (degree(goal, t) + degree(draft, entry.getIntKey()))))
        .filter(likeness -> likeness.share >= LEAST_LIKENESS)
        .max(Comparator.comparingDouble(Likeness::share))
        .ifPresent(found::add);
  }

  private void count(int[] vertices, Int2IntLinkedOpenHashMap shared) {
    draft.steps += 20L * vertices.length;
    Arrays.stream(vertices).filter(v -> wanted(v) == NONE).forEach(v -> shared.addTo(v, 1));
  }

  /** Two roots count as sharing a parent. */
  private static int degree(MoveDraft of, int v) {
    return of.outDegree(v) + Math.max(1, of.inDegree(v));
  }

  private void pairIfFree(int t, int v) {
    if (wanted(v) == NONE) {
      pair(t, v);
    }
  }
}
