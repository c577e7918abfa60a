package org.bmgsh.draw.internal.html;

import static java.util.Objects.requireNonNull;
import static org.bmgsh.draw.internal.style.Markup.escape;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bmgsh.draw.internal.diagram.Capacity;
import org.bmgsh.draw.internal.diagram.Diagram;
import org.bmgsh.draw.internal.diagram.Diagram.Node;
import org.bmgsh.draw.internal.diagram.DigraphDiagram;
import org.bmgsh.draw.internal.diagram.Panels;
import org.bmgsh.draw.internal.diagram.PictureOptions;
import org.bmgsh.draw.internal.diagram.PictureOptions.Question;
import org.bmgsh.draw.internal.diagram.TooLargeException;
import org.bmgsh.draw.internal.layout.GeneOrder;
import org.bmgsh.draw.internal.render.Svg;
import org.bmgsh.draw.internal.scene.DigraphScene;
import org.bmgsh.draw.internal.scene.Figures;
import org.bmgsh.draw.internal.scene.Legend;
import org.bmgsh.draw.internal.scene.Primitive;
import org.bmgsh.draw.internal.scene.Scene;
import org.bmgsh.draw.internal.style.Bounds;
import org.bmgsh.draw.internal.style.Point;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.arrays.Adjacency;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.graph.internal.arrays.Rows;
import org.bmgsh.graph.internal.ink.Inks;
import org.bmgsh.graph.internal.text.Visible;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Once;
import org.bmgsh.io.internal.json.Json;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;

/**
 * Writes the interactive page. All drawing happens here; the page's script only highlights, and
 * answers questions from a copy of the arcs. A vertex is known to it by its index in the structure.
 */
public final class InteractivePage {
  /** The page carries the whole network, also where it shows only a part. */
  private static final int MOST_ARCS = 200_000;

  private static final String BODY =
      """
      <header>
      <h1>%s</h1><span class="size">%s</span>
      <div class="search"><input id="search" type="search" placeholder="Search  /" \
      aria-label="Search" autocomplete="off" spellcheck="false"><ul id="found" hidden></ul></div>
      <div class="search"><input id="partner" type="search" placeholder="Compare with" \
      aria-label="Compare with" autocomplete="off" spellcheck="false"><ul hidden></ul></div>
      <div id="matching" role="radiogroup" aria-label="Kind of best match">%s</div>
      </header>
      <main>
      <div id="drawings">
      %s</div>
      %s</main>
      <footer>
      <div id="answer" aria-live="polite"><noscript>Questions need JavaScript.</noscript></div>
      <div class="actions"><button id="frame" hidden>Close-up</button>\
      <button id="swap" hidden>Swap</button><button id="clear" hidden>Clear</button></div>
      </footer>
      <template id="markers">%s</template>
      <script type="application/json" id="data">%s</script>
      """;

  private static final String CHOICE =
      "<label><input type=\"radio\" name=\"matching\" value=\"%1$s\""
          + " autocomplete=\"off\">%1$s</label>";

  private static final Point ORIGIN = new Point(0, 0);

  private InteractivePage() {}

  /** A network beside its BMG, or a digraph or a graph alone. */
  public static String of(Structure subject, PictureOptions options) {
    Diagram diagram = new Panels(subject, options, Capacity.FILE).forPage();
    return subject instanceof Network network
        ? ofNetwork(network, diagram, options)
        : ofDigraph(subject, diagram, options);
  }

  private static String ofNetwork(Network network, Diagram diagram, PictureOptions options) {
    Dag dag = Raw.finishedDag(network);
    if (network.edgeCount() > MOST_ARCS) {
      throw new TooLargeException(
          "A page carries its whole network, and this one has %s arcs (the limit is %s)."
                  .formatted(Words.number(network.edgeCount()), Words.number(MOST_ARCS))
              + " `draw FILE.svg --around V` draws a part.");
    }
    Scene scene = Figures.drawing(diagram);
    int[] genes =
        diagram.nodes().stream()
            .filter(v -> v.color() != null)
            .mapToInt(v -> dag.leafIndex(v.id()))
            .toArray();
    Map<MatchRule, Once<ColoredDigraph>> matches = new LinkedHashMap<>();
    for (MatchRule matching : matchings(options)) {
      matches.put(matching, new Once<>(() -> rowsOf(network, genes, matching)));
    }
    List<Diagram> bmgs = new ArrayList<>();
    String versions = bmgVersions(dag, genes, matches, diagram, bmgs);
    // Where no BMG can be drawn, the network has all the room, and a line under it says why.
    String panes =
        Html.pane(
                "network",
                "Network",
                Svg.forPage(scene, scene.page()),
                legend(List.of(diagram), true) + (bmgs.isEmpty() ? versions : ""))
            + (bmgs.isEmpty()
                ? ""
                : Html.pane("bmg", "Best match graph", versions, legend(bmgs, false)));
    Map<String, Object> data = data(network, dag.children, Raw.vertexColorIds(network), options);
    data.put("part", diagram.nodes().stream().filter(v -> v.id() >= 0).count() < dag.size());
    if (!(options.matching instanceof Matching)) {
      data.put("defined", rows(dag, genes, requireNonNull(matches.get(options.matching)).get()));
    }
    return page(network, panes, data, inks(network, diagram, options), options);
  }

  /** The script computes the paper's two matchings itself. */
  private static List<MatchRule> matchings(PictureOptions options) {
    return Stream.of(Matching.STRICT, Matching.WEAK, options.matching).distinct().toList();
  }

  /** For each of these genes its matches, all as vertices of the network. */
  private static Map<String, List<Integer>> rows(Dag dag, int[] genes, ColoredDigraph matches) {
    Map<String, List<Integer>> rows = new LinkedHashMap<>();
    for (int x : genes) {
      rows.put(
          Integer.toString(dag.leaves[x]),
          Arrays.stream(Raw.rows(matches)[x]).mapToObj(y -> dag.leaves[y]).toList());
    }
    return rows;
  }

  private static String ofDigraph(Structure subject, Diagram diagram, PictureOptions options) {
    // Only what is shown goes into the page, so the vertices are numbered anew.
    int[] ids = diagram.nodes().stream().mapToInt(Node::id).toArray();
    Scene scene = Figures.drawing(diagram.withIds(id -> Arrays.binarySearch(ids, id)));
    String heading = subject.kind() == Kind.GRAPH ? "Graph" : "Digraph";
    String pane =
        Html.pane(
            "digraph", heading, Svg.forPage(scene, scene.page()), legend(List.of(diagram), true));
    ColoredDigraph g = subject instanceof ColoredGraph h ? h.toDigraph() : (ColoredDigraph) subject;
    ColoredDigraph shown = g.induce(diagram.nodes().stream().map(Node::name).toList());
    Map<String, Object> data =
        data(shown, new Rows(Raw.rows(shown)), Raw.colorIds(shown.coloring()), options);
    data.put("kind", subject.kind().toString());
    data.put("part", ids.length < subject.vertexCount());
    data.put("degrees", Arrays.stream(ids).mapToObj(v -> Raw.rows(g)[v].length).toList());
    return page(subject, pane, data, inks(shown, diagram, options), options);
  }

  /**
   * For each matching the BMG on the genes that are shown, or why it is not drawn. Each gene has
   * one place in all of them.
   *
   * @param drawn gets the diagrams of those that are drawn
   */
  private static String bmgVersions(
      Dag dag,
      int[] genes,
      Map<MatchRule, Once<ColoredDigraph>> matches,
      Diagram shown,
      List<Diagram> drawn) {
    if (genes.length == 0 || genes.length > Capacity.FILE.genes) {
      return notice(
          genes.length == 0
              ? "No gene is shown, so there is no best match graph."
              : "The best match graph has too many genes to draw.");
    }
    Map<MatchRule, Diagram> diagrams = new LinkedHashMap<>();
    Map<MatchRule, String> versions = new LinkedHashMap<>();
    for (MatchRule matching : matches.keySet()) {
      try {
        Diagram bmg = new DigraphDiagram(requireNonNull(matches.get(matching)).get()).on(genes);
        diagrams.put(
            matching, bmg.withIds(gene -> dag.leaves[gene]).labeledAs(shown).inked(shown.inks()));
      } catch (TooLargeException e) {
        versions.put(
            matching,
            notice("The " + matching.id() + " best match graph has too many arcs to draw."));
      }
    }
    drawn.addAll(diagrams.values());
    if (!drawn.isEmpty()) {
      List<int[]> order = GeneOrder.of(drawn.get(drawn.size() - 1));
      Map<MatchRule, Scene> scenes = new LinkedHashMap<>();
      diagrams.forEach((matching, bmg) -> scenes.put(matching, DigraphScene.of(bmg, order)));
      Bounds page = scenes.values().stream().map(Scene::page).reduce(Bounds::union).orElseThrow();
      scenes.forEach((matching, scene) -> versions.put(matching, Svg.forPage(scene, page)));
    }
    return versions.entrySet().stream()
        .map(
            it ->
                "<div data-matching=\"%s\">%s</div>"
                    .formatted(escape(it.getKey().id()), it.getValue()))
        .collect(Collectors.joining());
  }

  /** The digraph with the best matches of these genes at least. */
  private static ColoredDigraph rowsOf(Network network, int[] genes, MatchRule matching) {
    Coloring coloring = network.coloring();
    if (genes.length == coloring.size()) {
      return matching.bmg(network);
    }
    List<Arc> arcs = new ArrayList<>();
    for (int gene : genes) {
      String x = coloring.vertices().get(gene);
      matching.matchesOf(network, x).forEach(y -> arcs.add(new Arc(x, y)));
    }
    return ColoredDigraph.of(coloring, arcs);
  }

  private static String notice(String text) {
    return "<p class=\"notice\">" + escape(text) + "</p>\n";
  }

  private static String legend(List<Diagram> diagrams, boolean withColors) {
    Set<String> entries = new LinkedHashSet<>();
    for (Diagram diagram : diagrams) {
      if (withColors) {
        Legend.colors(diagram).forEach(entry -> entries.add(legendEntry(entry)));
      }
      Legend.symbols(diagram).forEach(entry -> entries.add(legendEntry(entry)));
      diagram.caption().forEach(sentence -> entries.add("<span>" + escape(sentence) + "</span>"));
    }
    return "<div class=\"legend\">" + String.join("", entries) + "</div>\n";
  }

  private static String legendEntry(Legend.Entry entry) {
    return "<span>" + sample(entry.sample().apply(ORIGIN)) + escape(entry.meaning()) + "</span>";
  }

  private static String sample(List<Primitive> shapes) {
    return Svg.forPage(new Scene(List.of(new Scene.Decor(shapes))), Bounds.around(ORIGIN, 13, 11));
  }

  /** The ink of each color, also of those that only a close-up will show. */
  private static List<Integer> inks(Structure value, Diagram diagram, PictureOptions options) {
    List<Integer> inks = new ArrayList<>();
    for (String color : value.coloring().colors()) {
      int usual = options.inks.getOrDefault(color, inks.size() % Inks.SIZE);
      inks.add(diagram.inks().getOrDefault(color, usual));
    }
    return inks;
  }

  private static Map<String, Object> data(
      Structure value, Adjacency arcs, int[] colorIds, PictureOptions options) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("kind", value.kind().toString());
    data.put("names", value.vertices().stream().map(Visible::name).toList());
    data.put("colorNames", value.coloring().colors().stream().map(Visible::name).toList());
    data.put("colors", IntArrayList.wrap(colorIds));
    data.put(
        "targets",
        IntStream.range(0, arcs.size()).mapToObj(v -> IntArrayList.wrap(arcs.row(v))).toList());
    data.put("matching", options.matching.id());
    Question asked = options.question;
    List<String> chosen = asked == null ? List.of() : asked.vertices();
    data.put(
        "chosen",
        chosen.stream()
            .map(value.vertices()::indexOf)
            .filter(v -> v >= 0 && colorIds[v] >= 0)
            .distinct()
            .toList());
    return data;
  }

  private static String page(
      Structure value,
      String panes,
      Map<String, Object> data,
      List<Integer> inks,
      PictureOptions options) {
    List<Integer> markers = inks.stream().distinct().toList();
    data.put("markers", inks.stream().map(markers::indexOf).toList());
    // With no "<" in it, the data cannot end its element.
    String json = Json.write(data).replace("<", "\\u003c");
    return Html.page(
        options.title,
        Html.resources("base.css", "viewport.css", "page.css"),
        BODY.formatted(
            escape(options.title),
            escape(value.toString()),
            matchings(options).stream()
                .map(it -> CHOICE.formatted(escape(it.id())))
                .collect(Collectors.joining()),
            panes,
            Html.pane("closeup", "Close-up", sample(List.of()), legend(List.of(), false)),
            markers.stream()
                .map(ink -> sample(Legend.marker(ink, ORIGIN)))
                .collect(Collectors.joining()),
            json),
        Html.resources(
            "dom.js",
            "viewport.js",
            "matches.js",
            "answers.js",
            "marks.js",
            "closeup.js",
            "search.js",
            "page.js"));
  }
}
