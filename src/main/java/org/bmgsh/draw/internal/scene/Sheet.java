package org.bmgsh.draw.internal.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bmgsh.draw.internal.diagram.Diagram;
import org.bmgsh.draw.internal.scene.Primitive.Anchor;
import org.bmgsh.draw.internal.scene.Primitive.Text;
import org.bmgsh.draw.internal.style.Bounds;
import org.bmgsh.draw.internal.style.Palette;
import org.bmgsh.draw.internal.style.Point;
import org.bmgsh.draw.internal.style.TextWidth;

/** Several drawings in rows, each with its title and caption, over one legend. */
public final class Sheet {
  private static final double TITLE = 13;
  private static final double CAPTION = 11;
  private static final double NARROWEST = 150;

  /** A row may always be so wide, and wider where the sheet would otherwise be taller than wide. */
  private static final double ROW = 1_000;

  /**
   * One drawing.
   *
   * @param panels what it shows; none if it only has words
   */
  public record Cell(String title, Scene drawing, List<Diagram> panels) {}

  private Sheet() {}

  /**
   * The sheet.
   *
   * @param steady whether the drawings share their coordinates, so that what stays should line up
   */
  public static Scene of(List<Cell> cells, boolean steady) {
    List<Bounds> rooms = rooms(cells, steady);
    List<Scene> titled = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      titled.add(titled(cells.get(i), rooms.get(i)));
    }
    double area =
        rooms.stream()
            .mapToDouble(it -> (it.width() + Figures.GUTTER) * (it.height() + 2 * Figures.GUTTER))
            .sum();
    double widest = Math.max(ROW, Math.sqrt(area));
    List<Scene.Group> groups = new ArrayList<>();
    double x = 0;
    double top = 0;
    double bottom = 0;
    for (int i = 0; i < cells.size(); i++) {
      Bounds room = rooms.get(i);
      if (x > 0 && x + room.width() > widest) {
        x = 0;
        top = bottom + Figures.GUTTER * 0.75;
      }
      Scene cell = titled.get(i);
      Scene placed = cell.moved(new Point(x - room.left(), top - cell.content().top()));
      groups.addAll(placed.groups());
      bottom = Math.max(bottom, placed.content().bottom());
      x += room.width() + Figures.GUTTER;
    }
    List<Diagram> all = cells.stream().flatMap(cell -> cell.panels.stream()).toList();
    return Legend.addTo(new Scene(groups), Legend.keys(all), List.of());
  }

  /** Drawings of like widths get the same room, and so stand in columns. */
  private static List<Bounds> rooms(List<Cell> cells, boolean steady) {
    List<Bounds> own = cells.stream().map(cell -> cell.drawing.content()).toList();
    Bounds shared = own.stream().reduce(Bounds::union).orElseThrow();
    boolean fills = own.stream().allMatch(it -> 1.5 * it.width() >= shared.width());
    List<Bounds> rooms = steady && fills ? Collections.nCopies(own.size(), shared) : own;
    double most = rooms.stream().mapToDouble(Bounds::width).max().orElseThrow();
    boolean alike = most <= 1.5 * rooms.stream().mapToDouble(Bounds::width).average().orElseThrow();
    return rooms.stream()
        .map(
            room ->
                Bounds.around(
                    room.center(),
                    Math.max(NARROWEST, alike ? most : room.width()) / 2,
                    room.height() / 2))
        .toList();
  }

  private static Scene titled(Cell cell, Bounds room) {
    List<Primitive> words = new ArrayList<>();
    double x = room.center().x();
    // Bold letters are wider than the plain ones that wrapping reckons with.
    List<String> title = TextWidth.wrap(cell.title, TITLE * 1.1, room.width());
    double y = room.top() - 2 - TITLE * 1.3 * title.size();
    for (String line : title) {
      words.add(new Text(new Point(x, y), line, TITLE, true, Palette.INK, Anchor.MIDDLE, 0));
      y += TITLE * 1.3;
    }
    y = room.bottom() + 14;
    for (String sentence : Legend.captions(cell.panels)) {
      for (String line : TextWidth.wrap(sentence, CAPTION, room.width())) {
        words.add(new Text(new Point(x, y), line, CAPTION, false, Palette.INK, Anchor.MIDDLE, 0));
        y += CAPTION * 1.45;
      }
    }
    return cell.drawing.with(new Scene.Decor(words));
  }
}
