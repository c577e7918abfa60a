package org.bmgsh.graph.internal.replay;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Every heuristic runs through here, so that the log of the running command holds its result, and a
 * replay takes that in place of a search. This leaves later releases free to search better. Outside
 * a session, the heuristic just searches.
 */
public final class Heuristics {
  /** One run of a heuristic, with the parts that {@link Heuristics#run} describes. */
  public record Call<T>(
      String name,
      List<?> question,
      Supplier<T> search,
      Function<T, Found> pack,
      Function<Found, T> verify) {}

  /** The log of a running step. It may be asked on any thread. */
  public interface Keeper {
    /** The logged result, or else that of the search, which it then logs. */
    <T> T answer(Call<T> call);
  }

  private record About(String object, Keeper keeper) implements Keeper {
    @Override
    public <T> T answer(Call<T> call) {
      List<?> question = List.of(object, call.question);
      return keeper.answer(new Call<>(call.name, question, call.search, call.pack, call.verify));
    }
  }

  private static final Ambient<Keeper> KEEPER = new Ambient<>();
  private static final Ambient<Object> KNOWN = new Ambient<>();

  private Heuristics() {}

  /**
   * Runs a heuristic, or takes its result from the log that is being replayed. If the search gives
   * up with an error, the log holds that. Heuristics within the search are not logged.
   *
   * @param name one word. Logs find a result by the name and the question, so neither may change
   *     between releases
   * @param question all that the result depends on: objects, texts, numbers, and lists of these
   * @param pack what the log is to hold of a result
   * @param verify rebuilds the result, after it has tested by {@link Found#require} that it answers
   *     the question
   */
  public static <T> T run(
      String name,
      List<?> question,
      Supplier<T> search,
      Function<T, Found> pack,
      Function<Found, T> verify) {
    Keeper keeper = KEEPER.get();
    return keeper == null || OldLog.upTo(2)
        ? search.get()
        : keeper.answer(new Call<>(name, question, () -> unlogged(search), pack, verify));
  }

  /** Does work whose heuristics are too many to log, and whose result is a fact, as a count is. */
  public static <T> T unlogged(Supplier<T> work) {
    return KEEPER.during(null, work);
  }

  /** Does the work of a step that has a log. */
  public static <T> T keptBy(Keeper keeper, Supplier<T> work) {
    return KEEPER.during(keeper, work);
  }

  /**
   * Does work on one of many objects. Its results are logged apart from those for the others, which
   * may ask the same at the same time, and know other networks.
   */
  public static <T> T about(String object, Supplier<T> work) {
    Keeper keeper = KEEPER.get();
    return keeper == null ? work.get() : keptBy(new About(object, keeper), work);
  }

  /** Does work whose one search is known to give a result, as an interrupted one has found it. */
  public static <T> T knowing(Object result, Supplier<T> work) {
    return KNOWN.during(result, work);
  }

  /** The result that the running work {@linkplain #knowing knows}. */
  public static Optional<Object> known() {
    return Optional.ofNullable(KNOWN.get());
  }
}
