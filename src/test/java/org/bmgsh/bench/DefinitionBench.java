package org.bmgsh.bench;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.bmgsh.generate.Family;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.shell.syntax.Word;
import org.bmgsh.testing.Shell;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A census of the 262,144 digraphs on 3 + 3 genes, by one test in Groovy and in Java. */
@State(Scope.Benchmark)
public class DefinitionBench {
  private record Twins(String groovy, Predicate<ColoredDigraph> java) {}

  static final List<String> NAMES = List.of("even", "sink-free", "bi-transitive");

  private static final Map<String, Twins> TESTS =
      Map.of(
          "even",
          new Twins("g.edgeCount() % 2 == 0", g -> g.edgeCount() % 2 == 0),
          "sink-free",
          new Twins(
              "g.vertices().every { !g.outNeighbors(it).isEmpty() }",
              g -> g.vertices().stream().noneMatch(v -> g.outNeighbors(v).isEmpty())),
          "bi-transitive",
          new Twins(
              "g.arcs().every { a -> g.outNeighbors(a.target()).every { w ->"
                  + " g.outNeighbors(w).every { g.hasArc(a.source(), it) } } }",
              g ->
                  g.arcs().stream()
                      .allMatch(
                          a ->
                              g.outNeighbors(a.target()).stream()
                                  .allMatch(
                                      w ->
                                          g.outNeighbors(w).stream()
                                              .allMatch(z -> g.hasArc(a.source(), z))))));

  @Param("even")
  public String input;

  private GraphRule defined;
  private GraphRule compiled;

  @Setup
  public void prepare() {
    Twins test = TESTS.get(input);
    Shell shell = new Shell();
    shell.run("define class own " + Word.quote(test.groovy));
    defined = shell.session().desk().registry().graphClass("own");
    compiled = GraphRule.of("own", g -> test.java.test((ColoredDigraph) g));
    if (inGroovy() != inJava()) {
      throw new IllegalStateException("The two tests differ.");
    }
  }

  @Benchmark
  public long inGroovy() {
    return Family.of(Coloring.ofSizes(3, 3), defined).count();
  }

  @Benchmark
  public long inJava() {
    return Family.of(Coloring.ofSizes(3, 3), compiled).count();
  }
}
