package org.bmgsh.registry.internal.quick;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.bmgsh.explain.internal.construct.WeakTrees;
import org.bmgsh.explain.internal.model.IndexedNetworkBuilder;
import org.bmgsh.explain.internal.model.RequiredMatches;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.work.Once;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.recognize.Recognition;
import org.bmgsh.recognize.Verdict;
import org.bmgsh.recognize.Violation;
import org.bmgsh.recognize.internal.clusters.ClusterSystem;
import org.bmgsh.recognize.internal.sat.DecisionBudget;

/**
 * Decides whether a weak BMG has a binary network: iff the set of all its genes is joinable. The
 * definition and the proof are in docs/theory/restricted.md.
 *
 * <p>Sets that have every color can always be joined, so it is enough to find one for each gene.
 * Sets grow from the single genes, first those whose genes share the most matches, as the clusters
 * low in a network do. A round keeps only a few sets per gene and number of colors, and the next
 * one twice as many. A round that had to drop none has seen every joinable set.
 */
final class JoinableSets {
  private static final int MOST_GENES = 5000;

  /** A gene that no uncovered one matches has room for so many times fewer sets. */
  private static final int FAR_OFF = 64;

  /** A joinable set. */
  private static final class Joined {
    final BitSet genes;
    final BitSet colors;

    /** The genes of the colors that it lacks. */
    final BitSet foreign;

    /** Those of them to which all its genes have arcs. */
    final BitSet shared;

    final List<Joined> halves;
    final int size;
    final int sharing;
    int vertex;

    Joined(BitSet genes, BitSet colors, BitSet foreign, BitSet shared, List<Joined> halves) {
      this.genes = genes;
      this.colors = colors;
      this.foreign = foreign;
      this.shared = shared;
      this.halves = halves;
      size = genes.cardinality();
      sharing = shared.cardinality();
    }
  }

  private final ColoredDigraph g;
  private final DecisionBudget budget;
  private final List<Joined> singles = new ArrayList<>();
  private final IndexedNetworkBuilder builder;
  private final BitSet uncovered = new BitSet();
  private final IntList tops = new IntArrayList();
  private final BitSet scratch = new BitSet();
  private final long stepsPerPair;

  private JoinableSets(ColoredDigraph g, double effort) {
    this.g = g;
    budget = new DecisionBudget(effort);
    builder = new IndexedNetworkBuilder(g.vertexCount());
    stepsPerPair = 60L + g.vertexCount() / 16;
  }

  /** The verdict on a digraph, for the class of the weak BMGs of binary networks. */
  static Verdict decide(GraphRule asked, ColoredDigraph g, double effort) {
    Verdict weak = Recognition.weak(g);
    if (!weak.holds()) {
      return weak.about(asked);
    }
    Optional<Network> tree = Recognition.explainingBinaryTree(g);
    if (tree.isPresent()) {
      return Verdict.yes(asked, tree::get);
    }
    if (g.colorCount() == 2) {
      return Verdict.yes(asked, () -> new JoinableSets(g, effort).network());
    }
    try {
      return g.vertexCount() > MOST_GENES
          ? Verdict.undecided(asked)
          : new JoinableSets(g, effort).search(asked);
    } catch (DecisionBudget.Exhausted e) {
      return Verdict.undecided(asked);
    }
  }

  private Verdict search(GraphRule asked) {
    int[] color = Raw.colorIds(g.coloring());
    uncovered.set(0, color.length);
    for (int x = 0; x < color.length; x++) {
      budget.spend(color.length);
      BitSet foreign = ClusterSystem.setOf(Raw.classes(g.coloring())[color[x]]);
      foreign.flip(0, color.length);
      BitSet matches = ClusterSystem.setOf(Raw.rows(g)[x]);
      Joined single =
          new Joined(
              ClusterSystem.setOf(x), ClusterSystem.setOf(color[x]), foreign, matches, List.of());
      single.vertex = x;
      singles.add(single);
    }
    boolean dropped = true;
    for (int width = 1; dropped && !uncovered.isEmpty(); width *= 2) {
      dropped = round(width);
    }
    if (uncovered.isEmpty()) {
      return Verdict.yes(asked, new Once<>(this::network));
    }
    List<String> left = Raw.sortedNames(g.coloring(), uncovered.stream().toArray());
    return Verdict.of(
        asked, List.of(new Violation(Violation.Type.UNJOINABLE_GENES, left, "", List.of())));
  }

  /** Joins sets until all genes are covered or none is left, and tells whether it dropped one. */
  private boolean round(int width) {
    PriorityQueue<Joined> waiting =
        new PriorityQueue<>(
            Comparator.<Joined>comparingInt(set -> -set.sharing).thenComparingInt(set -> set.size));
    waiting.addAll(singles);
    Set<BitSet> seen = new HashSet<>();
    List<Joined> kept = new ArrayList<>();
    int[] room = room(width);
    int[][] held = new int[singles.size()][g.colorCount() + 1];
    List<BitSet> wanting = new ArrayList<>();
    for (int colors = 0; colors <= g.colorCount(); colors++) {
      wanting.add(ClusterSystem.setOf(IntStream.range(0, singles.size()).toArray()));
    }

    boolean dropped = false;
    while (!waiting.isEmpty() && !uncovered.isEmpty()) {
      Joined next = waiting.remove();
      int colors = next.colors.cardinality();
      if (!next.genes.intersects(wanting.get(colors))) {
        dropped = true;
        continue;
      }
      if (!next.halves.isEmpty()) {
        next.vertex = builder.above(next.halves.get(0).vertex, next.halves.get(1).vertex);
      }
      if (colors == g.colorCount() && next.genes.intersects(uncovered)) {
        tops.add(next.vertex);
        uncovered.andNot(next.genes);
      }
      next.genes.stream()
          .filter(x -> ++held[x][colors] >= room[x])
          .forEach(wanting.get(colors)::clear);
      budget.spend(stepsPerPair * kept.size());
      for (Joined other : kept) {
        scratch.clear();
        scratch.or(next.colors);
        scratch.or(other.colors);
        int together = scratch.cardinality();
        if (!next.genes.intersects(wanting.get(together))
            && !other.genes.intersects(wanting.get(together))) {
          dropped = true;
        } else if (reaches(next, other) && reaches(other, next)) {
          budget.spend(20 * stepsPerPair);
          Joined union = union(next, other);
          if (seen.add(union.genes)) {
            waiting.add(union);
          }
        }
      }
      kept.add(next);
    }
    return dropped;
  }

  /** How many sets of one number of colors a gene may be in: most near those left to cover. */
  private int[] room(int width) {
    int[] room = new int[singles.size()];
    Arrays.fill(room, Math.max(1, width / FAR_OFF));
    uncovered.stream()
        .flatMap(x -> IntStream.concat(IntStream.of(x), singles.get(x).shared.stream()))
        .forEach(x -> room[x] = width);
    return room;
  }

  /** Whether each gene that only the first set has matches the second in the colors it lacks. */
  private boolean reaches(Joined from, Joined to) {
    if (!from.genes.intersects(to.genes)) {
      return matchesAll(from.shared, from, to);
    }
    budget.spend(stepsPerPair * from.size);
    return from.genes.stream()
        .allMatch(x -> to.genes.get(x) || matchesAll(singles.get(x).shared, from, to));
  }

  private boolean matchesAll(BitSet matches, Joined from, Joined to) {
    scratch.clear();
    scratch.or(to.genes);
    scratch.and(from.foreign);
    scratch.andNot(matches);
    return scratch.isEmpty();
  }

  private static Joined union(Joined one, Joined other) {
    return new Joined(
        combined(one.genes, other.genes, BitSet::or),
        combined(one.colors, other.colors, BitSet::or),
        combined(one.foreign, other.foreign, BitSet::and),
        combined(one.shared, other.shared, BitSet::and),
        List.of(one, other));
  }

  private static BitSet combined(BitSet one, BitSet other, BiConsumer<BitSet, BitSet> operation) {
    BitSet result = (BitSet) one.clone();
    operation.accept(result, other);
    return result;
  }

  /**
   * The sets with every color, and the tree of each arc, under one caterpillar. With two colors
   * those trees are such sets themselves. Above a set with every color no vertex adds a match, so
   * the trees of the arcs join only after all genes are covered.
   */
  private Network network() {
    WeakTrees trees = new WeakTrees(new RequiredMatches(g, Matching.WEAK, false), builder);
    IntList parts = new IntArrayList(tops);
    int[][] rows = Raw.rows(g);
    for (int x = 0; x < rows.length; x++) {
      for (int y : rows[x]) {
        parts.add(trees.forArc(x, y));
      }
    }
    int root = parts.intStream().distinct().reduce(builder::above).orElseThrow();
    return builder.build(root).withHybridsSplit().toNetwork(g.coloring());
  }
}
