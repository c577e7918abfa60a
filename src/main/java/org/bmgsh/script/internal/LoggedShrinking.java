package org.bmgsh.script.internal;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.replay.Found;
import org.bmgsh.graph.internal.replay.Heuristics;

/** Shrinking as a heuristic whose result a log holds, for the command and for scripts. */
public final class LoggedShrinking {
  private LoggedShrinking() {}

  /** What the search makes of an object, or else a logged one that has the property. */
  public static <T extends Structure> T run(
      T start, List<?> question, Predicate<? super T> property, Supplier<T> search) {
    return Heuristics.run(
        "shrink",
        question,
        search,
        Found::of,
        found -> {
          @SuppressWarnings("unchecked") // The classes of structures are final.
          T logged = found.object(0, (Class<T>) start.getClass());
          Found.require(
              logged.vertexCount() <= start.vertexCount() && property.test(logged),
              "it is larger, or fails the condition");
          return logged;
        });
  }
}
