package org.bmgsh.explore.internal.paths;

import org.bmgsh.explore.internal.moves.MoveDraft;
import org.bmgsh.explore.internal.moves.NamedMove;
import org.bmgsh.explore.internal.moves.Proposal;
import org.bmgsh.explore.internal.moves.Rule;
import org.bmgsh.explore.internal.moves.Tryout;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.work.Work;

/** A path under construction. It takes a step only if that is allowed and passes the judge. */
final class Journey {
  final MoveDraft draft;
  final Destination to;

  /** The length at which it is no better than a known path, and takes no more steps. */
  private final int tooLong;

  private final Tryout tryout;

  /** Whether the network is so large that each verdict would take all its matches. */
  private final boolean huge;

  private boolean verified = true;

  Journey(Network from, Destination to, int tooLong) {
    draft = new MoveDraft(from);
    this.to = to;
    this.tooLong = tooLong;
    tryout = to.tryout(draft);
    huge = to.terms.hasTheorems() && Tryout.localJudges(draft, to.terms) == 0;
  }

  /** Makes a move if it can, and tells whether it did. */
  boolean step(Rule rule, int... at) {
    Proposal move = new Proposal(spelled(rule), at);
    return isAllowed(move) && tryout.take(move);
  }

  /** The same for a move that a theorem covers, which is not judged again in a huge network. */
  boolean provedStep(Rule rule, int... at) {
    Proposal move = new Proposal(spelled(rule), at);
    if (!huge || to.terms.isRestricted()) {
      return step(rule, at);
    } else if (!isAllowed(move)) {
      return false;
    }
    verified = false;
    draft.push(move);
    draft.keep();
    return true;
  }

  /** The same for a step from a log, which may have been a proved one. It must be allowed. */
  boolean repeat(NamedMove step, boolean proved) {
    Proposal move = draft.propose(step);
    if (move.rule == Rule.REWIRE) {
      return to.terms.kinds().stream().anyMatch(kind -> kind.name().equals(step.kind()))
          && tryout.take(move);
    }
    return proved ? provedStep(move.rule, move.at) : step(move.rule, move.at);
  }

  boolean isHuge() {
    return huge;
  }

  /** Whether the judge has seen every step. */
  boolean isVerified() {
    return verified;
  }

  private Rule spelled(Rule rule) {
    return rule == Rule.MERGE && !to.terms.allows(rule) ? Rule.MERGE_TWINS : rule;
  }

  private boolean isAllowed(Proposal move) {
    Work.checkpoint();
    return draft.moveCount() + 1 < tooLong
        && to.terms.allows(move.rule)
        && move.rule.obstacle(draft, move.at) == null;
  }

  /** A slot for a new vertex, which gets this name if that is free. */
  int slotFor(String name) {
    return draft.vertex(name) < 0 ? draft.slot(name) : draft.freshSlot();
  }
}
