package org.bmgsh.graph.internal.text;

/** How a name is written as one word of a command line. */
public final class Quoting {
  private Quoting() {}

  /** Whether a character parts words. A no-break space does: it comes with copied commands. */
  public static boolean isSpace(int c) {
    return Character.isWhitespace(c) || c == '\u00a0';
  }

  /** A name as it must be typed: in quotes only if it needs them. */
  public static String word(String name) {
    boolean plain = !name.isEmpty() && "'#-".indexOf(name.charAt(0)) < 0 && !name.equals("groovy");
    for (int i = 0; i < name.length() && plain; i++) {
      char c = name.charAt(i);
      plain = c != '"' && c != ';' && !isSpace(c);
    }
    return plain ? name : '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
