package org.bmgsh.script.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.bmgsh.draw.Drawable;
import org.bmgsh.draw.Picture;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Structure;
import org.bmgsh.registry.Registry;
import org.jspecify.annotations.Nullable;

/**
 * The session for which a script runs, as its extension methods reach it. Like {@code System.out}
 * there is one at a time, so that the threads which a script starts find it too.
 */
public abstract class ScriptHost implements AutoCloseable {
  private static final AtomicReference<@Nullable ScriptHost> CURRENT = new AtomicReference<>();

  /** That of the definition which a thread is running, since one can run during any command. */
  private static final ThreadLocal<@Nullable ScriptHost> OF_THREAD = new ThreadLocal<>();

  private @Nullable ScriptHost outer;

  /**
   * What a command gave.
   *
   * @param objects those that its key {@code objects} names
   */
  public record Answer(Map<String, @Nullable Object> json, String text, List<Structure> objects) {}

  /** What a script means to do with a file. */
  public enum Access {
    READ,
    WRITE,
    UNKNOWN
  }

  private static @Nullable ScriptHost find() {
    ScriptHost own = OF_THREAD.get();
    return own != null ? own : CURRENT.get();
  }

  /** The host of the running script. */
  public static ScriptHost current() {
    ScriptHost host = find();
    if (host == null) {
      throw new BmgException("This method works only in a script that bmgsh runs.");
    }
    return host;
  }

  /** The file that a command would use for a path; outside a session, the path itself. */
  public static Path resolve(Path typed, Access access) {
    ScriptHost host = find();
    return host == null ? typed : host.locate(typed, access);
  }

  /** The session's matchings and classes; outside a session, the built-in ones. */
  public static Registry registry() {
    ScriptHost host = find();
    return host == null ? Registry.builtIn() : host.sessionRegistry();
  }

  /** The picture of a value, in the session's palette if there is a session. */
  public static Picture picture(Structure value) {
    ScriptHost host = find();
    return host == null ? Picture.of(value) : Picture.of(value).palette(host.palette());
  }

  /** Saves a picture, and lets the session's report have it. */
  public static void save(Drawable picture, Path typed) {
    picture.save(resolve(typed, Access.WRITE));
    ScriptHost host = find();
    if (host != null) {
      host.drew(picture, typed);
    }
  }

  /** Makes this the current host, until it is closed. */
  public final ScriptHost open() {
    outer = CURRENT.getAndSet(this);
    return this;
  }

  /** Makes this the host of some work on the present thread alone. */
  public final <T> T onThisThread(Supplier<T> work) {
    ScriptHost before = OF_THREAD.get();
    OF_THREAD.set(this);
    try {
      return work.get();
    } finally {
      OF_THREAD.set(before);
    }
  }

  /** Steps back, unless the script was left behind and a later one has taken over. */
  @Override
  public final void close() {
    CURRENT.compareAndSet(this, outer);
  }

  /** The result of the line before, for {@code _}. */
  public abstract Object last();

  /** How the workspace draws each species. */
  public abstract Map<String, String> palette();

  protected abstract Registry sessionRegistry();

  protected abstract void drew(Drawable picture, Path typed);

  protected abstract Path locate(Path typed, Access access);

  /**
   * Runs a command, or throws its error.
   *
   * @param subject what it acts on, in a workspace of its own; null for the session's workspace
   * @param options named as in {@code colorRegex: '(.)'} or {@code weak: true}
   */
  public abstract Answer run(
      @Nullable Structure subject, String command, List<?> arguments, Map<String, ?> options);

  /**
   * Runs a command on a value and keeps none of its changes. If the value is stored in the
   * workspace, the command finds it there, with its explanation or its gene trees.
   */
  public abstract Answer ask(
      Structure subject, String command, List<?> arguments, Map<String, ?> options);
}
