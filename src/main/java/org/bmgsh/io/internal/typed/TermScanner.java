package org.bmgsh.io.internal.typed;

import java.util.HexFormat;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.text.Caret;
import org.bmgsh.graph.internal.text.Visible;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.io.internal.text.InputLimits;
import org.jspecify.annotations.Nullable;

/** Reads the names, arrows and marks of a typed line, and skips the spaces before each. */
final class TermScanner {
  private static final String PUNCTUATION = ",=<>()[];\"";

  private final String text;
  private int at;

  TermScanner(String text) {
    this.text = text;
  }

  /** A name as it must be typed: in double quotes only if it needs them. */
  static String typed(String name) {
    boolean bare =
        !name.isEmpty()
            && "'#-".indexOf(name.charAt(0)) < 0
            && !name.endsWith("-")
            && name.indexOf(':') < 0
            && name.chars().allMatch(TermScanner::isBare)
            && !Arrow.occursIn(name)
            && name.equals(Visible.name(name));
    return bare ? name : quoted(name);
  }

  static String quoted(String text) {
    return '"' + Visible.name(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }

  private static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  private static boolean isBare(int c) {
    return !isSpace(c) && PUNCTUATION.indexOf(c) < 0;
  }

  /** Where the next thing starts. */
  int position() {
    while (at < text.length() && isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** Where the last thing ended. */
  int offset() {
    return at;
  }

  void moveTo(int position) {
    at = position;
  }

  boolean atEnd() {
    return position() == text.length();
  }

  /** Whether a space or an end of the text is at the scanner, or just before it. */
  boolean isApart() {
    return at == 0
        || at == text.length()
        || isSpace(text.charAt(at))
        || isSpace(text.charAt(at - 1));
  }

  boolean atQuote() {
    return !atEnd() && (text.charAt(at) == '"' || text.charAt(at) == '\'');
  }

  boolean take(char mark) {
    boolean there = !atEnd() && text.charAt(at) == mark;
    at += there ? 1 : 0;
    return there;
  }

  /** Skips a comma, or any other mark that neither opens a name nor belongs to one. */
  boolean takeMark() {
    return !atEnd() && !atQuote() && !isBare(text.charAt(at)) && take(text.charAt(at));
  }

  @Nullable Arrow arrow() {
    Arrow arrow = Arrow.at(text, position());
    at += arrow == null ? 0 : arrow.text().length();
    return arrow;
  }

  /** A name, which can be empty only in quotes. */
  String name(String expected) {
    int start = position();
    String name = atQuote() ? inQuotes() : bare(expected);
    if (name.length() > InputLimits.WORD) {
      throw slip(
          start, "This name is longer than " + Words.number(InputLimits.WORD) + " characters.");
    }
    return name;
  }

  private String bare(String expected) {
    int start = at;
    while (at < text.length() && isBare(text.charAt(at)) && Arrow.at(text, at) == null) {
      at++;
    }
    if (at == start || text.charAt(start) == '-') {
      throw slip(start, "Expected " + expected + " here.");
    } else if (text.charAt(at - 1) == '-') {
      throw slip(at - 1, "This is no arrow. The arrows are ->, <-, <-> and --.");
    }
    return text.substring(start, at);
  }

  /** In single quotes a doubled one stands for one; double quotes have backslash escapes. */
  String inQuotes() {
    int start = at;
    char quote = text.charAt(at++);
    StringBuilder name = new StringBuilder();
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (quote == '"' && c == '\\') {
        name.append(escaped());
      } else if (c != quote) {
        name.append(c);
      } else if (quote == '\'' && text.startsWith("'", at)) {
        name.append(text.charAt(at++));
      } else {
        return name.toString();
      }
    }
    throw slip(start, "This quote is never closed.");
  }

  /** The character that a backslash starts: a quote, a backslash, a code, or else itself. */
  private char escaped() {
    if (text.startsWith("\"", at) || text.startsWith("\\", at)) {
      return text.charAt(at++);
    } else if (text.startsWith("u", at)
        && at + 5 <= text.length()
        && text.substring(at + 1, at + 5).chars().allMatch(HexFormat::isHexDigit)) {
      at += 5;
      return (char) HexFormat.fromHexDigits(text, at - 4, at);
    }
    return '\\';
  }

  BmgException slip(int position, String problem) {
    return new BmgException(problem + Caret.under(text, position));
  }
}
