package org.bmgsh.draw.internal.html;

import static org.bmgsh.draw.internal.style.Markup.escape;

import org.bmgsh.draw.internal.render.Svg;
import org.bmgsh.draw.internal.scene.Scene;

/**
 * The page of {@code watch}, which reads its own file again when its pulse tells of a new version.
 *
 * @param object the name under which the page keeps its zoom and place; empty to show everything
 * @param command the one that led to the scene
 */
public record LivePage(String heading, String object, String command, Scene scene) {
  /** How the body begins. */
  public static final String START = "<main id=\"bmgsh-live\">";

  /** What the name of the page gains to be that of its pulse. */
  public static final String PULSE = ".pulse.js";

  /** A figure with a longer side is too small to read when a screen shows all of it. */
  private static final double LARGE = 1_300;

  private static final String BODY =
      """
      %s
      <header data-version="%s" data-live="%s" data-object="%s"><h1>%s</h1><kbd>%s</kbd>\
      <span class="state %7$s">%7$s</span></header>
      %8$s</main>
      """;

  /**
   * The file.
   *
   * @param live whether more may follow
   */
  public String html(long version, boolean live) {
    boolean large = scene.page().width() > LARGE || scene.page().height() > LARGE;
    String note = large ? "Too large to read whole: click to enlarge." : "";
    String body =
        BODY.formatted(
            START,
            version,
            live,
            escape(object),
            escape(heading),
            escape(command),
            live ? "live" : "stopped",
            Html.pane("figure", note, Svg.forPage(scene, scene.page()), ""));
    return Html.pageThatLoads(
        heading,
        Html.resources("base.css", "viewport.css", "live.css"),
        body,
        Html.resources("dom.js", "viewport.js", "live.js"));
  }

  /** The script that tells the page its latest version, and that its console is still there. */
  public static String pulse(long version, long millis) {
    return "bmgshPulse('" + version + "', " + millis + ");";
  }
}
