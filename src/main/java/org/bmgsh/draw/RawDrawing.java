package org.bmgsh.draw;

import org.bmgsh.draw.internal.diagram.PictureOptions;
import org.bmgsh.draw.internal.scene.Scene;

/**
 * What a drawing is made of, for the live view. <b>Not part of the API</b>: it may change in any
 * release.
 */
public final class RawDrawing {
  private RawDrawing() {}

  public static Scene scene(Drawable drawing) {
    return drawing.scene();
  }

  /** A copy of what was asked of a picture. */
  public static PictureOptions options(Picture picture) {
    return picture.options.copy();
  }
}
