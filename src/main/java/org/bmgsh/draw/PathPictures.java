package org.bmgsh.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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
  /** The most pictures of moves. Past that, each shows several. */
  private static final int ON_A_SHEET = 35;

  private static final int IN_A_PLAYER = 999;

  /** The most vertices and arcs together of a network that is drawn whole, and of all pictures. */
  private static final int WHOLE = 1_000;

  private static final int ALL = 60_000;

  /** Some consecutive moves, with the networks around them and the vertices that they name. */
  private record Leg(String title, Network before, Network after, Set<String> named, int changes) {}

  private PathPictures() {}

  static Items of(MovePath path, Picture model, Medium medium) {
    List<Leg> legs = legs(path, medium == Medium.SHEET ? ON_A_SHEET : IN_A_PLAYER);
    long most = Math.min(WHOLE, ALL / (legs.size() + 1));
    boolean whole =
        size(path.start()) <= most && legs.stream().allMatch(leg -> size(leg.after) <= most);
    List<Item> items = new ArrayList<>();
    items.add(new Item("Start", size(path.start()) <= WHOLE ? model.showing(path.start()) : null));
    for (Leg leg : legs) {
      Picture picture = model.showing(leg.after).diff(leg.before).stressing(leg.named);
      boolean fits = whole || (leg.changes <= WHOLE && leg.changes > 0);
      items.add(
          new Item(
              leg.title, !fits ? null : whole ? picture : picture.onlyAnswer().innerNames(true)));
    }
    if (!whole && !legs.isEmpty() && size(path.end()) <= WHOLE) {
      items.add(new Item("End", model.showing(path.end())));
    }
    return new Items(items, whole);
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
    int changes = 0;
    for (MovePath.Stage stage : path.stages()) {
      Work.checkpoint();
      changes += stage.added().size() + stage.removed().size();
      if (++done % each == 0 || done == moves) {
        boolean one = done == first;
        String title =
            one
                ? Words.number(done) + ". " + TextWidth.label(stage.move().toString())
                : "Moves " + Words.number(first) + " to " + Words.number(done);
        legs.add(
            new Leg(
                title,
                before,
                stage.after(),
                one ? Set.copyOf(stage.vertices()) : Set.of(),
                changes));
        before = stage.after();
        first = done + 1;
        changes = 0;
      }
    }
    return legs;
  }
}
