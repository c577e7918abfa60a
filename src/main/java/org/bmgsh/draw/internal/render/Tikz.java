package org.bmgsh.draw.internal.render;

import static org.bmgsh.draw.internal.style.Point.format;

import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.bmgsh.draw.internal.diagram.TooLargeException;
import org.bmgsh.draw.internal.scene.Primitive;
import org.bmgsh.draw.internal.scene.Scene;
import org.bmgsh.draw.internal.style.Bounds;
import org.bmgsh.draw.internal.style.Paint;
import org.bmgsh.draw.internal.style.Point;

/**
 * Writes a scene as a TikZ picture. The file is plain ASCII; it can be given to {@code \input} in a
 * paper, and also compiles alone to a page of its own size.
 */
public final class Tikz {
  /** TeX points per pixel. */
  private static final double POINTS = 0.75;

  /** TeX's lengths end at 16,383 points, and PDF pages at 14,400. */
  private static final double LONGEST = 14_000 / POINTS;

  /** pdfTeX holds the whole picture in a memory of fixed size. */
  private static final int MOST_PIECES = 20_000;

  /** By how many pixels a text may be wider than its estimate. */
  private static final double SLACK = 5;

  private static final String OPENING =
      """
      % Drawn by bmgsh. Compile this file alone, or \\input it after \\usepackage{tikz}.
      \\expandafter\\ifx\\csname @nodocument\\endcsname\\relax
        \\def\\bmgshow#1{\\leavevmode\\box#1}%
      \\else
        \\documentclass{article}
        \\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}\\usepackage{tikz}
        \\def\\bmgshow#1{\\hoffset=-1in \\voffset=-1in
          \\csname\\ifdefined\\pdfpagewidth pdf\\fi pagewidth\\endcsname=\\wd#1
          \\csname\\ifdefined\\pdfpageheight pdf\\fi pageheight\\endcsname=\\ht#1
          \\shipout\\box#1\\end{document}}
        \\begin{document}
      \\fi
      \\setbox0=\\hbox{%
      \\providecommand\\bmgchar[1]{[U+#1]}%
      \\providecommand\\bmgname[2]{$#1$}% Define it as {#2} to have all names as text.
      \\def\\bmgfit#1#2{\\resizebox{\\ifdim\\width>#1 #1\\else\\width\\fi}{\\height}{#2}}%
      """;

  private final StringBuilder out = new StringBuilder();
  private final Set<String> colors = new TreeSet<>();
  private final Bounds page;
  private final TexNames names;

  private Tikz(Bounds page, TexNames names) {
    this.names = names;
    this.page = page;
  }

  public static String of(Scene scene) {
    Bounds page = scene.page();
    int pieces =
        scene
            .shapes()
            .mapToInt(s -> s instanceof Primitive.Curve c ? c.segments().size() : 1)
            .sum();
    if (Math.max(page.width(), page.height()) > LONGEST || pieces > MOST_PIECES) {
      throw new TooLargeException(
          "This picture is too large for TeX. `draw FILE.svg` shows all of it, and `--around V`"
              + " draws a part.");
    }
    Tikz tikz = new Tikz(page, new TexNames(scene));
    scene.shapes().forEach(tikz::shape);
    StringBuilder file = new StringBuilder(OPENING);
    tikz.colors.forEach(rgb -> file.append("\\definecolor{bmg" + rgb + "}{HTML}{" + rgb + "}%\n"));
    return file
        + "\\fontencoding{T1}\\IfFileExists{t1lmss.fd}{\\fontfamily{lmss}}{\\fontfamily{cmss}}\\selectfont\n"
        + "\\begin{tikzpicture}[x=1pt, y=1pt, line cap=round, line join=round, inner sep=0]\n"
        + "\\useasboundingbox (0,0) rectangle "
        + tikz.place(new Point(page.right(), page.top()))
        + ";\n"
        + tikz.out
        + "\\end{tikzpicture}}%\n\\bmgshow0%\n";
  }

  private void shape(Primitive shape) {
    if (shape instanceof Primitive.Circle circle) {
      String round = " circle[radius=" + length(circle.radius()) + "]";
      path(circle.paint(), place(circle.center()) + round);
    } else if (shape instanceof Primitive.Pill pill) {
      Bounds box = pill.box();
      path(
          pill.paint(),
          "[rounded corners=%s] %s rectangle %s"
              .formatted(
                  length(box.height() / 2 - 0.2),
                  place(new Point(box.left(), box.bottom())),
                  place(new Point(box.right(), box.top()))));
    } else if (shape instanceof Primitive.Polygon polygon) {
      String sides = polygon.corners().stream().map(this::place).collect(Collectors.joining("--"));
      path(polygon.paint(), sides + "--cycle");
    } else if (shape instanceof Primitive.Curve curve) {
      path(curve.paint(), course(curve));
    } else {
      text((Primitive.Text) shape);
    }
  }

  /** TikZ knows only cubic curves; their control points lie two thirds of the way. */
  private String course(Primitive.Curve curve) {
    Point at = curve.start();
    StringBuilder course = new StringBuilder(place(at));
    for (Primitive.Segment segment : curve.segments()) {
      Point control = segment.control();
      if (control == null) {
        course.append(" -- ");
      } else {
        course.append("\n  .. controls ").append(place(at.mix(control, 2.0 / 3)));
        course.append(" and ").append(place(segment.end().mix(control, 2.0 / 3))).append(" .. ");
      }
      at = segment.end();
      course.append(place(at));
    }
    return course.toString();
  }

  private void path(Paint paint, String course) {
    StringJoiner options = new StringJoiner(", ", "\\path[", "] ");
    if (paint.fill() != null) {
      options.add("fill=" + color(paint.fill()));
    }
    if (paint.stroke() != null) {
      options.add("draw=" + color(paint.stroke())).add("line width=" + length(paint.width()));
    }
    if (paint.dashed()) {
      options.add(
          "dash pattern=on " + length(2 * paint.width()) + " off " + length(2.5 * paint.width()));
    }
    out.append(options).append(course).append(";\n");
  }

  private void text(Primitive.Text text) {
    String anchor =
        switch (text.anchor()) {
          case START -> "base west";
          case MIDDLE -> "base";
          case END -> "base east";
        };
    Point down = Point.polar(Svg.BASELINE * text.size(), Math.toRadians(text.angle() + 90));
    String letters = names.spell(text.text());
    if (letters.contains(TexText.UNKNOWN)) {
      letters = "\\resizebox{" + length(text.width()) + "}{\\height}{" + letters + "}";
    } else if (letters.contains(TexNames.NAME)) {
      // The document's font for mathematics may need more room than the layout has left.
      letters = "\\bmgfit{" + length(text.width() + SLACK) + "}{" + letters + "}";
    }
    out.append("\\node[anchor=" + anchor + ", text=" + color(text.color()));
    out.append(text.angle() == 0 ? "" : ", rotate=" + format(-text.angle()));
    out.append(", font=\\fontsize{" + length(text.size()) + "}{0}\\selectfont");
    out.append(text.bold() ? "\\bfseries\\boldmath" : "");
    out.append("] at " + place(text.at().plus(down)) + " {" + letters + "};\n");
  }

  private String color(String hex) {
    colors.add(hex.substring(1));
    return "bmg" + hex.substring(1);
  }

  private String place(Point point) {
    double x = (point.x() - page.left()) * POINTS;
    double y = (page.bottom() - point.y()) * POINTS;
    return "(" + format(x) + "," + format(y) + ")";
  }

  private static String length(double pixels) {
    return format(pixels * POINTS) + "pt";
  }
}
