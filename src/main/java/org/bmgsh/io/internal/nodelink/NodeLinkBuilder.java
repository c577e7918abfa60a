package org.bmgsh.io.internal.nodelink;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.bmgsh.graph.Branch;
import org.bmgsh.graph.Event;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.arrays.ArcBuffer;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.io.internal.colors.ColorTags;
import org.bmgsh.io.internal.reading.ReadContext;
import org.bmgsh.io.internal.text.Characters;
import org.bmgsh.io.internal.text.FilePosition;
import org.jspecify.annotations.Nullable;

/**
 * The vertices and arcs that a reader has found so far, with their attributes. {@link
 * NodeLinkObject} makes an object of them.
 */
public final class NodeLinkBuilder {
  /** The attributes of an arc that a network keeps, in the order of {@link Branch}. */
  public static final List<String> BRANCH_KEYS = List.of("length", "support", "probability");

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

    ColorTags.@Nullable Values tags;
    @Nullable Event event;

    /** Whether its event says that the gene was lost. */
    boolean lost;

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

  final ReadContext reading;
  final FilePosition start;
  private final Map<String, Vertex> byId = new HashMap<>();
  private final List<Vertex> vertices = new ArrayList<>();
  private ArcBuffer arcs = new ArcBuffer();
  final Map<List<Vertex>, Branch> branches = new HashMap<>();
  final List<List<Vertex>> plainLines = new ArrayList<>();
  private long arcCount;
  @Nullable Kind kind;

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
    return new NodeLinkObject(this).build();
  }
}
