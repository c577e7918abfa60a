package org.bmgsh.draw.internal.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.bmgsh.draw.Direction;
import org.bmgsh.draw.View;
import org.bmgsh.draw.internal.diagram.PictureOptions.Baseline;
import org.bmgsh.draw.internal.diagram.PictureOptions.Question;
import org.bmgsh.draw.internal.diagram.PictureOptions.Topic;
import org.bmgsh.draw.internal.style.TextWidth;
import org.bmgsh.draw.internal.style.VertexMark;
import org.bmgsh.explore.ShortNames;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.recognize.GraphClass;

/** Turns a subject and the options into diagrams: one, or a network and its BMG. */
public final class Panels {
  private final Structure subject;
  private final PictureOptions options;
  private final Capacity capacity;

  public Panels(Structure subject, PictureOptions options, Capacity capacity) {
    if (subject.vertexCount() == 0) {
      throw new BmgException("The " + subject.kind() + " is empty: there is nothing to draw.");
    }
    this.subject = subject;
    this.options = options;
    this.capacity = capacity;
  }

  /** The diagrams, from left to right. */
  public List<Diagram> all() {
    List<Diagram> panels = new ArrayList<>();
    Map<String, Integer> inks = new HashMap<>(options.inks);
    for (Diagram diagram : unfinished()) {
      Diagram inked = diagram.inked(inks);
      inks.putAll(inked.inks());
      panels.add(finished(inked));
    }
    return panels;
  }

  /** The diagram of the interactive page, which highlights by itself and always answers why. */
  public Diagram forPage() {
    boolean flat = options.view == View.MATRIX || options.view == View.FAMILIES;
    if (options.baseline != null
        || flat
        || (options.graphClass != null && subject instanceof Network)) {
      throw new BmgException(
          "The interactive page has no %s. Draw to an .svg file."
              .formatted(
                  flat
                      ? "--view " + options.view
                      : options.baseline != null ? "--diff" : "--class beside a network"));
    }
    if (!(subject instanceof Network network)) {
      return finished(matches().inked(options.inks));
    }
    Question asked = options.question;
    if (asked != null && asked.topic() == Topic.LCA) {
      asked = new Question(Topic.WHY, asked.x(), asked.y());
    }
    int[] paths =
        asked == null ? new int[0] : Evidence.of(network, asked, options.matching).vertices();
    Diagram diagram = named(part(new NetworkDiagram(network, null, options), paths));
    return finished(turned(diagram, network).inked(options.inks));
  }

  private List<Diagram> unfinished() {
    if (subject instanceof Network network && options.view == View.BOTH) {
      return both(network);
    }
    Baseline baseline = options.baseline;
    boolean aboutMatches =
        options.view != null
            || options.graphClass != null
            || (baseline != null && !(baseline.value() instanceof Network));
    return List.of(
        subject instanceof Network network && !aboutMatches ? network(network) : matches());
  }

  private Diagram finished(Diagram diagram) {
    return (options.caption ? diagram : diagram.withCaption(List.of())).withKey(options.legend);
  }

  private Diagram named(Diagram diagram) {
    Diagram named =
        options.shortNames ? diagram.withShortNames(ShortNames.of(List.of(subject))) : diagram;
    return options.descriptions.isEmpty() ? named : named.describedBy(options.descriptions);
  }

  private Structure matchesOf(Network network, boolean undirected) {
    ColoredDigraph bmg = options.matching.bmg(network);
    return undirected ? bmg.reciprocalPart() : bmg;
  }

  /**
   * The subject or its BMG; or the reciprocal part, if the class or the comparison is of graphs.
   */
  private Structure drawnMatches() {
    boolean rbmg = isOfGraphs();
    if (subject instanceof Network network) {
      Baseline baseline = options.baseline;
      return matchesOf(
          network, rbmg || (baseline != null && baseline.value().kind() == Kind.GRAPH));
    } else if (subject instanceof ColoredDigraph g) {
      return rbmg ? g.reciprocalPart() : g;
    } else if (options.graphClass instanceof GraphClass && !rbmg) {
      throw new BmgException(
          "The class %s is one of digraphs, and this is an undirected graph. `lift` makes a digraph of it."
              .formatted(options.graphClass));
    }
    return subject;
  }

  private boolean isOfGraphs() {
    return options.graphClass != null && options.graphClass.isOfGraphs();
  }

  /** The diagram of best matches alone. */
  private Diagram matches() {
    Question asked = options.question;
    boolean aboutLcas = asked != null && asked.topic() != Topic.MATCHES;
    if (aboutLcas || options.direction != null || options.lengths) {
      throw new BmgException(
          "Only best matches are drawn here, and they have no %s. `--view both` adds a network."
              .formatted(aboutLcas ? "LCAs" : options.lengths ? "lengths" : "direction"));
    }
    Structure value = drawnMatches();
    Form form =
        options.view == View.MATRIX
            ? Form.MATRIX
            : options.view == View.FAMILIES ? Form.FAMILIES : Form.COLORS;
    Capacity room = form == Form.MATRIX ? forMatrix() : capacity;
    Blame blame = new Blame(value, subject, options);
    Changes changes = options.baseline == null ? null : changes(options.baseline, value);
    AskedMatches answer = asked == null ? null : AskedMatches.of(subject, asked, options.matching);
    int[] focus =
        answer != null
            ? answer.vertices(value)
            : changes == null ? blame.genes() : changes.touched();
    DigraphDiagram genes = new DigraphDiagram(value);
    boolean onlyEvidence =
        options.view == null
            && options.around == null
            && changes == null
            && focus.length > 0
            && focus.length < value.vertexCount()
            && !Readability.fitsOnACircle(value.vertexCount(), value.edgeCount() / 2);
    Diagram diagram =
        onlyEvidence || (options.onlyAnswer && focus.length > 0)
            ? genes.only(focus, room)
            : genes.fitting(room, options.around, focus);
    diagram = blame.mark(diagram, room);
    if (answer != null) {
      diagram = answer.mark(diagram, value.kind() == Kind.DIGRAPH).adding(answer.sentence());
    }
    return named(arranged(changes == null ? diagram : changes.mark(diagram, room), value, form));
  }

  private Capacity forMatrix() {
    return capacity == Capacity.TERMINAL ? capacity : Capacity.MATRIX;
  }

  private Diagram arranged(Diagram diagram, Structure matches, Form form) {
    if (subject instanceof Network) {
      String shown =
          "The %s shows the %s best matches%s."
              .formatted(
                  form == Form.MATRIX ? "matrix" : matches.kind(),
                  TextWidth.label(options.matching.id()),
                  matches.kind() == Kind.GRAPH ? " that are reciprocal" : "");
      diagram =
          diagram.withCaption(Stream.concat(Stream.of(shown), diagram.caption().stream()).toList());
    }
    if (form == Form.COLORS) {
      return diagram;
    }
    TreeOrder order =
        subject instanceof Network network ? TreeOrder.of(network) : TreeOrder.of(matches, diagram);
    Diagram sorted = order.sort(diagram).as(form);
    return form == Form.MATRIX
        ? sorted.adding("Genes are ordered by color, then " + order.source() + ".")
        : sorted;
  }

  /** Beside a digraph or a graph, a network stands for its BMG or RBMG. */
  private Changes changes(Baseline baseline, Structure after) {
    Structure before =
        baseline.value() instanceof Network network && after.kind() != Kind.NETWORK
            ? matchesOf(network, after.kind() == Kind.GRAPH)
            : baseline.value();
    if (before instanceof ColoredDigraph g && isOfGraphs()) {
      before = g.reciprocalPart();
    }
    return new Changes(before, after, baseline.name());
  }

  private Diagram part(NetworkDiagram whole, int[] focus) {
    return options.onlyAnswer && focus.length > 0
        ? whole.only(focus, capacity)
        : whole.fitting(capacity, focus);
  }

  private Diagram network(Network network) {
    Question asked = options.question;
    Evidence evidence = asked == null ? null : Evidence.of(network, asked, options.matching);
    Baseline baseline = options.baseline;
    Changes changes =
        baseline != null && baseline.value() instanceof Network ? changes(baseline, network) : null;
    int[] focus =
        evidence != null ? evidence.vertices() : changes != null ? changes.touched() : new int[0];
    Diagram diagram = part(new NetworkDiagram(network, evidence, options), focus);
    return turned(named(changes == null ? diagram : changes.mark(diagram, capacity)), network);
  }

  /** The terminal has its own way to draw from left to right. */
  private Diagram turned(Diagram diagram, Network network) {
    if (options.lengths && options.direction == Direction.DOWN) {
      throw new BmgException("Lengths are drawn from left to right. Leave out --direction down.");
    } else if (options.lengths) {
      return Backbone.phylogram(diagram, network);
    }
    // Notes need the room that only level branches have.
    Direction usual = options.branchNotes.isEmpty() ? Direction.DOWN : Direction.RIGHT;
    boolean right =
        Objects.requireNonNullElse(options.direction, usual) == Direction.RIGHT
            && capacity != Capacity.TERMINAL;
    return right ? Backbone.cladogram(diagram, network) : diagram;
  }

  /**
   * The BMG has the genes that the network shows, under the same labels. If it is large, it is a
   * matrix.
   */
  private List<Diagram> both(Network network) {
    Diagram left = network(network);
    if (!network.isFinished()) {
      return List.of(left.adding("The network is unfinished, so it has no BMG."));
    }
    Baseline baseline = options.baseline;
    Structure matches = drawnMatches();
    Dag dag = Raw.dag(network);
    int[] genes =
        left.nodes().stream()
            .filter(v -> v.color() != null && !v.is(VertexMark.REMOVED))
            .mapToInt(v -> dag.leafIndex(v.id()))
            .toArray();
    if (genes.length == 0) {
      return List.of(left.adding("No gene is shown, so there is no BMG to draw."));
    }
    Diagram right = new DigraphDiagram(matches).on(genes, forMatrix());
    boolean small = Readability.fitsOnACircle(genes.length, right.links().size());
    right = new Blame(matches, subject, options).mark(right, forMatrix());
    Question asked = options.question;
    if (asked != null && asked.topic() == Topic.MATCHES) {
      right =
          AskedMatches.of(network, asked, options.matching)
              .mark(right, matches.kind() == Kind.DIGRAPH);
    }
    if (baseline != null) {
      right =
          baseline.value() instanceof Network before && !before.isFinished()
              ? right.adding("There was no BMG to compare with.")
              : changes(baseline, matches).mark(right, forMatrix());
    }
    return List.of(left, arranged(right, matches, small ? Form.COLORS : Form.MATRIX).beside(left));
  }
}
