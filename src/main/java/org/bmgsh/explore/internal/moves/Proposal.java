package org.bmgsh.explore.internal.moves;

/** An allowed move of a {@link MoveDraft}, by the slots of its vertices. */
public final class Proposal {
  public final Rule rule;
  public final int[] at;
  final String kind;

  /** Of a defined move, how many of its arcs go. They come first. */
  final int removed;

  public Proposal(Rule rule, int... at) {
    this(rule, at, rule.kind(), 0);
  }

  Proposal(Rule rule, int[] at, String kind, int removed) {
    this.rule = rule;
    this.at = at;
    this.kind = kind;
    this.removed = removed;
  }
}
