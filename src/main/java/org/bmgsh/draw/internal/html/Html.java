package org.bmgsh.draw.internal.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import org.bmgsh.draw.internal.style.Markup;

/** The frame of a self-contained page, whose policy forbids fetching anything and foreign code. */
public final class Html {
  private static final String FRAME =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; \
      style-src 'unsafe-inline'; script-src %s">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <link rel="icon" href="data:,">
      <title>%s</title>
      <style>
      %s</style>
      </head>
      <body>
      %s%s</body>
      </html>
      """;

  private static final String PANE =
      """
      <section class="pane" id="%s">
      <div class="bar"><h2>%s</h2><button data-zoom="out" aria-label="Zoom out">−</button>\
      <button data-zoom="in" aria-label="Zoom in">+</button><button data-zoom="fit">Fit</button></div>
      <div class="canvas">%s</div>
      %s</section>
      """;

  private Html() {}

  /** Drawings that viewport.js can pan and zoom, with more markup under them. */
  static String pane(String id, String heading, String drawings, String below) {
    return PANE.formatted(id, Markup.escape(heading), drawings, below);
  }

  /**
   * A whole page.
   *
   * @param title plain text
   * @param body markup
   * @param script the only code that may run; empty for none
   */
  public static String page(String title, String style, String body, String script) {
    return page(title, style, body, script, "");
  }

  /** A page whose script may load other scripts, and open files in a frame. */
  static String pageThatLoads(String title, String style, String body, String script) {
    return page(title, style, body, script, " 'strict-dynamic'; frame-src 'self' file:");
  }

  private static String page(
      String title, String style, String body, String script, String allowed) {
    return FRAME.formatted(
        (script.isEmpty() ? "'none'" : "'sha256-" + sha256(script) + "'") + allowed,
        Markup.escape(title),
        style,
        body,
        script.isEmpty() ? "" : "<script>" + script + "</script>\n");
  }

  /** Style sheets or scripts that ship with the product, one after the other. */
  public static String resources(String... names) {
    StringBuilder text = new StringBuilder();
    for (String name : names) {
      try (InputStream in = Html.class.getResourceAsStream("/org/bmgsh/draw/" + name)) {
        text.append(new String(requireNonNull(in, name).readAllBytes(), UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    // A browser hashes a script after it has normalized the line ends.
    return text.toString().replace("\r\n", "\n");
  }

  private static String sha256(String text) {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return Base64.getEncoder().encodeToString(hash);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256.", e);
    }
  }
}
