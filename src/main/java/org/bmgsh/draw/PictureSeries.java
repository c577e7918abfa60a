package org.bmgsh.draw;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.bmgsh.draw.internal.diagram.Capacity;
import org.bmgsh.draw.internal.diagram.Diagram;
import org.bmgsh.draw.internal.diagram.TooLargeException;
import org.bmgsh.draw.internal.html.PlayerPage;
import org.bmgsh.draw.internal.scene.Figures;
import org.bmgsh.draw.internal.scene.Legend;
import org.bmgsh.draw.internal.scene.Scene;
import org.bmgsh.draw.internal.scene.Sheet;
import org.bmgsh.draw.internal.scene.SteadyFigure;
import org.bmgsh.draw.internal.style.TextWidth;
import org.bmgsh.explore.MovePath;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.text.Visible;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Several pictures with their titles. As SVG, PNG or TikZ they stand in rows over one legend, as
 * {@code .txt} one under the other, and {@code .html} is a player that shows one at a time.
 *
 * <pre>{@code
 * PictureSeries.of(Rewriting.standard().path(a, b)).save(Path.of("path.html"));
 * }</pre>
 */
public final class PictureSeries extends Drawable {
  /** What the pictures are chosen for. */
  enum Medium {
    SHEET,
    PLAYER
  }

  /**
   * One of the pictures.
   *
   * @param picture null where only the title is shown
   */
  record Item(String title, @Nullable Picture picture) {}

  /**
   * The pictures for a medium.
   *
   * @param steady whether each is laid out like the one before
   */
  record Items(List<Item> list, boolean steady) {}

  /** A picture as a part of a sheet, and alone with its legend. */
  private record Laid(Sheet.Cell cell, Supplier<Scene> alone) {}

  private static final int MOST_ON_A_SHEET = 100;
  private static final int MOST_IN_A_PLAYER = 1_000;
  private static final int MOST_VERTICES = 50_000;

  private final String heading;
  private final List<Structure> subjects;
  private final Function<Medium, Items> items;

  private PictureSeries(String heading, List<Structure> subjects, Function<Medium, Items> items) {
    this.heading = heading;
    this.subjects = subjects;
    this.items = items;
  }

  /** The pictures in the map's order, each under its key. */
  public static PictureSeries of(Map<String, Picture> pictures) {
    if (pictures.isEmpty()) {
      throw new BmgException("There are no pictures to draw.");
    }
    List<Item> list = new ArrayList<>();
    pictures.forEach((title, picture) -> list.add(new Item(TextWidth.label(title), picture)));
    return new PictureSeries(
        Words.count(list.size(), "picture"),
        pictures.values().stream().flatMap(picture -> picture.subjects().stream()).toList(),
        medium -> {
          int most = medium == Medium.SHEET ? MOST_ON_A_SHEET : MOST_IN_A_PLAYER;
          if (list.size() > most) {
            throw new TooLargeException(
                "These are %s pictures. A figure holds %s, and a .html file %s."
                    .formatted(
                        Words.number(list.size()),
                        MOST_ON_A_SHEET,
                        Words.number(MOST_IN_A_PLAYER)));
          }
          return new Items(list, false);
        });
  }

  /**
   * The first network of a path, and the one after each move, with the move marked. Of a long path
   * a picture shows several moves, and of a large network only the vertices that they touch.
   */
  public static PictureSeries of(MovePath path) {
    return of(path, Picture.of(path.start()));
  }

  /** The same, where each picture has the palette, the view and the other options of a model. */
  public static PictureSeries of(MovePath path, Picture model) {
    return new PictureSeries(
        "A path of " + Words.count(path.stages().size(), "move"),
        List.of(path.start(), path.end()),
        medium -> PathPictures.of(path, model, medium));
  }

  /** The heading of the {@link #html} page. */
  public PictureSeries title(String text) {
    return new PictureSeries(text, subjects, items);
  }

  @Override
  public List<Structure> subjects() {
    return subjects;
  }

  /** A self-contained web page with previous, next and play. */
  public String html() {
    Items chosen = items.apply(Medium.PLAYER);
    List<PlayerPage.Slide> slides =
        laidOut(chosen).stream()
            .map(it -> new PlayerPage.Slide(it.cell.title(), it.alone.get()))
            .toList();
    return PlayerPage.of(heading, slides, chosen.steady);
  }

  /** The pictures as lines of text, with or without the escape sequences that color a terminal. */
  public String text(boolean color) {
    List<String> texts = new ArrayList<>();
    for (Item item : items.apply(Medium.SHEET).list) {
      String picture = item.picture == null ? "" : named(item, it -> it.text(color));
      texts.add(Visible.name(item.title) + "\n" + picture);
    }
    return String.join("\n", texts);
  }

  @Override
  Scene scene() {
    Items chosen = items.apply(Medium.SHEET);
    return Sheet.of(laidOut(chosen).stream().map(Laid::cell).toList(), chosen.steady);
  }

  /** A species looks the same in all of them. */
  private static List<Laid> laidOut(Items items) {
    List<Laid> cells = new ArrayList<>();
    Map<String, Integer> inks = new HashMap<>();
    SteadyFigure last = SteadyFigure.NONE;
    long vertices = 0;
    for (Item item : items.list) {
      Work.checkpoint();
      if (item.picture == null) {
        Scene words = SteadyFigure.words("This is too large to draw.");
        cells.add(new Laid(new Sheet.Cell(item.title, words, List.of()), () -> words));
        continue;
      }
      List<Diagram> panels = named(item, it -> it.inkedLike(inks).panels(Capacity.FILE));
      for (Diagram panel : panels) {
        inks.putAll(panel.inks());
        vertices += panel.nodes().size();
      }
      if (vertices > MOST_VERTICES) {
        throw new TooLargeException(
            "Together these pictures have more than "
                + Words.number(MOST_VERTICES)
                + " vertices. Draw fewer.");
      }
      if (items.steady) {
        last = last.next(panels);
        cells.add(new Laid(new Sheet.Cell(item.title, last.drawing(), panels), last::scene));
      } else {
        Scene drawing = Figures.drawing(panels);
        cells.add(
            new Laid(
                new Sheet.Cell(item.title, drawing, panels), () -> Legend.addTo(drawing, panels)));
      }
    }
    return cells;
  }

  /** Says in an error which picture it is about. */
  private static <T> T named(Item item, Function<Picture, T> draw) {
    try {
      return draw.apply(requireNonNull(item.picture));
    } catch (BmgException e) {
      throw new BmgException(item.title + ": " + e.getMessage(), e);
    }
  }

  @Override
  @Nullable String inOwnFormat(String extension) {
    return switch (extension) {
      case ".html", ".htm" -> html();
      case ".txt" -> text(false);
      default -> null;
    };
  }

  @Override
  String extensions() {
    return ".svg, .png, .tex, .html or .txt";
  }

  @Override
  public String toString() {
    return "series of pictures: " + heading;
  }
}
