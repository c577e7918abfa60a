package org.bmgsh.script;

import static org.bmgsh.script.RecognitionExtensions.named;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bmgsh.draw.Direction;
import org.bmgsh.draw.Drawable;
import org.bmgsh.draw.Picture;
import org.bmgsh.draw.PictureSeries;
import org.bmgsh.draw.Plot;
import org.bmgsh.draw.View;
import org.bmgsh.explore.MovePath;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Structure;
import org.bmgsh.io.internal.files.TypedPath;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.GraphClass;
import org.bmgsh.script.internal.ScriptHost;
import org.bmgsh.workspace.Workspace;

/** Pictures, as methods of digraphs, graphs and networks. See {@link Picture}. */
public final class DrawExtensions {
  private DrawExtensions() {}

  /** {@code println n.draw()}: the picture as text. */
  public static String draw(Structure self) {
    return picture(self).text();
  }

  /** {@code n.draw('n.svg')}: writes the picture, in the format of the file's extension. */
  public static void draw(Structure self, String file) {
    save(picture(self), file);
  }

  /** The same for a path. */
  public static void draw(Structure self, Path file) {
    save(picture(self), file);
  }

  /** {@code n.picture().why('x', 'y')}: the picture, to refine before it is saved. */
  public static Picture picture(Structure self) {
    return ScriptHost.picture(self);
  }

  /** {@code picture.view('matrix')}. */
  public static Picture view(Picture self, String view) {
    return self.view(named("view", View.values(), view));
  }

  /** {@code picture.direction('right')}. */
  public static Picture direction(Picture self, String direction) {
    return self.direction(named("direction", Direction.values(), direction));
  }

  /** {@code picture.check('weak')}. */
  public static Picture check(Picture self, String graphClass) {
    return check(self, graphClass, 1);
  }

  /** {@code picture.check('tree-child', 10)}. */
  public static Picture check(Picture self, String graphClass, double effort) {
    return self.check(named(GraphClass.values(), graphClass), effort);
  }

  /** {@code picture.check(WEAK)}, as for {@code g.check(WEAK)}. */
  public static Picture check(Picture self, Matching matching) {
    return self.check(matching == Matching.WEAK ? GraphClass.WEAK : GraphClass.BMG);
  }

  /** {@code picture.save('why.svg')}. */
  public static void save(Picture self, String file) {
    save(self, TypedPath.of(file));
  }

  /** The same for a path. In a script this takes the place of {@link Picture#save}. */
  public static void save(Picture self, Path file) {
    ScriptHost.save(self, file);
  }

  /** {@code plot.save('plot.svg')}: the same for any other drawing. */
  public static void save(Drawable self, String file) {
    save(self, TypedPath.of(file));
  }

  /** The same for a path. */
  public static void save(Drawable self, Path file) {
    ScriptHost.save(self, file);
  }

  /** {@code rows.plot('h', 'tree').save('tree.svg')}: the plot of a list of maps. */
  public static Plot plot(Collection<?> self, String x, String... y) {
    return Plot.of(FileExtensions.asTable(self), x, y);
  }

  /**
   * {@code [before: a, after: b].draw('both.svg')}: objects or pictures in one figure, under their
   * keys.
   */
  public static void draw(Map<?, ?> self, String file) {
    Map<String, Picture> pictures = new LinkedHashMap<>();
    self.forEach(
        (title, value) -> {
          if (!(value instanceof Picture) && !(value instanceof Structure)) {
            throw new BmgException(
                "Only objects and pictures can be drawn, and " + title + " is neither.");
          }
          pictures.put(
              String.valueOf(title),
              value instanceof Picture own ? own : picture((Structure) value));
        });
    save(PictureSeries.of(pictures), file);
  }

  /**
   * {@code a.path(b).draw('moves.html')}: a player, or in the other formats a strip of pictures.
   */
  public static void draw(MovePath self, String file) {
    save(PictureSeries.of(self, picture(self.start())), file);
  }

  /** {@code ws.palette()}: each species with its look, as {@link Picture#palette} takes them. */
  public static Map<String, String> palette(Workspace self) {
    return ScriptHost.current().palette();
  }

  /** {@code ws.palette('human', 'orange square')}: chooses a look. */
  public static void palette(Workspace self, String species, String look) {
    ScriptHost.current().run(null, "palette", List.of(species, look), Map.of());
  }
}
