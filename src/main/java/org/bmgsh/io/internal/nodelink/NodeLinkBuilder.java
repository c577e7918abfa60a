package org.bmgsh.io.internal.nodelink;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bmgsh.graph.Annotations;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Branch;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Event;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.arrays.ArcBuffer;
import org.bmgsh.graph.internal.arrays.Csr;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.graph.internal.arrays.Rows;
import org.bmgsh.graph.internal.names.Names;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.io.internal.colors.ColorTags;
import org.bmgsh.io.internal.reading.ReadContext;
import org.bmgsh.io.internal.text.Characters;
import org.bmgsh.io.internal.text.FilePosition;
import org.jspecify.annotations.Nullable;

/**
 * The vertices and arcs that a reader has found so far, with their attributes. It settles what all
 * formats of nodes and links share: names, colors, the kind of object, and branch data.
 */
public final class NodeLinkBuilder {
  /** The attributes of an arc that a network keeps, in the order of {@link Branch}. */
  public static final List<String> BRANCH_KEYS = List.of("length", "support", "probability");

  private static final Pattern SERIAL = Pattern.compile("n?\\d+");
  private static final Set<String> LOSS = Characters.words("l loss lost *");
  private static final int BYTES_PER_VERTEX = 300;
  private static final int BYTES_PER_ARC = 12;

  /** A vertex as the file has it. */
  public final class Vertex {
    int index;
    public final String id;
    public final FilePosition place;
    public boolean declared;
    public @Nullable String name;
    public @Nullable String label;

    /** The id that it had before igraph numbered the vertices. */
    public @Nullable String formerId;

    /** A color that the reader has settled, which comes before those of the tags. */
    public @Nullable String color;

    private ColorTags.@Nullable Values tags;
    private @Nullable Event event;

    /** Whether its event says that the gene was lost. */
    private boolean lost;

    private Vertex(int index, String id, FilePosition place) {
      this.index = index;
      this.id = id;
      this.place = place;
    }

    /** Takes note of an attribute, if it is one that matters. */
    public void set(String key, String value) {
      String lower = key.toLowerCase(Locale.ROOT);
      tag(key, value);
      if (!value.isEmpty() && (lower.equals("name") || (lower.equals("label") && label == null))) {
        label = value;
      }
    }

    /** Takes note of an attribute, if it can give a color or an event. */
    public void tag(String key, String value) {
      tags = reading.tags.with(tags, key, value);
      if (key.equalsIgnoreCase("event")) {
        String word = value.strip().toLowerCase(Locale.ROOT);
        lost = LOSS.contains(word);
        event =
            switch (word) {
              case "speciation", "s" -> Event.SPECIATION;
              case "duplication", "d" -> Event.DUPLICATION;
              default -> null;
            };
      }
    }

    /** The color that the file gives it by any tag. */
    public @Nullable String ownColor() {
      return color != null || tags == null ? color : tags.preferred();
    }
  }

  private final ReadContext reading;
  private final FilePosition start;
  private final Map<String, Vertex> byId = new HashMap<>();
  private final List<Vertex> vertices = new ArrayList<>();
  private ArcBuffer arcs = new ArcBuffer();
  private final Map<List<Vertex>, Branch> branches = new HashMap<>();
  private final List<List<Vertex>> plainLines = new ArrayList<>();
  private long arcCount;
  private @Nullable Kind kind;

  /** What the file says about direction, if anything. */
  public @Nullable Boolean directed;

  /** Whether labels name the vertices even where some have none. */
  public boolean labelsMayBeMissing;

  /** Whether the format has no place for the kind, so that an exported digraph cannot say it. */
  public boolean isTable;

  public NodeLinkBuilder(ReadContext reading, FilePosition start) {
    this.reading = reading;
    this.start = start;
  }

  /** The vertex with this id, which is added if it is new. */
  public Vertex vertex(String id, Supplier<FilePosition> place) {
    Vertex vertex = byId.get(id);
    if (vertex == null) {
      if (id.isEmpty()) {
        throw place.get().error("A vertex needs a name, but this one is empty.");
      }
      vertex = new Vertex(vertices.size(), id, place.get());
      byId.put(id, vertex);
      vertices.add(vertex);
      checkRoom(vertices.size());
    }
    return vertex;
  }

  /** The same for a format that lists each vertex once. */
  public Vertex declare(String id, FilePosition place) {
    Vertex vertex = vertex(id, () -> place);
    if (vertex.declared) {
      throw place.error("The vertex " + id + " is also at " + vertex.place + ". Remove one.");
    }
    vertex.declared = true;
    return vertex;
  }

  public List<Vertex> vertices() {
    return vertices;
  }

  /** Adds an arc. Of its attributes, those in {@link #BRANCH_KEYS} are kept if they are numbers. */
  public void arc(Vertex source, Vertex target, Map<String, String> attributes) {
    arcs.add(source.index, target.index);
    checkRoom(++arcCount);
    if (!attributes.isEmpty()) {
      List<String> values =
          BRANCH_KEYS.stream()
              .map(key -> attributes.getOrDefault(key, ""))
              .map(value -> Characters.isNumber(value) ? value : "")
              .toList();
      Branch branch = new Branch(values.get(0), values.get(1), values.get(2));
      if (!branch.equals(Branch.NONE)) {
        branches.put(List.of(source, target), branch);
      }
    }
  }

  /** Adds the way back along a line without arrowheads. In a network such a line only goes down. */
  public void plainLine(Vertex source, Vertex target) {
    plainLines.add(List.of(source, target));
  }

  private void checkRoom(long step) {
    if (step % 4096 == 0) {
      Work.checkpoint();
      long objects = (long) vertices.size() + branches.size();
      reading.requireRoom(
          vertices.size() + arcCount, BYTES_PER_VERTEX * objects + BYTES_PER_ARC * arcCount);
    }
  }

  /** Takes note of the graph's attribute {@code kind}. A value of another program is ignored. */
  public void setKind(String word) {
    for (Kind known : Kind.values()) {
      kind = known.toString().equalsIgnoreCase(word.strip()) ? known : kind;
    }
  }

  /** The arcs so far, as each vertex's targets by their positions in {@link #vertices}. */
  public int[][] rows() {
    return arcs.rows(vertices.size());
  }

  /**
   * Keeps only these vertices, in this order, and moves each end of an arc to the vertex that it
   * stands for. An arc with an end that stands for none is dropped.
   */
  public void keep(List<Vertex> kept, Function<Vertex, @Nullable Vertex> meant) {
    int[][] rows = rows();
    List<@Nullable Vertex> ends = new ArrayList<>();
    vertices.forEach(vertex -> ends.add(meant.apply(vertex)));
    List<Vertex> old = List.copyOf(vertices);
    Map<List<Vertex>, Branch> oldBranches = new HashMap<>(branches);
    vertices.clear();
    branches.clear();
    arcs = new ArcBuffer();
    for (Vertex vertex : kept) {
      vertex.index = vertices.size();
      vertices.add(vertex);
    }
    for (int x = 0; x < rows.length; x++) {
      Work.checkpoint(x);
      for (int y : rows[x]) {
        Vertex source = ends.get(x);
        Vertex target = ends.get(y);
        if (source != null && target != null) {
          arcs.add(source.index, target.index);
          Branch branch = oldBranches.get(List.of(old.get(x), old.get(y)));
          if (branch != null) {
            branches.put(List.of(source, target), branch);
          }
        }
      }
    }
  }

  public Structure build() {
    Kind wanted = kind();
    List<String> names = names();
    if (wanted != Kind.NETWORK) {
      plainLines.forEach(ends -> arcs.add(ends.get(0).index, ends.get(1).index));
    }
    int[][] rows = rows();
    boolean unsaid = reading.options.kind == null && kind == null;
    if (wanted == Kind.NETWORK || (unsaid && wanted == Kind.DIGRAPH && isNetwork(names, rows))) {
      return dropLosses(rows) ? network(names(), rows()) : network(names, rows);
    } else if (wanted == Kind.GRAPH || Boolean.FALSE.equals(directed)) {
      for (int x = 0; x < rows.length; x++) {
        Work.checkpoint(x);
        for (int y : rows[x]) {
          arcs.add(y, x);
        }
      }
      rows = arcs.rows(names.size());
    }
    String[] colors = colors(names, vertices, false);
    Coloring coloring = Raw.coloring(names, v -> colors[v]);
    return wanted == Kind.GRAPH ? Raw.graph(coloring, rows) : Raw.digraph(coloring, rows);
  }

  private Kind kind() {
    Kind wanted = reading.options.kind != null ? reading.options.kind : kind;
    if (wanted == Kind.NETWORK && Boolean.FALSE.equals(directed)) {
      throw start.error("This graph is undirected, so it cannot be a network.");
    } else if (wanted != null) {
      return wanted;
    } else if (directed == null) {
      throw start.error(
          "The file does not say if it is directed. Give --kind digraph, graph or network.");
    }
    return directed ? Kind.DIGRAPH : Kind.GRAPH;
  }

  /** Whether a directed graph of no stated kind is a network. A doubtful answer is told. */
  private boolean isNetwork(List<String> names, int[][] rows) {
    Dag dag = NetworkSigns.acyclic(rows).orElse(null);
    if (dag == null) {
      return false;
    }
    reading.colors.expect(() -> names);
    IntPredicate hasEvent = v -> vertices.get(v).event != null;
    NetworkSigns.Strength signs =
        NetworkSigns.of(
            dag,
            v -> {
              String color = reading.colors.find(names.get(v));
              return color != null ? color : vertices.get(v).ownColor();
            },
            hasEvent);
    // A pattern may color every vertex, while the file itself tells the leaves apart.
    if (vertices.stream().anyMatch(vertex -> vertex.ownColor() != null)) {
      signs =
          Collections.max(
              List.of(signs, NetworkSigns.of(dag, v -> vertices.get(v).ownColor(), hasEvent)));
    }
    if (signs == NetworkSigns.Strength.LIKELY && !isTable) {
      reading.warnOnce(
          "kind",
          start,
          "this has one root and no cycle, so it is read as a network whose genes are its leaves."
              + " --kind digraph makes a gene of every vertex.");
      return true;
    } else if (signs != NetworkSigns.Strength.SURE && signs != NetworkSigns.Strength.NONE) {
      reading.warnOnce(
          "kind",
          start,
          "this is read as a digraph of matches, although it has no cycle. If it is a phylogeny,"
              + " give --kind network.");
    }
    return signs == NetworkSigns.Strength.SURE;
  }

  /** Drops the leaves that stand for lost genes, and what leads only to them, if there are any. */
  private boolean dropLosses(int[][] rows) {
    List<Vertex> lost = vertices.stream().filter(v -> v.lost && rows[v.index].length == 0).toList();
    Dag dag = lost.isEmpty() ? null : NetworkSigns.acyclic(rows).orElse(null);
    if (dag == null) {
      return false;
    }
    int[] order = dag.topologicalOrder();
    boolean[] gone = new boolean[rows.length];
    for (int at = order.length - 1; at >= 0; at--) {
      int v = order[at];
      gone[v] =
          dag.isLeaf(v) ? vertices.get(v).lost : Arrays.stream(rows[v]).allMatch(w -> gone[w]);
    }
    reading.warnOfLosses(
        lost.size(), IntStream.range(0, gone.length).allMatch(v -> gone[v]), lost.get(0).place);
    keep(vertices.stream().filter(v -> !gone[v.index]).toList(), v -> gone[v.index] ? null : v);
    return true;
  }

  private String[] colors(List<String> names, List<Vertex> genes, boolean leaves) {
    @Nullable String[] tagged =
        reading.tags.choose(genes.size(), i -> genes.get(i).tags, !leaves, start);
    if (!reading.colors.given()
        && !reading.tags.unusedKeys().isEmpty()
        && genes.stream().allMatch(gene -> gene.ownColor() == null)) {
      reading.warnOnce(
          "tags",
          start,
          "no attribute is known to hold the species. If one does, name it with --color-tag: "
              + String.join(", ", reading.tags.unusedKeys())
              + ".");
    }
    return reading.colors.assign(
        names,
        i -> genes.get(i).color != null ? genes.get(i).color : tagged[i],
        leaves,
        i -> genes.get(i).place);
  }

  /** The ids, unless they are mere serial numbers and an attribute tells the vertices apart. */
  private Function<Vertex, String> naming() {
    if (!vertices.stream().allMatch(v -> SERIAL.matcher(v.id).matches())) {
      return v -> v.id;
    }
    List<Function<Vertex, @Nullable String>> attributes = List.of(v -> v.label, v -> v.formerId);
    for (boolean complete : labelsMayBeMissing ? List.of(true, false) : List.of(true)) {
      for (Function<Vertex, @Nullable String> attribute : attributes) {
        Function<Vertex, String> name = v -> requireNonNullElse(attribute.apply(v), v.id);
        long given = vertices.stream().filter(v -> attribute.apply(v) != null).count();
        if ((complete ? given == vertices.size() : given > 0)
            && vertices.stream().map(name).allMatch(new HashSet<>()::add)) {
          return name;
        }
      }
    }
    if (vertices.stream()
        .anyMatch(v -> v.name == null && (v.label != null || v.formerId != null))) {
      reading.warnOnce(
          "labels",
          start,
          "the labels are missing or repeated in places, so the ids are the names.");
    }
    return v -> v.id;
  }

  private List<String> names() {
    Function<Vertex, String> naming = naming();
    Map<String, Vertex> byName = new LinkedHashMap<>();
    for (Vertex vertex : vertices) {
      Work.checkpoint();
      String name = vertex.name != null ? vertex.name : naming.apply(vertex);
      Vertex before = byName.put(name, vertex);
      if (before != null) {
        throw vertex.place.error(
            "The name "
                + name
                + " is also that of the vertex at "
                + before.place
                + ". Rename one.");
      }
    }
    return List.copyOf(byName.keySet());
  }

  private Network network(List<String> names, int[][] rows) {
    int[] leaves = IntStream.range(0, rows.length).filter(v -> rows[v].length == 0).toArray();
    String[] colors =
        colors(
            Arrays.stream(leaves).mapToObj(names::get).toList(),
            Arrays.stream(leaves).mapToObj(vertices::get).toList(),
            true);
    Map<Arc, Branch> byArc = new HashMap<>();
    branches.forEach(
        (ends, branch) ->
            byArc.put(new Arc(names.get(ends.get(0).index), names.get(ends.get(1).index)), branch));
    Map<String, Event> events = new HashMap<>();
    for (Vertex vertex : vertices) {
      if (vertex.event != null && rows[vertex.index].length > 0) {
        events.put(names.get(vertex.index), vertex.event);
      }
    }
    Csr children = Csr.of(rows.length, new Rows(rows).arcCount(), v -> rows[v]);
    try {
      return Raw.network(Names.of(names), v -> colors[Arrays.binarySearch(leaves, v)], children)
          .withAnnotations(Annotations.of(Map.of(), byArc, Branch.NONE))
          .withEvents(events);
    } catch (BmgException cycle) {
      throw start.error(cycle.getMessage() + " --kind digraph loads it as a digraph.");
    }
  }
}
