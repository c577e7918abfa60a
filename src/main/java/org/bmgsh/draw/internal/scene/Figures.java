package org.bmgsh.draw.internal.scene;

import java.util.List;
import org.bmgsh.draw.internal.diagram.Diagram;
import org.bmgsh.draw.internal.style.Bounds;
import org.bmgsh.draw.internal.style.Point;

/** Draws diagrams, each in its form, and puts them together with their legend and captions. */
public final class Figures {
  static final double GUTTER = 40;

  /**
   * Two drawings that would be wider side by side stand one above the other, if that is squarer.
   */
  private static final double WIDEST = 1_300;

  private Figures() {}

  /** One diagram, without legend and caption. */
  public static Scene drawing(Diagram diagram) {
    Scene drawing =
        switch (diagram.form()) {
          case LAYERS -> NetworkScene.of(diagram);
          case CLADOGRAM, PHYLOGRAM -> BackboneScene.of(diagram);
          case COLORS -> DigraphScene.of(diagram);
          case FAMILIES -> FamiliesScene.of(diagram);
          case MATRIX -> MatrixScene.of(diagram);
        };
    return withTriples(drawing, diagram);
  }

  /** A drawing beside the triples that its diagram blames, if any. */
  static Scene withTriples(Scene drawing, Diagram diagram) {
    return diagram.faults().triples().isEmpty()
        ? drawing
        : joined(drawing, TripleTrees.of(diagram, drawing.content().height()));
  }

  /** One diagram, or two side by side, with all that explains them. */
  public static Scene of(List<Diagram> panels) {
    return Legend.addTo(drawing(panels), panels);
  }

  /** The same without legend and caption. */
  public static Scene drawing(List<Diagram> panels) {
    Scene first = drawing(panels.get(0));
    return panels.size() == 1 ? first : joined(first, drawing(panels.get(1)));
  }

  static Scene joined(Scene first, Scene second) {
    Bounds a = first.content();
    Bounds b = second.content();
    double width = a.width() + GUTTER + b.width();
    boolean stacked = width > WIDEST && width > 2 * Math.max(a.height(), b.height());
    Point shift =
        stacked
            ? new Point(a.center().x() - b.center().x(), a.bottom() + GUTTER - b.top())
            : new Point(a.right() + GUTTER - b.left(), a.center().y() - b.center().y());
    return first.and(second.moved(shift));
  }
}
