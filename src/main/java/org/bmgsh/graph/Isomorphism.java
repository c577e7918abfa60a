package org.bmgsh.graph;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Whether two structures differ only in their names. The answers are exact. Branch data, events and
 * the order of the vertices do not count.
 *
 * <pre>{@code
 * Isomorphism.between(a, b, Rename.INNER).isPresent();
 * seen.add(Isomorphism.key(network, Rename.GENES)); // keeps one network of each shape
 * }</pre>
 */
public final class Isomorphism {
  /** What may be renamed. Each allows what those before it allow. */
  public enum Rename {
    /** The inner vertices of a network. */
    INNER,
    /** Also the genes, each within its color. */
    GENES,
    /** Also the colors. */
    COLORS;

    /** {@link #INNER} for a network, and {@link #GENES} for a digraph or graph. */
    public static Rename usualFor(Structure value) {
      return value instanceof Network ? INNER : GENES;
    }

    /** The name as commands spell it, such as {@code inner}. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A compact stand-in for sets and maps. Two are equal iff their structures are isomorphic. */
  public static final class Key {
    private final Kind kind;
    private final List<String> fixed;
    private final int[] code;
    private final int hash;

    private Key(Kind kind, CanonicalForm form) {
      this.kind = kind;
      fixed = form.fixedNames();
      code = form.code();
      hash = 31 * fixed.hashCode() + Arrays.hashCode(code);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that
          && kind == that.kind
          && Arrays.equals(code, that.code)
          && fixed.equals(that.fixed);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  private Isomorphism() {}

  /** The key of all structures that a renaming turns into this one. */
  public static Key key(Structure value, Rename rename) {
    return new Key(value.kind(), new CanonicalForm(value, rename));
  }

  /**
   * The one member of this structure's class that all its members give, with the same order of
   * vertices. Inner vertices are root, N1, N2, …, renamed genes are named after their color, and
   * renamed colors are a, b, ….
   */
  public static Structure canonical(Structure value, Rename rename) {
    return new CanonicalForm(value, rename).structure();
  }

  /** For each vertex of a, in order, its image in b; empty if no such renaming turns a into b. */
  public static Optional<Map<String, String>> between(Structure a, Structure b, Rename rename) {
    if (a.kind() != b.kind()
        || a.vertexCount() != b.vertexCount()
        || a.edgeCount() != b.edgeCount()
        || a.colorCount() != b.colorCount()) {
      return Optional.empty();
    }
    Map<String, String> mapping = new LinkedHashMap<>();
    List<String> names = a.vertices();
    if (a.equals(b)) {
      names.forEach(v -> mapping.put(v, v));
      return Optional.of(Collections.unmodifiableMap(mapping));
    }
    CanonicalForm from = new CanonicalForm(a, rename);
    CanonicalForm to = new CanonicalForm(b, rename);
    if (!new Key(a.kind(), from).equals(new Key(b.kind(), to))) {
      return Optional.empty();
    }
    int[] image = from.imagesIn(to);
    for (int v = 0; v < names.size(); v++) {
      mapping.put(names.get(v), b.vertices().get(image[v]));
    }
    return Optional.of(Collections.unmodifiableMap(mapping));
  }
}
