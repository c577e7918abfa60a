package org.bmgsh.shell.syntax;

import java.util.List;
import org.bmgsh.graph.internal.text.Quoting;

/**
 * Finds the Newick string or the terms after {@code new KIND NAME}. They are one word, kept as
 * typed, because their spaces, quotes and {@code #} have a meaning of their own.
 */
final class TypedText {
  /** After one of these a quote opens a name; elsewhere it is a prime. */
  private static final String BEFORE_NAME = "(),=>→←⇄⇆↔—";

  private TypedText() {}

  /** Whether such a text starts here, after these words of a statement. */
  static boolean startsAt(String line, int at, List<Word> before) {
    if (before.isEmpty()) {
      return line.charAt(at) == '('; // No command, but the error repeats it.
    }
    int command = Statement.innermostCommand(before);
    if (line.startsWith("--", at) || command >= before.size() || !before.get(command).is("new")) {
      return false;
    }
    int parameters = 0;
    for (int i = command + 1; i < before.size(); i++) {
      if (!before.get(i).isOption()) {
        parameters++;
      } else if (takesValue(before.get(i)) && ++i == before.size()) {
        return false;
      }
    }
    return parameters >= 2;
  }

  /**
   * Where the text ends: outside quotes, at a {@code ;}, at an option, or at a comment that is not
   * within parentheses. Newick's own {@code ;} belongs to the text if an option follows.
   */
  static int end(String line, int start) {
    int depth = 0;
    int end = start;
    for (int at = start; at < line.length(); ) {
      char c = line.charAt(at);
      boolean apart = at > end;
      if (c == ';') {
        return isOption(line, pastSpaces(line, at + 1)) ? at + 1 : end;
      } else if (apart && (isOption(line, at) || (c == '#' && depth <= 0))) {
        break;
      }
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      boolean opens =
          c == '"'
              || (c == '\''
                  && (apart
                      || at == start
                      || BEFORE_NAME.indexOf(line.charAt(at - 1)) >= 0
                      || line.startsWith("--", at - 2)
                      || line.startsWith("<-", at - 2)));
      end = opens ? pastQuote(line, at) : at + 1;
      at = pastSpaces(line, end);
    }
    return end;
  }

  /**
   * A word as it must be typed after others. One such as {@code --a"b"} stood apart from the text
   * by its bare start, and in whole quotes would become a part of it.
   */
  static String keptApart(Word word, List<Word> before) {
    String text = word.text();
    if (word.type() != Word.Type.QUOTED || !text.startsWith("--") || !mayJoin(word, before)) {
      return word.typed();
    }
    int bare = isOption(text, 0) ? 3 : 2;
    return text.substring(0, bare) + '"' + word.typed().substring(1 + bare);
  }

  private static boolean mayJoin(Word word, List<Word> before) {
    return startsAt(word.typed(), 0, before)
        || (before.size() == 1 && startsAt(before.get(0).typed(), 0, List.of()));
  }

  /** The options of an {@code each} around the command may stand among its words. */
  private static boolean takesValue(Word option) {
    return option.is("--color-regex") || Statement.VALUED_OPTIONS.contains(option.text());
  }

  private static boolean isOption(String line, int at) {
    return line.startsWith("--", at)
        && at + 2 < line.length()
        && Character.isLetter(line.charAt(at + 2));
  }

  private static int pastSpaces(String line, int from) {
    int at = from;
    while (at < line.length() && Quoting.isSpace(line.charAt(at))) {
      at++;
    }
    return at;
  }

  /** An unclosed quote takes the rest of the line, and the command then points at it. */
  private static int pastQuote(String line, int start) {
    char quote = line.charAt(start);
    for (int at = start + 1; at < line.length(); at++) {
      if (quote == '"' ? line.charAt(at) == '\\' : line.startsWith("''", at)) {
        at++;
      } else if (line.charAt(at) == quote) {
        return at + 1;
      }
    }
    return line.length();
  }
}
