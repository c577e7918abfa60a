package org.bmgsh.draw.internal.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A range of values with round ticks.
 *
 * @param low the value at the start, or on a logarithmic axis its logarithm
 */
public record Axis(String label, double low, double high, boolean logarithmic, List<Tick> ticks) {
  private static final int MOST_STEPS = 8;

  /** The share of the range that stays free at each end, so that no marker lies on the frame. */
  private static final double PADDING = 0.04;

  /** A value that is named on the axis. */
  public record Tick(double value, String text) {}

  /** How far along the axis a value lies, from 0 to 1. What lies beyond it is put at its end. */
  public double share(double value) {
    double at = !logarithmic ? value : value > 0 ? StrictMath.log10(value) : low;
    return Math.max(0, Math.min(1, (at - low) / (high - low)));
  }

  /** An axis on which the names have the values 0, 1, and so on. */
  static Axis ofNames(String label, List<String> names) {
    List<Tick> ticks =
        IntStream.range(0, names.size()).mapToObj(i -> new Tick(i, names.get(i))).toList();
    return new Axis(label, -0.5, names.size() - 0.5, false, ticks);
  }

  /**
   * An axis that holds some finite values, in steps of 1, 2 or 5 times a power of ten. Whole
   * numbers get whole ticks.
   */
  static Axis linear(String label, double[] values) {
    double least = Arrays.stream(values).min().orElseThrow();
    double most = Arrays.stream(values).max().orElseThrow();
    if (most - least <= 1e-12 * Math.abs(most)) {
      double room =
          least == 0 ? 1 : Math.max(Math.abs(least) / 10, least == Math.rint(least) ? 1 : 0);
      least -= room;
      most += room;
    }
    boolean whole = Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    BigDecimal step = step(Math.max((most - least) / MOST_STEPS, whole ? 1 : 0));
    BigDecimal first = BigDecimal.valueOf(least).divide(step, 0, RoundingMode.FLOOR).multiply(step);
    BigDecimal last = BigDecimal.valueOf(most).divide(step, 0, RoundingMode.CEILING).multiply(step);
    // A tick far beyond the values would leave part of the plot empty.
    double near = step.doubleValue() / 2;
    double low = least - first.doubleValue() <= near ? first.doubleValue() : least;
    double high = last.doubleValue() - most <= near ? last.doubleValue() : most;
    List<Tick> ticks = new ArrayList<>();
    for (BigDecimal tick = first; tick.compareTo(last) <= 0; tick = tick.add(step)) {
      if (tick.doubleValue() >= low && tick.doubleValue() <= high) {
        ticks.add(new Tick(tick.doubleValue(), text(tick, first.abs().max(last.abs()))));
      }
    }
    return padded(label, low, high, false, ticks);
  }

  /**
   * An axis that holds some positive values, with ticks at powers of ten, and at 2 and 5 if few.
   */
  static Axis logarithmic(String label, double[] values) {
    double low = StrictMath.log10(Arrays.stream(values).min().orElseThrow());
    double high = StrictMath.log10(Arrays.stream(values).max().orElseThrow());
    if (high - low < 1) {
      double room = (1 - (high - low)) / 2;
      low -= room;
      high += room;
    }
    int every = (int) Math.ceil((high - low) / MOST_STEPS);
    List<Tick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(low); power <= high + 1; power++) {
      for (int digit : high - low > 3 ? new int[] {1} : new int[] {1, 2, 5}) {
        double at = power + StrictMath.log10(digit);
        double room = PADDING * (high - low);
        if (power % every == 0 && at >= low - room && at <= high + room) {
          BigDecimal tick = BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
          ticks.add(new Tick(tick.doubleValue(), text(tick.stripTrailingZeros(), tick)));
        }
      }
    }
    return padded(label, low, high, true, ticks);
  }

  private static Axis padded(
      String label, double low, double high, boolean logarithmic, List<Tick> ticks) {
    double room = PADDING * (high - low);
    return new Axis(label, low - room, high + room, logarithmic, ticks);
  }

  private static BigDecimal step(double least) {
    int power = (int) Math.floor(StrictMath.log10(least));
    return IntStream.of(1, 2, 5, 10)
        .mapToObj(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(power).stripTrailingZeros())
        .filter(step -> step.doubleValue() >= least * (1 - 1e-9))
        .findFirst()
        .orElseThrow();
  }

  /** In plain digits, unless the largest tick has many zeros. */
  private static String text(BigDecimal tick, BigDecimal largest) {
    if (tick.signum() == 0) {
      return "0";
    }
    boolean plain = largest.doubleValue() < 1e7 && largest.doubleValue() >= 1e-4;
    BigDecimal digits = tick.stripTrailingZeros();
    int power = digits.precision() - digits.scale() - 1;
    return (plain
            ? tick.toPlainString()
            : digits.scaleByPowerOfTen(-power).toPlainString() + "e" + power)
        .replace('-', '−');
  }
}
