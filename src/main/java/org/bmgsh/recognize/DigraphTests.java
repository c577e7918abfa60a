package org.bmgsh.recognize;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.work.Once;
import org.bmgsh.graph.internal.work.Views;
import org.bmgsh.match.BestMatches;
import org.bmgsh.recognize.internal.conditions.Findings;
import org.bmgsh.recognize.internal.conditions.SicorConditions;
import org.bmgsh.recognize.internal.conditions.WeakConditions;
import org.bmgsh.recognize.internal.normal.TinyNetworks;
import org.bmgsh.recognize.internal.restricted.ClassSearches;
import org.bmgsh.recognize.internal.restricted.Decision;
import org.bmgsh.recognize.internal.tree.TreeClasses;

/**
 * The work that the tests of the {@link GraphClass}es share on one digraph, each part done once.
 */
final class DigraphTests {
  final ColoredDigraph g;
  private final Supplier<TreeClasses> trees;
  private final Supplier<ClassSearches> searches;
  private final Supplier<Findings> weak;

  DigraphTests(ColoredDigraph g, double effort) {
    this.g = g;
    trees = new Once<>(() -> new TreeClasses(g));
    searches = new Once<>(() -> new ClassSearches(g, effort));
    weak = new Once<>(() -> WeakConditions.test(g));
  }

  TreeClasses trees() {
    return trees.get();
  }

  Findings weak() {
    return weak.get();
  }

  /**
   * The verdict for a class that takes a search. The classes above and below are asked first: a
   * tree is a yes, and what is no BMG, or no weak BMG where the class lies in those, is a no.
   */
  Verdict search(GraphClass asked, Function<ClassSearches, Decision> search, Violation.Type type) {
    Findings needed = asked.liesIn(GraphClass.WEAK) ? weak() : SicorConditions.bmg(g);
    if (!needed.none() || g.vertexCount() == 0) {
      return new Verdict(asked, needed);
    } else if (weak().none() && trees().leastResolvedTree().isPresent()) {
      return Verdict.yes(asked, () -> trees().leastResolvedTree().orElseThrow());
    }
    Decision decision = search.apply(searches.get());
    if (decision instanceof Decision.Yes yes) {
      Supplier<Network> network = new Once<>(() -> verified(yes.network().get(), asked));
      // The network for unique LCAs is large, and the tiny ones are asked for by the million.
      if (asked != GraphClass.UNIQUE_LCA && g.vertexCount() > TinyNetworks.MOST_GENES) {
        Network checked = network.get();
        return Verdict.yes(asked, () -> checked);
      }
      return Verdict.yes(asked, network);
    } else if (decision instanceof Decision.No no) {
      Supplier<List<String>> genes =
          new Once<>(() -> Raw.sortedNames(g.coloring(), no.genes().get()));
      return new Verdict(
          asked,
          new Findings(
              1, Views.batches(1, i -> List.of(new Violation(type, genes.get(), "", List.of())))));
    }
    return Verdict.undecided(asked);
  }

  private Network verified(Network network, GraphClass asked) {
    if (!BestMatches.bmg(network).equals(g) || !asked.networks().orElseThrow().contains(network)) {
      throw new IllegalStateException("The network found is no " + asked + " explanation.");
    }
    return network;
  }
}
