package org.bmgsh.orthology.internal.trees;

import java.math.BigDecimal;
import java.math.MathContext;
import org.bmgsh.graph.Branch;
import org.jspecify.annotations.Nullable;

/**
 * What belongs to an arc of a tree whichever way it points. Lengths are added and divided as
 * decimals, so the distance between two genes stays what the file said.
 *
 * @param label the support, where a file wrote it as the label of the arc's lower end
 */
record Stem(Branch branch, String label) {
  static final Stem NONE = new Stem(Branch.NONE, "");

  private static final MathContext SHARE = new MathContext(9);

  /** Beyond this many digits before or after the point, a length is not calculated with. */
  private static final int MOST_DIGITS = 400;

  @Nullable BigDecimal length() {
    try {
      BigDecimal length = branch.length().isEmpty() ? null : new BigDecimal(branch.length());
      return length == null || Math.abs((long) length.scale()) > MOST_DIGITS ? null : length;
    } catch (NumberFormatException e) {
      return null;
    }
  }

  /** The length for choosing a root, in which a missing or negative one counts as 0. */
  double weight() {
    BigDecimal length = length();
    return length == null ? 0 : Math.max(0, length.doubleValue());
  }

  /** This arc, as long as it and another together. */
  Stem plus(Stem other) {
    String sum = other.branch.joinedWith(branch).length();
    return withLength(
        !sum.isEmpty() ? sum : branch.length().isEmpty() ? other.branch.length() : branch.length());
  }

  /** The one arc that two arcs make when the root between them goes. They show the same split. */
  Stem joined(Stem other) {
    boolean supported = !label.isEmpty() || !branch.support().isEmpty();
    return supported ? plus(other) : other.plus(this);
  }

  /** The part of this arc that is about so long. */
  Stem part(double wanted) {
    BigDecimal whole = length();
    return whole == null || whole.signum() <= 0
        ? this
        : withLength(
            BigDecimal.valueOf(wanted)
                .round(SHARE)
                .stripTrailingZeros()
                .min(whole)
                .toPlainString());
  }

  /** What is left of this arc without a part of it. */
  Stem rest(Stem part) {
    BigDecimal whole = length();
    BigDecimal taken = part.length();
    return whole == null || taken == null
        ? this
        : withLength(whole.subtract(taken).toPlainString());
  }

  Stem withoutSupport() {
    return new Stem(new Branch(branch.length(), "", branch.probability()), "");
  }

  private Stem withLength(String length) {
    return new Stem(new Branch(length, branch.support(), branch.probability()), label);
  }
}
