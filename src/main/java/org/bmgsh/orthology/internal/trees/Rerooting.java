package org.bmgsh.orthology.internal.trees;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Gives a tree another root, in O(n). The old root is first taken out, so that each arc of the
 * unrooted tree is the stem of exactly one clade, and the new root then divides one stem.
 */
public final class Rerooting {
  private static final int NAMES_SHOWN = 5;

  /** A root that halves the depth of the deepest gene may cost so many losses more. */
  private static final double LOSSES_PER_HALVING = 2;

  /** The new root. It is the old one, with its name, if that had two children. */
  private final Clade root;

  /** The stem on which the root was, if it was on one. */
  private @Nullable Clade former;

  /** The unrooted tree, from any inner vertex down. */
  private final List<Clade> order;

  /** Whether any stem has a length. */
  private final boolean measured;

  /** For each clade the length of its stem, or 1 if none has any. */
  private final double[] lengths;

  /** For each clade the longest way from it to a gene below, and from its parent to any other. */
  private final double[] down;

  private final double[] up;

  /** Takes the root out of a tree of three or more genes. */
  public Rerooting(Clade old) {
    while (old.children.size() == 1) {
      old = old.children.get(0);
    }
    Clade top = old;
    root = old.children.size() == 2 ? old : new Clade();
    if (old.children.size() == 2) {
      int inner = branches(old.children.get(0)) ? 0 : 1;
      top = old.children.get(inner);
      former = old.children.get(1 - inner);
      top.adopt(former, top.stem.joined(former.stem));
      old.children.clear();
    }
    top.parent = null;
    top.stem = Stem.NONE;
    root.parent = null;
    root.stem = Stem.NONE;
    root.event = null;
    order = top.topDown();
    measured = order.stream().anyMatch(clade -> clade.stem.weight() > 0);
    lengths = order.stream().mapToDouble(clade -> measured ? clade.stem.weight() : 1).toArray();
    down = new double[order.size()];
    up = new double[order.size()];
    measure();
  }

  private static boolean branches(Clade clade) {
    return clade.topDown().stream().anyMatch(below -> below.children.size() > 1);
  }

  private double length(Clade clade) {
    return lengths[clade.index];
  }

  private void measure() {
    double[] second = new double[order.size()];
    for (int at = order.size() - 1; at > 0; at--) {
      int parent = requireNonNull(order.get(at).parent).index;
      double way = down[at] + length(order.get(at));
      second[parent] = Math.max(second[parent], Math.min(way, down[parent]));
      down[parent] = Math.max(down[parent], way);
    }
    for (int at = 1; at < order.size(); at++) {
      Clade parent = requireNonNull(order.get(at).parent);
      int p = parent.index;
      double beside = down[at] + length(order.get(at)) == down[p] ? second[p] : down[p];
      up[at] = Math.max(beside, p == 0 ? 0 : up[p] + length(parent));
    }
  }

  /** How far above a clade the point of its stem is whose furthest gene is nearest. */
  private double balance(Clade clade) {
    double length = length(clade);
    return Math.max(0, Math.min(length, (up[clade.index] + length - down[clade.index]) / 2));
  }

  /** The way from that point to the furthest gene. */
  private double height(Clade clade) {
    double lower = balance(clade);
    return Math.max(down[clade.index] + lower, up[clade.index] + length(clade) - lower);
  }

  /** The tree rooted halfway between its two most distant genes. */
  public Clade atMidpoint() {
    if (!measured) {
      throw new BmgException(
          "The tree has no branch lengths, so it has no midpoint. Root it --by duplications, or"
              + " with an --outgroup.");
    }
    Clade best = cheapest(new long[order.size()], 0);
    return above(best, balance(best));
  }

  /**
   * The tree with the root that needs the fewest duplications, and then the fewest losses.
   *
   * @param sure whether the losses are so sure that the lengths only break their ties
   */
  public Clade byDuplications(@Nullable SpeciesIndex species, boolean sure) {
    Clade best = cheapest(RootCosts.of(order, species), sure || !measured ? 0 : LOSSES_PER_HALVING);
    double lower = balance(best);
    return above(best, lower > 0 && lower < length(best) ? lower : length(best) / 2);
  }

  /** Of equal costs, the root nearest to the midpoint wins; without lengths, the old one first. */
  private Clade cheapest(long[] costs, double lossesPerHalving) {
    Clade best = order.get(1);
    for (Clade clade : order.subList(2, order.size())) {
      double halvings = StrictMath.log(height(clade) / height(best)) / StrictMath.log(2);
      double more =
          (double) (costs[clade.index] - costs[best.index])
              + (Double.isFinite(halvings) ? lossesPerHalving * halvings : 0);
      best = more < 0 || (more == 0 && height(clade) < height(best)) ? clade : best;
    }
    return !measured && former != null && costs[former.index] == costs[best.index] ? former : best;
  }

  /** The tree rooted between some genes and all others. */
  public Clade beside(Set<String> outgroup) {
    int[] genes = new int[order.size()];
    int[] chosen = new int[order.size()];
    for (int at = order.size() - 1; at >= 0; at--) {
      Clade clade = order.get(at);
      genes[at] += clade.isLeaf() ? 1 : 0;
      chosen[at] += clade.isLeaf() && outgroup.contains(clade.name) ? 1 : 0;
      if (clade.parent != null) {
        genes[clade.parent.index] += genes[at];
        chosen[clade.parent.index] += chosen[at];
      }
    }
    if (chosen[0] == genes[0]) {
      throw new BmgException("The outgroup has all genes. Some must be left for the other side.");
    }
    for (Clade clade : order.subList(1, order.size())) {
      int v = clade.index;
      if (chosen[v] == 0
          ? genes[v] + chosen[0] == genes[0]
          : genes[v] == chosen[0] && genes[v] == chosen[v]) {
        return above(clade, length(clade) / 2);
      }
    }
    for (Clade clade : order) {
      int outside = chosen[0] - chosen[clade.index];
      boolean chosenAbove = outside > 0;
      if ((outside == 0 || outside == genes[0] - genes[clade.index])
          && !clade.isLeaf()
          && clade.children.stream().allMatch(c -> chosen[c.index] % genes[c.index] == 0)) {
        return above(group(clade, c -> (chosen[c.index] > 0) != chosenAbove), 0);
      }
    }
    throw scattered(outgroup, genes, chosen);
  }

  /** Puts some children of a vertex with many under a new one. */
  private static Clade group(Clade parent, Predicate<Clade> wanted) {
    Clade group = new Clade();
    parent.children.stream().filter(wanted).forEach(child -> group.adopt(child, child.stem));
    parent.children.removeIf(wanted);
    parent.adopt(group, Stem.NONE);
    return group;
  }

  /** Names the other genes on the smallest side of an arc that has the whole outgroup. */
  private BmgException scattered(Set<String> outgroup, int[] genes, int[] chosen) {
    int best = 0;
    int least = genes[0];
    for (int v = 1; v < order.size(); v++) {
      int size = chosen[v] == chosen[0] ? genes[v] : chosen[v] == 0 ? genes[0] - genes[v] : least;
      best = size < least ? v : best;
      least = Math.min(least, size);
    }
    Set<Clade> below = Set.copyOf(order.get(best).topDown());
    boolean inside = chosen[best] > 0;
    List<String> others =
        order.stream()
            .filter(
                it -> it.isLeaf() && below.contains(it) == inside && !outgroup.contains(it.name))
            .map(it -> it.name)
            .sorted()
            .toList();
    return new BmgException(
        "No arc parts the outgroup from all other genes. The smallest side that holds it also has "
            + Words.some(others, NAMES_SHOWN)
            + ".");
  }

  /** Puts the root so far above a clade, and turns the arcs between it and the top around. */
  private Clade above(Clade clade, double lower) {
    List<Clade> path = new ArrayList<>();
    for (Clade v = clade; v != null; v = v.parent) {
      path.add(v);
    }
    for (int i = path.size() - 1; i > 0; i--) {
      path.get(i).children.remove(path.get(i - 1));
      if (i > 1) {
        path.get(i - 1).adopt(path.get(i), path.get(i - 1).stem);
      }
    }
    Stem whole = clade.stem;
    Stem part = whole.part(measured ? lower : 0);
    Stem rest = whole.rest(part);
    root.adopt(clade, clade.isLeaf() ? part.withoutSupport() : part);
    root.adopt(path.get(1), clade.isLeaf() ? rest.withoutSupport() : rest);
    return root;
  }
}
