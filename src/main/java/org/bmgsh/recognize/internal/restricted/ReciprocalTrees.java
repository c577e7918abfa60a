package org.bmgsh.recognize.internal.restricted;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.graph.internal.replay.Found;
import org.bmgsh.graph.internal.replay.Heuristics;
import org.bmgsh.match.BestMatches;
import org.bmgsh.recognize.internal.clusters.ClusterSystem;
import org.bmgsh.recognize.internal.sat.DecisionBudget;
import org.bmgsh.recognize.internal.sat.Formula;

/**
 * The search for a tree whose reciprocal best matches are the edges of a properly colored graph.
 * Why its answers are sound is in docs/theory/explanations.md.
 *
 * <p>Twins, components and parts that are joined by all edges are split off. What remains is a
 * formula of n⁴ clauses over the triples of its n genes.
 */
public final class ReciprocalTrees {
  /** Ends the search at genes that have no tree, or at none if that stays unknown. */
  private static final class Stuck extends RuntimeException {
    private static final long serialVersionUID = 1;
    final int[] refuted;

    Stuck(int... refuted) {
      super(null, null, false, false);
      this.refuted = refuted;
    }
  }

  private final int[][] rows;
  private final int[] color;
  private final boolean binary;
  private final DecisionBudget budget;
  private final List<BitSet> clusters = new ArrayList<>();

  /** For each gene, itself and the twins that it stands for. */
  private final BitSet[] standsFor;

  private ReciprocalTrees(ColoredGraph h, boolean binary, DecisionBudget budget) {
    rows = Raw.rows(h.toDigraph());
    color = Raw.colorIds(h.coloring());
    this.binary = binary;
    this.budget = budget;
    standsFor = new BitSet[rows.length];
    Arrays.setAll(standsFor, ClusterSystem::setOf);
  }

  /** A verified tree, binary if asked, or genes whose own graph has none. */
  public static Decision of(ColoredGraph h, boolean binary, double effort) {
    return Heuristics.run(
        "graph-tree",
        List.of(h, binary ? "binary" : "any", effort),
        () -> search(h, binary, effort),
        decision ->
            new Found(
                decision instanceof Decision.Yes yes ? List.of(yes.network().get()) : List.of(),
                decision instanceof Decision.No no
                    ? Raw.sortedNames(h.coloring(), no.genes().get())
                    : List.of()),
        found -> {
          if (found.objects().isEmpty()) {
            int[] genes = found.notes().stream().mapToInt(x -> Raw.gene(h.coloring(), x)).toArray();
            return genes.length == 0 ? Decision.UNDECIDED : new Decision.No(() -> genes);
          }
          Network tree = found.object(0, Network.class);
          Found.require(isTree(tree, binary) && explains(tree, h), "it is no such tree");
          return new Decision.Yes(() -> tree);
        });
  }

  /** Whether a network is a tree, and binary if that is asked. */
  public static boolean isTree(Network network, boolean binary) {
    Dag dag = Raw.finishedDag(network);
    return network.edgeCount() == dag.size() - 1
        && (!binary
            || IntStream.range(0, dag.size())
                .allMatch(v -> dag.isLeaf(v) || dag.children.degree(v) == 2));
  }

  private static boolean explains(Network tree, ColoredGraph h) {
    return BestMatches.bmg(tree).reciprocalPart().equals(h);
  }

  private static Decision search(ColoredGraph h, boolean binary, double effort) {
    ReciprocalTrees search = new ReciprocalTrees(h, binary, new DecisionBudget(effort));
    Deque<int[]> parts = new ArrayDeque<>();
    parts.push(IntStream.range(0, h.vertexCount()).toArray());
    boolean complete = true;
    while (!parts.isEmpty()) {
      try {
        search.split(parts.pop()).forEach(parts::push);
      } catch (DecisionBudget.Exhausted e) {
        return Decision.UNDECIDED;
      } catch (Stuck stuck) {
        if (stuck.refuted.length > 0) {
          return new Decision.No(() -> stuck.refuted);
        }
        complete = false;
      }
    }
    if (!complete) {
      return Decision.UNDECIDED;
    }
    Network tree = new ClusterSystem(h.vertexCount(), search.clusters).hasseDiagram(h.coloring());
    if (!explains(tree, h)) {
      throw new IllegalStateException("The tree found does not explain the graph.");
    }
    return new Decision.Yes(() -> tree);
  }

  /** Adds the clusters at the top of a tree on these genes, and gives the parts left to solve. */
  private List<int[]> split(int[] genes) {
    if (genes.length < 2) {
      return List.of();
    }
    List<int[]> parts = components(genes, true);
    if (parts.size() > 1) {
      long colors = colors(genes);
      int[] full =
          parts.stream()
              .filter(part -> colors(part) == colors)
              .findFirst()
              .orElseThrow(() -> new Stuck(genes));
      parts.remove(full);
      parts.add(0, full);
      return chain(parts);
    }
    parts = components(genes, false);
    if (parts.size() > 1) {
      return chain(parts);
    }
    int[] distinct = withoutTwins(genes);
    if (distinct.length < genes.length) {
      return List.of(distinct);
    }
    solve(genes);
    return List.of();
  }

  private long colors(int[] genes) {
    return Arrays.stream(genes).map(x -> color[x]).distinct().count();
  }

  /** Joins the parts in a caterpillar, the first one lowest. */
  private List<int[]> chain(List<int[]> parts) {
    BitSet below = new BitSet();
    for (int[] part : parts) {
      BitSet own = cluster(Arrays.stream(part));
      below.or(own);
      clusters.add(own);
      clusters.add((BitSet) below.clone());
    }
    return parts;
  }

  private BitSet cluster(IntStream genes) {
    BitSet all = new BitSet();
    genes.forEach(x -> all.or(standsFor[x]));
    return all;
  }

  /** The components of the graph on these genes, or of its complement, each ascending. */
  private List<int[]> components(int[] genes, boolean byEdges) {
    List<int[]> components = new ArrayList<>();
    BitSet left = ClusterSystem.setOf(genes);
    while (!left.isEmpty()) {
      IntArrayList reached = IntArrayList.of(left.nextSetBit(0));
      left.clear(reached.getInt(0));
      for (int at = 0; at < reached.size(); at++) {
        int[] row = rows[reached.getInt(at)];
        budget.spend(row.length + rows.length / Long.SIZE);
        BitSet next = ClusterSystem.setOf(row);
        next.and(left);
        if (!byEdges) {
          next.xor(left);
        }
        left.andNot(next);
        next.stream().forEach(reached::add);
      }
      components.add(reached.intStream().sorted().toArray());
    }
    return components;
  }

  /** One of the genes of each color and neighborhood. The others form a caterpillar with it. */
  private int[] withoutTwins(int[] genes) {
    record Place(int color, BitSet neighbors) {}
    BitSet among = ClusterSystem.setOf(genes);
    Map<Place, Integer> first = new LinkedHashMap<>();
    for (int x : genes) {
      BitSet neighbors = ClusterSystem.setOf(rows[x]);
      neighbors.and(among);
      Integer twin = first.putIfAbsent(new Place(color[x], neighbors), x);
      if (twin != null) {
        standsFor[twin] = cluster(IntStream.of(twin, x));
        clusters.add(standsFor[twin]);
      }
    }
    return first.values().stream().mapToInt(Integer::intValue).toArray();
  }

  private void solve(int[] genes) {
    int n = genes.length;
    if (!budget.affordsClauses(Math.pow(n, 4))) {
      throw new Stuck();
    }
    Formula formula = new Formula();
    int[][][] triple = triples(formula, n);
    for (int x = 0; x < n; x++) {
      for (int y = 0; y < x; y++) {
        if (color[genes[x]] != color[genes[y]]) {
          int beaten =
              formula.or(
                  IntStream.concat(rivals(genes, triple, x, y), rivals(genes, triple, y, x)));
          formula.require(Arrays.binarySearch(rows[genes[x]], genes[y]) >= 0 ? -beaten : beaten);
        }
      }
    }
    Formula.Answer answer = budget.solve(formula);
    if (answer != Formula.Answer.YES) {
      throw answer == Formula.Answer.NO ? new Stuck(genes) : new Stuck();
    }
    for (int x = 0; x < n; x++) {
      for (int y = 0; y < x; y++) {
        int[] outside = triple[x][y];
        clusters.add(
            cluster(
                IntStream.range(0, n).filter(z -> !formula.holds(outside[z])).map(z -> genes[z])));
      }
    }
  }

  /** For each gene z of the color of y, the literal of x z | y. */
  private IntStream rivals(int[] genes, int[][][] triple, int x, int y) {
    return IntStream.range(0, genes.length)
        .filter(z -> z != y && color[genes[z]] == color[genes[y]])
        .map(z -> triple[x][z][y]);
  }

  /** The literals of x y | z, required to be those of a tree. */
  private int[][][] triples(Formula formula, int n) {
    int[][][] triple = new int[n][n][n];
    for (int x = 0; x < n; x++) {
      for (int y = 0; y < x; y++) {
        for (int z = 0; z < n; z++) {
          triple[x][y][z] = triple[y][x][z] = z == x || z == y ? Formula.FALSE : formula.variable();
        }
      }
    }
    for (int x = 0; x < n; x++) {
      for (int y = 0; y < n; y++) {
        for (int z = 0; z < n; z++) {
          if (x == y || x == z || y == z) {
            continue;
          }
          formula.require(-triple[x][y][z], -triple[x][z][y]);
          if (binary) {
            formula.require(triple[x][y][z], triple[x][z][y], triple[y][z][x]);
          }
          for (int w = 0; w < n; w++) {
            if (w != x && w != y && w != z) {
              formula.require(-triple[x][y][z], triple[x][y][w], triple[x][w][z]);
            }
          }
        }
      }
    }
    return triple;
  }
}
