package org.bmgsh.io.internal.hits;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.io.internal.scores.Measure;

/**
 * Counts the hits between two genes that are weak enough to be chance. A hit is judged by its
 * e-value. One without is judged by its score: a search of a query of m residues against n expects
 * m n / 2^S chance hits of S bits, and a protein is taken to have 300 residues.
 */
public final class ChanceHits {
  /** The e-value above which a hit is suspect, and DIAMOND's default limit. */
  public static final double USUAL_LIMIT = 1e-3;

  private static final double RESIDUES = 300;

  /** Some hit of a real search has so many bits. If none has, the scores may be on any scale. */
  private static final int STRONG = 100;

  private static final int MOST_BITS = 1_200;

  private final double limit;
  private final boolean leavesOut;
  private long byEValue;

  /** For each whole number of bits how many hits without an e-value have it. */
  private final long[] byBits = new long[MOST_BITS + 1];

  private double greatest;

  /** Leaves out the hits above a limit; if that is NaN, it only warns of those above the usual. */
  ChanceHits(double maxEValue) {
    leavesOut = !Double.isNaN(maxEValue);
    limit = leavesOut ? Math.min(maxEValue, Double.MAX_VALUE) : USUAL_LIMIT;
  }

  /** An e-value below 10 to the minus this is surely within the limit. */
  int safeDigits() {
    return (int) Math.min(Math.ceil(-Math.log10(limit)) + 1, 1_000);
  }

  /** Counts a hit, and tells whether it is kept for now. Its e-value is NaN if it has none. */
  boolean admit(boolean self, double eValue, double merit, Measure measure) {
    if (Double.isNaN(eValue) && measure.isScore()) {
      greatest = Math.max(greatest, merit);
      byBits[(int) Math.max(0, Math.min(merit, MOST_BITS))] += self || merit <= 0 ? 0 : 1;
    } else if (eValue > limit && !self) {
      byEValue++;
      return !leavesOut;
    }
    return true;
  }

  private int leastBits(int genes) {
    double bits = Math.log(RESIDUES * RESIDUES * genes / limit) / Math.log(2);
    return greatest < STRONG ? 0 : (int) Math.max(0, Math.min(Math.round(bits), MOST_BITS));
  }

  /** The score below which a hit without an e-value is left out, among so many genes. */
  public int leastKept(int genes) {
    return leavesOut ? leastBits(genes) : 0;
  }

  /** The number of hits that are left out. */
  public long leftOut(int genes) {
    return leavesOut ? byEValue + byScore(genes) : 0;
  }

  private long byScore(int genes) {
    return Arrays.stream(byBits, 0, leastBits(genes)).sum();
  }

  /** What was found, in sentences for the user. */
  List<String> warnings(int genes) {
    String shown = BigDecimal.valueOf(limit).stripTrailingZeros().toString().replace('E', 'e');
    List<String> warnings = new ArrayList<>();
    if (byEValue > 0) {
      warnings.add(say(byEValue, "an e-value above " + shown));
    }
    if (byScore(genes) > 0) {
      warnings.add(
          say(byScore(genes), "a score below " + leastBits(genes) + " bits")
              + " The table has no e-values, and that score stands for one of about "
              + shown
              + ".");
    } else if (leavesOut && greatest > 0 && greatest < STRONG) {
      warnings.add(
          "The table has no e-values, and no score high enough to be surely in bits. So chance hits"
              + " are not left out.");
    }
    return warnings;
  }

  private String say(long count, String mark) {
    String hits = Words.count(count, "hit") + " with " + mark;
    return leavesOut
        ? "Left out " + hits + ", as likely to be chance. --max-evalue sets the limit."
        : "There "
            + (count == 1 ? "is " : "are ")
            + hits
            + ". Such hits may be chance, and can make best matches of unrelated genes. `infer`"
            + " leaves them out.";
  }
}
