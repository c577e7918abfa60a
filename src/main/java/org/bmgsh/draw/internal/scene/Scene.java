package org.bmgsh.draw.internal.scene;

import java.util.List;
import java.util.stream.Stream;
import org.bmgsh.draw.internal.diagram.Diagram;
import org.bmgsh.draw.internal.style.Bounds;
import org.bmgsh.draw.internal.style.Point;

/** A finished drawing: groups of shapes, from back to front. */
public record Scene(List<Scene.Group> groups) {
  private static final double MARGIN = 10;

  /** Shapes that belong together. */
  public sealed interface Group {
    List<? extends Primitive> shapes();
  }

  /** The shapes of a vertex: its body first, then its label. */
  public record Vertex(Diagram.Node node, Point at, List<Primitive> shapes) implements Group {
    /** How far its shapes reach to the right of its place, without its label. */
    public double reach() {
      return shapes.stream()
          .filter(shape -> !(shape instanceof Primitive.Text))
          .map(Primitive::bounds)
          .filter(box -> box.left() <= at.x())
          .mapToDouble(box -> box.right() - at.x())
          .max()
          .orElse(0);
    }
  }

  /** The shapes of a line between two vertices, which are given by their ids. */
  public record Connection(int from, int to, List<Primitive> shapes) implements Group {}

  /** Backgrounds, the legend and the caption. */
  public record Decor(List<? extends Primitive> shapes) implements Group {}

  public Stream<Primitive> shapes() {
    return groups.stream().flatMap(group -> group.shapes().stream());
  }

  /** The room that the shapes take. */
  Bounds content() {
    return shapes().map(Primitive::bounds).reduce(Bounds::union).orElseThrow();
  }

  /** The page: the content and a margin, in whole pixels. */
  public Bounds page() {
    Bounds room = content().grown(MARGIN);
    return new Bounds(
        Math.floor(room.left()),
        Math.floor(room.top()),
        Math.ceil(room.right()),
        Math.ceil(room.bottom()));
  }

  Scene moved(Point shift) {
    return new Scene(groups.stream().map(group -> moved(group, shift)).toList());
  }

  private static Group moved(Group group, Point shift) {
    List<Primitive> shapes = group.shapes().stream().map(shape -> shape.moved(shift)).toList();
    if (group instanceof Vertex vertex) {
      return new Vertex(vertex.node, vertex.at.plus(shift), shapes);
    }
    return group instanceof Connection line
        ? new Connection(line.from, line.to, shapes)
        : new Decor(shapes);
  }

  Scene and(Scene front) {
    return new Scene(Stream.concat(groups.stream(), front.groups.stream()).toList());
  }

  Scene with(Group front) {
    return and(new Scene(List.of(front)));
  }
}
