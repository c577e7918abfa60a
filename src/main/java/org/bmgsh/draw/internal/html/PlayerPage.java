package org.bmgsh.draw.internal.html;

import static org.bmgsh.draw.internal.style.Markup.escape;

import java.util.List;
import org.bmgsh.draw.internal.render.Svg;
import org.bmgsh.draw.internal.scene.Scene;

/** A page that shows drawings one after the other, with buttons to step and to play. */
public final class PlayerPage {
  /** A drawing and what it is called in the list. */
  public record Slide(String title, Scene scene) {}

  private static final String BODY =
      """
      <header><h1>%s</h1>
      <nav><button id="previous">Previous</button><button id="play">Play</button>\
      <button id="next">Next</button>\
      <input id="position" type="range" min="0" max="%s" value="0" aria-label="Position" autocomplete="off"></nav>
      </header>
      <main>
      %s<ol id="slides" data-steady="%s">
      %s</ol>
      </main>
      """;

  private PlayerPage() {}

  /**
   * The file.
   *
   * @param steady whether the drawings share their coordinates, so that the view can stay
   */
  public static String of(String heading, List<Slide> slides, boolean steady) {
    List<String> drawings =
        slides.stream().map(it -> Svg.forPage(it.scene, it.scene.page())).toList();
    StringBuilder items = new StringBuilder();
    for (int i = 0; i < slides.size(); i++) {
      items.append("<li><button>").append(escape(slides.get(i).title)).append("</button>");
      items.append("<template>").append(drawings.get(i)).append("</template></li>\n");
    }
    return Html.page(
        heading,
        Html.resources("base.css", "viewport.css", "player.css"),
        BODY.formatted(
            escape(heading),
            slides.size() - 1,
            Html.pane("figure", slides.get(0).title, drawings.get(0), ""),
            steady,
            items),
        Html.resources("dom.js", "viewport.js", "player.js"));
  }
}
