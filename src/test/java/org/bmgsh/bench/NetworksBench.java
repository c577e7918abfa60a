package org.bmgsh.bench;

import java.util.List;
import org.bmgsh.generate.NetworkFamily;
import org.bmgsh.generate.Search;
import org.bmgsh.graph.Coloring;
import org.bmgsh.match.BestMatches;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.NetworkClass;
import org.bmgsh.recognize.NetworkRule;
import org.openjdk.jmh.annotations.Benchmark;

/** The 496,710 binary tree-child networks on five leaves. */
public class NetworksBench {
  private static final NetworkRule WITHIN =
      NetworkRule.allOf(List.of(NetworkClass.BINARY, NetworkClass.TREE_CHILD));

  @Benchmark
  public long census() {
    long count = NetworkFamily.of(Coloring.ofSizes(3, 2), WITHIN).count();
    if (count != 496_710) {
      throw new IllegalStateException("The census gives " + count + " networks.");
    }
    return count;
  }

  /** No network has a strict match that is not a weak one, so the search goes through all. */
  @Benchmark
  public Object search() {
    return Search.networks(WITHIN)
        .withSizes(3, 2)
        .first(n -> BestMatches.bmg(n).edgeCount() > BestMatches.bmg(n, Matching.WEAK).edgeCount());
  }
}
