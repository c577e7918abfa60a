package org.bmgsh.match;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why y is or is not a best match of x.
 *
 * @param matching null for a {@link MatchRule} other than the paper's two, which has no defeats
 * @param holds whether it is one
 * @param color the color of y
 * @param sameColor whether x has that color too, which rules a match out; Q is then left empty
 * @param lca LCA(x, y), sorted
 * @param q Q(x, σ(y)), sorted
 * @param defeats for each LCA outside Q what beats it
 */
public record Reason(
    String x,
    String y,
    @Nullable Matching matching,
    boolean holds,
    String color,
    boolean sameColor,
    List<String> lca,
    List<String> q,
    List<Defeat> defeats) {

  /**
   * The paper's u ≺ v.
   *
   * @param lca v, an LCA of x and y
   * @param rival y', another gene of y's color
   * @param lower u, an LCA of x and y' that lies in Q and strictly below v
   */
  public record Defeat(String lca, String rival, String lower) {}
}
