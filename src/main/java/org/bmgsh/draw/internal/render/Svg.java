package org.bmgsh.draw.internal.render;

import static org.bmgsh.draw.internal.style.Point.format;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.bmgsh.draw.internal.diagram.Diagram;
import org.bmgsh.draw.internal.scene.Primitive;
import org.bmgsh.draw.internal.scene.Scene;
import org.bmgsh.draw.internal.style.Bounds;
import org.bmgsh.draw.internal.style.Markup;
import org.bmgsh.draw.internal.style.Paint;
import org.bmgsh.draw.internal.style.Point;
import org.bmgsh.graph.internal.work.Work;

/** Writes a scene as SVG 1.1. Text stays text, so that it can be searched and edited. */
public final class Svg {
  /** Fonts whose letters have the same widths, by preference. */
  static final List<String> FONTS = List.of("Helvetica", "Arial", "Liberation Sans");

  private static final String ANY_FONT = "'" + String.join("', '", FONTS) + "', sans-serif";

  /** How far the baseline lies below the middle of the letters, as a share of their size. */
  static final double BASELINE = 0.34;

  private final StringBuilder out = new StringBuilder();

  private Svg() {}

  /** An svg element on white paper, which is also a whole file. */
  public static String of(Scene scene) {
    return of(scene, ANY_FONT);
  }

  static String of(Scene scene, String font) {
    Svg svg = new Svg();
    Bounds page = scene.page();
    svg.open(page, font);
    svg.rectangle(page).append(" fill=\"#FFFFFF\"/>\n");
    return svg.finish(scene, false);
  }

  /** An svg element whose groups tell a script which vertices they show. */
  public static String forPage(Scene scene, Bounds page) {
    Svg svg = new Svg();
    svg.open(page, ANY_FONT);
    return svg.finish(scene, true);
  }

  private void open(Bounds page, String font) {
    out.append("<svg xmlns=\"http://www.w3.org/2000/svg\"");
    number("width", page.width());
    number("height", page.height());
    out.append(" viewBox=\"%s %s".formatted(format(page.left()), format(page.top())));
    out.append(" %s %s\"".formatted(format(page.width()), format(page.height())));
    out.append(" font-family=\"" + font + "\"");
    out.append(" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n");
  }

  private String finish(Scene scene, boolean withIds) {
    for (Scene.Group group : scene.groups()) {
      Work.checkpoint();
      out.append("<g");
      if (group instanceof Scene.Vertex vertex && vertex.node().id() >= 0) {
        if (withIds) {
          out.append(" data-vertex=\"" + vertex.node().id() + "\" data-at=\"");
          out.append(pair(vertex.at())).append('"');
          number("data-reach", vertex.reach());
        }
        out.append("><title>").append(Markup.escape(title(vertex.node()))).append("</title>");
      } else if (withIds && group instanceof Scene.Connection line) {
        out.append(" data-line=\"" + line.from() + " " + line.to() + "\">");
      } else {
        out.append(">");
      }
      group.shapes().forEach(this::shape);
      out.append("</g>\n");
    }
    return out.append("</svg>\n").toString();
  }

  private static String title(Diagram.Node node) {
    return node.color() == null ? node.name() : node.name() + " (" + node.color() + ")";
  }

  private void shape(Primitive shape) {
    if (shape instanceof Primitive.Circle circle) {
      out.append("<circle");
      number("cx", circle.center().x());
      number("cy", circle.center().y());
      number("r", circle.radius());
      paint(circle.paint());
    } else if (shape instanceof Primitive.Pill pill) {
      rectangle(pill.box());
      number("rx", pill.box().height() / 2);
      paint(pill.paint());
    } else if (shape instanceof Primitive.Polygon polygon) {
      String corners = polygon.corners().stream().map(Svg::pair).collect(Collectors.joining(" "));
      out.append("<polygon points=\"").append(corners).append('"');
      paint(polygon.paint());
    } else if (shape instanceof Primitive.Curve curve) {
      out.append("<path d=\"M").append(pair(curve.start()));
      for (Primitive.Segment segment : curve.segments()) {
        Point control = segment.control();
        out.append(control == null ? "L" : "Q" + pair(control) + " ").append(pair(segment.end()));
      }
      out.append('"');
      paint(curve.paint());
    } else {
      text((Primitive.Text) shape);
    }
  }

  private StringBuilder rectangle(Bounds box) {
    out.append("<rect");
    number("x", box.left());
    number("y", box.top());
    number("width", box.width());
    number("height", box.height());
    return out;
  }

  private void text(Primitive.Text text) {
    out.append("<text");
    number("x", text.at().x());
    number("y", text.at().y() + BASELINE * text.size());
    number("font-size", text.size());
    out.append(" fill=\"").append(text.color()).append('"');
    if (text.anchor() != Primitive.Anchor.START) {
      out.append(" text-anchor=\"" + text.anchor().name().toLowerCase(Locale.ROOT) + "\"");
    }
    if (text.angle() != 0) {
      out.append(" transform=\"rotate(" + format(text.angle()) + " " + pair(text.at()) + ")\"");
    }
    out.append(text.bold() ? " font-weight=\"bold\"" : "");
    boolean spaced = text.text().contains("  ") || !text.text().equals(text.text().strip());
    out.append(spaced ? " xml:space=\"preserve\">" : ">");
    out.append(Markup.escape(text.text())).append("</text>");
  }

  private void paint(Paint paint) {
    out.append(" fill=\"").append(paint.fill() == null ? "none" : paint.fill()).append('"');
    if (paint.stroke() != null) {
      out.append(" stroke=\"").append(paint.stroke()).append('"');
      number("stroke-width", paint.width());
    }
    if (paint.dashed()) {
      out.append(" stroke-dasharray=\"" + format(2 * paint.width()));
      out.append(" " + format(2.5 * paint.width()) + "\"");
    }
    out.append("/>");
  }

  private void number(String attribute, double value) {
    out.append(' ').append(attribute).append("=\"").append(format(value)).append('"');
  }

  private static String pair(Point point) {
    return format(point.x()) + "," + format(point.y());
  }
}
