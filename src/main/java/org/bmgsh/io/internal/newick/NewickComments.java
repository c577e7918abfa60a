package org.bmgsh.io.internal.newick;

import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bmgsh.graph.Branch;
import org.bmgsh.io.internal.colors.ColorTags;
import org.bmgsh.io.internal.reading.ReadContext;
import org.bmgsh.io.internal.text.Characters;
import org.bmgsh.io.internal.text.Cursor;
import org.bmgsh.io.internal.text.Escapes;
import org.bmgsh.io.internal.text.FilePosition;
import org.bmgsh.io.internal.text.InputLimits;

/** Square brackets in Newick and NEXUS: comments, the tags in them, and parts of names. */
public final class NewickComments {
  private static final Pattern TAG =
      Pattern.compile(
          "[&:,] *+([^=&:, ]++) *+= *+(?:\"([^\"]*+)\"|'([^']*+)'|(\\{[^}]*+}?+|[^:,]*+))");

  /** The most characters in brackets that are part of a name. */
  private static final int LONGEST_PART = 200;

  /** The NHX tag that holds the support of a branch in a tree. A label may repeat it. */
  static final String SUPPORT_TAG = "bmgsh_support";

  private NewickComments() {}

  /** Reads a comment in brackets, which may nest. Of a very long one it keeps only the start. */
  public static String read(Cursor in) {
    FilePosition start = in.place();
    StringBuilder text = new StringBuilder();
    in.next();
    for (long depth = 1; ; ) {
      int c = in.next();
      depth += c == '[' ? 1 : c == ']' ? -1 : 0;
      if (c == Cursor.END) {
        throw start.error("This [ opens a comment that is never closed.");
      } else if (depth == 0) {
        return text.toString();
      } else if (text.length() < InputLimits.WORD) {
        text.append((char) c);
      }
    }
  }

  /** Whether a comment is {@code [&U]}. */
  public static boolean saysUnrooted(String comment) {
    return comment.strip().equalsIgnoreCase("&U");
  }

  /** Whether a comment is {@code [&R]}. */
  public static boolean saysRooted(String comment) {
    return comment.strip().equalsIgnoreCase("&R");
  }

  /** Gives a node what the tags of a comment say about it. */
  static void apply(String comment, NewickNode node, ColorTags colorTags) {
    if (!comment.startsWith("&")) {
      return;
    }
    node.unrooted |= saysUnrooted(comment);
    for (Matcher tag = TAG.matcher(comment); tag.find(); ) {
      String key = tag.group(1);
      String value =
          Escapes.percentDecoded(
              tag.group(4) != null ? tag.group(4).trim() : tag.group(tag.group(2) != null ? 2 : 3));
      if (key.equals(NewickNames.NAME_TAG)) {
        node.name = value;
      } else if (key.equals(SUPPORT_TAG) && Characters.isNumber(value)) {
        node.branch = new Branch(node.branch.length(), value, node.branch.probability());
        node.label = !node.isLeaf() && !node.quoted && node.label.equals(value) ? "" : node.label;
      } else if (key.equals("gamma") && Characters.isNumber(value)) {
        node.branch = new Branch(node.branch.length(), node.branch.support(), value);
      } else if (comment.startsWith("&&NHX")) {
        EventLabels.apply(key, value, node);
      }
      boolean taxid = key.equals("T") && comment.startsWith("&&NHX");
      String meaning = key.equals("S") ? "species" : taxid ? "taxid" : key;
      node.colors = colorTags.with(node.colors, key, meaning, value);
    }
  }

  /**
   * The length of the brackets at the cursor if they belong to a name, else 0. They do where the
   * name goes on behind them, as in {@code Apis[7460].1}, or an underscore or bar ties them to it,
   * as in {@code p53_[Homo_sapiens]} and {@code [Candida]_glabrata}.
   *
   * @param before the name so far
   */
  public static int lengthInName(Cursor in, CharSequence before) {
    if (in.peek() != '[' || in.peek(1) == '&') {
      return 0;
    }
    int end = 1;
    while (in.peek(end) != ']') {
      int c = in.peek(end);
      if (c == '[' || c == '\n' || c == Cursor.END || ++end > LONGEST_PART) {
        return 0;
      }
    }
    int next = in.peek(end + 1);
    boolean inName =
        before.isEmpty()
            ? next == '_'
            : "_|".indexOf(before.charAt(before.length() - 1)) >= 0
                || (next != Cursor.END && NewickParser.isBare(next) && "#{$=".indexOf(next) < 0);
    return inName ? end + 1 : 0;
  }

  /** Reads a name without quotes, along with the brackets that belong to it. */
  public static String name(Cursor in, IntPredicate belongs, ReadContext reading) {
    String start = in.word(belongs);
    if (in.peek() != '[' || lengthInName(in, start) == 0) {
      return start;
    }
    FilePosition place = in.place();
    StringBuilder name = new StringBuilder(start);
    for (int length; (length = lengthInName(in, name)) > 0; name.append(in.word(belongs))) {
      for (int i = 0; i < length; i++) {
        in.append(name, in.next());
      }
    }
    reading.warnOnce(
        "brackets",
        place,
        "the brackets in " + Escapes.shown(name.toString()) + " are read as part of the name.");
    return name.toString();
  }
}
