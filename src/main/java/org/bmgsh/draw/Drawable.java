package org.bmgsh.draw;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.bmgsh.draw.internal.render.Png;
import org.bmgsh.draw.internal.render.Svg;
import org.bmgsh.draw.internal.render.Tikz;
import org.bmgsh.draw.internal.scene.Scene;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Structure;
import org.bmgsh.io.internal.files.AtomicFile;
import org.jspecify.annotations.Nullable;

/**
 * Something that can be drawn as SVG, PNG and TikZ. It is immutable, and is laid out only when a
 * format is asked for. Everything but PNG is the same on every machine.
 */
public abstract class Drawable {
  Drawable() {}

  /** The networks, digraphs and graphs that it shows, or compares them with. */
  public abstract List<Structure> subjects();

  /** The drawing as an SVG document. */
  public String svg() {
    return Svg.of(scene());
  }

  /**
   * The drawing as a PNG image, with three pixels to each of the SVG's, or fewer if it is large. It
   * sets the system property {@code java.awt.headless} to true, unless that is set.
   *
   * @throws BmgException if this Java has no fonts
   */
  public byte[] png() {
    return Png.of(scene());
  }

  /** The drawing as a TikZ file, which LaTeX can compile alone or input into a document. */
  public String tikz() {
    return Tikz.of(scene());
  }

  /**
   * Writes the drawing atomically, replacing the file if it exists. Its extension gives the format:
   * {@code .svg}, {@code .png}, {@code .tex}, or that of another format which this class has.
   */
  public void save(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    String extension = name.substring(Math.max(0, name.lastIndexOf('.')));
    byte[] content =
        switch (extension) {
          case ".svg" -> svg().getBytes(UTF_8);
          case ".png" -> png();
          case ".tex", ".tikz" -> tikz().getBytes(UTF_8);
          default -> {
            String text = inOwnFormat(extension);
            if (text == null) {
              throw new BmgException(
                  "Cannot tell what to draw from the name %s. Let it end in %s.%s"
                      .formatted(
                          file.getFileName(),
                          extensions(),
                          extension.equals(".pdf")
                              ? " pdflatex makes a PDF of the .tex file."
                              : ""));
            }
            yield text.getBytes(UTF_8);
          }
        };
    AtomicFile.write(file, out -> out.write(content));
  }

  abstract Scene scene();

  /** The file in a format that not every drawing has; null if this one lacks it too. */
  @Nullable String inOwnFormat(String extension) {
    return null;
  }

  /** Those of all its formats, for a message. */
  String extensions() {
    return ".svg, .png or .tex";
  }
}
