package org.bmgsh.bench;

import org.bmgsh.explain.Restriction;
import org.bmgsh.generate.Generators;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Network;
import org.bmgsh.match.BestMatches;
import org.bmgsh.testing.Shell;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The classes of a network of over a million vertices, most of them in chains of hybrids. */
@State(Scope.Benchmark)
public class ShapeBench {
  private ColoredDigraph g;
  private Shell shell;

  @Setup
  public void prepare() {
    g = BestMatches.bmg(Generators.network(20_000, 10, 2000, 1));
    shell = new Shell();
    shell.put("b", explain());
  }

  @Benchmark
  public Network explain() {
    return Restriction.BINARY.explain(g);
  }

  @Benchmark
  public Object info() {
    return shell.run("info --on b");
  }
}
