package org.bmgsh.explore;

import java.util.Optional;
import org.bmgsh.recognize.Verdict;

/** Whether a digraph or graph is in a class, without the evidence. */
public enum Membership {
  /** It is a member. */
  IN,
  /** It is none. */
  OUT,
  /** The test gave up. */
  UNDECIDED;

  /** Of a verdict. */
  public static Membership of(Verdict verdict) {
    return verdict.answer().map(Membership::of).orElse(UNDECIDED);
  }

  static Membership of(boolean holds) {
    return holds ? IN : OUT;
  }

  /** Whether it is a member; empty if that is undecided. */
  public Optional<Boolean> holds() {
    return this == UNDECIDED ? Optional.empty() : Optional.of(this == IN);
  }
}
