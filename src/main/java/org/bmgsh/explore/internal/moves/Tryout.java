package org.bmgsh.explore.internal.moves;

import java.util.function.Supplier;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.internal.work.MemoryLimits;
import org.bmgsh.match.Matching;

/** A draft with the judge that suits its terms and its size. One per thread. */
public final class Tryout {
  public final MoveDraft draft;
  public final Terms terms;
  public final Judge judge;

  /**
   * Takes a draft with no move on trial.
   *
   * @param wanted gives the matches of the draft, should all of them be needed
   */
  public Tryout(MoveDraft draft, Terms terms, Supplier<ColoredDigraph> wanted) {
    this(
        draft,
        terms,
        localJudges(draft, terms) > 0
            ? new LocalJudge(draft, (Matching) terms.matching())
            : new WholeJudge(draft, terms, wanted.get()));
  }

  private Tryout(MoveDraft draft, Terms terms, Judge judge) {
    this.draft = draft;
    this.terms = terms;
    this.judge = judge;
  }

  /** One for another thread. From then on, neither may {@link #take} a move. */
  Tryout twin() {
    MoveDraft other = draft.restart();
    return new Tryout(other, terms, judge.forDraft(other));
  }

  /** For how many threads there can be a judge that looks only at what a move touches. */
  public static int localJudges(MoveDraft draft, Terms terms) {
    int judges = 0;
    while (terms.hasTheorems()
        && judges < Runtime.getRuntime().availableProcessors()
        && MemoryLimits.fits(0, (judges + 2) * (LocalJudge.bytes(draft) + 64 * draft.size()))) {
      judges++;
    }
    return judges;
  }

  /** Whether the draft, with the moves on trial, is in the class. */
  public boolean isInside() {
    if (!terms.isRestricted()) {
      return true;
    }
    draft.steps += draft.costOfWhole();
    return terms.within().contains(draft.network());
  }

  /** Whether the moves on trial keep both the matches and the class. */
  public boolean passes() {
    return judge.keeps() && isInside();
  }

  /** Makes a move for good if it {@linkplain #passes passes}, and tells whether it did. */
  public boolean take(Proposal move) {
    draft.push(move);
    if (!passes()) {
      draft.pop();
      return false;
    }
    judge.accept();
    draft.keep();
    return true;
  }
}
