package org.bmgsh.explain.internal.sat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bmgsh.explain.Explainer;
import org.bmgsh.explain.Explanations;
import org.bmgsh.explain.Minima;
import org.bmgsh.explain.Objective;
import org.bmgsh.explain.Rounds;
import org.bmgsh.explain.internal.sat.BruteForce.Size;
import org.bmgsh.generate.Family;
import org.bmgsh.generate.Generators;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Isomorphism;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.match.BestMatches;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.internal.restricted.Decision;
import org.bmgsh.recognize.internal.restricted.ReciprocalTrees;
import org.bmgsh.testing.Oracle;
import org.bmgsh.testing.Samples;
import org.bmgsh.testing.TreeOracle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MinimaTest {
  private static final Coloring GENES = Coloring.ofSizes(2, 2);
  private static final int MOST_INNER = 5;

  private record Question(Structure given, Matching matching, Objective measure) {}

  /** The networks of the least cost so far, each as nested sets of genes. */
  private record Best(long cost, Set<Object> networks) {}

  /** The brute force has all networks of up to 11 arcs, and all with up to 2 reticulations. */
  @Test
  void everyMinimumOfDigraphsAndGraphsAgreesWithBruteForce() {
    Map<Question, Best> minima = new LinkedHashMap<>();
    Map<Set<Arc>, ColoredDigraph> digraphs = new HashMap<>();
    BruteForce unused =
        new BruteForce(
            GENES,
            MOST_INNER,
            (strict, weak, size, children) -> {
              for (Matching matching : size.arcs() > 13 ? new Matching[0] : Matching.values()) {
                ColoredDigraph g =
                    digraphs.computeIfAbsent(
                        matching == Matching.WEAK ? weak : strict,
                        arcs -> ColoredDigraph.of(GENES, arcs));
                for (Structure given : List.of(g, g.reciprocalPart())) {
                  for (Objective measure : Objective.values()) {
                    long cost = cost(measure, size);
                    Best best =
                        minima.merge(
                            new Question(given, matching, measure),
                            new Best(cost, new HashSet<>()),
                            (old, now) -> old.cost <= cost ? old : now);
                    if (best.cost == cost) {
                      best.networks.add(nested(children, children.length - 1));
                    }
                  }
                }
              }
            });
    Set<Object> asked = new HashSet<>();
    minima.forEach(
        (question, best) -> {
          boolean certain =
              switch (question.measure) {
                case INNER -> best.cost % 100 < 13;
                case ARCS -> best.cost <= 2 * MOST_INNER + 1;
                case RETICULATIONS -> best.cost < 300;
              };
          if (certain
              && asked.add(
                  List.of(
                      Isomorphism.key(question.given, Isomorphism.Rename.COLORS),
                      question.matching,
                      question.measure))) {
            Minima found =
                Explainer.of(question.given)
                    .by(question.matching)
                    .effort(0.05)
                    .exact(question.measure, true, Rounds.all());
            assertThat(found.provedMinimal() && found.complete()).as("%s", question).isTrue();
            assertThat(found.networks().stream().map(n -> nested(n, n.root())))
                .containsExactlyInAnyOrderElementsOf(best.networks);
          }
        });
    assertThat(asked).hasSizeGreaterThan(100);
  }

  @Test
  void moreInnerVerticesCanSaveArcs() {
    Explainer r = Explainer.of(Samples.digraph("a1 a2 b1 b2", "a1>b1 a1>b2"));
    assertThat(r.exact(Objective.INNER, false, Rounds.all()).network().edgeCount()).isEqualTo(17);
    Minima fewest = r.exact(Objective.ARCS, false, Rounds.all());
    assertThat(fewest.provedMinimal()).isTrue();
    assertThat(fewest.bound()).isEqualTo(16);
    for (double effort : new double[] {0, 0.0005, 0.002}) {
      Minima brief = r.effort(effort).exact(Objective.ARCS, true, Rounds.all());
      assertThat(brief.bound()).isLessThanOrEqualTo(16);
      assertThat(brief.complete()).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource({"3,3,0", "2,2,1", "2,2,2", "4,1,1"})
  void aGraphHasATreeIffSomeTreeHasItsEdges(int a, int b, int c) {
    Coloring genes = c == 0 ? Coloring.ofSizes(a, b) : Coloring.ofSizes(a, b, c);
    Set<ColoredGraph> ofTrees = new HashSet<>();
    Set<ColoredGraph> ofBinaryTrees = new HashSet<>();
    for (Set<Set<String>> clusters : TreeOracle.trees(genes.vertices())) {
      Network tree = TreeOracle.network(genes, clusters);
      ColoredGraph h = ColoredDigraph.of(genes, Oracle.bmgOf(tree)).reciprocalPart();
      ofTrees.add(h);
      if (tree.vertexCount() == 2 * genes.size() - 1) {
        ofBinaryTrees.add(h);
      }
    }
    for (ColoredGraph h : Family.rbmgs(genes).upToIsomorphism().stream().toList()) {
      assertThat(ReciprocalTrees.of(h, false, 1))
          .isInstanceOf(ofTrees.contains(h) ? Decision.Yes.class : Decision.No.class);
      assertThat(ReciprocalTrees.of(h, true, 1))
          .isInstanceOf(ofBinaryTrees.contains(h) ? Decision.Yes.class : Decision.No.class);
    }
  }

  @Test
  void theGraphOfALargeTreeHasATree() {
    for (int seed = 0; seed < 5; seed++) {
      ColoredGraph h = BestMatches.bmg(Generators.tree(100, 3 + seed, seed)).reciprocalPart();
      Network tree = Explanations.tree(Explainer.of(h).treeDigraph());
      assertThat(Explanations.verify(tree, h).holds()).isTrue();
    }
  }

  private static long cost(Objective measure, Size size) {
    return switch (measure) {
      case INNER -> 100L * size.inner() + size.arcs();
      case ARCS -> size.arcs();
      case RETICULATIONS -> 100 * (size.arcs() - size.inner() - GENES.size() + 1) + size.arcs();
    };
  }

  private static Object nested(int[] children, int v) {
    return v < GENES.size()
        ? GENES.vertices().get(v)
        : IntStream.range(0, v)
            .filter(w -> (children[v] >> w & 1) == 1)
            .mapToObj(w -> nested(children, w))
            .collect(Collectors.toSet());
  }

  private static Object nested(Network n, String v) {
    return n.isLeaf(v)
        ? v
        : n.children(v).stream().map(w -> nested(n, w)).collect(Collectors.toSet());
  }
}
