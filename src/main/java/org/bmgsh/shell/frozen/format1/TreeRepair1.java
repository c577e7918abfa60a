package org.bmgsh.shell.frozen.format1;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.match.BestMatches;
import org.bmgsh.recognize.internal.conditions.MatchSets;

/**
 * Finds a tree BMG near a digraph; finding the nearest is NP-hard. From a {@link TreeSketch1}, each
 * round picks a wrong pair for every gene that has one, and offers the subtrees between its two
 * genes a {@link Regraft1}. The search is seeded and counts steps, so its result is reproducible.
 */
final class TreeRepair1 {
  private static final long BASE_STEPS = 200_000_000;
  private static final long STEPS_PER_ARC = 100;
  private static final int IDLE_ROUNDS = 30;
  private static final int SMALLEST_WINDOW = 64;

  /** A pair that is an arc of just one of the digraph and the tree's BMG. */
  private record Fault(int x, int y, double costPerFault) {}

  private final ColoredDigraph g;
  private final Random random = new Random(0);
  private final LooseTree1 tree;
  private final Regraft1 regraft;
  private final long patience;
  private long budget;

  private TreeRepair1(ColoredDigraph g, double effort) {
    this.g = g;
    MatchSets sets = new MatchSets(g);
    tree = TreeSketch1.of(sets);
    regraft = new Regraft1(sets, tree, random);
    long size = g.edgeCount() + (long) g.vertexCount() * g.colorCount();
    budget = (long) (effort * (BASE_STEPS + STEPS_PER_ARC * size));
    patience = (long) Math.ceil(effort * IDLE_ROUNDS);
  }

  static ColoredDigraph near(ColoredDigraph g, double effort) {
    return new TreeRepair1(g, effort).search();
  }

  private ColoredDigraph search() {
    long fewest = Long.MAX_VALUE;
    for (long idle = 0; ; idle++) {
      ColoredDigraph explained = BestMatches.bmg(tree.toNetwork(g.coloring()));
      budget -= 4 * (explained.edgeCount() + g.edgeCount());
      List<Fault> faults = new ArrayList<>();
      long edits = findFaults(Raw.rows(explained), faults);
      if (edits < fewest) {
        fewest = edits;
        idle = 0;
      }
      if (edits == 0 || idle == patience || regraft.steps() >= budget) {
        return explained;
      }
      faults.sort(Comparator.comparingDouble(Fault::costPerFault));
      mend(faults);
    }
  }

  /** Picks one fault per gene at random, and counts them all. Arcs within colors are no faults. */
  private long findFaults(int[][] explained, List<Fault> faults) {
    int[] color = Raw.colorIds(g.coloring());
    int[][] wanted = Raw.rows(g);
    IntArrayList wrong = new IntArrayList();
    long edits = 0;
    for (int x = 0; x < wanted.length; x++) {
      Work.checkpoint();
      wrong.clear();
      for (int i = 0, j = 0; i < wanted[x].length || j < explained[x].length; ) {
        int y = i < wanted[x].length ? wanted[x][i] : Integer.MAX_VALUE;
        int z = j < explained[x].length ? explained[x][j] : Integer.MAX_VALUE;
        if (y != z && color[Math.min(y, z)] != color[x]) {
          wrong.add(Math.min(y, z));
        }
        i += y <= z ? 1 : 0;
        j += z <= y ? 1 : 0;
      }
      if (!wrong.isEmpty()) {
        edits += wrong.size();
        int y = wrong.getInt(random.nextInt(wrong.size()));
        faults.add(new Fault(x, y, (double) tree.size(window(x, y)) / wrong.size()));
      }
    }
    return edits;
  }

  private void mend(List<Fault> faults) {
    BitSet offered = new BitSet();
    for (Fault fault : faults) {
      int top = tree.lca(fault.x, fault.y);
      IntArrayList path = new IntArrayList();
      for (int end : new int[] {fault.x, fault.y}) {
        for (int v = end; v != top; v = tree.parent(v)) {
          path.add(v);
        }
      }
      for (int v : path.toIntArray()) {
        if (regraft.steps() >= budget) {
          return;
        }
        // Earlier moves may have dissolved the vertex or made it the root.
        if (!offered.get(v) && tree.size(v) > 0 && tree.parent(v) >= 0) {
          Work.progress("repair", regraft.steps(), budget);
          offered.set(v);
          regraft.move(v, window(tree.parent(v), tree.lca(fault.x, fault.y)));
        }
      }
    }
  }

  /** A subtree with some room around two vertices. */
  private int window(int u, int v) {
    int top = tree.lca(u, v);
    int least = Math.max(SMALLEST_WINDOW, tree.size(top) + 1);
    while (tree.size(top) < least && tree.parent(top) >= 0) {
      top = tree.parent(top);
    }
    return top;
  }
}
