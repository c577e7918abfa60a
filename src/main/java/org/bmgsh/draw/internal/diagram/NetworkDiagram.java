package org.bmgsh.draw.internal.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bmgsh.draw.internal.diagram.Diagram.Link;
import org.bmgsh.draw.internal.diagram.Diagram.Node;
import org.bmgsh.draw.internal.style.LineStyle;
import org.bmgsh.draw.internal.style.TextWidth;
import org.bmgsh.draw.internal.style.VertexMark;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.Branch;
import org.bmgsh.graph.Event;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.graph.internal.text.Supports;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Work;
import org.jspecify.annotations.Nullable;

/** Decides what the picture of a network shows. The network need not be finished. */
public final class NetworkDiagram {
  /** By default inner vertices are named while they and their letters are at most so many. */
  private static final int FEW_INNER = 24;

  private static final int FEW_LETTERS = 280;

  private final Network network;
  private final Dag dag;
  private final @Nullable Evidence evidence;
  private final @Nullable Neighborhood around;
  private final @Nullable Boolean innerNames;
  private final Set<String> stressed;
  private final Map<String, String> branchNotes;
  private final String branchKey;

  NetworkDiagram(Network network, @Nullable Evidence evidence, PictureOptions options) {
    this.network = network;
    this.dag = Raw.dag(network);
    this.evidence = evidence;
    around = options.around;
    innerNames = options.innerNames;
    stressed = options.stressed;
    branchNotes = options.branchNotes;
    branchKey = options.branchKey;
  }

  /**
   * The neighborhood if one is asked for; else the whole network, or where that is too large the
   * paths of the evidence.
   *
   * @param paths the vertices to fall back on, ascending; empty for none
   */
  public Diagram fitting(Capacity capacity, int[] paths) {
    if (around != null) {
      int[] shown = around.find(network, dag.children, dag.parents());
      capacity.require(shown.length, capacity.vertices, "vertices", network, true);
      Diagram diagram = of(shown, true, List.of(around.caption(shown.length, dag.size())));
      capacity.require(diagram.links().size(), capacity.arcs, "arcs", network, true);
      return diagram;
    } else if (paths.length > 0
        && (dag.size() > capacity.vertices || network.edgeCount() > capacity.arcs)) {
      return only(paths, capacity);
    }
    capacity.require(dag.size(), capacity.vertices, "vertices", network, false);
    capacity.require(network.edgeCount(), capacity.arcs, "arcs", network, false);
    return of(IntStream.range(0, dag.size()).toArray(), false, List.of());
  }

  /** Some vertices, ascending, with a sentence that says so. */
  Diagram only(int[] paths, Capacity capacity) {
    if (paths.length <= capacity.vertices) {
      String note =
          "Only these paths are shown: %s of %s vertices."
              .formatted(Words.number(paths.length), Words.number(dag.size()));
      Diagram diagram = of(paths, false, List.of(note));
      if (diagram.links().size() <= capacity.arcs) {
        return diagram;
      }
    }
    throw new TooLargeException(
        "The network is too large to draw here, and so are the "
            + (evidence == null ? "changes" : "paths of this answer")
            + ", with "
            + Words.count(paths.length, "vertex", "vertices")
            + ". `--around V` draws a part; `lca` and `why` answer in words.");
  }

  private Diagram of(int[] shown, boolean showCuts, List<String> notes) {
    int[] inner = Arrays.stream(shown).filter(v -> !dag.isLeaf(v)).toArray();
    boolean fewInner =
        inner.length <= FEW_INNER
            && Arrays.stream(inner).map(v -> network.vertices().get(v).length()).sum()
                <= FEW_LETTERS;
    boolean part = shown.length < dag.size();
    List<Node> nodes = new ArrayList<>();
    List<Node> rests = new ArrayList<>();
    List<Link> links = new ArrayList<>();
    SortedMap<String, Integer> colors = new TreeMap<>();
    for (int v : shown) {
      Work.checkpoint();
      int[] children = placesIn(shown, dag.children.row(v));
      for (int child : children) {
        links.add(
            new Link(
                nodes.size(),
                child,
                line(v, shown[child]),
                false,
                0,
                TextWidth.label(note(v, shown[child]))));
      }
      int hidden = dag.children.degree(v) - children.length;
      if (hidden > 0 && (showCuts || children.length == 0)) {
        links.add(new Link(nodes.size(), shown.length + rests.size(), LineStyle.TO_REST, false));
        String more = "+" + Words.number(hidden);
        rests.add(new Node(-1, more, more, true, null, EnumSet.of(VertexMark.REST)));
      }
      Set<VertexMark> marks = marks(v);
      if (showCuts && placesIn(shown, dag.parents().row(v)).length < dag.parents().degree(v)) {
        marks.add(VertexMark.CUT);
      }
      String name = network.vertices().get(v);
      String label = isNamed(v, marks, fewInner, part) ? TextWidth.label(name) : "";
      String color = Raw.colorAt(network, v);
      if (color != null) {
        colors.put(color, Raw.vertexColorIds(network)[v]);
      }
      nodes.add(new Node(v, name, label, dag.isLeaf(v), color, marks));
    }
    nodes.addAll(rests);
    List<String> caption = new ArrayList<>(evidence == null ? List.of() : evidence.sentences());
    caption.addAll(notes);
    if (links.stream().anyMatch(link -> !link.label().isEmpty()) || !branchNotes.isEmpty()) {
      caption.add(branchKey.isEmpty() ? "The numbers on the arcs are supports." : branchKey);
    }
    return new Diagram(
        Form.LAYERS,
        nodes,
        links,
        Diagram.inks(colors, network.colorCount()),
        evidence,
        Faults.NONE,
        caption,
        true);
  }

  private static int[] placesIn(int[] shown, int[] vertices) {
    return Arrays.stream(vertices)
        .map(v -> Arrays.binarySearch(shown, v))
        .filter(place -> place >= 0)
        .toArray();
  }

  /** The text on an arc: its note, or else its support. */
  private String note(int parent, int child) {
    String name = network.vertices().get(child);
    if (!branchKey.isEmpty() || !branchNotes.isEmpty()) {
      return branchNotes.getOrDefault(name, "");
    } else if (dag.isLeaf(child) || dag.parents().degree(child) > 1) {
      return "";
    }
    Branch branch =
        network.annotations().branches().get(new Arc(network.vertices().get(parent), name));
    return branch != null && !branch.support().isEmpty() ? branch.support() : supportInLabel(name);
  }

  /** A vertex of a file may be named after its support, if that is a whole number and unique. */
  private String supportInLabel(String vertex) {
    Map<String, String> labels = network.annotations().labels();
    String label = labels.isEmpty() ? "" : labels.getOrDefault(vertex, vertex);
    return Supports.isSupport(label) ? label : "";
  }

  private LineStyle line(int parent, int child) {
    if (evidence != null) {
      return evidence.lines().getOrDefault(new Evidence.Step(parent, child), LineStyle.FADED);
    }
    return dag.parents().degree(child) > 1 ? LineStyle.TO_HYBRID : LineStyle.PLAIN;
  }

  private Set<VertexMark> marks(int v) {
    Set<VertexMark> marks = EnumSet.noneOf(VertexMark.class);
    if (dag.parents().degree(v) > 1) {
      marks.add(VertexMark.HYBRID);
    }
    Event event =
        network.events().isEmpty() ? null : network.events().get(network.vertices().get(v));
    if (event != null) {
      marks.add(event == Event.SPECIATION ? VertexMark.SPECIATION : VertexMark.DUPLICATION);
    }
    if (evidence != null) {
      marks.addAll(evidence.marks().getOrDefault(v, Set.of()));
    }
    String name = network.vertices().get(v);
    if (stressed.contains(name) || (around != null && around.center().equals(name))) {
      marks.add(VertexMark.CHOSEN);
    }
    return marks;
  }

  /** In a whole network, the names that a reader made up for a file's vertices are left out. */
  private boolean isNamed(int v, Set<VertexMark> marks, boolean fewInner, boolean part) {
    if (dag.isLeaf(v)
        || !Collections.disjoint(marks, List.of(VertexMark.CHOSEN, VertexMark.LCA, VertexMark.Q))) {
      return true;
    } else if (innerNames != null) {
      return innerNames;
    }
    String name = network.vertices().get(v);
    boolean madeUp =
        network.annotations().labels().containsKey(name)
            || (dag.parents().degree(v) == 1 && !supportInLabel(name).isEmpty());
    return fewInner && (part || marks.contains(VertexMark.HYBRID) || !madeUp);
  }
}
