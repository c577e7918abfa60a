package org.bmgsh.draw;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.bmgsh.draw.internal.diagram.Capacity;
import org.bmgsh.draw.internal.diagram.Diagram;
import org.bmgsh.draw.internal.diagram.Neighborhood;
import org.bmgsh.draw.internal.diagram.Panels;
import org.bmgsh.draw.internal.diagram.PictureOptions;
import org.bmgsh.draw.internal.diagram.PictureOptions.Baseline;
import org.bmgsh.draw.internal.diagram.PictureOptions.Question;
import org.bmgsh.draw.internal.diagram.PictureOptions.Topic;
import org.bmgsh.draw.internal.diagram.Readability;
import org.bmgsh.draw.internal.html.InteractivePage;
import org.bmgsh.draw.internal.render.Dot;
import org.bmgsh.draw.internal.scene.Figures;
import org.bmgsh.draw.internal.scene.Scene;
import org.bmgsh.draw.internal.terminal.TextMatrix;
import org.bmgsh.draw.internal.terminal.TextNetwork;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.ink.Inks;
import org.bmgsh.graph.internal.work.MemoryLimits;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.GraphClass;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.recognize.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A picture of a network, a digraph or a graph. Besides the formats of every {@link Drawable}, it
 * can be saved as {@code .dot}, {@code .html} and {@code .txt}.
 *
 * <pre>{@code
 * Picture.of(network).why("x", "y").save(Path.of("why.svg"));
 * }</pre>
 *
 * <p>A network is drawn in layers, with the root on top and the leaves in one row. A digraph is
 * grouped by color; a reciprocal pair is one line, and what keeps it from being a BMG is marked.
 * Each format throws a {@link BmgException} that names a way out if the picture is too large.
 */
public final class Picture extends Drawable {
  private final Structure subject;
  final PictureOptions options;

  /** Kept from the last drawing, since a class may take a search; empty for none. */
  private volatile @Nullable String advice;

  private Picture(Structure subject, PictureOptions options) {
    this.subject = subject;
    this.options = options;
  }

  /** The picture of a structure. A network need not be finished. */
  public static Picture of(Structure subject) {
    return new Picture(subject, new PictureOptions());
  }

  /**
   * Highlights LCA(x, y) in a network. If the network is too large to draw, only the paths from the
   * LCAs to x and y are shown.
   */
  public Picture lca(String x, String y) {
    return asking(new Question(Topic.LCA, x, y));
  }

  /**
   * Highlights why y is or is not a best match of x in a network: the LCAs, Q, and the genes that
   * beat y. If the network is too large to draw, only these are shown.
   */
  public Picture why(String x, String y) {
    return asking(new Question(Topic.WHY, x, y));
  }

  /** Highlights Q(x, color) in a network, with the paths from it to x and to genes of the color. */
  public Picture q(String x, String color) {
    return asking(new Question(Topic.Q, x, color));
  }

  /**
   * Highlights the best matches of x: in a network with the paths to them from their LCAs with x,
   * and in a digraph or a graph with the lines to them.
   */
  public Picture bestMatches(String x) {
    return bestMatches(x, "");
  }

  /** The same for its best matches of one color. */
  public Picture bestMatches(String x, String color) {
    return with(copy -> copy.question = new Question(Topic.MATCHES, x, color));
  }

  /** Leaves out all that the highlighted answer does not rest on, however small the subject is. */
  public Picture onlyAnswer() {
    return with(copy -> copy.onlyAnswer = true);
  }

  /** Which best matches {@link #why} is about, and a page starts with. Strict by default. */
  public Picture matching(Matching kind) {
    return matching((MatchRule) kind);
  }

  /** The same for any matching. */
  public Picture matching(MatchRule kind) {
    return with(copy -> copy.matching = kind);
  }

  /** Shows at most 40 vertices near one, leaving out the neighbors of those that have too many. */
  public Picture around(String vertex) {
    return with(copy -> copy.around = new Neighborhood(vertex, OptionalInt.empty()));
  }

  /** Shows only the vertices within so many steps of one, along arcs in either direction. */
  public Picture around(String vertex, int radius) {
    if (radius < 0) {
      throw new BmgException("A radius is a number of steps, 0 or more, not " + radius + ".");
    }
    return with(copy -> copy.around = new Neighborhood(vertex, OptionalInt.of(radius)));
  }

  /** Whether to print the names of a network's inner vertices. By default, if there are few. */
  public Picture innerNames(boolean shown) {
    return with(copy -> copy.innerNames = shown);
  }

  /**
   * Writes texts on the arcs above some vertices of a tree, in the place of any supports.
   *
   * @param key a sentence for the caption that says what they mean
   */
  public Picture branchNotes(Map<String, String> byVertex, String key) {
    return with(
        copy -> {
          copy.branchNotes = Map.copyOf(byVertex);
          copy.branchKey = key;
        });
  }

  /** Leaves out the start that the names of each color's genes share, such as the species. */
  public Picture shortNames() {
    return with(copy -> copy.shortNames = true);
  }

  /** Prints the start of a description after the name of each of these genes. */
  public Picture descriptions(Map<String, String> byGene) {
    return with(copy -> copy.descriptions = Map.copyOf(byGene));
  }

  /**
   * Marks what keeps a digraph, or the BMG of a network, out of a class. Of a large one only the
   * evidence is shown, unless a view is chosen. {@link GraphClass#RBMG} draws the reciprocal part.
   */
  public Picture check(GraphClass graphClass) {
    return check(graphClass, 1);
  }

  /**
   * The same, with the effort of a class that {@linkplain GraphClass#takesSearch takes a search}.
   */
  public Picture check(GraphClass graphClass, double effort) {
    return check((GraphRule) graphClass, effort);
  }

  /** The same for any class. */
  public Picture check(GraphRule graphClass, double effort) {
    MemoryLimits.requireEffort(effort, "");
    return checked(graphClass, null).with(copy -> copy.effort = effort);
  }

  /**
   * The same with the verdict on this subject, if that is known, so that it is not sought again.
   */
  public Picture checked(GraphRule graphClass, @Nullable Verdict verdict) {
    return with(copy -> copy.graphClass = graphClass).with(copy -> copy.verdict = verdict);
  }

  /** Which way a network is drawn. Down by default. */
  public Picture direction(Direction direction) {
    return with(copy -> copy.direction = direction);
  }

  /** Draws a network from left to right, with its branch lengths and a scale bar. */
  public Picture lengths() {
    return with(copy -> copy.lengths = true);
  }

  /** Draws the best matches in another way. A network stands for its BMG. */
  public Picture view(View view) {
    if (view == View.BOTH && subject.kind() != Kind.NETWORK) {
      throw new BmgException(
          "The view both needs a network. `explain` finds one for this " + subject.kind() + ".");
    }
    return with(copy -> copy.view = view);
  }

  /**
   * Marks what was gained and lost since an earlier structure, by the names of the vertices. Beside
   * a digraph or a graph, a network stands for its BMG or RBMG.
   */
  public Picture diff(Structure before) {
    return diff(before, "");
  }

  /** The same, with a name for the earlier structure in the caption. */
  public Picture diff(Structure before, String name) {
    return with(copy -> copy.baseline = new Baseline(before, name));
  }

  /** Whether there is a key to the colors and symbols. By default there is. */
  public Picture legend(boolean shown) {
    return with(copy -> copy.legend = shown);
  }

  /** Whether there are sentences under the picture. By default there are, where any apply. */
  public Picture caption(boolean shown) {
    return with(copy -> copy.caption = shown);
  }

  /**
   * Sets how species are drawn; the others take looks that are left. A look is a hue and maybe a
   * shape, as the command {@code palette} takes them: {@code "orange"}, {@code "#AA3377 square"}.
   */
  public Picture palette(Map<String, String> looks) {
    Map<String, Integer> inks = new HashMap<>(options.inks);
    looks.forEach((species, look) -> inks.put(species, Inks.parse(look)));
    return with(copy -> copy.inks = inks);
  }

  /** What it shows, and what that is compared with, if anything. */
  @Override
  public List<Structure> subjects() {
    Baseline baseline = options.baseline;
    return baseline == null ? List.of(subject) : List.of(subject, baseline.value());
  }

  /** The heading of the {@link #html} page. */
  public Picture title(String heading) {
    return with(copy -> copy.title = heading);
  }

  /**
   * If the picture is too large to be read on a page, a sentence that says so and what would work.
   */
  public Optional<String> advice() {
    String known = advice;
    if (known == null) {
      known = adviceOn(panels(Capacity.FILE));
    }
    return Optional.of(known).filter(text -> !text.isEmpty());
  }

  private static String adviceOn(List<Diagram> panels) {
    return panels.stream()
        .flatMap(panel -> Readability.advice(panel).stream())
        .findFirst()
        .orElse("");
  }

  /** The picture as lines of plain text, for a terminal. */
  public String text() {
    return text(false);
  }

  /** The picture as lines of text, with or without the escape sequences that color a terminal. */
  public String text(boolean color) {
    if (options.lengths || options.direction == Direction.DOWN || options.view == View.FAMILIES) {
      throw new BmgException(
          "Text cannot show %s. Draw to an .svg file."
              .formatted(
                  options.lengths
                      ? "--lengths"
                      : options.view == View.FAMILIES ? "--view families" : "--direction down"));
    }
    boolean keepNames = Boolean.TRUE.equals(options.innerNames);
    return panels(Capacity.TERMINAL).stream()
        .map(panel -> panel.layered() ? TextNetwork.of(panel, keepNames) : TextMatrix.of(panel))
        .map(grid -> grid.render(color))
        .collect(Collectors.joining("\n"));
  }

  /** The picture as a styled DOT file, for Graphviz to lay out. */
  public String dot() {
    if (options.view != null || options.lengths) {
      throw new BmgException(
          "Graphviz lays out a .dot file by itself, so it has no --view or --lengths. Draw to an"
              + " .svg file.");
    }
    return Dot.of(panels(Capacity.FILE).get(0));
  }

  /**
   * A self-contained, interactive web page. A network, which must be finished, stands beside its
   * BMG, and a click on two genes shows their LCAs, Q and the verdict.
   */
  public String html() {
    return InteractivePage.of(subject, options);
  }

  @Override
  @Nullable String inOwnFormat(String extension) {
    return switch (extension) {
      case ".dot", ".gv" -> dot();
      case ".html", ".htm" -> html();
      case ".txt" -> text();
      default -> null;
    };
  }

  @Override
  String extensions() {
    return ".svg, .png, .tex, .dot, .html or .txt";
  }

  @Override
  public String toString() {
    return "picture of a " + subject;
  }

  @Override
  Scene scene() {
    return Figures.of(panels(Capacity.FILE));
  }

  List<Diagram> panels(Capacity capacity) {
    List<Diagram> panels = new Panels(subject, options, capacity).all();
    if (capacity == Capacity.FILE) {
      advice = adviceOn(panels);
    }
    return panels;
  }

  /** The picture of another subject with the same options. */
  Picture showing(Structure other) {
    return new Picture(other, options);
  }

  /** The same with these vertices of a network named and outlined. */
  Picture stressing(Collection<String> vertices) {
    return with(copy -> copy.stressed = Set.copyOf(vertices));
  }

  /** The same with these inks for the species that its palette lacks. */
  Picture inkedLike(Map<String, Integer> inks) {
    Map<String, Integer> all = new HashMap<>(inks);
    all.putAll(options.inks);
    return with(copy -> copy.inks = all);
  }

  private Picture asking(Question asked) {
    if (subject.kind() != Kind.NETWORK) {
      throw new BmgException(
          "Only a network has LCAs. `explain` finds one for this " + subject.kind() + ".");
    }
    return with(copy -> copy.question = asked);
  }

  private Picture with(Consumer<PictureOptions> change) {
    PictureOptions copy = options.copy();
    change.accept(copy);
    return new Picture(subject, copy);
  }
}
