package org.bmgsh.shell.syntax;

import org.bmgsh.graph.internal.text.Quoting;

/**
 * A word of a command line.
 *
 * @param text its value, without quotes
 * @param start where it starts in its line
 * @param end where it ends, exclusive
 */
public record Word(String text, Type type, int start, int end) {
  /** What a stretch of a line is. */
  public enum Type {
    PLAIN,
    QUOTED,
    /** A quoted word whose quote is never closed. */
    UNCLOSED,
    /** The rest of the line after {@code groovy}. */
    CODE,
    SEPARATOR,
    COMMENT
  }

  /** A word that was not typed. */
  public static Word of(String text) {
    return new Word(text, Type.PLAIN, 0, 0);
  }

  /** Whether this is the given word, typed without quotes. */
  public boolean is(String keyword) {
    return type == Type.PLAIN && text.equals(keyword);
  }

  /** Whether this looks like an option. A quoted word never does. */
  public boolean isOption() {
    return type == Type.PLAIN && text.startsWith("--");
  }

  /** The word as it must be typed. */
  public String typed() {
    return type == Type.CODE || type == Type.PLAIN ? text : quote(text);
  }

  /** A name as it must be typed: in quotes only if it needs them. */
  public static String quote(String name) {
    return Quoting.word(name);
  }
}
