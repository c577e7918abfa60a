package org.bmgsh.shell.output;

import java.util.Iterator;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Work;

/**
 * How much of a result's lists is spelled out. The terminal gets the start of each. A report gets
 * as much as fits into a budget for the whole result, since a list may have millions of items.
 */
final class Room {
  private static final int INLINE_ITEMS = 20;
  private static final int PAGE_LETTERS = 1_000_000;
  private static final int PAGE_ITEMS = 20_000;

  private final UnaryOperator<String> names;
  private final boolean page;
  private long letters;
  private long items;

  private Room(UnaryOperator<String> names, boolean page, long letters, long items) {
    this.names = names;
    this.page = page;
    this.letters = letters;
    this.items = items;
  }

  static Room onTerminal(UnaryOperator<String> names, boolean all) {
    return new Room(names, false, all ? Long.MAX_VALUE : 0, all ? Long.MAX_VALUE : 0);
  }

  static Room onPage(UnaryOperator<String> names) {
    return new Room(names, true, PAGE_LETTERS, PAGE_ITEMS);
  }

  /** Whether the item at an index is shown, of a list whose first so many always are. */
  boolean shows(int index, int always) {
    Work.checkpoint(index);
    return index < always || (letters > 0 && items-- > 0);
  }

  String spell(Phrase phrase) {
    StringJoiner list = new StringJoiner(", ");
    int shown = 0;
    for (Iterator<?> next = phrase.items().iterator();
        next.hasNext() && shows(shown, INLINE_ITEMS);
        shown++) {
      String item = String.valueOf(next.next());
      letters -= item.length();
      list.add(item);
    }
    letters -= phrase.before().length();
    int left = phrase.items().size() - shown;
    String rest = left == 0 ? "" : " and " + Words.number(left) + " more";
    String hint = left == 0 || page ? "" : " (--all shows them)";
    return names.apply(phrase.before() + list + rest + hint + phrase.after());
  }

  StyledLine spell(StyledLine line) {
    return new StyledLine(
        line.spans().stream()
            .map(span -> new StyledLine.Span(names.apply(span.text()), span.style()))
            .toList());
  }

  /** The line that stands for the items of a list that are not shown. */
  StyledLine more(String indent, int count) {
    String why = page ? ", too many for this page" : " (--all shows them)";
    return StyledLine.of(indent + "… and " + Words.number(count) + " more" + why, StyledLine.FAINT);
  }
}
