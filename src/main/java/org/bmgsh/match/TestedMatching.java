package org.bmgsh.match;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.work.MemoryLimits;
import org.bmgsh.graph.internal.work.Parallel;
import org.bmgsh.graph.internal.work.Work;

/** A matching that is given by its test for one pair, and so is asked about every pair. */
record TestedMatching(String id, MatchRule.PairTest test) implements MatchRule {
  /** Below this many genes, starting threads costs more than it saves. */
  private static final int PARALLEL_FROM = 16;

  @Override
  public boolean matches(Network network, String x, String y) {
    return test.matches(network, x, y);
  }

  static ColoredDigraph digraph(MatchRule rule, Network network) {
    if (network.vertexCount() == 0) {
      return ColoredDigraph.empty();
    }
    Raw.finishedDag(network);
    int[][] rows = new int[network.coloring().size()][];
    AtomicLong arcs = new AtomicLong();
    Parallel.forEach(
        rule.qualify("matches"),
        rows.length,
        rows.length < PARALLEL_FROM ? 1 : Parallel.threads(),
        () ->
            x -> {
              rows[x] = row(rule, network, x);
              MemoryLimits.requireArcs(arcs.addAndGet(rows[x].length), "The digraph of matches");
            });
    return Raw.digraph(network.coloring(), rows);
  }

  /** The matches of a gene, by their indices in the coloring. */
  static int[] row(MatchRule rule, Network network, int x) {
    int[] color = Raw.colorIds(network.coloring());
    List<String> genes = network.coloring().vertices();
    IntList row = new IntArrayList();
    for (int y = 0; y < color.length; y++) {
      Work.checkpoint();
      if (color[x] != color[y] && rule.matches(network, genes.get(x), genes.get(y))) {
        row.add(y);
      }
    }
    return row.toIntArray();
  }

  @Override
  public String toString() {
    return id;
  }
}
