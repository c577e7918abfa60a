package org.bmgsh.bench;

import org.bmgsh.generate.Generators;
import org.bmgsh.graph.Network;
import org.bmgsh.orthology.TreeEdits;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Tries all roots of a random tree of 50 species. */
@State(Scope.Benchmark)
public class GeneTreeBench {
  /** The number of genes. */
  @Param("10000")
  public String input;

  private Network tree;

  @Setup
  public void prepare() {
    tree = Generators.tree(Integer.parseInt(input), 50, 1);
  }

  @Benchmark
  public Object root() {
    return TreeEdits.rootByDuplications(tree);
  }
}
