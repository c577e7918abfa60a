package org.bmgsh.shell.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;

/** A piece of a result's text. It keeps its lists, so that each reader can cut them to its size. */
sealed interface TextPart {
  /** Its lines on a terminal. */
  List<StyledLine> lines(Room room);

  /** What a report shows of it; nothing if it is lines that may join those around them. */
  default List<Passage> passages(Room room) {
    return List.of();
  }

  /** The first items of a list. A single one more takes no more room than saying so. */
  private static <T, R> List<R> start(
      Collection<T> items, int most, Room room, Function<T, R> spell) {
    int always = items.size() <= most + 1 ? most + 1 : most;
    List<R> shown = new ArrayList<>();
    for (Iterator<T> next = items.iterator();
        next.hasNext() && room.shows(shown.size(), always); ) {
      shown.add(spell.apply(next.next()));
    }
    return shown;
  }

  private static List<Passage> withRest(Passage passage, int left, Room room) {
    return left == 0
        ? List.of(passage)
        : List.of(passage, new Passage.Lines(List.of(room.more("", left)), 1));
  }

  /** One line. */
  record Line(StyledLine line) implements TextPart {
    @Override
    public List<StyledLine> lines(Room room) {
      return List.of(room.spell(line));
    }
  }

  /** A line for each item, of which the terminal shows the first so many. */
  record Items<T>(String indent, Collection<T> items, int most, Function<T, Phrase> text)
      implements TextPart {
    private List<StyledLine> shown(Room room) {
      return start(
          items,
          most,
          room,
          item -> StyledLine.of(room.spell(text.apply(item).behind(indent)), StyledLine.PLAIN));
    }

    @Override
    public List<StyledLine> lines(Room room) {
      List<StyledLine> lines = shown(room);
      if (lines.size() < items.size()) {
        lines.add(room.more(indent, items.size() - lines.size()));
      }
      return lines;
    }

    @Override
    public List<Passage> passages(Room room) {
      if (items.size() <= most + 1) {
        return List.of();
      }
      List<StyledLine> lines = shown(room);
      return withRest(new Passage.Lines(lines, most), items.size() - lines.size(), room);
    }
  }

  /** Cells in columns. The first row is the header. */
  record Rows<T>(List<List<T>> rows, int most, Function<T, Phrase> cell) implements TextPart {
    private List<List<String>> shown(Room room) {
      return start(rows, most + 1, room, row -> row.stream().map(cell).map(room::spell).toList());
    }

    @Override
    public List<StyledLine> lines(Room room) {
      List<List<String>> shown = shown(room);
      int[] widths = new int[shown.get(0).size()];
      for (List<String> row : shown) {
        Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length()));
      }
      List<StyledLine> lines = new ArrayList<>();
      for (List<String> row : shown) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
          text.append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length() + 2));
        }
        String style = lines.isEmpty() ? StyledLine.BOLD : StyledLine.PLAIN;
        lines.add(StyledLine.of(text.toString().stripTrailing(), style));
      }
      if (shown.size() < rows.size()) {
        lines.add(room.more("", rows.size() - shown.size()));
      }
      return lines;
    }

    @Override
    public List<Passage> passages(Room room) {
      List<List<String>> shown = shown(room);
      return withRest(new Passage.Table(shown, most), rows.size() - shown.size(), room);
    }
  }
}
