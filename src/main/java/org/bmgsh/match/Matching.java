package org.bmgsh.match;

import java.util.List;
import java.util.Locale;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Network;

/** The two notions of a best match. On trees they agree. */
public enum Matching implements MatchRule {
  /** Every LCA of x and y lies in Q(x, σ(y)). */
  STRICT,
  /** Some LCA of x and y lies in Q(x, σ(y)). */
  WEAK;

  @Override
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public boolean runsUnasked() {
    return true;
  }

  @Override
  public boolean matches(Network network, String x, String y) {
    return why(network, x, y).holds();
  }

  @Override
  public List<String> matchesOf(Network network, String x) {
    return BestMatches.of(network, x, this);
  }

  @Override
  public ColoredDigraph bmg(Network network) {
    return BestMatches.bmg(network, this);
  }

  @Override
  public Reason why(Network network, String x, String y) {
    return BestMatches.why(network, x, y, this);
  }

  @Override
  public String qualify(String noun) {
    return this == STRICT ? noun : MatchRule.super.qualify(noun);
  }
}
