package org.bmgsh.draw;

import java.util.ArrayList;
import java.util.List;
import org.bmgsh.draw.PictureSeries.Item;
import org.bmgsh.draw.PictureSeries.Items;
import org.bmgsh.draw.PictureSeries.Medium;
import org.bmgsh.draw.internal.style.TextWidth;
import org.bmgsh.explore.MovePath;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Work;

/** Chooses the pictures of a path, so that a path of any length and size can be drawn. */
final class PathPictures {
  /** The most pictures of moves. Past that, the path is cut into legs of several moves. */
  private static final int ON_A_SHEET = 35;

  private static final int IN_A_PLAYER = 999;

  /** The most vertices and arcs together of a network that is drawn whole, and of all such. */
  private static final int WHOLE = 1_000;

  private static final int ALL_WHOLE = 60_000;

  /** Each picture of a large network reads all of it. Together they may read so much. */
  private static final int ALL_READ = 5_000_000;

  /** The most arcs that a move may change and still be drawn in a part of a network. */
  private static final int CHANGED = 200;

  /** The moves from the first to the last, counted from 1, with the network before them. */
  private record Leg(int first, int last, Network before, MovePath.Stage end) {
    String lastMove() {
      return Words.number(last) + ". " + TextWidth.label(end.move().toString());
    }
  }

  private PathPictures() {}

  static Items of(MovePath path, Picture model, Medium medium) {
    long affordable =
        Math.max(ON_A_SHEET, ALL_READ / Math.max(size(path.start()), size(path.end())));
    List<Leg> legs =
        legs(path, medium == Medium.SHEET ? ON_A_SHEET : (int) Math.min(IN_A_PLAYER, affordable));
    long most = Math.min(WHOLE, ALL_WHOLE / (legs.size() + 1));
    boolean whole =
        size(path.start()) <= most && legs.stream().allMatch(leg -> size(leg.end.after()) <= most);
    List<Item> items = new ArrayList<>(List.of(unmarked("Start", path.start(), model)));
    legs.forEach(leg -> items.add(whole ? inWhole(leg, model) : inPart(leg, model)));
    if (!whole && !legs.isEmpty()) {
      items.add(unmarked("End", path.end(), model));
    }
    return new Items(items, whole);
  }

  private static Item unmarked(String title, Network network, Picture model) {
    return new Item(title, size(network) <= WHOLE ? model.showing(network) : null);
  }

  private static Item inWhole(Leg leg, Picture model) {
    Picture picture = model.showing(leg.end.after()).diff(leg.before);
    return leg.first == leg.last
        ? new Item(leg.lastMove(), picture.stressing(leg.end.vertices()))
        : new Item("Moves " + Words.number(leg.first) + " to " + Words.number(leg.last), picture);
  }

  /** What several moves touch in a large network is a tangle, so only the last one is shown. */
  private static Item inPart(Leg leg, Picture model) {
    MovePath.Stage move = leg.end;
    String title =
        leg.lastMove()
            + (leg.first == leg.last
                ? ""
                : " (after " + Words.count(leg.last - leg.first, "move") + " not shown)");
    Picture picture = model.showing(move.after()).diff(move.before()).stressing(move.vertices());
    boolean fits = move.added().size() + move.removed().size() <= CHANGED;
    return new Item(title, fits ? picture.onlyAnswer().innerNames(true) : null);
  }

  private static long size(Network network) {
    return network.vertexCount() + network.edgeCount();
  }

  private static List<Leg> legs(MovePath path, int most) {
    int moves = path.stages().size();
    int each = (moves + most - 1) / most;
    List<Leg> legs = new ArrayList<>();
    Network before = path.start();
    int first = 1;
    int done = 0;
    for (MovePath.Stage stage : path.stages()) {
      Work.checkpoint();
      if (++done % each == 0 || done == moves) {
        legs.add(new Leg(first, done, before, stage));
        before = stage.after();
        first = done + 1;
      }
    }
    return legs;
  }
}
