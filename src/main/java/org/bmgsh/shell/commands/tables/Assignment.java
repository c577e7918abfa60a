package org.bmgsh.shell.commands.tables;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bmgsh.graph.BmgException;

/** A word of the form NAME=VALUE, whose name becomes a column. */
record Assignment(String name, String value) {
  static final String NAME = "\\p{L}[\\p{L}\\p{N}_-]*+";
  private static final Pattern FORM =
      Pattern.compile("(?s)\\s*+(" + NAME + ")\\s*+=(?!=)(.*\\S.*)");

  static Assignment parse(String option, String word, String example) {
    Matcher parts = FORM.matcher(word);
    if (!parts.matches()) {
      throw new BmgException(
          "%s needs a name and a value, such as %s, not %s.".formatted(option, example, word));
    } else if (Sweep.RESERVED.contains(parts.group(1))) {
      throw new BmgException(
          "%s cannot take the name %s, which the table has already."
              .formatted(option, parts.group(1)));
    }
    return new Assignment(parts.group(1), parts.group(2));
  }
}
