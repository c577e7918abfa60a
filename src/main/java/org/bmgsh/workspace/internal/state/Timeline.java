package org.bmgsh.workspace.internal.state;

import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Raw;
import org.pcollections.ConsPStack;
import org.pcollections.PStack;
import org.pcollections.PVector;
import org.pcollections.TreePVector;

/**
 * A state with its undo and redo history. Immutable, so a failed command is rolled back by keeping
 * the timeline from before it.
 */
public final class Timeline {
  public static final Timeline START = startingAt(State.EMPTY);

  /** What a step costs even if it frees nothing large: the paths copied in persistent maps. */
  private static final long STEP_BYTES = 4096;

  /**
   * A command in the history.
   *
   * @param state the state on its other side
   * @param bytes the memory that only this step keeps alive
   * @param picks whether it made another object current
   */
  private record Step(State state, String command, long bytes, boolean picks) {
    Step leadingTo(State other) {
      return new Step(other, command, bytes, picks);
    }
  }

  private final PVector<Step> past;
  private final State present;
  private final PStack<Step> future;
  private final long bytes;

  private Timeline(PVector<Step> past, State present, PStack<Step> future, long bytes) {
    this.past = past;
    this.present = present;
    this.future = future;
    this.bytes = bytes;
  }

  /** A timeline with nothing to undo. */
  public static Timeline startingAt(State state) {
    return new Timeline(TreePVector.empty(), state, ConsPStack.empty(), 0);
  }

  public State present() {
    return present;
  }

  /** How many steps can be undone. */
  public int depth() {
    return past.size();
  }

  /**
   * One step further, unless nothing changed. What was undone can still be redone after a step that
   * only makes another object current.
   */
  @SuppressWarnings("ReferenceEquality") // Unchanged states are the same object.
  public Timeline then(State next, String command) {
    if (next == present) {
      return this;
    }
    boolean picks = !Objects.equals(present.current(), next.current());
    Set<String> changed = next.changedSince(present);
    Step step = new Step(present, command, STEP_BYTES + freedBytes(next, changed), picks);
    boolean onlyPicks =
        picks && changed.isEmpty() && next.attachments().equals(present.attachments());
    return new Timeline(
        past.plus(step), next, onlyPicks ? future : ConsPStack.empty(), bytes + step.bytes);
  }

  /** Forgets the oldest steps, but never the last one, until the rest fit into so many bytes. */
  public Timeline within(long budget) {
    Timeline kept = this;
    while (kept.bytes > budget && kept.depth() > 1) {
      kept = kept.keeping(kept.depth() - 1);
    }
    return kept;
  }

  /** Forgets all but the last so many steps. */
  public Timeline keeping(int depth) {
    PVector<Step> steps = past;
    long left = bytes;
    for (; steps.size() > Math.max(0, depth); steps = steps.minus(0)) {
      left -= steps.get(0).bytes;
    }
    return new Timeline(steps, present, future, left);
  }

  /** The command that {@link #undo} takes back. */
  public String lastCommand() {
    return lastStep().command;
  }

  private Step lastStep() {
    if (past.isEmpty()) {
      throw new BmgException("There is nothing to undo.");
    }
    return past.get(past.size() - 1);
  }

  public Timeline undo() {
    Step step = lastStep();
    return new Timeline(
        past.minus(past.size() - 1),
        step.state,
        future.plus(step.leadingTo(present)),
        bytes - step.bytes);
  }

  public Timeline redo() {
    if (future.isEmpty()) {
      throw new BmgException("There is nothing to redo.");
    }
    Step step = future.get(0);
    return new Timeline(
        past.plus(step.leadingTo(present)),
        step.picks ? step.state : usingTheSame(step.state),
        future.minus(0),
        bytes + step.bytes);
  }

  /** A state with the object that is current now, if it has one of that name. */
  private State usingTheSame(State state) {
    String name = present.current();
    return name != null && state.entries().containsKey(name) ? state.using(name) : state;
  }

  private static void forEachPart(Entry entry, BiConsumer<Object, Long> part) {
    Raw.forEachPart(entry.value(), part);
    for (String tag : entry.attachments().tags()) {
      byte[] content = entry.attachments().get(tag).orElseThrow();
      part.accept(content, (long) content.length);
    }
  }

  private long freedBytes(State next, Set<String> changed) {
    IdentityHashMap<Object, Long> parts = new IdentityHashMap<>();
    for (String name : changed) {
      Entry old = present.entries().get(name);
      if (old != null) {
        forEachPart(old, parts::put);
      }
    }
    for (String name : changed) {
      Entry now = next.entries().get(name);
      if (now != null) {
        forEachPart(now, (part, size) -> parts.remove(part));
      }
    }
    long sum = 0;
    for (long size : parts.values()) {
      sum += size;
    }
    return sum;
  }
}
