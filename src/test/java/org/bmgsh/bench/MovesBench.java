package org.bmgsh.bench;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.bmgsh.explain.Explanations;
import org.bmgsh.explore.Move;
import org.bmgsh.explore.MoveTable;
import org.bmgsh.explore.Rewriting;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Network;
import org.bmgsh.match.BestMatches;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** All default moves of Algorithm 1's network, beside one BMG for one of them. */
@State(Scope.Benchmark)
public class MovesBench {
  /** The network whose BMG is explained. */
  @Param("random 20 4 3")
  public String input;

  private final Random random = new Random(1);
  private Network network;
  private ColoredDigraph g;
  private List<Move> all;

  @Setup
  public void prepare() {
    g = BestMatches.bmg(Inputs.network(input));
    network = Explanations.bop(g);
    MoveTable table = moves();
    all = Stream.concat(table.keeps().stream(), table.breaks().stream()).toList();
  }

  /** How many moves an input has. */
  static long cases(String input) {
    MovesBench bench = new MovesBench();
    bench.input = input;
    bench.prepare();
    return bench.all.size();
  }

  @Benchmark
  public MoveTable moves() {
    return Rewriting.standard().moves(network);
  }

  /** One move, chosen at random: the edit, and then the whole BMG again. */
  @Benchmark
  public boolean recomputeOne() {
    return BestMatches.bmg(all.get(random.nextInt(all.size())).applyTo(network)).equals(g);
  }
}
