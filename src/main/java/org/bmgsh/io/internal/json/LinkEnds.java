package org.bmgsh.io.internal.json;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.bmgsh.io.internal.nodelink.NodeLinkBuilder;
import org.bmgsh.io.internal.nodelink.NodeLinkBuilder.Vertex;
import org.bmgsh.io.internal.reading.ReadContext;
import org.bmgsh.io.internal.text.FilePosition;
import org.jspecify.annotations.Nullable;

/**
 * Decides what the numbers at the ends of links stand for. networkx has written the ids of nodes
 * there since version 2. Before that it wrote their positions in the list, as D3 still does.
 */
final class LinkEnds {
  private static final Pattern POSITION = Pattern.compile("\\d{1,9}(?:\\.0)?");

  private final NodeLinkBuilder draft;
  private final List<Vertex> listed;

  private LinkEnds(NodeLinkBuilder draft, List<Vertex> listed) {
    this.draft = draft;
    this.listed = listed;
  }

  /**
   * Settles the ends of a graph's links.
   *
   * @param listed its nodes, in the order of the file
   * @param numbers whether all ends are written as whole numbers
   * @param mayBeOld whether it says "links", as all writers of positions do
   */
  static void settle(
      NodeLinkBuilder draft,
      List<Vertex> listed,
      boolean numbers,
      boolean mayBeOld,
      ReadContext reading,
      FilePosition start) {
    if (!numbers && !reading.options.linkPositions && listed.size() == draft.vertices().size()) {
      return;
    }
    LinkEnds links = new LinkEnds(draft, listed);
    int[][] rows = draft.rows();
    BitSet used = new BitSet();
    for (int x = 0; x < rows.length; x++) {
      for (int y : rows[x]) {
        used.set(x);
        used.set(y);
      }
    }
    List<Vertex> ends = used.stream().mapToObj(draft.vertices()::get).toList();
    Vertex beyond =
        ends.stream().filter(end -> links.atPosition(end) == null).findFirst().orElse(null);
    long ids = ends.stream().filter(end -> end.declared).count();
    if (beyond != null) {
      if (reading.options.linkPositions || (numbers && ids == 0)) {
        throw beyond.place.error(
            "This link ends at %s, but the positions of the nodes go from 0 to %d."
                .formatted(beyond.id, listed.size() - 1));
      }
    } else if (reading.options.linkPositions || ids == 0) {
      draft.keep(listed, links::atPosition);
    } else if (numbers && ids < ends.size()) {
      reading.warnOnce(
          "positions",
          start,
          "some ends of links are no ids, so all are read as positions in \"nodes\".");
      draft.keep(listed, links::atPosition);
    } else if (numbers
        && mayBeOld
        && ends.stream().anyMatch(end -> !end.equals(links.atPosition(end)))
        && links.oddArcs(rows, links::atPosition) <= links.oddArcs(rows, end -> end)) {
      reading.warnOnce(
          "positions",
          start,
          "the ends of links are read as the ids of nodes. Old networkx and D3 mean positions in"
              + " \"nodes\", which would give other arcs here; --link-positions reads them so.");
    }
  }

  private @Nullable Vertex atPosition(Vertex end) {
    int position =
        POSITION.matcher(end.id).matches() ? (int) Double.parseDouble(end.id) : listed.size();
    return position < listed.size() ? listed.get(position) : null;
  }

  /** The arcs that would join genes of one color, or lead from a gene to an inner vertex. */
  private long oddArcs(int[][] rows, Function<Vertex, @Nullable Vertex> meant) {
    List<@Nullable String> colors = new ArrayList<>();
    for (Vertex end : draft.vertices()) {
      Vertex vertex = meant.apply(end);
      colors.add(vertex == null ? null : vertex.ownColor());
    }
    long odd = 0;
    for (int x = 0; x < rows.length; x++) {
      String color = colors.get(x);
      for (int y : rows[x]) {
        odd += color != null && (colors.get(y) == null || color.equals(colors.get(y))) ? 1 : 0;
      }
    }
    return odd;
  }
}
