package org.bmgsh.shell.output;

import java.util.Collection;
import java.util.List;

/**
 * Text around a list, such as "LCA(x, y) = {u, v}". The items are joined by commas when it is
 * shown, as many as there is room for.
 */
public record Phrase(String before, Collection<?> items, String after) {
  /** Text without a list. */
  public static Phrase of(String text) {
    return new Phrase(text, List.of(), "");
  }

  /** Text that ends in a list. */
  public static Phrase of(String before, Collection<?> items) {
    return new Phrase(before, items, "");
  }

  /** This phrase after some more text. */
  public Phrase behind(String start) {
    return new Phrase(start + before, items, after);
  }
}
