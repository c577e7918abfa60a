package org.bmgsh.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bmgsh.graph.Isomorphism.Rename;
import org.bmgsh.graph.internal.arrays.Adjacency;
import org.bmgsh.graph.internal.arrays.Csr;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.graph.internal.arrays.Renumbering;
import org.bmgsh.graph.internal.canon.CanonicalOrder;
import org.bmgsh.graph.internal.canon.Numbering;
import org.bmgsh.graph.internal.names.InnerNames;
import org.bmgsh.graph.internal.names.Names;
import org.jspecify.annotations.Nullable;

/**
 * A structure in canonical order. What may not be renamed becomes the keys of a bare digraph. Where
 * colors may be renamed, each is one more vertex, with an arc to each of its genes.
 */
final class CanonicalForm {
  private static final int COLOR = 0;
  private static final int NO_COLOR = 1;
  private static final int FIRST_GENE = 2;

  private final Kind kind;
  private final Rename rename;
  private final Coloring labels;
  private final Adjacency out;
  private final List<String> fixedNames = new ArrayList<>();
  private final Numbering numbering;

  CanonicalForm(Structure value, Rename rename) {
    kind = value.kind();
    this.rename = rename;
    labels = Raw.labels(value);
    out = Raw.adjacency(value);
    int n = labels.size();
    int[][] colors = rename == Rename.COLORS ? labels.classes() : new int[0][];
    long arcs = out.arcCount() + Arrays.stream(colors).mapToLong(genes -> genes.length).sum();
    int[] keys = new int[n + colors.length];
    Arrays.setAll(keys, this::keyOf);
    if (rename == Rename.INNER) {
      fixGenes(keys);
    } else if (rename == Rename.GENES) {
      fixedNames.addAll(labels.colors());
    }
    Csr bare = Csr.of(keys.length, arcs, v -> v < n ? out.row(v) : colors[v - n]);
    numbering = CanonicalOrder.of(bare, keys);
  }

  private int keyOf(int v) {
    if (v >= labels.size()) {
      return COLOR;
    } else if (labels.colorIds[v] < 0) {
      return NO_COLOR;
    }
    return FIRST_GENE + (rename == Rename.COLORS ? 0 : labels.colorIds[v]);
  }

  /** Gives each gene a key of its own, in the order of the names. */
  private void fixGenes(int[] keys) {
    List<String> genes =
        labels.sortedNames(IntStream.range(0, keys.length).filter(this::isGene).toArray());
    for (int rank = 0; rank < genes.size(); rank++) {
      int v = labels.names.require(genes.get(rank));
      keys[v] = FIRST_GENE + rank;
      fixedNames.add(genes.get(rank));
      fixedNames.add(Objects.requireNonNullElse(labels.colorAt(v), ""));
    }
  }

  /** A leaf of a network counts as a gene before it has a color, too. */
  private boolean isGene(int v) {
    return kind != Kind.NETWORK || out.degree(v) == 0;
  }

  /** The names that the keys stand for. */
  List<String> fixedNames() {
    return List.copyOf(fixedNames);
  }

  int[] code() {
    return numbering.code();
  }

  /** For each vertex the one at its position in an equal form. */
  int[] imagesIn(CanonicalForm other) {
    int[] image = new int[numbering.order().length];
    for (int at = 0; at < image.length; at++) {
      image[numbering.order()[at]] = other.numbering.order()[at];
    }
    return image;
  }

  Structure structure() {
    int[] order = Arrays.stream(numbering.order()).filter(v -> v < labels.size()).toArray();
    if (kind == Kind.NETWORK) {
      Csr children = Csr.of(Renumbering.rows(out, order));
      int[] sorted = order;
      order =
          Arrays.stream(new Dag(children, children::reversed).topologicalOrder())
              .map(at -> sorted[at])
              .toArray();
    }
    int[] vertices = order;
    List<String> colors = colorNames();
    IntFunction<@Nullable String> colorAt =
        at -> labels.colorIds[vertices[at]] < 0 ? null : colors.get(labels.colorIds[vertices[at]]);
    Names names = Names.of(vertexNames(vertices, colors));
    int[][] rows = Renumbering.rows(out, vertices);
    if (kind == Kind.NETWORK) {
      return Raw.network(names, colorAt, Csr.of(rows));
    }
    Coloring genes = Coloring.of(names, colorAt);
    return kind == Kind.GRAPH ? Raw.graph(genes, rows) : Raw.digraph(genes, rows);
  }

  /** For each color its name in the canonical structure. */
  private List<String> colorNames() {
    List<String> names = new ArrayList<>(labels.colors());
    for (int at = 0; rename == Rename.COLORS && at < names.size(); at++) {
      names.set(
          numbering.order()[at] - labels.size(), Coloring.letters(at).toLowerCase(Locale.ROOT));
    }
    return names;
  }

  private List<String> vertexNames(int[] order, List<String> colors) {
    String[] names = new String[order.length];
    List<String> genes = new ArrayList<>();
    int[] count = new int[colors.size()];
    for (int at = 0; at < order.length; at++) {
      int color = labels.colorIds[order[at]];
      if (rename == Rename.INNER && isGene(order[at])) {
        names[at] = labels.names.get(order[at]);
        genes.add(names[at]);
      } else if (color >= 0) {
        names[at] = numbered(colors.get(color), ++count[color]);
        genes.add(names[at]);
      }
    }
    String prefix = InnerNames.prefix(genes, InnerNames.FROM_TOP);
    for (int at = 0, inner = 0; at < order.length; at++) {
      if (names[at] == null) {
        names[at] = prefix + InnerNames.fromTop(inner++);
      }
    }
    return List.of(names);
  }

  /** The underscore keeps gene 11 of the color a apart from gene 1 of the color a1. */
  private static String numbered(String color, int number) {
    char last = color.charAt(color.length() - 1);
    return color + (last == '_' || Character.isDigit(last) ? "_" : "") + number;
  }
}
