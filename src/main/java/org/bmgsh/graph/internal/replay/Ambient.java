package org.bmgsh.graph.internal.replay;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that holds while some work runs, on its thread and on the threads that it starts. It
 * reaches code that takes no context, such as a library method that a script calls.
 */
final class Ambient<V> {
  /** Emptied when the work ends, since a pool's thread may have inherited it. */
  private static final class Cell<V> {
    volatile @Nullable V value;
  }

  @SuppressWarnings("ThreadLocalUsage") // Each Ambient is a constant.
  private final ThreadLocal<@Nullable Cell<V>> cells = new InheritableThreadLocal<>();

  @Nullable V get() {
    Cell<V> cell = cells.get();
    return cell == null ? null : cell.value;
  }

  <T> T during(@Nullable V value, Supplier<T> work) {
    Cell<V> outer = cells.get();
    Cell<V> own = new Cell<>();
    own.value = value;
    cells.set(own);
    try {
      return work.get();
    } finally {
      own.value = null;
      cells.set(outer);
    }
  }
}
