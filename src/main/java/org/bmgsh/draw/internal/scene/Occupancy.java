package org.bmgsh.draw.internal.scene;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.bmgsh.draw.internal.scene.Primitive.Segment;
import org.bmgsh.draw.internal.style.Bounds;
import org.bmgsh.draw.internal.style.Point;

/**
 * The parts of a page that are taken, on a coarse raster. A cell counts as taken as soon as
 * anything touches it, so what is called free is free.
 */
final class Occupancy {
  private static final double CELL = 1.5;

  /** Nothing is drawn further to the left of 0. */
  private final double margin;

  private final Map<Integer, BitSet> rows = new HashMap<>();

  Occupancy() {
    this(1_500);
  }

  Occupancy(double margin) {
    this.margin = margin;
  }

  private int column(double x) {
    return (int) (Math.max(0, x + margin) / CELL);
  }

  private static int row(double y) {
    return (int) Math.floor(y / CELL);
  }

  void take(Bounds box) {
    for (int row = row(box.top()); row <= row(box.bottom()); row++) {
      rows.computeIfAbsent(row, r -> new BitSet()).set(column(box.left()), column(box.right()) + 1);
    }
  }

  /** Takes the room of a shape; of a curve only that along its course. */
  void take(Primitive shape) {
    if (!(shape instanceof Primitive.Curve curve)) {
      take(shape.bounds());
      return;
    }
    Point at = curve.start();
    for (Segment segment : curve.segments()) {
      Point from = at;
      Point control = segment.control();
      at = segment.end();
      if (control == null && (from.x() == at.x() || from.y() == at.y())) {
        take(Bounds.of(Stream.of(from, at)).grown(curve.paint().width() / 2));
      } else {
        Point pull = control == null ? from.mix(at, 0.5) : control;
        int steps = 1 + (int) Math.max(from.distance(pull), pull.distance(at));
        for (int i = 0; i <= steps; i++) {
          take(Bounds.around(from.bent(pull, at, (double) i / steps), 1.2, 1.2));
        }
      }
    }
  }

  boolean isFree(Bounds box) {
    for (int row = row(box.top()); row <= row(box.bottom()); row++) {
      BitSet taken = rows.get(row);
      int next = taken == null ? -1 : taken.nextSetBit(column(box.left()));
      if (next >= 0 && next <= column(box.right())) {
        return false;
      }
    }
    return true;
  }
}
