package org.bmgsh.recognize;

import java.util.Optional;
import java.util.function.Predicate;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Structure;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.match.Notion;

/**
 * A class of colored digraphs or graphs. The built-in ones are the constants of {@link GraphClass}.
 *
 * <p>A class needs only a name and a test, which is called on several threads at once. The other
 * methods add quick ways and wording.
 */
public interface GraphRule extends Notion {
  /** The class with this name and test. The test gets a digraph or a graph. */
  static GraphRule of(String name, Predicate<Structure> test) {
    return new TestedGraphs(name, test);
  }

  /**
   * The verdict on a digraph or graph. A class {@linkplain #isOfGraphs of graphs} judges a digraph
   * by its reciprocal part.
   *
   * @param effort how long to search, if it {@link #takesSearch}, as a multiple of the default
   */
  Verdict check(Structure value, double effort);

  /**
   * This class, for a caller that will ask about all candidates on one coloring. Its searches then
   * share what they can, and spend little on any one candidate. No answer changes, but one may stay
   * undecided.
   */
  default GraphRule forCensus() {
    return this;
  }

  /** Whether its members are undirected graphs. */
  default boolean isOfGraphs() {
    return false;
  }

  /** Whether deciding it takes a search, whose verdict may be {@linkplain Verdict#decided open}. */
  default boolean takesSearch() {
    return false;
  }

  /** If its members are what the networks of some class explain, that class. */
  default Optional<NetworkRule> networks() {
    return Optional.empty();
  }

  /** The matches by which its {@link #networks} explain. */
  default MatchRule matching() {
    return Matching.STRICT;
  }

  /** Whether every member is known to be in a built-in class. */
  default boolean liesIn(GraphClass wider) {
    return false;
  }

  /** Whether {@link #repair} has a method of its own for this class, which is quick. */
  default boolean hasRepair() {
    return false;
  }

  /**
   * A member near a digraph or graph. Unless the class {@link #hasRepair}, a bounded search looks
   * for it.
   *
   * @throws BmgException if that search finds none, or is asked of a graph, for which it is not
   *     made
   */
  default Repair<?> repair(Structure value, double effort) {
    return NearestMember.of(this, value, effort);
  }

  /**
   * Its members on a coloring, if they are exactly the arc sets between two of them.
   *
   * @throws BmgException if they are not known to be
   */
  default Interval<?> interval(Coloring coloring) {
    throw new BmgException(
        "Only bmg and rbmg have bounds and a formula, not %1$s. `census --sizes N,N,… --class %1$s` counts it on a small coloring."
            .formatted(id()));
  }

  /** How a sentence calls one of its members, such as "a weak BMG". */
  default String noun() {
    return "a member of " + id();
  }

  /** What a yes rests on, as the second half of a sentence. */
  default String grounds() {
    return "it passes the test of that class.";
  }
}
