package org.bmgsh.graph.internal.text;

import java.util.regex.Pattern;

/** Support values as tree programs write them: 95, 0.95, or several such as IQ-TREE's 80.1/95. */
public final class Supports {
  private static final String NUMBER = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?+\\d{1,3}+)?+";
  private static final Pattern WRITTEN =
      Pattern.compile("(?:(?:" + NUMBER + ")?+/){0,5}+" + NUMBER);

  private Supports() {}

  public static boolean isSupport(String text) {
    return !text.isEmpty() && WRITTEN.matcher(text).matches();
  }

  /** The value, which of several is the last; NaN if the text is no support. */
  public static double value(String text) {
    return isSupport(text)
        ? Double.parseDouble(text.substring(text.lastIndexOf('/') + 1))
        : Double.NaN;
  }
}
