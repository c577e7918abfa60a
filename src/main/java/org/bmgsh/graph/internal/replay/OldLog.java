package org.bmgsh.graph.internal.replay;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A running step that an earlier release wrote into a log or a journal. It must make the objects
 * that it made then, and so must every command, file and script within it.
 *
 * <p>Ask while the command runs, and not from a lazy part of its result.
 */
public final class OldLog {
  private static final Ambient<OldLog> RUNNING = new Ambient<>();

  private final int format;
  private final List<Object> frozen;
  private final @Nullable OldLog outer;
  private final Set<String> corrections = new CopyOnWriteArraySet<>();

  /**
   * A step of a format. Within another old step it counts as that one's, whose release ran it.
   *
   * @param frozen the code of that release that today's has replaced
   */
  public OldLog(int format, List<Object> frozen) {
    outer = RUNNING.get();
    this.format = outer == null ? format : outer.format;
    this.frozen = outer == null ? frozen : outer.frozen;
  }

  /** Whether the running step is of this format or an earlier one. */
  public static boolean upTo(int format) {
    OldLog running = RUNNING.get();
    return running != null && running.format <= format;
  }

  /** The frozen code that the running step needs in place of today's, if it needs any. */
  public static <T> Optional<T> frozen(Class<T> hook) {
    OldLog running = RUNNING.get();
    return running == null
        ? Optional.empty()
        : running.frozen.stream().filter(hook::isInstance).map(hook::cast).findFirst();
  }

  /**
   * Says that the releases up to a format may have answered the running command otherwise. A replay
   * then lets its result differ, with a warning. The objects must still be the same.
   *
   * @param what the correction as a clause, such as "why asks the network that a digraph came from"
   */
  public static void corrected(int format, String what) {
    for (OldLog step = upTo(format) ? RUNNING.get() : null; step != null; step = step.outer) {
      step.corrections.add(what);
    }
  }

  /** Does the work of this step. */
  public <T> T run(Supplier<T> work) {
    return RUNNING.during(this, work);
  }

  /** What was {@link #corrected} while it ran. */
  public List<String> corrections() {
    return List.copyOf(corrections);
  }
}
