package org.bmgsh.explore.internal.moves;

import org.bmgsh.explore.internal.pairs.SortedPairs;
import org.bmgsh.graph.ColoredDigraph;

/** Judges by computing all matches again. It assumes nothing of the matching. */
record WholeJudge(MoveDraft draft, Terms terms, ColoredDigraph wanted) implements Judge {
  @Override
  public boolean keeps() {
    return matches().equals(wanted);
  }

  @Override
  public Cost cost() {
    ColoredDigraph now = matches();
    return new Cost(SortedPairs.onlyIn(now, wanted, false), SortedPairs.onlyIn(wanted, now, false));
  }

  @Override
  public Judge forDraft(MoveDraft other) {
    return new WholeJudge(other, terms, wanted);
  }

  @Override
  public void accept() {}

  private ColoredDigraph matches() {
    // A defined matching is asked about each pair of genes.
    draft.steps += draft.costOfWhole() * (terms.hasTheorems() ? 1 : draft.genes);
    return terms.matching().bmg(draft.network());
  }
}
