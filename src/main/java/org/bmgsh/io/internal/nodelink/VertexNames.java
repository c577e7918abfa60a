package org.bmgsh.io.internal.nodelink;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.io.internal.nodelink.NodeLinkBuilder.Vertex;
import org.jspecify.annotations.Nullable;

/** Names the vertices of a file, by their ids or by an attribute. */
final class VertexNames {
  private static final Pattern SERIAL = Pattern.compile("n?\\d+");

  private final NodeLinkBuilder draft;
  private final List<Vertex> vertices;

  VertexNames(NodeLinkBuilder draft) {
    this.draft = draft;
    vertices = draft.vertices();
  }

  /** The ids, unless they are mere serial numbers and an attribute tells the vertices apart. */
  private Function<Vertex, String> naming() {
    if (!vertices.stream().allMatch(v -> SERIAL.matcher(v.id).matches())) {
      return v -> v.id;
    }
    List<Function<Vertex, @Nullable String>> attributes = List.of(v -> v.label, v -> v.formerId);
    for (boolean complete : draft.labelsMayBeMissing ? List.of(true, false) : List.of(true)) {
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
      draft.reading.warnOnce(
          "labels",
          draft.start,
          "the labels are missing or repeated in places, so the ids are the names.");
    }
    return v -> v.id;
  }

  List<String> names() {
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
}
