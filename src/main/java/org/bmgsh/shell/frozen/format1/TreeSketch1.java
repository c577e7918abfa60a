package org.bmgsh.shell.frozen.format1;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bmgsh.graph.internal.arrays.ArcBuffer;
import org.bmgsh.graph.internal.arrays.Csr;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.recognize.internal.conditions.MatchSets;
import org.bmgsh.recognize.internal.tree.GrowingForest;

/**
 * A first tree for a digraph that no tree explains. It nests the clusters of {@link
 * LeastResolvedTree} from the smallest up, but a tree joins a cluster only if most of its genes are
 * in it. Trees that still lack colors are then put where they gain few matches.
 */
final class TreeSketch1 {
  /** So many genes of one set must be in another for it to count as a subset. */
  private static final int PROBES = 8;

  private final MatchSets sets;
  private final Csr sources;

  /** For each gene the sets that start with it. */
  private final int[][] startingAt;

  private final GrowingForest forest;

  /** For each vertex the colors below it. */
  private final List<BitSet> colors = new ArrayList<>();

  private TreeSketch1(MatchSets sets) {
    this.sets = sets;
    sources = sets.sources();
    ArcBuffer byFirst = new ArcBuffer();
    for (int set = 1; set < sets.count(); set++) {
      byFirst.add(sets.members(set)[0], set);
    }
    startingAt = byFirst.rows(sets.color.length);
    forest = new GrowingForest(sets.color.length);
    for (int color : sets.color) {
      colors.add(new BitSet());
      colors.get(colors.size() - 1).set(color);
    }
  }

  static LooseTree1 of(MatchSets sets) {
    TreeSketch1 sketch = new TreeSketch1(sets);
    sketch.nestClusters();
    sketch.packIncomplete();
    return sketch.hangIncomplete();
  }

  private void nestClusters() {
    int[] votes = new int[2 * sets.color.length];
    int done = 0;
    for (int set : sets.sortedBy(id -> cluster(id).size())) {
      Work.progress("first tree", done++, sets.count());
      IntArrayList met = new IntArrayList();
      for (int gene : cluster(set).toIntArray()) {
        int root = forest.rootOf(gene);
        if (votes[root]++ == 0) {
          met.add(root);
        }
      }
      IntArrayList inside = new IntArrayList();
      for (int root : met.toIntArray()) {
        if (2 * votes[root] > forest.size(root)) {
          inside.add(root);
        }
        votes[root] = 0;
      }
      if (inside.size() > 1 && isSupported(inside)) {
        join(inside);
      }
    }
  }

  /** Whether joining some trees would settle more than one right match per two wrong pairs. */
  private boolean isSupported(IntList roots) {
    int[] perColor = new int[sets.classes.length];
    BitSet joined = new BitSet();
    int[] genes = roots.intStream().flatMap(forest::genesOf).toArray();
    for (int x : genes) {
      perColor[sets.color[x]]++;
      joined.set(x);
    }
    long right = 0;
    long wrong = 0;
    for (int x : genes) {
      BitSet has = colors.get(forest.rootOf(x));
      for (int s = has.nextClearBit(0); s < perColor.length; s = has.nextClearBit(s + 1)) {
        if (perColor[s] > 0) {
          int[] matches = sets.of(x, s);
          int hits = 0;
          for (int y : matches) {
            hits += joined.get(y) ? 1 : 0;
          }
          right += hits;
          wrong += perColor[s] + matches.length - 2L * hits;
        }
      }
    }
    return 2 * right > wrong;
  }

  private IntList cluster(int set) {
    Work.checkpoint();
    int[] members = sets.members(set);
    IntArrayList cluster = new IntArrayList(members);
    for (int y : members) {
      for (int part : startingAt[y]) {
        if (seemsSubset(sets.members(part), members)) {
          cluster.addElements(
              cluster.size(), sources.target, sources.start[part], sources.degree(part));
        }
      }
    }
    return cluster;
  }

  private static boolean seemsSubset(int[] part, int[] whole) {
    boolean inside = part.length <= whole.length;
    for (int i = part.length - 1; inside && i > 0; i -= 1 + part.length / PROBES) {
      inside = Arrays.binarySearch(whole, part[i]) >= 0;
    }
    return inside;
  }

  /** Joins small trees that lack colors with others that have them. */
  private void packIncomplete() {
    int[] small =
        forest
            .roots()
            .intStream()
            .filter(v -> !isComplete(v) && forest.size(v) == colors.get(v).cardinality())
            .toArray();
    ArcBuffer byColor = new ArcBuffer();
    for (int v : small) {
      colors.get(v).stream().forEach(s -> byColor.add(s, v));
    }
    int[][] offers = byColor.rows(sets.classes.length);
    int[] next = new int[offers.length];
    BitSet used = new BitSet();
    for (int v : small) {
      Work.checkpoint();
      if (used.get(v)) {
        continue;
      }
      used.set(v);
      IntArrayList pack = IntArrayList.of(v);
      BitSet has = (BitSet) colors.get(v).clone();
      for (int s = has.nextClearBit(0); s < offers.length; s = has.nextClearBit(s + 1)) {
        while (next[s] < offers[s].length && used.get(offers[s][next[s]])) {
          next[s]++;
        }
        if (next[s] < offers[s].length) {
          pack.add(offers[s][next[s]]);
          used.set(pack.topInt());
          has.or(colors.get(pack.topInt()));
        }
      }
      join(pack);
    }
  }

  /** Hangs the trees that lack the same colors, together, beside a small complete subtree. */
  private LooseTree1 hangIncomplete() {
    if (forest.roots().intStream().noneMatch(this::isComplete)) {
      joinCover();
    }
    Map<BitSet, IntList> alike = new LinkedHashMap<>();
    for (int v : forest.roots().toIntArray()) {
      if (!isComplete(v)) {
        alike.computeIfAbsent(colors.get(v), key -> new IntArrayList()).add(v);
      }
    }
    int[] guests = alike.values().stream().mapToInt(this::join).toArray();
    int[] hosts = lowestCompleteVertices();
    join(forest.roots());
    LooseTree1 tree = new LooseTree1(forest, sets.color.length);
    for (int i = 0; i < guests.length; i++) {
      Work.checkpoint();
      tree.move(guests[i], hosts[i % hosts.length], false);
    }
    return tree;
  }

  /** Makes one complete tree from the smallest ones that add a color. */
  private void joinCover() {
    IntArrayList roots = forest.roots();
    roots.sort((u, v) -> Integer.compare(forest.size(u), forest.size(v)));
    IntArrayList cover = new IntArrayList();
    BitSet has = new BitSet();
    for (int v : roots.toIntArray()) {
      int before = has.cardinality();
      has.or(colors.get(v));
      if (has.cardinality() > before) {
        cover.add(v);
      }
    }
    join(cover);
  }

  /** The complete vertices without a complete child, smallest first. */
  private int[] lowestCompleteVertices() {
    BitSet lowest = new BitSet();
    for (int v = forest.vertexCount() - 1; v >= 0; v--) {
      if (isComplete(v)) {
        lowest.set(v);
        if (forest.parent(v) != GrowingForest.NO_PARENT) {
          lowest.clear(forest.parent(v));
        }
      }
    }
    int[] vertices = lowest.stream().toArray();
    IntArrays.stableSort(vertices, (u, v) -> Integer.compare(forest.size(u), forest.size(v)));
    return vertices;
  }

  private boolean isComplete(int v) {
    return colors.get(v).cardinality() == sets.classes.length;
  }

  private int join(IntList roots) {
    int top = forest.join(roots);
    if (top == colors.size()) {
      BitSet all = new BitSet();
      roots.intStream().forEach(v -> all.or(colors.get(v)));
      colors.add(all);
    }
    return top;
  }
}
