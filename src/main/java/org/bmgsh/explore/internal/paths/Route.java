package org.bmgsh.explore.internal.paths;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.bmgsh.explore.internal.moves.NamedMove;
import org.bmgsh.explore.internal.moves.Rule;
import org.bmgsh.explore.internal.moves.Terms;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Isomorphism;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.replay.Found;

/**
 * What the search for a path between two networks came to.
 *
 * @param steps the path; if it is undecided, the way to the nearest network
 * @param visited the different networks whose moves a search has tried
 * @param distance the vertices and arcs by which the end differs from the destination
 */
public record Route(End end, List<NamedMove> steps, Network last, long visited, int distance) {
  /** How the search ended. Logs hold these names. */
  public enum End {
    /** With a path than which none is shorter. */
    SHORTEST,
    /** With a path. */
    PATH,
    /** With a path through a network so large that its steps rest on the theorems. */
    PROVED_PATH,
    /** Before it began, as the matches differ. */
    OTHER_MATCHES,
    /** With every network that can be reached seen. */
    EXHAUSTED,
    /** With its budget spent. */
    UNDECIDED;

    public boolean arrives() {
      return this == SHORTEST || this == PATH || this == PROVED_PATH;
    }
  }

  /**
   * For a log: the end, two counts, and then each move as its rule and its vertices. Before those
   * of a defined move stand its kind, and how many arcs go and come.
   */
  public Found pack() {
    List<String> notes = new ArrayList<>(List.of(word(end), "" + visited, "" + distance));
    for (NamedMove step : steps) {
      notes.add(word(step.rule()));
      if (step.rule() == Rule.REWIRE) {
        int added = step.arcs().size() - step.removed();
        notes.addAll(List.of(step.kind(), "" + step.removed(), "" + added));
      }
      notes.addAll(step.names());
    }
    return new Found(List.of(), notes);
  }

  private static List<NamedMove> steps(Found found) {
    List<NamedMove> steps = new ArrayList<>();
    int at = 3;
    while (at < found.notes().size()) {
      Rule rule = named(Rule.values(), found.note(at++));
      boolean defined = rule == Rule.REWIRE;
      String kind = defined ? found.note(at++) : rule.kind();
      long removed = defined ? found.number(at++) : 0;
      long names = defined ? 2 * (removed + found.number(at++)) : rule.arity;
      Found.require(names <= found.notes().size() - at, "a step is cut off");
      steps.add(
          new NamedMove(kind, rule, found.notes().subList(at, at + (int) names), (int) removed));
      at += (int) names;
    }
    return steps;
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static <E extends Enum<E>> E named(E[] constants, String word) {
    return Stream.of(constants)
        .filter(constant -> word(constant).equals(word))
        .findFirst()
        .orElseThrow(() -> new BmgException("\"" + word + "\" has no meaning in a path."));
  }

  /** The route in a log, with its steps made and judged again. */
  public static Route verify(Found found, Network from, Network to, Terms terms) {
    End end = named(End.values(), found.note(0));
    Found.require(end != End.OTHER_MATCHES, "the two networks have the same matches");
    Journey journey = new Journey(from, new Destination(to, terms), Integer.MAX_VALUE);
    List<NamedMove> steps = steps(found);
    Network last = from;
    for (NamedMove step : steps) {
      last = step.applyTo(last).network();
      Found.require(
          journey.repeat(step, end == End.PROVED_PATH),
          "step %d is of another kind, or does not keep the matches"
              .formatted(journey.draft.moveCount() + 1));
    }
    Found.require(
        !end.arrives() || Isomorphism.between(last, to, Isomorphism.Rename.INNER).isPresent(),
        "it ends at another network");
    return new Route(end, steps, last, found.number(1), (int) found.number(2));
  }
}
