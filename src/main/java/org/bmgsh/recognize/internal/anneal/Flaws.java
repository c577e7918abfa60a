package org.bmgsh.recognize.internal.anneal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.bmgsh.recognize.NetworkClass;
import org.jspecify.annotations.Nullable;

/**
 * The places at which a draft falls short of a class; a vertex is listed once for each fault. A
 * binary draft may have hybrids of any degree, since those can be split up afterwards. Several LCAs
 * are found with the matches, by {@link Mistakes}. Takes a pass over the vertices, and for galled
 * trees a walk to the root per reticulation.
 */
final class Flaws {
  private final Draft draft;
  private final @Nullable Finder finder;
  private final long[] onPath;
  private final long[] usedIn;
  private long stamp;
  private long pass;

  /** Adds the faults at one vertex. */
  private interface Finder {
    void add(Flaws flaws, int v, IntArrayList found);
  }

  /** The classes that the annealer knows. Any other goes to the general search. */
  private static final Map<NetworkClass, Optional<Finder>> FINDERS =
      Map.of(
          NetworkClass.BINARY, Optional.of(Flaws::addExtraChildren),
          NetworkClass.GALLED_TREE, Optional.of(Flaws::addSharedCycles),
          NetworkClass.TREE_CHILD, Optional.of(Flaws::addLackOfTreeChild),
          NetworkClass.UNIQUE_LCA, Optional.empty());

  Flaws(Draft draft, NetworkClass wanted) {
    this.draft = draft;
    finder =
        Objects.requireNonNull(FINDERS.get(wanted), "The annealer does not know this class.")
            .orElse(null);
    onPath = new long[draft.slots()];
    usedIn = new long[draft.slots()];
  }

  /** The steps that {@link #list} takes. */
  long cost() {
    return finder == null ? 0 : 3L * draft.slots();
  }

  void list(IntArrayList found) {
    found.clear();
    pass = ++stamp;
    for (int v = 0; finder != null && v < draft.slots(); v++) {
      finder.add(this, v, found);
    }
  }

  private void addExtraChildren(int v, IntArrayList found) {
    for (int extra = draft.childCount[v]; extra > 2; extra--) {
      found.add(v);
    }
  }

  private void addSharedCycles(int v, IntArrayList found) {
    for (int i = 1; i < draft.parentCount[v]; i++) {
      claimCycle(v, draft.parents[v][i], found);
    }
  }

  private void addLackOfTreeChild(int v, IntArrayList found) {
    int[] row = draft.children[v];
    for (int i = 0; i < draft.childCount[v]; i++) {
      if (draft.parentCount[row[i]] == 1) {
        return;
      }
    }
    if (draft.isInner(v)) {
      found.add(v);
    }
  }

  /** First parents span a tree. In a galled tree the cycles that other arcs close are disjoint. */
  private void claimCycle(int hybrid, int parent, IntArrayList found) {
    long path = ++stamp;
    for (int v = hybrid; v != draft.root; v = up(v)) {
      onPath[v] = path;
    }
    int top = parent;
    int shared = 0;
    for (; top != draft.root && onPath[top] != path; top = up(top)) {
      shared += claim(top);
    }
    for (int v = hybrid; v != top; v = up(v)) {
      shared += claim(v);
    }
    if (shared > 0) {
      found.add(hybrid);
    }
  }

  private int claim(int v) {
    int taken = usedIn[v] == pass ? 1 : 0;
    usedIn[v] = pass;
    return taken;
  }

  private int up(int v) {
    return draft.parents[v][0];
  }
}
