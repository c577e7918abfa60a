package org.bmgsh.io.internal.nexus;

import java.util.Locale;
import org.bmgsh.io.internal.newick.NewickComments;
import org.bmgsh.io.internal.newick.NewickParser;
import org.bmgsh.io.internal.reading.ReadContext;
import org.bmgsh.io.internal.text.Characters;
import org.bmgsh.io.internal.text.Cursor;

/** The words, comments and commands of NEXUS. */
final class NexusTokens {
  final Cursor in;

  /** Whether a comment {@code [&U]} was skipped since this was last cleared. */
  boolean sawUnrooted;

  /** The same for {@code [&R]}. */
  boolean sawRooted;

  private final ReadContext reading;

  NexusTokens(Cursor in, ReadContext reading) {
    this.in = in;
    this.reading = reading;
  }

  /** The next word in lower case; empty at punctuation. */
  String keyword() {
    skipFiller();
    return in.word(NexusTokens::isWordPart).toLowerCase(Locale.ROOT);
  }

  /** The next word, without its quotes. */
  String word(String what) {
    skipFiller();
    if (in.peek() == '\'' || in.peek() == '"') {
      return NewickParser.quoted(in);
    } else if (in.atEnd() || !(isWordPart(in.peek()) || in.peek() == '[')) {
      throw in.expected(what);
    }
    return NewickComments.name(in, NexusTokens::isWordPart, reading);
  }

  /** Consumes this character if it comes next after any space and comments. */
  boolean take(char c) {
    skipFiller();
    return in.take(c);
  }

  private static boolean isWordPart(int c) {
    return ",;=[".indexOf(c) < 0 && !Characters.isSpace(c);
  }

  /** Moves past the semicolon that ends a command, minding comments and quoted words. */
  void skipCommand() {
    boolean quoted = false;
    while (!in.atEnd() && (quoted || !in.take(';'))) {
      if (!quoted && in.peek() == '[') {
        NewickComments.read(in);
      } else if (in.peek() == '\'') {
        in.next();
        quoted = !quoted && in.restOfLine().indexOf('\'') >= 0;
      } else {
        in.next();
      }
    }
  }

  void skipFiller() {
    for (in.skipSpace();
        in.peek() == '[' && NewickComments.lengthInName(in, "") == 0;
        in.skipSpace()) {
      String comment = NewickComments.read(in);
      sawUnrooted |= NewickComments.saysUnrooted(comment);
      sawRooted |= NewickComments.saysRooted(comment);
    }
  }
}
