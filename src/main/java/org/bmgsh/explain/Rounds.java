package org.bmgsh.explain;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.replay.Heuristics;
import org.jspecify.annotations.Nullable;

/**
 * Follows one search, which has a result after each of its rounds. If the search is interrupted,
 * {@link #latest} is the best that it found, and the same search {@link #upTo} that round gives it
 * again, on any machine.
 *
 * @param <T> the kind of result
 */
public final class Rounds<T> {
  /**
   * A finished round.
   *
   * @param number counted from 1
   * @param arcs those of its network
   * @param result makes and verifies the result, which may take time
   */
  public record Round<T>(int number, long arcs, Supplier<T> result) {}

  /** Unwinds a search whose last round is over. */
  private static final class Over extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final int last;
  private volatile @Nullable Round<T> latest;

  private final Consumer<Round<T>> follower;

  private Rounds(int last) {
    this(last, round -> {});
  }

  private Rounds(int last, Consumer<Round<T>> follower) {
    this.follower = follower;
    this.last = last;
  }

  /** Lets a search run to its end. */
  public static <T> Rounds<T> all() {
    return new Rounds<>(Integer.MAX_VALUE);
  }

  /** Ends a search after so many rounds, if it has more. */
  public static <T> Rounds<T> upTo(int last) {
    if (last < 1) {
      throw new BmgException("The number of rounds must be 1 or more, not " + last + ".");
    }
    return new Rounds<>(last);
  }

  /** The last round that has finished. Any thread may ask. */
  public Optional<Round<T>> latest() {
    return Optional.ofNullable(latest);
  }

  /** The rounds of a search whose results, converted, are to be these rounds' results. */
  <S> Rounds<S> fedBy(Function<S, T> convert) {
    latest = null;
    return new Rounds<>(
        last,
        round ->
            latest =
                new Round<>(round.number, round.arcs, () -> convert.apply(round.result.get())));
  }

  int last() {
    return last;
  }

  /** Runs a search that {@link #report}s here, unless its result is known. */
  @SuppressWarnings("unchecked") // What is known is a round of the same search.
  T run(Supplier<T> search) {
    latest = null;
    try {
      return Heuristics.known().map(result -> (T) result).orElseGet(search);
    } catch (Over over) {
      return latest().orElseThrow().result().get();
    }
  }

  void report(long arcs, Supplier<T> result) {
    int number = latest().map(Round::number).orElse(0) + 1;
    Round<T> round = new Round<>(number, arcs, result);
    latest = round;
    follower.accept(round);
    if (number == last) {
      throw new Over();
    }
  }
}
