package org.bmgsh.explore.internal.paths;

import static org.bmgsh.explore.internal.paths.Counterparts.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bmgsh.explore.internal.moves.ArcChanges;
import org.bmgsh.explore.internal.moves.MoveDraft;
import org.bmgsh.explore.internal.moves.Rule;
import org.bmgsh.graph.internal.work.Work;

/**
 * Mends the differences between a draft and its destination where they are, by the moves that mend
 * most. A difference is a vertex or an arc without a {@linkplain Counterparts counterpart}. It ends
 * when no such move keeps the matches, which may be short of the destination.
 */
final class Morph {
  /**
   * A move, and the differences that it mends less those that it makes.
   *
   * @param made the vertex of the destination that its new vertex stands for, or NONE
   */
  private record Offer(Rule rule, IntList at, int made, int gain) {}

  private static final int STEPS_PER_OFFER = 60;

  /** A move that is made pays for itself, and earns so many steps for finding the next. */
  private static final int STEPS_EARNED = 20_000;

  private final Journey journey;
  private final MoveDraft draft;
  private final MoveDraft goal;
  private final Counterparts pairs;
  private long lastStep;
  private final List<Offer> offers = new ArrayList<>();

  Morph(Journey journey, Counterparts pairs, long lastStep) {
    this.journey = journey;
    this.pairs = pairs;
    this.lastStep = lastStep;
    draft = journey.draft;
    goal = journey.to.shape;
  }

  void run() {
    boolean moved = true;
    while (moved && hasSteps()) {
      offers.clear();
      draft.steps += 10 * (draft.size() + goal.size());
      draft.vertices().filter(v -> hasSteps()).forEach(this::offerAt);
      goal.vertices().filter(t -> pairs.own(t) == NONE && hasSteps()).forEach(this::offerToMake);
      offers.sort(Comparator.comparingInt(Offer::gain).reversed());
      moved = takeBest();
    }
  }

  private boolean hasSteps() {
    Work.checkpoint();
    return draft.steps < lastStep;
  }

  /** Takes the offers of the greatest gain at which any can be taken. */
  private boolean takeBest() {
    int taken = -1;
    for (int i = 0; i < offers.size() && offers.get(i).gain >= taken && hasSteps(); i++) {
      Offer offer = offers.get(i);
      taken = take(offer) ? offer.gain : taken;
    }
    return taken >= 0;
  }

  /** Moves since the offer was made may have spoilt it. */
  private boolean take(Offer offer) {
    int[] at = offer.at.toIntArray();
    if (!Arrays.stream(at).allMatch(draft::isVertex)
        || (offer.made != NONE && pairs.own(offer.made) != NONE)) {
      return false;
    }
    int[] all = withNewVertex(offer.rule, at, offer.made);
    long before = draft.steps;
    if (gain(offer.rule, all, offer.made) < offer.gain || !journey.step(offer.rule, all)) {
      return false;
    } else if (offer.made != NONE) {
      pairs.pair(offer.made, all[offer.rule.newVertex()]);
    }
    lastStep += journey.isHuge() ? 0 : draft.steps - before + STEPS_EARNED;
    return true;
  }

  private void offerAt(int v) {
    int t = pairs.wanted(v);
    int[] missing =
        t == NONE ? new int[0] : own(goal.parentsOf(t)).filter(u -> !draft.hasArc(u, v)).toArray();
    for (int u : missing) {
      offer(Rule.ADD_ARC, NONE, u, v);
    }
    for (int u : draft.parentsOf(v)) {
      if (!pairs.isWanted(u, v) && hasSteps()) {
        offer(Rule.REMOVE_ARC, NONE, u, v);
        for (int w : missing) {
          offer(Rule.PULL_UP, NONE, u, v, w);
          offer(Rule.PULL_DOWN, NONE, u, v, w);
        }
      }
    }
    if (t == NONE) {
      offer(Rule.SUPPRESS, NONE, v);
      partners(v).distinct().forEach(u -> offer(Rule.MERGE, NONE, u, v));
    }
  }

  /** Those that a spare vertex might be merged into: its neighbors, and who wants its children. */
  private IntStream partners(int v) {
    int[] children = draft.childrenOf(v);
    IntStream wanting =
        Arrays.stream(children)
            .map(pairs::wanted)
            .filter(t -> t != NONE)
            .flatMap(t -> own(goal.parentsOf(t)));
    IntStream twins =
        Arrays.stream(draft.parentsOf(children[0]))
            .filter(u -> draft.signature(u) == draft.signature(v));
    return IntStream.concat(
        IntStream.concat(Arrays.stream(draft.parentsOf(v)), Arrays.stream(children)),
        IntStream.concat(wanting, twins));
  }

  /** A missing vertex comes onto an arc into one of its children. */
  private void offerToMake(int t) {
    if (goal.inDegree(t) == 0) {
      offer(Rule.NEW_TOP, t, draft.root());
    }
    for (int v : own(goal.childrenOf(t)).toArray()) {
      int[] parents = draft.parentsOf(v);
      IntStream.concat(
              IntStream.concat(own(goal.parentsOf(t)), Arrays.stream(parents).limit(1)),
              Arrays.stream(parents).filter(u -> !pairs.isWanted(u, v)).limit(1))
          .distinct()
          .forEach(u -> offer(Rule.SUBDIVIDE, t, u, v));
    }
  }

  private IntStream own(int[] wanted) {
    return Arrays.stream(wanted).map(pairs::own).filter(v -> v != NONE);
  }

  /** A new vertex is welcome even if it gains nothing yet, as there are only so many to make. */
  private void offer(Rule rule, int made, int... at) {
    int gain = hasSteps() ? gain(rule, withNewVertex(rule, at, made), made) : -1;
    if (gain >= (made == NONE ? 1 : 0)) {
      offers.add(new Offer(rule, IntList.of(at), made, gain));
    }
  }

  private int[] withNewVertex(Rule rule, int[] at, int made) {
    if (made == NONE) {
      return at;
    }
    IntList all = new IntArrayList(at);
    all.add(rule.newVertex(), journey.slotFor(goal.name(made)));
    return all.toIntArray();
  }

  /** Negative for a move that is not allowed. */
  private int gain(Rule rule, int[] at, int made) {
    draft.steps += STEPS_PER_OFFER;
    if (rule.obstacle(draft, at) != null) {
      return -1;
    } else if (made != NONE) {
      pairs.pair(made, at[rule.newVertex()]);
    }
    ArcChanges changes = rule.changes(draft, at);
    int gain = made != NONE || rule == Rule.MERGE || rule == Rule.SUPPRESS ? 1 : 0;
    for (int i = 0; i < changes.cuts.size(); i += 2) {
      gain += pairs.isWanted(changes.cuts.getInt(i), changes.cuts.getInt(i + 1)) ? -1 : 1;
    }
    for (int i = 0; i < changes.links.size(); i += 2) {
      int u = changes.links.getInt(i);
      int v = changes.links.getInt(i + 1);
      gain += draft.hasArc(u, v) ? 0 : pairs.isWanted(u, v) ? 1 : -1;
    }
    draft.steps += 10L * changes.cuts.size();
    if (made != NONE) {
      pairs.unpair(made);
    }
    return gain;
  }
}
