package org.bmgsh.recognize;

import java.util.List;
import java.util.function.Predicate;
import org.bmgsh.graph.Structure;

/** A class of digraphs or graphs that is given by its test, and so blames no gene for a no. */
record TestedGraphs(String id, Predicate<Structure> test) implements GraphRule {
  private static final Violation FAILED =
      new Violation(Violation.Type.FAILS_TEST, List.of(), "", List.of());

  @Override
  public Verdict check(Structure value, double effort) {
    return Verdict.of(this, test.test(value) ? List.of() : List.of(FAILED));
  }

  @Override
  public String toString() {
    return id;
  }
}
