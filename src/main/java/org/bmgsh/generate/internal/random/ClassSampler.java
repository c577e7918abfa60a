package org.bmgsh.generate.internal.random;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.recognize.NetworkClass;
import org.bmgsh.recognize.NetworkRule;

/**
 * Draws a binary network of a class: a uniform tree, and then one hybrid after the other between
 * two of its arcs. docs/reference/counterexamples.md says when that is uniform, and why.
 */
public final class ClassSampler {
  /** The work for a uniform draw, in vertices made or tested: some hundredths of a second. */
  private static final long STEPS_FOR_UNIFORM = 2_000_000;

  /** The work after which no further attempt begins. */
  private static final long STEPS_FOR_ATTEMPTS = 20_000_000;

  private static final int STEPS_PER_TESTED_VERTEX = 10;
  private static final int FAR_TRIES = 8;
  private static final int LONGEST_WALK = 12;
  private static final int TRIES_PER_VERTEX = 20;

  /** How far apart the two arcs of a hybrid are tried. Short cycles leave room for more of them. */
  private enum Reach {
    FAR,
    NEAR,
    SIBLINGS
  }

  private final Coloring genes;
  private final int hybrids;
  private final NetworkRule within;
  private final boolean treeChild;

  /** The classes that are tested after each hybrid. A user's may hold only of the whole. */
  private final List<NetworkRule> onTheWay;

  private final Random random;
  private long steps;

  public ClassSampler(Coloring genes, int hybrids, NetworkRule within, Random random) {
    this.genes = genes;
    this.hybrids = hybrids;
    this.within = within;
    this.random = random;
    treeChild =
        hybrids <= 1 || within.liesIn(NetworkClass.TREE_CHILD) || within.mostLevel().orElse(2) <= 1;
    onTheWay =
        within.parts().stream()
            .filter(
                part ->
                    part.runsUnasked()
                        && part != NetworkClass.BINARY
                        && part != NetworkClass.TREE_CHILD)
            .toList();
  }

  /**
   * Starts anew whenever a hybrid fails. If that soon succeeds, all members were equally likely.
   */
  public Optional<Network> uniform() {
    while (treeChild && steps < STEPS_FOR_UNIFORM) {
      GrowingNetwork growing = tree();
      int made = 0;
      while (made < hybrids
          && growing.addHybrid(growing.anyArc(random), growing.anyArc(random), true, () -> true)) {
        made++;
      }
      if (made == hybrids && passes(growing, within.parts())) {
        return Optional.of(growing.network());
      }
    }
    return Optional.empty();
  }

  /** Tries each hybrid again until it fits. */
  public Optional<Network> uneven() {
    Reach[] reaches = Reach.values();
    Optional<Network> found = Optional.empty();
    for (int i = 0; found.isEmpty() && (i < reaches.length || steps < STEPS_FOR_ATTEMPTS); i++) {
      found = attempt(reaches[i % reaches.length]);
    }
    return found;
  }

  /** One attempt of {@link #uneven}. */
  public Optional<Network> once() {
    return attempt(Reach.FAR);
  }

  private Optional<Network> attempt(Reach reach) {
    GrowingNetwork growing = tree();
    int made = 0;
    while (made < hybrids && addHybrid(growing, reach)) {
      Work.progress("random network", ++made, hybrids);
    }
    return made == hybrids && passes(growing, within.parts())
        ? Optional.of(growing.network())
        : Optional.empty();
  }

  private GrowingNetwork tree() {
    Work.checkpoint();
    steps += 2L * (genes.size() + hybrids);
    return new GrowingNetwork(genes, hybrids, random);
  }

  private boolean addHybrid(GrowingNetwork growing, Reach reach) {
    for (int tries = 0; tries < TRIES_PER_VERTEX * growing.size(); tries++, steps++) {
      Work.checkpoint();
      int tail = growing.anyArc(random);
      int head;
      if (reach == Reach.FAR && tries < FAR_TRIES) {
        head = growing.anyArc(random);
      } else if (reach == Reach.SIBLINGS) {
        head = growing.sibling(tail);
      } else {
        head = growing.arcNear(tail, 1 + random.nextInt(LONGEST_WALK), random);
      }
      if (growing.addHybrid(
          tail, head, treeChild, () -> onTheWay.isEmpty() || passes(growing, onTheWay))) {
        return true;
      }
    }
    return false;
  }

  private boolean passes(GrowingNetwork growing, List<NetworkRule> classes) {
    steps += (long) STEPS_PER_TESTED_VERTEX * growing.size();
    return NetworkRule.allOf(classes).contains(growing.network());
  }
}
