package org.bmgsh.graph;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.bmgsh.graph.internal.arrays.ArcBuffer;
import org.bmgsh.graph.internal.names.Names;
import org.bmgsh.graph.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** A set of named genes, each with a color (its species): the map σ. */
public final class Coloring {
  final Names names;

  /** Per vertex its index in {@link #colors}; -1 only inside a network, for no color. */
  final int[] colorIds;

  private final List<String> colors;
  private volatile int @Nullable [][] classes;

  Coloring(Names names, int[] colorIds, List<String> colors) {
    this.names = names;
    this.colorIds = colorIds;
    this.colors = colors;
  }

  /** The coloring that maps each key to its value, with the genes in the map's order. */
  public static Coloring of(Map<String, String> colorByGene) {
    Names names = Names.of(colorByGene.keySet());
    return of(names, v -> requireNonNull(colorByGene.get(names.get(v))));
  }

  /** A coloring with classes of these sizes: the genes a1, a2, … have color A, b1, … color B. */
  public static Coloring ofSizes(int... sizes) {
    Map<String, String> colorByGene = new LinkedHashMap<>();
    for (int c = 0; c < sizes.length; c++) {
      if (sizes[c] < 1) {
        throw new BmgException("A color needs at least one gene, not " + sizes[c] + ".");
      }
      String color = letters(c);
      for (int i = 1; i <= sizes[c]; i++) {
        colorByGene.put(color.toLowerCase(Locale.ROOT) + i, color);
      }
    }
    return of(colorByGene);
  }

  /** A for 0, then B, …, Z, AA, AB, …. */
  static String letters(int number) {
    StringBuilder letters = new StringBuilder();
    for (int rest = number; rest >= 0; rest = rest / 26 - 1) {
      letters.insert(0, (char) ('A' + rest % 26));
    }
    return letters.toString();
  }

  static Coloring of(Names names, IntFunction<@Nullable String> colorOf) {
    Map<String, Integer> ids = new HashMap<>();
    for (int v = 0; v < names.size(); v++) {
      String color = colorOf.apply(v);
      if (color != null) {
        ids.put(Names.checked(color), 0);
      }
    }
    List<String> colors = List.copyOf(new TreeSet<>(ids.keySet()));
    for (int c = 0; c < colors.size(); c++) {
      ids.put(colors.get(c), c);
    }
    int[] colorIds = new int[names.size()];
    for (int v = 0; v < colorIds.length; v++) {
      colorIds[v] = ids.getOrDefault(colorOf.apply(v), -1);
    }
    return new Coloring(names, colorIds, colors);
  }

  /** The number of genes. */
  public int size() {
    return colorIds.length;
  }

  /** The genes, in the order in which they were added. */
  public List<String> vertices() {
    return names;
  }

  /** Whether there is a gene of this name. */
  public boolean contains(String vertex) {
    return names.find(vertex) >= 0;
  }

  /** The colors in use, sorted. */
  public List<String> colors() {
    return colors;
  }

  /** The color of a gene. */
  public String colorOf(String vertex) {
    return colors.get(colorIds[names.require(vertex)]);
  }

  /** The genes of one color, sorted. */
  public List<String> verticesOf(String color) {
    return sortedNames(classes()[requireColor(color)]);
  }

  /** Whether a gene is a single color representative: the only one of its color. */
  public boolean isSicor(String vertex) {
    return classes()[colorIds[names.require(vertex)]].length == 1;
  }

  /** The genes that are alone in their color, sorted. */
  public List<String> sicors() {
    return sortedNames(sicorIds());
  }

  /** Each gene with its color, in the order of {@link #vertices}. */
  public Map<String, String> toMap() {
    Map<String, String> colorByGene = new LinkedHashMap<>();
    for (int v = 0; v < size(); v++) {
      colorByGene.put(names.get(v), colors.get(colorIds[v]));
    }
    return colorByGene;
  }

  @Nullable String colorAt(int v) {
    return colorIds[v] < 0 ? null : colors.get(colorIds[v]);
  }

  int findColor(String color) {
    return Math.max(-1, Collections.binarySearch(colors, color));
  }

  int requireColor(String color) {
    int id = findColor(color);
    if (id < 0) {
      throw new UnknownNameException("color", color, colors);
    }
    return id;
  }

  int[][] classes() {
    int[][] members = classes;
    if (members == null) {
      ArcBuffer byColor = new ArcBuffer();
      for (int v = 0; v < size(); v++) {
        if (colorIds[v] >= 0) {
          byColor.add(colorIds[v], v);
        }
      }
      members = byColor.rows(colors.size());
      classes = members;
    }
    return members;
  }

  int[] sicorIds() {
    IntList sicors = new IntArrayList();
    for (int[] members : classes()) {
      if (members.length == 1) {
        sicors.add(members[0]);
      }
    }
    return ArcBuffer.sortedSet(sicors.toIntArray(), sicors.size());
  }

  List<String> sortedNames(int[] vertices) {
    return Arrays.stream(vertices).mapToObj(names::get).sorted().toList();
  }

  /** The coloring of some vertices, numbered as they are listed. */
  Coloring select(int[] vertices) {
    List<String> kept = new ArrayList<>(vertices.length);
    for (int v : vertices) {
      kept.add(names.get(v));
    }
    return of(Names.of(kept), i -> colorAt(vertices[i]));
  }

  /** For each vertex its index in the other coloring; null if the two colorings differ. */
  int @Nullable [] indicesIn(Coloring other) {
    if (size() != other.size() || !colors.equals(other.colors)) {
      return null;
    }
    int[] there = new int[size()];
    for (int v = 0; v < there.length; v++) {
      String name = names.get(v);
      there[v] = name.equals(other.names.get(v)) ? v : other.names.find(name);
      if (there[v] < 0 || colorIds[v] != other.colorIds[there[v]]) {
        return null;
      }
    }
    return there;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof Coloring that && indicesIn(that) != null);
  }

  @Override
  public int hashCode() {
    return 31 * size() + colors.hashCode();
  }

  @Override
  public String toString() {
    return Words.count(size(), "gene") + " of " + Words.count(colors.size(), "color");
  }
}
