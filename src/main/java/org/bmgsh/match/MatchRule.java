package org.bmgsh.match;

import java.util.List;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;

/**
 * A matching: it says which pairs of genes of a network match. The paper's two are the constants of
 * {@link Matching}. No theorem about those is assumed for any other.
 *
 * <p>A matching needs only a name and a test for one pair. It is called on several threads at once.
 */
public interface MatchRule extends Notion {
  /** The test for one pair. */
  @FunctionalInterface
  interface PairTest {
    /** Whether y is a match of x. They are leaves of different colors. */
    boolean matches(Network network, String x, String y);
  }

  /** The matching with this name and test. */
  static MatchRule of(String name, PairTest test) {
    return new TestedMatching(name, test);
  }

  /** Whether y is a match of x. They are leaves of different colors. */
  boolean matches(Network network, String x, String y);

  /** The matches of x in all colors, sorted. */
  default List<String> matchesOf(Network network, String x) {
    BestMatches.leaf(network, x);
    Coloring coloring = network.coloring();
    return Raw.sortedNames(coloring, TestedMatching.row(this, network, Raw.gene(coloring, x)));
  }

  /** The digraph with an arc from each gene to its matches. */
  default ColoredDigraph bmg(Network network) {
    return TestedMatching.digraph(this, network);
  }

  /** Whether y is a match of x, with their LCAs and Q. */
  default Reason why(Network network, String x, String y) {
    Reason strict = BestMatches.why(network, x, y);
    boolean same = strict.sameColor();
    boolean holds = !same && matches(network, x, y);
    return new Reason(x, y, null, holds, strict.color(), same, strict.lca(), strict.q(), List.of());
  }

  /** A noun such as "best match" or "BMG" for this matching: "weak best match". */
  default String qualify(String noun) {
    return id() + " " + noun;
  }
}
