package org.bmgsh.shell.engine;

import java.util.function.Function;
import org.bmgsh.explain.Rounds;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.replay.Heuristics;
import org.bmgsh.registry.NetworkFinder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of a command that searches in {@link Rounds}: a picocli {@code @Mixin}. */
public final class SearchOptions {
  static final String ROUNDS = "--rounds";

  @Option(
      names = ROUNDS,
      paramLabel = "N",
      order = 80,
      description =
          "Ends the search after N rounds. Ctrl-C tells which N gives the best network so far.")
  private @Nullable Integer last;

  public boolean isGiven() {
    return last != null;
  }

  /** Refuses the option where the search will have no rounds. */
  public void requireRoundsOf(NetworkFinder finder) {
    if (isGiven() && !finder.hasRounds()) {
      throw new BmgException("--rounds is not for this class and matching, whose search has none.");
    }
  }

  /** Runs a search, unless Ctrl-C has just left its result as a {@link BestSoFar}. */
  public <T> T run(Context context, Class<T> kind, Function<Rounds<T>, T> search) {
    Rounds<T> rounds = last == null ? Rounds.all() : Rounds.upTo(last);
    if (context.isTopLevel()) {
      BestSoFar left = context.session().bestSoFar();
      if (left != null && left.answers(context.scope().step(), context.desk().state())) {
        return Heuristics.knowing(
            kind.cast(left.round().result().get()), () -> search.apply(rounds));
      }
      context.searches().follow(rounds);
    }
    return search.apply(rounds);
  }
}
