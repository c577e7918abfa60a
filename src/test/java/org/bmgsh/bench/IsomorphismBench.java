package org.bmgsh.bench;

import java.util.Arrays;
import org.bmgsh.explain.Explanations;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Isomorphism;
import org.bmgsh.graph.Isomorphism.Rename;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.recognize.Interval;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Finding the renaming between a network and its canonical form, with all names free. */
@State(Scope.Benchmark)
public class IsomorphismBench {
  /** "bop", with the colors and the genes of each; or a network of {@link Inputs}. */
  @Param("bop 2 25")
  public String input;

  private Network network;
  private Structure renamed;

  @Setup
  public void prepare() {
    String[] words = input.split(" ", -1);
    if (words[0].equals("bop")) {
      int[] sizes = new int[Integer.parseInt(words[1])];
      Arrays.fill(sizes, Integer.parseInt(words[2]));
      network = Explanations.bop(Interval.ofBmgs(Coloring.ofSizes(sizes)).greatest());
    } else {
      network = Inputs.network(input);
    }
    renamed = Isomorphism.canonical(network, Rename.COLORS);
  }

  @Benchmark
  public Object between() {
    return Isomorphism.between(network, renamed, Rename.COLORS).orElseThrow();
  }
}
