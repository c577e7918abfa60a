package org.bmgsh.shell.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.replay.Found;
import org.bmgsh.graph.internal.replay.Heuristics;
import org.bmgsh.shell.syntax.Step;
import org.jspecify.annotations.Nullable;

/**
 * The results of the heuristics that one step runs. A result is taken from the lines above the
 * step, or above a step around it, and is searched only if none has it. What a step's own lines
 * lack, it tells the step around it, so the outermost one gets all that its log must hold.
 *
 * <p>One question may get several results, as when a file redefines a class between two searches.
 * They are logged and taken in their order.
 */
public final class StepResults implements Heuristics.Keeper {
  private final Map<String, List<List<String>>> logged;
  private final Map<String, Integer> timesAsked = new ConcurrentHashMap<>();
  private final @Nullable StepResults outer;

  /** Sorted, so that a log does not depend on the order in which threads run. */
  private final Map<String, List<List<String>>> used = new TreeMap<>();

  private final AtomicInteger taken = new AtomicInteger();

  /** The results of a step; with {@code recompute}, its own lines do not count. */
  public StepResults(Step step, boolean recompute, @Nullable StepResults outer) {
    logged = recompute || step.settings().isEmpty() ? Map.of() : FoundLines.above(step);
    this.outer = outer;
  }

  @Override
  public <T> T answer(Heuristics.Call<T> call) {
    String heading = FoundLines.heading(call.name(), call.question());
    for (StepResults step = this; step != null; step = step.outer) {
      List<List<String>> results = step.logged.get(heading);
      if (results != null) {
        int turn = step.timesAsked.merge(heading, 1, Integer::sum);
        List<String> lines = results.get(Math.min(turn, results.size()) - 1);
        note(heading, lines);
        step.taken.incrementAndGet();
        return take(call, lines);
      }
    }
    T result;
    try {
      result = call.search().get();
    } catch (BmgException gaveUp) {
      note(heading, FoundLines.of(gaveUp));
      throw gaveUp;
    }
    Found found = Heuristics.unlogged(() -> call.pack().apply(result));
    if (!found.equals(Found.NOTHING)) {
      note(heading, FoundLines.of(found));
    }
    return result;
  }

  private static <T> T take(Heuristics.Call<T> call, List<String> lines) {
    String failure = FoundLines.failure(lines).orElse(null);
    if (failure != null) {
      throw new BmgException(failure);
    }
    try {
      return Heuristics.unlogged(() -> call.verify().apply(FoundLines.read(lines)));
    } catch (BmgException e) {
      throw new BmgException(
          "The result of `%s` that the log holds is wrong: %s `replay --recompute` searches again."
              .formatted(call.name(), e.getMessage()),
          e);
    }
  }

  private synchronized void note(String heading, List<String> lines) {
    if (outer == null) {
      used.computeIfAbsent(heading, any -> new ArrayList<>()).add(lines);
    } else if (!logged.containsKey(heading)) {
      outer.note(heading, lines);
    }
  }

  /** The lines that a log needs above this step. */
  public synchronized List<String> lines() {
    List<String> all = new ArrayList<>();
    used.forEach(
        (heading, results) -> {
          for (List<String> lines :
              Set.copyOf(results).size() > 1 ? results : results.subList(0, 1)) {
            all.add(heading);
            all.addAll(lines);
          }
        });
    return List.copyOf(all);
  }

  /** How many results were taken from the step's own lines. */
  public int taken() {
    return taken.get();
  }
}
