package org.bmgsh.graph;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * What a file said about an arc of a network. None of it affects best matches. The values are kept
 * as they were written, and are empty where the file gave none.
 *
 * @param probability the inheritance probability of an arc into a hybrid
 */
public record Branch(String length, String support, String probability) {
  /** A branch about which nothing is known. */
  public static final Branch NONE = new Branch("", "", "");

  /**
   * The one branch that this and the branch below it become when the vertex between them goes. The
   * lengths add up, and the sum is unknown if one is. The lower branch gives the probability, and
   * the support if it has one.
   */
  public Branch joinedWith(Branch lower) {
    return new Branch(
        sum(length, lower.length),
        lower.support.isEmpty() ? support : lower.support,
        lower.probability);
  }

  private static String sum(String a, String b) {
    try {
      return new BigDecimal(a).add(new BigDecimal(b), MathContext.DECIMAL64).toString();
    } catch (NumberFormatException | ArithmeticException e) {
      return "";
    }
  }
}
