package org.bmgsh.graph.internal.replay;

import java.util.List;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Structure;

/**
 * The result of a heuristic as a log holds it. Anyone may have edited that log, so the methods that
 * read one throw a {@link BmgException} where it lacks what is asked for.
 *
 * @param objects kept whole, with their order, branch data and events
 * @param notes all the rest, such as bounds or moves
 */
public record Found(List<? extends Structure> objects, List<String> notes) {
  /** What a heuristic packs where it had nothing to search. It is left out of the log. */
  public static final Found NOTHING = new Found(List.of(), List.of("nothing"));

  /** One object, and a note for each further value. */
  public static Found of(Structure object, Object... notes) {
    return new Found(List.of(object), List.of(notes).stream().map(String::valueOf).toList());
  }

  public <T extends Structure> T object(int index, Class<T> kind) {
    require(index < objects.size(), "an object is missing");
    require(kind.isInstance(objects.get(index)), "it is a " + objects.get(index).kind());
    return kind.cast(objects.get(index));
  }

  public String note(int index) {
    require(index < notes.size(), "a note is missing");
    return notes.get(index);
  }

  /** A note that is a count. */
  public long number(int index) {
    require(note(index).matches("[0-9]{1,18}"), "\"" + note(index) + "\" is no count");
    return Long.parseLong(note(index));
  }

  /**
   * Refuses a logged result that fails a test.
   *
   * @param fault a clause, such as "it has other best matches"
   */
  public static void require(boolean passes, String fault) {
    if (!passes) {
      throw new BmgException(fault + ".");
    }
  }
}
