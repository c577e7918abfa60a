package org.bmgsh.script;

import static org.bmgsh.script.internal.Abbreviations.gene;

import java.util.List;
import java.util.Set;
import org.bmgsh.explore.ManyObjects;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Difference;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.match.BestMatches;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.match.Reason;
import org.bmgsh.script.internal.ScriptHost;

/** Questions to a network, as its methods. See {@link BestMatches}. */
public final class MatchExtensions {
  private MatchExtensions() {}

  /** {@code n.bmg()}. */
  public static ColoredDigraph bmg(Network self) {
    return BestMatches.bmg(self);
  }

  /** {@code n.bmg(WEAK)}. */
  public static ColoredDigraph bmg(Network self, Matching matching) {
    return BestMatches.bmg(self, matching);
  }

  /** {@code n.bmg('weak')}: by the name of any matching. */
  public static ColoredDigraph bmg(Network self, String matching) {
    return ScriptHost.registry().matching(matching).bmg(self);
  }

  /** {@code n.rbmg('weak')}. */
  public static ColoredGraph rbmg(Network self, String matching) {
    return bmg(self, matching).reciprocalPart();
  }

  /** {@code n.rbmg()}. */
  public static ColoredGraph rbmg(Network self) {
    return BestMatches.rbmg(self);
  }

  /** {@code n.rbmg(WEAK)}. */
  public static ColoredGraph rbmg(Network self, Matching matching) {
    return BestMatches.rbmg(self, matching);
  }

  /** {@code g.rbmg()}: the reciprocal part. */
  public static ColoredGraph rbmg(ColoredDigraph self) {
    return self.reciprocalPart();
  }

  /** {@code n.lca('x', 'y')}. */
  public static List<String> lca(Network self, String x, String y) {
    return BestMatches.lca(self, gene(self, x), gene(self, y));
  }

  /** {@code n.q('x', 'B')}. */
  public static List<String> q(Network self, String x, String color) {
    return BestMatches.q(self, gene(self, x), color);
  }

  /** {@code n.bestMatches('x')}. */
  public static List<String> bestMatches(Network self, String x) {
    return BestMatches.of(self, gene(self, x));
  }

  /** {@code n.bestMatches('x', WEAK)}. */
  public static List<String> bestMatches(Network self, String x, Matching matching) {
    return BestMatches.of(self, gene(self, x), matching);
  }

  /** {@code n.bestMatches('x', 'B')}. A name that is no color of it may be a matching's. */
  public static List<String> bestMatches(Network self, String x, String color) {
    return ScriptHost.registry()
        .find(MatchRule.class, color)
        .filter(matching -> !self.coloring().colors().contains(color))
        .map(matching -> matching.matchesOf(self, gene(self, x)))
        .orElseGet(() -> bestMatches(self, x, color, Matching.STRICT));
  }

  /** {@code n.bestMatches('x', 'B', WEAK)}. */
  public static List<String> bestMatches(Network self, String x, String color, Matching matching) {
    return bestMatches(self, x, color, matching.id());
  }

  /** {@code n.bestMatches('x', 'B', 'weak')}. */
  public static List<String> bestMatches(Network self, String x, String color, String matching) {
    return ScriptHost.registry().matching(matching).matchesOf(self, gene(self, x)).stream()
        .filter(Set.copyOf(self.coloring().verticesOf(color))::contains)
        .toList();
  }

  /** {@code n.why('x', 'y')}. */
  public static Reason why(Network self, String x, String y) {
    return BestMatches.why(self, gene(self, x), gene(self, y));
  }

  /** {@code n.why('x', 'y', WEAK)}. */
  public static Reason why(Network self, String x, String y, Matching matching) {
    return BestMatches.why(self, gene(self, x), gene(self, y), matching);
  }

  /** {@code n.why('x', 'y', 'weak')}. */
  public static Reason why(Network self, String x, String y, String matching) {
    return ScriptHost.registry().matching(matching).why(self, gene(self, x), gene(self, y));
  }

  /** Makes {@code if (n.why('x', 'y'))} ask whether it holds. */
  public static boolean asBoolean(Reason self) {
    return self.holds();
  }

  /** {@code a.diff(b)}. */
  public static Difference diff(Structure self, Structure other) {
    return ManyObjects.diff(self, other);
  }
}
