package org.bmgsh.graph;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.bmgsh.graph.internal.work.Work;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;

/**
 * What a network remembers of its file, so that writing it loses nothing: branch data, and the
 * labels of inner vertices. A label differs from the vertex's name where the file gave none, or
 * gave the same one twice, as with support values.
 */
public final class Annotations {
  /** No annotations. */
  public static final Annotations NONE =
      new Annotations(HashTreePMap.empty(), HashTreePMap.empty(), Branch.NONE);

  private final Map<String, String> labels;
  private final Map<Arc, Branch> branches;
  private final Branch rootBranch;

  private Annotations(Map<String, String> labels, Map<Arc, Branch> branches, Branch rootBranch) {
    this.labels = labels;
    this.branches = branches;
    this.rootBranch = rootBranch;
  }

  /**
   * Annotations from maps, which are copied.
   *
   * @param labels for each vertex whose label is not its name that label, possibly empty
   * @param rootBranch the data of the branch above the root
   */
  public static Annotations of(
      Map<String, String> labels, Map<Arc, Branch> branches, Branch rootBranch) {
    return new Annotations(
        Collections.unmodifiableMap(new HashMap<>(labels)),
        Collections.unmodifiableMap(new HashMap<>(branches)),
        rootBranch);
  }

  static <K, V> Map<K, V> without(Map<K, V> map, K key) {
    return map.containsKey(key) ? persistent(map).minus(key) : map;
  }

  /** A persistent map is slow to fill, so one is made only at the first change. */
  static <K, V> PMap<K, V> persistent(Map<K, V> map) {
    if (map instanceof PMap<K, V> persistent) {
      return persistent;
    }
    PMap<K, V> copy = HashTreePMap.empty();
    for (Map.Entry<K, V> entry : map.entrySet()) {
      Work.checkpoint();
      copy = copy.plus(entry.getKey(), entry.getValue());
    }
    return copy;
  }

  /** For each vertex whose label is not its name that label, possibly empty. */
  public Map<String, String> labels() {
    return labels;
  }

  /** The arcs that have data. */
  public Map<Arc, Branch> branches() {
    return branches;
  }

  /** The data of the branch above the root. */
  public Branch rootBranch() {
    return rootBranch;
  }

  Annotations withoutArc(String source, String target) {
    return new Annotations(labels, without(branches, new Arc(source, target)), rootBranch);
  }

  Annotations withBranch(Arc arc, Branch branch) {
    return branch.equals(Branch.NONE)
        ? withoutArc(arc.source(), arc.target())
        : new Annotations(labels, persistent(branches).plus(arc, branch), rootBranch);
  }

  Annotations withoutLabel(String vertex) {
    return new Annotations(without(labels, vertex), branches, rootBranch);
  }
}
