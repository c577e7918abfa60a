package org.bmgsh.shell.output;

import java.util.List;
import org.bmgsh.draw.Drawable;

/** A part of what a command gave, as a report shows it: not cut for a terminal. */
public sealed interface Passage {
  /** Roughly what it takes in memory. */
  long bytes();

  /** What a text takes, with the objects around it. */
  static long bytes(String text) {
    return 120 + 2L * text.length();
  }

  /** Lines, of which those after the first so many are folded away. */
  record Lines(List<StyledLine> lines, int shown) implements Passage {
    static Lines of(String text, String style) {
      return new Lines(List.of(StyledLine.of(text, style)), 1);
    }

    @Override
    public long bytes() {
      long bytes = 0;
      for (StyledLine line : lines) {
        for (StyledLine.Span span : line.spans()) {
          bytes += Passage.bytes(span.text());
        }
      }
      return bytes;
    }
  }

  /** A header and rows, of which those after the first so many are folded away. */
  record Table(List<List<String>> rows, int shown) implements Passage {
    @Override
    public long bytes() {
      return rows.stream().flatMap(List::stream).mapToLong(Passage::bytes).sum();
    }
  }

  /** A picture that has not been laid out, and so holds on to its objects. */
  record Drawing(Drawable picture, String caption, long bytes) implements Passage {}

  /** A picture as an svg element. */
  record Drawn(String svg, String caption) implements Passage {
    @Override
    public long bytes() {
      return Passage.bytes(svg);
    }
  }
}
