package org.bmgsh.shell.commands.tables;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.bmgsh.graph.BmgException;
import org.bmgsh.recognize.Verdict;
import org.bmgsh.script.internal.GroovyEngine;
import org.jspecify.annotations.Nullable;

/** The Groovy that a sweep asks of each run, compiled once. */
final class Measures {
  private final Map<String, Function<Map<String, Object>, @Nullable Object>> code =
      new LinkedHashMap<>();

  Measures(List<Assignment> measures, GroovyEngine groovy) {
    for (Assignment measure : measures) {
      if (code.put(
              measure.name(), groovy.function(measure.value(), "The measure " + measure.name()))
          != null) {
        throw new BmgException("--measure gives " + measure.name() + " twice. Rename one.");
      }
    }
  }

  List<String> names() {
    return List.copyOf(code.keySet());
  }

  /** The cell of each measure, for a run that has these variables. */
  List<@Nullable Object> of(Map<String, Object> variables) {
    List<@Nullable Object> cells = new ArrayList<>(code.size());
    code.forEach((name, measure) -> cells.add(cell(name, measure.apply(variables))));
    return cells;
  }

  private static @Nullable Object cell(String name, @Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return cell(name, optional.orElse(null));
    } else if (value == null || value instanceof Boolean) {
      return value;
    } else if (value instanceof Number number) {
      return finite(plain(number));
    } else if (value instanceof CharSequence || value instanceof Enum<?>) {
      return value.toString();
    }
    String hint =
        value instanceof Verdict
            ? " Add .holds."
            : value instanceof Collection<?> ? " Add .size()." : "";
    throw new BmgException(
        "The measure %s must give a number, true or false, or a text, and gave a %s.%s"
            .formatted(
                name,
                value instanceof Collection<?> ? "list" : value.getClass().getSimpleName(),
                hint));
  }

  /** A whole number as a Long and any other as a Double, as a file or a log gives them back. */
  static Number plain(Number number) {
    boolean whole =
        number instanceof Integer
            || number instanceof Long
            || number instanceof Short
            || number instanceof Byte
            || (number instanceof BigInteger big && big.bitLength() < Long.SIZE);
    if (whole) {
      return number.longValue();
    }
    return number.doubleValue();
  }

  /** A cell, or nothing in place of a number that is not finite. */
  static @Nullable Object finite(@Nullable Object cell) {
    return cell instanceof Number number && !Double.isFinite(number.doubleValue()) ? null : cell;
  }
}
