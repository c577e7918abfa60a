package org.bmgsh.shell.engine;

import java.util.Optional;
import org.bmgsh.explain.Rounds;
import org.bmgsh.explain.Rounds.Round;
import org.jspecify.annotations.Nullable;

/** How far the search of a top-level command has come, for when it is interrupted. */
final class SearchTrace {
  private volatile @Nullable Rounds<?> rounds;

  void follow(Rounds<?> own) {
    rounds = own;
  }

  Optional<Round<?>> lastRound() {
    return Optional.ofNullable(rounds).flatMap(Rounds::latest);
  }
}
