package org.bmgsh.explore.internal.toggles;

import static org.bmgsh.graph.internal.arrays.GeneBits.has;
import static org.bmgsh.recognize.internal.conditions.MatchSets.EMPTY;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.arrays.Csr;
import org.bmgsh.graph.internal.arrays.GeneBits;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.recognize.internal.conditions.MatchSets;

/**
 * The flips after which a tree BMG is still one.
 *
 * <p>For a set S of matches of one color, its cluster W(S) is S with the genes whose matches of
 * that color lie in S. A digraph that has all colors in each row is a tree BMG iff no two clusters
 * overlap, and each is <i>closed</i>: it holds its genes' matches in all colors that it has. A flip
 * of x → y turns one set S into S' = S ± y. Unless S' overlaps another set, which takes constant
 * time to see, only W(S) and W(S') change, and only they are tested. The argument is in
 * docs/theory/toggles.md.
 *
 * <p>There are fewer than 2n sets. A flip whose new cluster is closed costs O(n²/64) at worst, and
 * any other O(n/64) or less, beside O(n/64) per gene of a cluster that the sources of S share.
 */
final class TreeFlips {
  private final MatchSets sets;
  private final Csr sources;
  private final long[][] out;
  private final long[][] classes;
  private final long[][] cluster;

  private final int[] parent;
  private final int[] home;
  private final int[] alone;
  private final Flips keeps;

  private TreeFlips(ColoredDigraph g) {
    int n = g.vertexCount();
    SetNesting nesting = new SetNesting(g);
    sets = nesting.sets;
    sources = sets.sources();
    out = GeneBits.ofEach(Raw.rows(g), n);
    classes = GeneBits.ofEach(sets.classes, n);
    cluster = new long[sets.count()][GeneBits.words(n)];
    parent = nesting.parent;
    home = nesting.home;
    alone = nesting.alone;
    keeps = new Flips(n);
  }

  /** Takes a tree BMG. */
  static Flips of(ColoredDigraph g) {
    TreeFlips flips = new TreeFlips(g);
    flips.findClusters();
    for (int set = 1; set < flips.sets.count(); set++) {
      Work.progress("flips", set, flips.sets.count());
      flips.tryRemovals(set);
      flips.tryAdditions(set);
    }
    return flips.keeps;
  }

  private void findClusters() {
    for (int set : sets.sortedBy(id -> sets.members(id).length)) {
      Arrays.stream(sets.members(set)).forEach(y -> GeneBits.add(cluster[set], y));
      Arrays.stream(sources.row(set)).forEach(x -> GeneBits.add(cluster[set], x));
      if (parent[set] != EMPTY) {
        GeneBits.addAll(cluster[parent[set]], cluster[set]);
      }
    }
  }

  /** W(S − y) is W(S) without W({y}) and the sources of S, and then with x. */
  private void tryRemovals(int set) {
    int[] xs = sources.row(set);
    for (int y : sets.members(set)) {
      if (home[y] != set) {
        continue;
      }
      long[] rest = cluster[set].clone();
      GeneBits.removeAll(rest, cluster[alone[y]]);
      GeneBits.remove(rest, y);
      Arrays.stream(xs).forEach(x -> GeneBits.remove(rest, x));
      Demands demands = new Demands(rest);
      for (int x : xs) {
        GeneBits.add(rest, x);
        GeneBits.remove(out[x], y);
        if (demands.areMetWith(x, rest) && overlapsNone(rest)) {
          keeps.add(x, y);
        }
        GeneBits.add(out[x], y);
        GeneBits.remove(rest, x);
      }
    }
  }

  /** W(S + y) is W(S) with W({y}), or the cluster of the parent if that is S + y. x leaves W(S). */
  private void tryAdditions(int set) {
    int[] members = sets.members(set);
    int s = sets.color[members[0]];
    boolean fillsParent = sets.members(parent[set]).length == members.length + 1;
    IntArrayList ys = new IntArrayList();
    for (int y : sets.classes[s]) {
      if (home[y] == parent[set] && !has(cluster[set], y)) {
        long[] joined = cluster[fillsParent ? parent[set] : set].clone();
        GeneBits.addAll(joined, cluster[alone[y]]);
        GeneBits.add(joined, y);
        if (canBeCluster(joined)) {
          ys.add(y);
        }
      }
    }
    for (int x : ys.isEmpty() ? new int[0] : sources.row(set)) {
      long[] left = cluster[set].clone();
      GeneBits.remove(left, x);
      if (sources.degree(set) == 1 || canBeCluster(left)) {
        long[] allowed = sharedByClustersAround(x, s, set);
        ys.intStream().filter(y -> has(allowed, y)).forEach(y -> keeps.add(x, y));
      }
    }
  }

  /** The genes of a color that x can match while all clusters but one stay closed. */
  private long[] sharedByClustersAround(int x, int s, int except) {
    long[] shared = classes[s].clone();
    for (int set = 1; set < cluster.length; set++) {
      if (set != except && has(cluster[set], x) && GeneBits.meet(cluster[set], classes[s])) {
        GeneBits.retainAll(shared, cluster[set]);
      }
    }
    return shared;
  }

  private boolean canBeCluster(long[] genes) {
    // A gene that is in the set already adds no demand.
    return new Demands(genes).areMetWith(GeneBits.next(genes, 0), genes) && overlapsNone(genes);
  }

  private boolean overlapsNone(long[] genes) {
    for (long[] other : cluster) {
      if (GeneBits.meet(genes, other)
          && !GeneBits.within(genes, other)
          && !GeneBits.within(other, genes)) {
        return false;
      }
    }
    return true;
  }

  /** The matches of some genes, and all genes of their colors. */
  private final class Demands {
    private final long[] matches = GeneBits.empty(out.length);
    private final long[] ofColors = GeneBits.empty(out.length);

    Demands(long[] genes) {
      Work.checkpoint();
      for (int x = GeneBits.next(genes, 0); x >= 0; x = GeneBits.next(genes, x + 1)) {
        GeneBits.addAll(matches, out[x]);
        GeneBits.addAll(ofColors, classes[sets.color[x]]);
      }
    }

    /** Whether a set, which is these genes and x, is closed. */
    boolean areMetWith(int x, long[] genes) {
      long[] ofColor = classes[sets.color[x]];
      for (int i = 0; i < genes.length; i++) {
        if (((matches[i] | out[x][i]) & (ofColors[i] | ofColor[i]) & ~genes[i]) != 0) {
          return false;
        }
      }
      return true;
    }
  }
}
