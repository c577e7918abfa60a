package org.bmgsh.explore.internal.paths;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.function.Supplier;
import org.bmgsh.explore.internal.moves.MoveDraft;
import org.bmgsh.explore.internal.moves.Terms;
import org.bmgsh.explore.internal.moves.Tryout;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Isomorphism;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.work.Once;

/** The network that a path is to reach under some terms, and how far a draft is from it. */
final class Destination {
  /** Its shape, which never changes. Its genes have the same slots as those of any draft. */
  final MoveDraft shape;

  final Terms terms;
  private final Supplier<ColoredDigraph> matches;
  private final long unfolding;
  private final long[] features;
  private final Long2IntOpenHashMap signatures = new Long2IntOpenHashMap();

  Destination(Network network, Terms terms) {
    shape = new MoveDraft(network);
    this.terms = terms;
    matches = new Once<>(() -> terms.matching().bmg(network));
    unfolding = unfolding(shape);
    features = features(shape);
    shape.vertices().forEach(v -> signatures.addTo(shape.signature(v), 1));
  }

  /** A judge for a draft that has the matches of the destination. */
  Tryout tryout(MoveDraft draft) {
    return new Tryout(draft, terms, matches);
  }

  /** Whether a draft is the destination but for inner names. Two hashes spare most exact tests. */
  boolean isReached(MoveDraft draft) {
    if (draft.fingerprint() != shape.fingerprint() || unfolding(draft) != unfolding) {
      return false;
    }
    draft.steps += draft.costOfWhole();
    return Isomorphism.between(draft.network(), shape.start, Isomorphism.Rename.INNER).isPresent();
  }

  /**
   * A lower bound on the moves that a draft needs which is not the destination. A built-in move
   * makes or drops at most one vertex, and gains at most one arc.
   */
  int fewestMoves(MoveDraft draft) {
    int counted =
        Math.max(Math.abs(draft.innerCount() - shape.innerCount()), shape.arcs - draft.arcs);
    return counted > 1 && terms.kinds().stream().allMatch(kind -> kind.code() == null)
        ? counted
        : 1;
  }

  /** The vertices and arcs that only one of the two has, if a vertex is known by its cluster. */
  int distance(MoveDraft draft) {
    long[] own = features(draft);
    int shared = 0;
    for (int i = 0, j = 0; i < own.length && j < features.length; ) {
      int order = Long.compare(own[i], features[j]);
      shared += order == 0 ? 1 : 0;
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    return own.length + features.length - 2 * shared;
  }

  /** The vertices of a draft, with those first of which the destination has fewer alike. */
  int[] oddOnesFirst(MoveDraft draft) {
    Long2IntOpenHashMap own = new Long2IntOpenHashMap();
    draft.vertices().forEach(v -> own.addTo(draft.signature(v), 1));
    IntArrayList odd = new IntArrayList();
    IntArrayList rest = new IntArrayList();
    draft
        .vertices()
        .forEach(
            v ->
                (own.get(draft.signature(v)) > signatures.get(draft.signature(v)) ? odd : rest)
                    .add(v));
    odd.addAll(rest);
    return odd.toIntArray();
  }

  /** A hash of the tree that a draft unfolds to. */
  private static long unfolding(MoveDraft draft) {
    long[] hash = new long[draft.slots()];
    long last = 0;
    for (int v : draft.bottomUp()) {
      long sum = v < draft.genes ? v + 1 : -1;
      for (int i = 0; i < draft.childCount[v]; i++) {
        sum += hash[draft.children[v][i]];
      }
      last = HashCommon.murmurHash3(sum);
      hash[v] = last;
    }
    draft.steps += 4 * draft.size();
    return last;
  }

  /** The inner vertices and the arcs by their clusters, sorted. Past 64 genes, some share a bit. */
  private static long[] features(MoveDraft draft) {
    long[] cluster = new long[draft.slots()];
    long[] features = new long[draft.innerCount() + draft.arcs];
    int count = 0;
    for (int v : draft.bottomUp()) {
      if (v < draft.genes) {
        cluster[v] = 1L << v;
        continue;
      }
      for (int i = 0; i < draft.childCount[v]; i++) {
        cluster[v] |= cluster[draft.children[v][i]];
      }
      long tail = HashCommon.murmurHash3(cluster[v]);
      features[count++] = tail;
      for (int i = 0; i < draft.childCount[v]; i++) {
        features[count++] = tail + cluster[draft.children[v][i]];
      }
    }
    Arrays.sort(features);
    draft.steps += 12 * draft.size();
    return features;
  }
}
