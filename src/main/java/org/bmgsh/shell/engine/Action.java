package org.bmgsh.shell.engine;

import org.bmgsh.shell.output.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * A command. Its picocli annotations are the only description of it: parsing, help, completion and
 * docs/reference/commands.md all come from them.
 *
 * <ul>
 *   <li>{@code @Command(header = …)} is the idea in a sentence, {@code description} says more, and
 *       {@code footer} holds example lines.
 *   <li>Tab completes by type ({@code Path}, enums) or by {@code paramLabel}: V, X, Y and Z are
 *       vertices, COLOR is a color, and OBJECT, A, B, NETWORK and GRAPH are objects.
 *   <li>A {@code Path} is as typed; pass it through {@link FileAccess#input} or {@link
 *       FileAccess#output}.
 * </ul>
 *
 * <p>An instance is used again for later calls, so a lazy part of a result must not read its
 * fields.
 */
public abstract class Action {
  /** What a command does to the session, beyond its result. */
  public enum Effect {
    /** It is logged, and its changes are one undo step. */
    ORDINARY,
    /**
     * The same, and its changes follow from its words and the workspace alone, in every release.
     * The journal then keeps the words, not the objects.
     */
    REPEATABLE,
    /** It moves along the undo history. */
    TIME_TRAVEL,
    /** It is about the session itself, and is not logged. */
    UNLOGGED
  }

  /** Whether a result is an answer, or a confirmation, which a quiet screen leaves out. */
  public enum Reply {
    /** It is a confirmation if the command changed the workspace or wrote a file. */
    BY_EFFECT,
    ANSWER,
    CONFIRMATION,
    /** It is an answer if one of the commands that this one ran gave an answer. */
    LIKE_INNER_COMMANDS
  }

  @Option(names = "--all", description = "Prints long lists whole.", hidden = true)
  boolean all;

  /** Runs the command. To fail, throw a {@link BmgException}; all changes are then taken back. */
  protected abstract Result run(Context context);

  protected Effect effect() {
    return Effect.ORDINARY;
  }

  /** What the command does beyond the workspace with these options, or null. */
  protected @Nullable Risk risk() {
    return null;
  }

  /** Commands that run code or other commands have answers of their own. */
  protected Reply reply() {
    return this instanceof Invocation.Forwarding || risk() == Risk.GROOVY
        ? Reply.ANSWER
        : Reply.BY_EFFECT;
  }
}
