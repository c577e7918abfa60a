package org.bmgsh.explain.internal.sat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bmgsh.explain.Checks;
import org.bmgsh.explain.Explanations;
import org.bmgsh.explain.Minima;
import org.bmgsh.explain.Minimization;
import org.bmgsh.explain.Objective;
import org.bmgsh.explain.Restriction;
import org.bmgsh.explain.internal.construct.BinaryConstruction;
import org.bmgsh.explain.internal.model.IndexedNetwork;
import org.bmgsh.explain.internal.model.RequiredMatches;
import org.bmgsh.explain.internal.sat.BruteForce.Size;
import org.bmgsh.generate.Family;
import org.bmgsh.generate.Generators;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.match.BestMatches;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.GraphClass;
import org.bmgsh.recognize.NetworkClass;
import org.bmgsh.recognize.NetworkShape;
import org.bmgsh.recognize.internal.sat.Formula;
import org.bmgsh.testing.AllNetworks;
import org.bmgsh.testing.ClassSamples;
import org.bmgsh.testing.Oracle;
import org.bmgsh.testing.Samples;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ExactSearchTest {
  private static final Map<List<Object>, BruteForce> TABLES = new ConcurrentHashMap<>();

  /**
   * Starts from a construction, so that the solver has to find the minimum, not just confirm it.
   */
  @ParameterizedTest
  @CsvSource({"2,1,0,4", "3,1,0,5", "2,1,1,5", "2,2,0,5", "3,2,0,4", "2,2,1,4"})
  void agreesWithBruteForce(int a, int b, int c, int mostInner) {
    Coloring coloring = c == 0 ? Coloring.ofSizes(a, b) : Coloring.ofSizes(a, b, c);
    BruteForce all = bruteForce(coloring, mostInner);
    for (Matching matching : Matching.values()) {
      Map<Set<Arc>, Size> smallest = matching == Matching.WEAK ? all.weak : all.strict;
      List<ColoredDigraph> digraphs =
          coloring.size() < 5
              ? Checks.explainable(coloring, matching)
              : smallest.keySet().stream().map(arcs -> ColoredDigraph.of(coloring, arcs)).toList();
      for (int i = 0; i < digraphs.size(); i += coloring.size() < 5 ? 1 : digraphs.size() / 20) {
        ColoredDigraph g = digraphs.get(i);
        IndexedNetwork start =
            IndexedNetwork.of(Checks.construction(g, matching), coloring).unnamed();
        Minimization found = from(start, new RequiredMatches(g, matching, false), null);
        Checks.assertExplains(found.network(), g, matching);
        assertMinimal(found, smallest.get(Oracle.arcsOf(g)), mostInner);
      }
    }
  }

  @Test
  void uniqueLcasAgreeWithBruteForce() {
    for (Coloring coloring : List.of(Coloring.ofSizes(2, 2), Coloring.ofSizes(2, 1, 1))) {
      BruteForce all = bruteForce(coloring, 5);
      for (ColoredDigraph g : Checks.explainable(coloring, Matching.STRICT)) {
        Size expected = all.uniqueLca.get(Oracle.arcsOf(g));
        Minimization found;
        try {
          found = Explanations.exactWithUniqueLcas(g);
        } catch (BmgException e) {
          assertThat(e).hasMessageStartingWith("No network");
          assertThat(expected).isNull();
          continue;
        }
        assertMinimal(found, expected, 5);
        assertUniqueLcas(found.network(), g);
      }
    }
  }

  /** The search confirms the minimum, and the formula on its own finds a network of that size. */
  @ParameterizedTest
  @EnumSource(names = {"GALLED_TREE", "TREE_CHILD"})
  void normalNetworksAgreeWithBruteForce(GraphClass asked) {
    Coloring coloring = Coloring.ofSizes(3, 2);
    AllNetworks all = AllNetworks.of(coloring, asked);
    NetworkClass within = NetworkClass.valueOf(asked.name());
    for (ColoredDigraph g :
        Family.bmgs(coloring).upToIsomorphism().filter(all::explains).stream().toList()) {
      Minimization found = Restriction.valueOf(asked.name()).exact(g, 0.05);
      int fewest = all.smallest.get(AllNetworks.code(g));
      assertMinimal(found, new Size(fewest / 100, fewest % 100), 0);
      RequiredMatches goal = new RequiredMatches(g, Matching.STRICT, false);
      OrderEncoding encoding = new OrderEncoding(goal, within, fewest / 100, false);
      assertThat(encoding.formula.solve(Long.MAX_VALUE)).isEqualTo(Formula.Answer.YES);
      Network solved = encoding.solution().toNetwork(coloring);
      Checks.assertExplains(solved, g, Matching.STRICT);
      assertThat(NetworkShape.of(solved).is(within)).isTrue();
    }
  }

  @Test
  void binaryNetworksAgreeWithBruteForce() {
    Coloring coloring = Coloring.ofSizes(2, 2);
    Map<Set<Arc>, Size> unsplit = bruteForce(coloring, 5).twoChildren;
    for (ColoredDigraph g : Family.bmgs(coloring).upToIsomorphism().stream().toList()) {
      Size least = unsplit.get(Oracle.arcsOf(g));
      if (least != null) {
        IndexedNetwork start = BinaryConstruction.of(g);
        RequiredMatches goal = new RequiredMatches(g, Matching.STRICT, false);
        int reticulations = least.inner() - 3;
        Minimization found =
            reticulations == 0
                ? Restriction.BINARY.exact(g, 1)
                : from(start, goal, NetworkClass.BINARY);
        assertMinimal(found, new Size(3 + 2 * reticulations, 6 + 3L * reticulations), 0);
        assertThat(NetworkShape.of(found.network()).is(NetworkClass.BINARY)).isTrue();
      }
    }
  }

  @Property(tries = 80, seed = "3")
  void findsUniqueLcasWheneverSomeNetworkHasThem(@ForAll long seed) {
    Network network = Samples.network(seed, 6, 2, 3);
    if (hasUniqueLcas(network)) {
      ColoredDigraph g = Checks.digraph(network, Matching.STRICT);
      Minimization found = Explanations.exactWithUniqueLcas(g);
      assertUniqueLcas(found.network(), g);
      assertThat(found.innerVertices()).isLessThanOrEqualTo(network.vertexCount() - 6);
    }
  }

  @Test
  void boundsStayTrueWhenTheBudgetRunsOut() {
    int unproved = 0;
    for (int seed = 0; seed < 3; seed++) {
      ColoredDigraph g = Generators.bmg(Coloring.ofSizes(3, 3), seed);
      Minimization truth = Explanations.exact(g);
      assertThat(truth.provedMinimal()).isTrue();
      for (double effort : new double[] {0, 0.0002, 0.001, 0.003}) {
        Minimization found = Explanations.exact(g, Matching.STRICT, effort);
        Checks.assertExplains(found.network(), g, Matching.STRICT);
        assertThat(found.innerVertexBound()).isLessThanOrEqualTo(truth.innerVertices());
        assertThat(found.arcBound()).isLessThanOrEqualTo(truth.network().edgeCount());
        assertThat(Explanations.exact(g, Matching.STRICT, effort)).isEqualTo(found);
        unproved += found.provedMinimal() ? 0 : 1;
      }
    }
    assertThat(unproved).isGreaterThan(3);
  }

  @Test
  void aLargeDigraphGetsAnExplanationAndNoProof() {
    ColoredDigraph g = BestMatches.bmg(Generators.network(400, 5, 40, 1));
    Minimization found = Explanations.exact(g, Matching.STRICT, 0.001);
    assertThat(found.provedMinimal()).isFalse();
    assertThat(found.innerVertexBound()).isEqualTo(2);
    assertThat(BestMatches.bmg(found.network())).isEqualTo(g);
  }

  @Test
  void aLargeDigraphGetsUniqueLcasAndNoProof() {
    ColoredDigraph g = BestMatches.bmg(ClassSamples.network(NetworkClass.UNIQUE_LCA, 40, 3, 8, 1));
    Minimization found = Explanations.exactWithUniqueLcas(g, 0.001);
    assertThat(found.provedMinimal()).isFalse();
    assertUniqueLcas(found.network(), g);
  }

  @Test
  void someWeakBmgsHaveNoNetworkWithUniqueLcas() {
    ColoredDigraph g = Samples.digraph("a1 a2 b1 b2", "a1>b1 a1>b2 a2>b2 b1>a1 b1>a2 b2>a1");
    Checks.assertExplains(Explanations.weak(g), g, Matching.WEAK);
    assertThatThrownBy(() -> Explanations.exactWithUniqueLcas(g)).hasMessageContaining("any size");
  }

  @Test
  void oneGeneNeedsNoInnerVertexAndOneColorOnlyARoot() {
    for (int genes : new int[] {1, 3}) {
      Minimization found =
          Explanations.exact(ColoredDigraph.of(Coloring.ofSizes(genes), List.of()));
      assertThat(found.provedMinimal()).isTrue();
      assertThat(found.innerVertices()).isEqualTo(genes == 1 ? 0 : 1);
    }
  }

  @Test
  void theSolverCanBeInterrupted() throws InterruptedException {
    RequiredMatches goal = new RequiredMatches(Generators.bmg(12, 3, 1), Matching.STRICT, false);
    Formula formula = new OrderEncoding(goal, null, 20, false).formula;
    Checks.assertStopsWhenInterrupted(() -> formula.solve(Long.MAX_VALUE), "Solver.search");
  }

  private static Minimization from(
      IndexedNetwork start, RequiredMatches goal, @Nullable NetworkClass within) {
    Minima found =
        ExactSearch.from(
            onRound -> start,
            new ExactSearch.Aim(goal, within, Objective.INNER, false),
            1,
            (arcs, result) -> {});
    return new Minimization(found.network(), (int) found.bound(), found.arcBound());
  }

  private static BruteForce bruteForce(Coloring coloring, int mostInner) {
    return TABLES.computeIfAbsent(
        List.of(coloring, mostInner), key -> new BruteForce(coloring, mostInner));
  }

  private static void assertMinimal(Minimization found, @Nullable Size expected, int mostInner) {
    assertThat(found.provedMinimal()).isTrue();
    if (expected == null) {
      assertThat(found.innerVertices()).isGreaterThan(mostInner);
    } else {
      assertThat(new Size(found.innerVertices(), found.network().edgeCount())).isEqualTo(expected);
    }
  }

  private static void assertUniqueLcas(Network network, ColoredDigraph g) {
    Checks.assertExplains(network, g, Matching.STRICT);
    assertThat(hasUniqueLcas(network)).isTrue();
  }

  private static boolean hasUniqueLcas(Network network) {
    Oracle oracle = new Oracle(network);
    return Samples.pairs(network.coloring(), false).stream()
        .allMatch(pair -> oracle.lca(pair.source(), pair.target()).size() == 1);
  }
}
