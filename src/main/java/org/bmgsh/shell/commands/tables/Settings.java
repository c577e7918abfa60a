package org.bmgsh.shell.commands.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.text.Words;

/** Every combination of the values that a sweep varies. The last name changes fastest. */
final class Settings {
  private static final int MOST = 1_000_000;
  private static final String NUMBER = "-?\\d{1,18}(?:\\.\\d{1,18})?";
  private static final Pattern RANGE =
      Pattern.compile("(" + NUMBER + ")\\.\\.(" + NUMBER + ")(?::(" + NUMBER + "))?");

  private static final Pattern WHOLE = Pattern.compile("-?\\d{1,18}");
  private static final Pattern DECIMAL =
      Pattern.compile("-?\\d{0,18}\\.?\\d{1,18}(?:[eE]-?\\d{1,2})?");

  private final Map<String, List<String>> values = new LinkedHashMap<>();
  private int count = 1;

  /** Takes the words of {@code --vary}, such as {@code h=0..5} and {@code n=10,20,40}. */
  Settings(List<String> words) {
    for (String word : words) {
      Assignment varied = Assignment.parse("--vary", word, "h=0..5 or n=10,20,40");
      List<String> listed = new ArrayList<>();
      for (String item : varied.value().split(",", -1)) {
        expand(item.strip(), word, listed);
      }
      if (listed.stream().map(Settings::cell).distinct().count() < listed.size()) {
        throw new BmgException("--vary " + word + " has a value twice. --runs repeats a setting.");
      } else if (values.put(varied.name(), listed) != null) {
        throw new BmgException(
            "--vary gives " + varied.name() + " twice. List its values with commas.");
      }
      requireRoom((long) count * listed.size());
      count *= listed.size();
    }
  }

  private static void expand(String item, String word, List<String> listed) {
    Matcher range = RANGE.matcher(item);
    if (!range.matches()) {
      if (item.isEmpty() || item.matches("[-\\d.]*\\.\\.[-\\d.:]*")) {
        throw new BmgException(
            "--vary " + word + " needs values such as 10,20,40 or 0..5 or 0..1:0.25.");
      }
      listed.add(item);
      return;
    }
    BigDecimal first = new BigDecimal(range.group(1));
    BigDecimal last = new BigDecimal(range.group(2));
    BigDecimal step = range.group(3) == null ? BigDecimal.ONE : new BigDecimal(range.group(3));
    if (first.compareTo(last) > 0 || step.signum() <= 0) {
      throw new BmgException("--vary " + word + ": a range must go upwards.");
    } else if (range.group(3) == null && item.replace("..", "").contains(".")) {
      throw new BmgException(
          "--vary " + word + ": a range of decimals needs a step, as in 0..0.5:0.1.");
    }
    for (BigDecimal at = first; at.compareTo(last) <= 0; at = at.add(step)) {
      listed.add(at.stripTrailingZeros().toPlainString());
      requireRoom(listed.size());
    }
  }

  private static void requireRoom(long settings) {
    if (settings > MOST) {
      throw new BmgException("A sweep takes at most " + Words.count(MOST, "setting") + ".");
    }
  }

  List<String> names() {
    return List.copyOf(values.keySet());
  }

  int count() {
    return count;
  }

  /** The values of one setting as they were typed, by name. */
  Map<String, String> get(int index) {
    Map<String, String> setting = new LinkedHashMap<>();
    int stride = count;
    for (Map.Entry<String, List<String>> varied : values.entrySet()) {
      stride /= varied.getValue().size();
      setting.put(
          varied.getKey(), varied.getValue().get(index / stride % varied.getValue().size()));
    }
    return setting;
  }

  /** A typed value as a table holds it: a number if it is one. */
  static Object cell(String value) {
    if (WHOLE.matcher(value).matches()) {
      return Long.valueOf(value);
    }
    return DECIMAL.matcher(value).matches() ? (Object) Double.valueOf(value) : value;
  }
}
