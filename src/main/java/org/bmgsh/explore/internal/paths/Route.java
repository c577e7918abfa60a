package org.bmgsh.explore.internal.paths;

import java.util.ArrayList;
import java.util.List;
import org.bmgsh.explore.internal.moves.MoveDraft;
import org.bmgsh.explore.internal.moves.NamedMove;
import org.bmgsh.explore.internal.moves.Proposal;
import org.bmgsh.explore.internal.moves.Rule;
import org.bmgsh.explore.internal.moves.Terms;
import org.bmgsh.graph.BmgException;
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

  /** For a log: the end, two counts, and then each move as its number of fields and those. */
  public Found pack() {
    List<String> notes =
        new ArrayList<>(List.of(end.name(), Long.toString(visited), Integer.toString(distance)));
    for (NamedMove step : steps) {
      notes.add(Integer.toString(step.fields().size()));
      notes.addAll(step.fields());
    }
    return new Found(List.of(), notes);
  }

  /** The route in a log, with its steps made and judged again. */
  public static Route verify(Found found, Network from, Network to, Terms terms) {
    End end =
        List.of(End.values()).stream()
            .filter(known -> known.name().equals(found.note(0)))
            .findFirst()
            .orElseThrow(() -> new BmgException(found.note(0) + " is no end of a search."));
    Destination destination = new Destination(to, terms);
    Journey journey = new Journey(from, destination, Integer.MAX_VALUE);
    MoveDraft draft = journey.draft;
    Network last = from;
    for (int at = 3; at < found.notes().size(); at += 1 + (int) found.number(at)) {
      Found.require(found.number(at) < found.notes().size() - at, "a step is cut off");
      NamedMove step =
          NamedMove.ofFields(found.notes().subList(at + 1, at + 1 + (int) found.number(at)));
      last = step.applyTo(last).network();
      Proposal move = draft.propose(step);
      Found.require(
          step.rule() == Rule.REWIRE
              ? journey.definedStep(move, step.kind())
              : end == End.PROVED_PATH
                  ? journey.provedStep(move.rule, move.at)
                  : journey.step(move.rule, move.at),
          "step " + (draft.moveCount() + 1) + " is of another kind, or does not keep the matches");
    }
    Found.require(!end.arrives() || destination.isReached(draft), "it ends at another network");
    return new Route(end, draft.moves(), last, found.number(1), (int) found.number(2));
  }
}
