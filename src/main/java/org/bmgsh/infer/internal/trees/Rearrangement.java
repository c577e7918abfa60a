package org.bmgsh.infer.internal.trees;

import java.util.BitSet;
import org.bmgsh.graph.internal.work.Work;

/**
 * Lowers a gene tree's <i>score</i>: its balanced length plus a price for its duplications and
 * losses. So the species tree decides where the distances hardly do, and nowhere else.
 *
 * <p>A pass offers each subtree the arcs nearby. Walking it past one vertex is an exchange of
 * neighbors, whose effect on the length follows from four distances. The root is chosen anew after
 * each pass. No step raises the score, but for the last choice of the root. A pass takes O(n) walks
 * of bounded reach, and each move that is made O(n · depth).
 */
public final class Rearrangement {
  /** A loss is worth this part of the mean distance, since errors grow with the distances. */
  private static final double PRICE = 0.0075;

  /** Is added to that mean: even scores of identical proteins differ, by masking and rounding. */
  private static final double BLUR = 0.05;

  /** The most vertices that a subtree passes in one move. */
  private static final int REACH = 6;

  /** A walk ends where the added length is so many losses more than the move could save. */
  private static final int SLACK = 8;

  private static final int MOST_PASSES = 10;

  /** A gain must exceed what rounding can feign. */
  private static final double ROUNDING = 1e-6;

  private final BinaryTree tree;
  private final SubtreeDistances distances;
  private final Reconciliation events;
  private final int[] species;
  private final double price;
  private int[] places = {};

  // The walk of one subtree.
  private final int[] targets = new int[(4 << REACH) + 2];
  private final double[] added = new double[targets.length];
  private int found;
  private int moving;
  private int leftBehind;
  private double tooLong;

  /** Prepares to change a tree of two or more genes with these distances and species. */
  public Rearrangement(BinaryTree tree, float[][] distances, int[] species, Reconciliation events) {
    this.tree = tree;
    this.distances = new SubtreeDistances(tree, distances);
    this.species = species;
    this.events = events;
    price = price(distances);
  }

  /** The length that one loss is worth in a family. */
  public static double price(float[][] distances) {
    double sum = 0;
    for (float[] row : distances) {
      for (float distance : row) {
        sum += distance;
      }
    }
    return PRICE * (BLUR + sum / distances.length / (distances.length - 1));
  }

  /** Changes the tree, gives it its likeliest root, and returns the lengths of its arcs. */
  public double[] run() {
    search();
    rootAbove(roots().likeliest());
    return distances.lengths();
  }

  /** Changes the tree until no move and no other root lowers the score. */
  void search() {
    rootAbove(roots().cheapest());
    boolean moved = true;
    for (int pass = 0; moved && pass < MOST_PASSES; pass++) {
      moved = false;
      for (int v = 0; v < tree.size(); v++) {
        Work.checkpoint();
        moved |= v != tree.root() && move(v);
      }
      moved |= rootAbove(roots().cheapest());
    }
  }

  private Rooting roots() {
    return new Rooting(tree, distances.lengths(), events.costsByRoot(tree, species));
  }

  private boolean rootAbove(int v) {
    boolean moves = tree.parent(v) != tree.root();
    if (moves) {
      BitSet changed = withAncestors(tree.parent(v), new BitSet());
      tree.rootAbove(v);
      distances.refresh(changed);
    }
    places = events.places(tree, species);
    return moves;
  }

  /** Moves a subtree to the arc nearby that gives the lowest score, if that is another. */
  private boolean move(int v) {
    int joint = tree.parent(v);
    int home = tree.sibling(v);
    prune(v);
    int atHome = insertionCost(v, home);
    graft(v, home);
    findTargets(v, price * (atHome + SLACK));
    prune(v);
    int best = home;
    double least = -ROUNDING;
    for (int i = 0; i < found; i++) {
      // At best the subtree fills the gap of one loss.
      if (targets[i] != joint && added[i] - price * (atHome + 1) < least) {
        double change = added[i] + price * (insertionCost(v, targets[i]) - atHome);
        if (change < least) {
          least = change;
          best = targets[i];
        }
      }
    }
    graft(v, best);
    if (best != home) {
      distances.refresh(withAncestors(joint, withAncestors(tree.parent(home), new BitSet())));
    }
    return best != home;
  }

  private BitSet withAncestors(int v, BitSet set) {
    for (; v >= 0; v = tree.parent(v)) {
      set.set(v);
    }
    return set;
  }

  private void prune(int v) {
    int above = tree.parent(tree.parent(v));
    tree.prune(v);
    updatePlaces(above);
  }

  private void graft(int v, int target) {
    tree.graft(v, target);
    places[tree.parent(v)] = -1;
    updatePlaces(tree.parent(v));
  }

  private void updatePlaces(int v) {
    for (; v >= 0; v = tree.parent(v)) {
      int place = events.place(places[tree.left(v)], places[tree.right(v)]);
      if (place == places[v]) {
        return;
      }
      places[v] = place;
    }
  }

  private int insertionCost(int v, int target) {
    return events.insertionCost(tree, places, places[v], target);
  }

  /** Lists the arcs near a subtree, by their lower ends, with the length that moving there adds. */
  private void findTargets(int v, double limit) {
    found = 0;
    moving = v;
    tooLong = limit;
    int joint = tree.parent(v);
    int home = tree.sibling(v);
    if (joint != tree.root()) {
      start(home, ~joint);
      start(~joint, home);
    } else if (!tree.isLeaf(home)) {
      start(tree.left(home), tree.right(home));
      start(tree.right(home), tree.left(home));
    }
  }

  private void start(int ahead, int behind) {
    leftBehind = behind;
    walk(ahead, 0, distances.between(moving, behind), 1);
  }

  /**
   * Goes on from the arc that leads into a side.
   *
   * @param length what moving the subtree to this arc adds
   * @param toBehind the distance from the subtree to the other side of this arc, without itself
   */
  private void walk(int ahead, double length, double toBehind, int step) {
    int v = ahead < 0 ? ~ahead : ahead;
    offer(v, length);
    if (ahead < 0 && tree.parent(v) == tree.root()) {
      offer(tree.root(), length);
      walk(tree.sibling(v), length, toBehind, step);
    } else if (step <= REACH && length < tooLong && (ahead < 0 || !tree.isLeaf(v))) {
      int one = ahead < 0 ? tree.sibling(v) : tree.left(v);
      int other = ahead < 0 ? ~tree.parent(v) : tree.right(v);
      double toOne = distances.between(moving, one);
      double toOther = distances.between(moving, other);
      double undone = toBehind + distances.between(one, other);
      double intoOne = behindTo(~ahead, other, toOther, step) + toOne - undone;
      double intoOther = behindTo(~ahead, one, toOne, step) + toOther - undone;
      walk(one, length + intoOne / 4, (toBehind + toOther) / 2, step + 1);
      walk(other, length + intoOther / 4, (toBehind + toOne) / 2, step + 1);
    }
  }

  /** The distance to a side from the side behind the walk, once the subtree has left that one. */
  private double behindTo(int behind, int side, double fromMoving, int step) {
    return distances.between(behind, side)
        - (fromMoving - distances.between(leftBehind, side)) / (1 << step);
  }

  private void offer(int target, double length) {
    targets[found] = target;
    added[found++] = length;
  }
}
