package org.bmgsh.graph;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.bmgsh.graph.internal.arrays.Csr;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.graph.internal.arrays.Reach;
import org.bmgsh.graph.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A directed acyclic graph whose leaves are colored genes. Inner vertices may have any number of
 * parents and children, and have no color.
 *
 * <p>While it is being built, a network may be empty, or have several roots or uncolored leaves.
 * Questions that need a finished one then throw a {@link BmgException} that says what is missing.
 */
public final class Network implements Structure {
  private static final int NAMES_SHOWN = 8;

  final Overlay state;
  private final Annotations annotations;
  private final Map<String, Event> events;
  private final ColorMasks colorMasks = new ColorMasks();
  private volatile @Nullable Dag dag;
  private volatile @Nullable Coloring coloring;

  Network(Overlay state, Annotations annotations, @Nullable Coloring coloring) {
    this(state, annotations, Map.of(), coloring);
  }

  private Network(
      Overlay state,
      Annotations annotations,
      Map<String, Event> events,
      @Nullable Coloring coloring) {
    this.state = state;
    this.events = events;
    this.annotations = annotations;
    this.coloring = coloring;
  }

  /** The network with no vertices. */
  public static Network empty() {
    return builder().build();
  }

  /** A builder, the quick way to a large network. */
  public static NetworkBuilder builder() {
    return new NetworkBuilder();
  }

  @Override
  public Kind kind() {
    return Kind.NETWORK;
  }

  @Override
  public int vertexCount() {
    return state.vertexCount();
  }

  @Override
  public long edgeCount() {
    return state.arcCount();
  }

  @Override
  public int colorCount() {
    return state.colorCount();
  }

  @Override
  public List<String> vertices() {
    return state.snapshot().labels.vertices();
  }

  @Override
  public boolean contains(String vertex) {
    return state.find(vertex) >= 0;
  }

  @Override
  public Coloring coloring() {
    Coloring genes = coloring;
    if (genes == null) {
      Coloring labels = state.snapshot().labels;
      int[] leaves = dag().leaves;
      int[] uncolored = Arrays.stream(leaves).filter(v -> labels.colorIds[v] < 0).toArray();
      if (uncolored.length > 0) {
        throw new BmgException(
            (uncolored.length == 1 ? "This leaf has" : "These leaves have")
                + " no color yet: "
                + Words.some(labels.sortedNames(uncolored), NAMES_SHOWN)
                + ". `set-color LEAF… --color C` gives one.");
      }
      genes = labels.select(leaves);
      coloring = genes;
    }
    return genes;
  }

  /** The color of a vertex; empty for an inner vertex or an uncolored leaf. */
  public Optional<String> findColor(String vertex) {
    return Optional.ofNullable(state.color(state.require(vertex)));
  }

  /** The vertices without children, in the order of {@link #vertices}. */
  public List<String> leaves() {
    return Arrays.stream(dag().leaves).mapToObj(vertices()::get).toList();
  }

  /** The vertices without parents, sorted. A finished network has one. */
  public List<String> roots() {
    return sorted(dag().roots());
  }

  /**
   * The one root.
   *
   * @throws BmgException if there is none or more than one
   */
  public String root() {
    int[] roots = dag().roots();
    if (roots.length == 0) {
      throw new BmgException("The network is empty. `add-arc PARENT CHILD…` starts one.");
    } else if (roots.length > 1) {
      throw new BmgException(
          "A network needs one root, but this one has "
              + Words.number(roots.length)
              + ": "
              + Words.some(roots(), NAMES_SHOWN)
              + ". `add-arc PARENT CHILD…` joins them.");
    }
    return vertices().get(roots[0]);
  }

  /** Whether there is one root and every leaf has a color. */
  public boolean isFinished() {
    int[] colorIds = state.snapshot().labels.colorIds;
    return dag().roots().length == 1 && Arrays.stream(dag().leaves).allMatch(v -> colorIds[v] >= 0);
  }

  /** Whether a vertex has no children. */
  public boolean isLeaf(String vertex) {
    return state.outDegree(state.require(vertex)) == 0;
  }

  /** The children of a vertex, sorted. */
  public List<String> children(String vertex) {
    return state.sortedNames(state.out(state.require(vertex)));
  }

  /** The parents of a vertex, sorted. */
  public List<String> parents(String vertex) {
    return state.sortedNames(state.in(state.require(vertex)));
  }

  /**
   * The color of a gene.
   *
   * @throws BmgException for an inner vertex or an uncolored leaf
   */
  public String colorOf(String gene) {
    return findColor(gene)
        .orElseThrow(() -> new BmgException(gene + " has no color: only a gene has one."));
  }

  /** The genes of a color, sorted. */
  public List<String> genesOf(String color) {
    return coloring().verticesOf(color);
  }

  /** The vertex itself and all above it, sorted. */
  public List<String> ancestors(String vertex) {
    return sorted(Reach.from(dag().parents(), index(vertex)).keySet().toIntArray());
  }

  /** The vertex itself and all below it, sorted. */
  public List<String> descendants(String vertex) {
    return sorted(Reach.from(dag().children, index(vertex)).keySet().toIntArray());
  }

  /** The leaves among the {@link #descendants} of a vertex, sorted. */
  public List<String> cluster(String vertex) {
    return descendants(vertex).stream().filter(this::isLeaf).toList();
  }

  /** Whether u ⪯ v: u is v, or a path leads from v down to u. */
  public boolean isBelow(String u, String v) {
    return Reach.from(dag().parents(), index(u)).containsKey(index(v));
  }

  /** Those of some vertices that have none of the others below them, sorted. */
  public List<String> minimal(Collection<String> vertices) {
    return sorted(Reach.minimal(dag(), vertices.stream().mapToInt(this::index).toArray()));
  }

  /**
   * The fewest arcs on a path from one of two vertices down to the other. If neither is below the
   * other, the path goes up to a common ancestor and down again.
   *
   * @throws BmgException if they have no common ancestor
   */
  public int distance(String u, String v) {
    int arcs = Reach.distance(dag(), index(u), index(v));
    if (arcs < 0) {
      throw new BmgException(u + " and " + v + " have no common ancestor.");
    }
    return arcs;
  }

  /** The index of a vertex in {@link #dag}. */
  private int index(String vertex) {
    state.require(vertex);
    return vertices().indexOf(vertex);
  }

  private List<String> sorted(int[] indices) {
    return state.snapshot().labels.sortedNames(indices);
  }

  /** Whether the arc parent → child exists. Both vertices must. */
  public boolean hasArc(String parent, String child) {
    return state.has(state.require(parent), state.require(child));
  }

  /** All arcs, ordered by parent and child as in {@link #vertices}. A view, not a copy. */
  public Collection<Arc> arcs() {
    return state.snapshot().view(edgeCount(), (u, v) -> true, Arc::new);
  }

  /** Branch lengths and the like, from the file that this network came from. */
  public Annotations annotations() {
    return annotations;
  }

  /** This network with other annotations. They do not count for {@link #equals}. */
  public Network withAnnotations(Annotations replacement) {
    return new Network(state, replacement, events, coloring);
  }

  /**
   * The inner vertices that have an event, in no order. An edit keeps the event of each vertex that
   * still has a child.
   */
  public Map<String, Event> events() {
    return events;
  }

  /**
   * This network with these events and no others. They do not count for {@link #equals}.
   *
   * @throws BmgException if a key is unknown or a leaf
   */
  public Network withEvents(Map<String, Event> replacement) {
    for (String vertex : replacement.keySet()) {
      if (isLeaf(vertex)) {
        throw new BmgException(vertex + " is a leaf, and only inner vertices have events.");
      }
    }
    return new Network(
        state, annotations, Collections.unmodifiableMap(new HashMap<>(replacement)), coloring);
  }

  Network withEventAt(String vertex, @Nullable Event event) {
    Map<String, Event> changed =
        event == null
            ? Annotations.without(events, vertex)
            : Annotations.persistent(events).plus(vertex, event);
    return new Network(state, annotations, changed, coloring);
  }

  /** This network with a new vertex that has no color and no arcs. */
  public Network withVertex(String vertex) {
    return edited(state.edit().addVertex(vertex, null));
  }

  @Override
  public Network withVertex(String vertex, String color) {
    return edited(state.edit().addVertex(vertex, color));
  }

  @Override
  public Network withoutVertex(String vertex) {
    Annotations kept = annotations.withoutLabel(vertex);
    for (String child : children(vertex)) {
      kept = kept.withoutArc(vertex, child);
    }
    Map<String, Event> left = Annotations.without(events, vertex);
    for (String parent : parents(vertex)) {
      kept = kept.withoutArc(parent, vertex);
      if (state.outDegree(state.require(parent)) == 1) {
        left = Annotations.without(left, parent);
      }
    }
    Overlay next = state.edit();
    return new Network(next.removeVertex(next.require(vertex)), kept, left, null);
  }

  /**
   * This network with a vertex under another name. Its color, arcs and branch data stay.
   *
   * @throws BmgException if another vertex has that name
   */
  public Network withName(String vertex, String name) {
    return (Network) Renaming.one(this, vertex, name);
  }

  @Override
  public Network withColor(String leaf, String color) {
    if (!isLeaf(leaf)) {
      throw new BmgException(leaf + " is an inner vertex, and only leaves have colors.");
    }
    Overlay next = state.edit();
    return edited(next.setColor(next.require(leaf), color));
  }

  /**
   * This network with the arc parent → child. Unknown vertices are created, and a parent that was a
   * leaf loses its color.
   *
   * @throws BmgException if the arc closes a cycle, which the message lists
   */
  public Network withArc(String parent, String child) {
    Overlay next = state.edit();
    for (String end : List.of(parent, child)) {
      if (next.find(end) < 0) {
        next.addVertex(end, null);
      }
    }
    int u = next.require(parent);
    int v = next.require(child);
    Cycles.refuse(next, u, v);
    if (next.color(u) != null) {
      next.setColor(u, null);
    }
    return edited(next.setArc(u, v, true));
  }

  /** This network without the arc parent → child, whether or not it had it. */
  public Network withoutArc(String parent, String child) {
    Overlay next = state.edit();
    next.setArc(next.require(parent), next.require(child), false);
    boolean nowLeaf = next.outDegree(next.require(parent)) == 0;
    return new Network(
        next,
        annotations.withoutArc(parent, child),
        nowLeaf ? Annotations.without(events, parent) : events,
        null);
  }

  private Network edited(Overlay next) {
    return new Network(next, annotations, events, null);
  }

  long[] colorMasks(int batch) {
    return colorMasks.of(dag(), state.snapshot().labels.colorIds, batch);
  }

  Dag dag() {
    Dag shape = dag;
    if (shape == null) {
      Snapshot snapshot = state.snapshot();
      shape = new Dag((Csr) snapshot.out, snapshot::in);
      dag = shape;
    }
    return shape;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Network that && state.snapshot().sameAs(that.state.snapshot()));
  }

  @Override
  public int hashCode() {
    return Objects.hash(vertexCount(), edgeCount(), colorCount());
  }

  @Override
  public String toString() {
    return Raw.describe(this);
  }
}
