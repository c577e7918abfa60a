package org.bmgsh.infer.internal.evidence;

import java.util.List;
import java.util.function.IntPredicate;
import org.bmgsh.graph.Coloring;
import org.bmgsh.infer.internal.species.GivenSpeciesTree;
import org.jspecify.annotations.Nullable;

/** What families are inferred from. */
public interface FamilyEvidence {
  /** All genes, in the order of their names. */
  Coloring genes();

  /** All that an estimate depends on, by which a log finds the one that it holds. */
  List<?> question();

  /**
   * Estimates the trees.
   *
   * @param wanted whether the family of a number is in this shard
   */
  FoundFamilies estimate(@Nullable GivenSpeciesTree given, IntPredicate wanted);
}
