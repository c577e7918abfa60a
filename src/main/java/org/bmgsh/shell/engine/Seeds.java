package org.bmgsh.shell.engine;

import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The seed of one command. A step has one seed, and each command within it mixes that with its
 * position, so that the result does not depend on the order in which threads run.
 */
public final class Seeds {
  private final LongSupplier ofStep;

  /** 0 for the step's own command. */
  private final long position;

  private long children;

  Seeds(LongSupplier ofStep, long position) {
    this.ofStep = ofStep;
    this.position = position;
  }

  /** The seed given with the option {@code --seed}, or else a new one that the log records. */
  public long seed(@Nullable Long given) {
    return given != null
        ? given
        : position == 0 ? ofStep.getAsLong() : CommandInputs.mixed(ofStep, position);
  }

  /** A seed for a step that this command replays and that has none. It follows from this one's. */
  long lend() {
    return next().seed(null);
  }

  /** Those of the next command that this one runs. */
  Seeds next() {
    return ofChild(children++);
  }

  /** Those of the command number {@code index} within this one. For any thread. */
  Seeds ofChild(long index) {
    return new Seeds(ofStep, position * 1_000_003 + index + 1);
  }
}
