package org.bmgsh.draw.internal.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bmgsh.draw.Drawable;
import org.bmgsh.draw.Picture;
import org.bmgsh.draw.RawDrawing;
import org.bmgsh.draw.internal.diagram.Diagram;
import org.bmgsh.draw.internal.diagram.PictureOptions;
import org.bmgsh.draw.internal.diagram.TooLargeException;
import org.bmgsh.draw.internal.html.LivePage;
import org.bmgsh.draw.internal.render.Png;
import org.bmgsh.draw.internal.render.Svg;
import org.bmgsh.draw.internal.scene.Scene;
import org.bmgsh.draw.internal.scene.SteadyFigure;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Structure;
import org.bmgsh.io.internal.files.AtomicFile;
import org.bmgsh.match.MatchRule;
import org.jspecify.annotations.Nullable;

/**
 * A page or an image that is written anew for each state of an object. For one thread at a time.
 */
public final class LiveView {
  /** For so many objects the places are remembered, for when they are current again. */
  private static final int REMEMBERED = 16;

  private static final String NOTHING = "No object is current.";

  /**
   * What is to be shown.
   *
   * @param name that of the object; empty if no object is current
   * @param drawing a picture of the object, with what was asked or changed; or any other drawing
   * @param explanation the network that explains the object, if it is a digraph and has one
   * @param answer what a question printed; empty if the frame shows how the object stands
   */
  public record Frame(
      String name,
      @Nullable Drawable drawing,
      @Nullable Structure explanation,
      String command,
      List<String> answer) {}

  private final Path file;
  private final String format;
  private final MatchRule matching;
  private final Pulse pulse;
  private final Map<String, SteadyFigure> figures = new LinkedHashMap<>();
  private SteadyFigure last = SteadyFigure.NONE;
  private LivePage page = new LivePage("bmgsh", "", "", SteadyFigure.words(NOTHING));

  /** Writes nothing yet. */
  public LiveView(Path file, MatchRule matching) {
    this.file = file;
    this.matching = matching;
    pulse = new Pulse(file);
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    format = name.substring(Math.max(0, name.lastIndexOf('.')));
    if (!List.of(".html", ".htm", ".svg", ".png").contains(format)) {
      throw new BmgException("Let " + file.getFileName() + " end in .html, .svg or .png.");
    }
  }

  public boolean isPage() {
    return format.startsWith(".htm");
  }

  /** Whether a file is the page of a live view, which holds nothing that could be lost. */
  public static boolean isLivePage(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(1 << 14), UTF_8).contains(LivePage.START);
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** Lays out a frame. */
  public void draw(Frame frame) {
    if (frame.drawing instanceof Picture picture) {
      draw(frame, picture.subjects().get(0), RawDrawing.options(picture));
    } else if (frame.drawing != null) {
      page = new LivePage(frame.name, "", frame.command, RawDrawing.scene(frame.drawing));
    } else {
      page = new LivePage("bmgsh", "", frame.command, SteadyFigure.words(NOTHING));
    }
  }

  private void draw(Frame frame, Structure value, PictureOptions options) {
    boolean asked = !frame.answer.isEmpty();
    String heading =
        frame.name + (asked && options.baseline != null ? " would be a " : ": ") + value;
    Scene scene = null;
    LivePanels panels = new LivePanels(value, options, matching);
    try {
      List<Diagram> shown = value.vertexCount() == 0 ? List.of() : panels.all(frame.explanation);
      scene = shown.isEmpty() ? null : steadied(frame.name, shown, asked);
    } catch (TooLargeException tooDeep) {
      // The words below take its place.
    }
    if (scene != null) {
      page = new LivePage(heading, asked ? "" : frame.name, frame.command, scene);
      return;
    }
    String words =
        value.vertexCount() == 0
            ? frame.name + " is empty."
            : asked
                ? String.join("\n", frame.answer) + "\nThat is too large for a picture here."
                : heading
                    + ". That is too large to follow. `draw FILE --around V` shows a part, and"
                    + " `draw FILE --view matrix` the best matches.";
    page = new LivePage(heading, "", frame.command, SteadyFigure.words(words));
  }

  /** An answer takes after the object's last figure, and does not change how the next one looks. */
  private Scene steadied(String name, List<Diagram> panels, boolean asked) {
    SteadyFigure own = figures.get(name);
    SteadyFigure next = own == null ? last.forAnother(panels) : own.next(panels);
    if (!asked) {
      last = next;
      figures.remove(name);
      figures.put(name, next);
      if (figures.size() > REMEMBERED) {
        figures.remove(figures.keySet().iterator().next());
      }
    }
    return next.scene();
  }

  /** Puts the reason for a failure in the place of the picture, which would be out of date. */
  public void fail(String command, String reason) {
    page = new LivePage("bmgsh", "", command, SteadyFigure.words("There is no picture. " + reason));
  }

  /**
   * Replaces the file.
   *
   * @param live whether more may follow, which a page shows
   */
  public void write(boolean live) {
    byte[] content =
        format.equals(".png")
            ? png()
            : (isPage() ? page.html(pulse.nextVersion(), live) : Svg.of(page.scene()))
                .getBytes(UTF_8);
    AtomicFile.write(file, out -> out.write(content));
    if (isPage()) {
      pulse.advance();
    }
  }

  /** Tells a page that its console is still there. To be called every second, on any thread. */
  public void beat() {
    pulse.beat();
  }

  private byte[] png() {
    try {
      return Png.of(page.scene());
    } catch (TooLargeException e) {
      return Png.of(SteadyFigure.words(String.valueOf(e.getMessage())));
    }
  }
}
