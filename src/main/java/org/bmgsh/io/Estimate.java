package org.bmgsh.io;

import java.util.Arrays;
import java.util.Collection;

/**
 * The mean of a sample, with a 95% confidence interval for the mean of what it was drawn from.
 *
 * @param count how many values it has
 * @param mean NaN if there is no value
 * @param low NaN, like {@code high}, if there are too few values for an interval
 */
public record Estimate(int count, double mean, double low, double high) {
  private static final double CONFIDENCE = 0.95;

  /** The point of the normal distribution that has 2.5% above it. */
  private static final double Z = 1.959963984540054;

  /**
   * Of numbers, Student's interval. Of yes and no alone, where true counts as 1, Wilson's interval,
   * which stays between 0 and 1 and has a width even if all answers agree. Any other value is left
   * out.
   */
  public static Estimate of(Collection<?> values) {
    double[] numbers =
        values.stream().mapToDouble(DataTable::number).filter(Double::isFinite).toArray();
    int n = numbers.length;
    double mean = Arrays.stream(numbers).average().orElse(Double.NaN);
    if (n > 0 && values.stream().filter(Boolean.class::isInstance).count() == n) {
      double center = (mean + Z * Z / (2.0 * n)) / (1 + Z * Z / n);
      double half = Z * Math.sqrt(mean * (1 - mean) / n + Z * Z / (4.0 * n * n)) / (1 + Z * Z / n);
      return new Estimate(n, mean, mean == 0 ? 0 : center - half, mean == 1 ? 1 : center + half);
    } else if (n < 2) {
      return new Estimate(n, mean, Double.NaN, Double.NaN);
    }
    double squares = Arrays.stream(numbers).map(x -> (x - mean) * (x - mean)).sum();
    double half = studentBound(n - 1) * Math.sqrt(squares / (n - 1) / n);
    return new Estimate(n, mean, mean - half, mean + half);
  }

  /** The t for which Student's distribution has 95% between -t and t, by bisection on its angle. */
  private static double studentBound(int degrees) {
    double low = 0;
    double high = Math.PI / 2;
    for (int step = 0; step < 50; step++) {
      double middle = (low + high) / 2;
      if (studentMass(degrees, middle) < CONFIDENCE) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Math.sqrt(degrees) * StrictMath.tan(low);
  }

  /** The probability of |T| ≤ √degrees · tan(angle), a finite sum of powers of the cosine. */
  private static double studentMass(int degrees, double angle) {
    double cos = StrictMath.cos(angle);
    boolean odd = degrees % 2 == 1;
    double sum = 0;
    double term = odd ? cos : 1;
    for (int power = degrees % 2; power < degrees - 1; power += 2) {
      sum += term;
      term *= cos * cos * (power + 1) / (power + 2);
    }
    double series = StrictMath.sin(angle) * sum;
    return odd ? 2 / Math.PI * (angle + series) : series;
  }
}
