package org.bmgsh.generate.internal.enumerate;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.IntStream;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Isomorphism;
import org.bmgsh.graph.Isomorphism.Rename;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.arrays.Csr;
import org.bmgsh.graph.internal.names.Names;

/**
 * Picks one of the networks that differ only by renaming genes within their colors, with no memory
 * of the others. So the cores and shards of a listing need not know of each other.
 *
 * <p>The genes of a color must be sorted by a hash of their places, which rules most networks out
 * at once. Genes with the same hash must stand where the canonical form has them.
 */
public final class Representatives {
  private Representatives() {}

  /** Whether a network of a {@link NetworkLister} stands for its isomorphism class. */
  public static boolean isOne(Network network) {
    Coloring genes = network.coloring();
    Csr children = Raw.dag(network).children;
    long[] place = places(children, Raw.colorIds(genes));
    int[] firstAlike = IntStream.range(0, genes.size()).toArray();
    boolean tied = false;
    for (int[] members : Raw.classes(genes)) {
      for (int i = 1; i < members.length; i++) {
        if (place[members[i - 1]] > place[members[i]]) {
          return false;
        } else if (place[members[i - 1]] == place[members[i]]) {
          firstAlike[members[i]] = firstAlike[members[i - 1]];
          tied = true;
        }
      }
    }
    return !tied
        || isCanonical(
            Raw.constructed(
                Raw.coloring(genes.vertices(), x -> "c" + firstAlike[x] + "_"),
                Names.of(network.vertices()),
                children));
  }

  /** For each vertex a hash of what lies below and above it. Children come before their parents. */
  private static long[] places(Csr children, int[] color) {
    long[] hash = new long[children.size()];
    for (int v = 0; v < hash.length; v++) {
      long below = v < color.length ? color[v] : -1;
      for (int i = children.start[v]; i < children.start[v + 1]; i++) {
        below += hash[children.target[i]];
      }
      hash[v] = HashCommon.murmurHash3(below + 2);
    }
    for (int v = hash.length - 1; v >= 0; v--) {
      for (int i = children.start[v]; i < children.start[v + 1]; i++) {
        hash[children.target[i]] += HashCommon.murmurHash3(hash[v]);
      }
    }
    return hash;
  }

  private static boolean isCanonical(Network network) {
    Coloring genes = network.coloring();
    Structure canonical = Isomorphism.canonical(network, Rename.GENES);
    Map<String, String> names = new HashMap<>();
    for (String color : genes.colors()) {
      Iterator<String> own = genes.verticesOf(color).iterator();
      canonical.coloring().verticesOf(color).forEach(gene -> names.put(gene, own.next()));
    }
    Structure renamed =
        Raw.renamed(
            canonical, v -> names.getOrDefault(v, Names.unused(v, name -> !genes.contains(name))));
    return Isomorphism.key(renamed, Rename.INNER).equals(Isomorphism.key(network, Rename.INNER));
  }
}
