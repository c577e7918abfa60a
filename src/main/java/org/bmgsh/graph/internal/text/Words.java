package org.bmgsh.graph.internal.text;

import java.util.Collection;
import java.util.Iterator;
import java.util.StringJoiner;

/** Numbers and lists as messages spell them, the same in every locale. */
public final class Words {
  private Words() {}

  /** A number with commas between its thousands. */
  public static String number(long value) {
    StringBuilder digits = new StringBuilder(Long.toString(value));
    for (int at = digits.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** "1 arc", "2 arcs". */
  public static String count(long value, String noun) {
    return count(value, noun, noun + "s");
  }

  /** "1 leaf", "2 leaves". */
  public static String count(long value, String singular, String plural) {
    return number(value) + " " + (value == 1 ? singular : plural);
  }

  /** "a weak match", "an exact match". The first letter decides, since the name may be a user's. */
  public static String withArticle(String noun) {
    return ("aeiou".indexOf(noun.charAt(0)) < 0 ? "a " : "an ") + noun;
  }

  /** "a, b, c and 7 more". */
  public static String some(Collection<?> items, int most) {
    StringJoiner shown = new StringJoiner(", ");
    Iterator<?> next = items.iterator();
    for (int i = 0; i < most && next.hasNext(); i++) {
      shown.add(String.valueOf(next.next()));
    }
    return shown + (items.size() > most ? " and " + number(items.size() - most) + " more" : "");
  }

  /** A text, or if it is longer, so many of its code points and "…". */
  public static String cut(String text, int most) {
    return text.codePointCount(0, text.length()) > most
        ? text.substring(0, text.offsetByCodePoints(0, most)) + "…"
        : text;
  }
}
