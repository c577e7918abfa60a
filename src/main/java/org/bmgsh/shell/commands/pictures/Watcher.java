package org.bmgsh.shell.commands.pictures;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.bmgsh.draw.Picture;
import org.bmgsh.draw.Plot;
import org.bmgsh.draw.internal.live.LiveView;
import org.bmgsh.draw.internal.live.LiveView.Frame;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.Structure;
import org.bmgsh.shell.engine.Follower;
import org.bmgsh.shell.output.Failures;
import org.bmgsh.shell.output.Illustration;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.syntax.Statement;
import org.bmgsh.workspace.internal.state.Entry;
import org.bmgsh.workspace.internal.state.Link;
import org.bmgsh.workspace.internal.state.SpeciesPalette;
import org.bmgsh.workspace.internal.state.State;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a live view up to date, on a thread of its own. A command only leaves its state here; of a
 * burst the last one is drawn, and the thread rests at least as long as it has worked.
 */
final class Watcher implements Follower {
  private static final long REST_MILLIS = 40;
  private static final long RETRY_MILLIS = 1_000;
  private static final long BEAT_MILLIS = 1_000;

  /** How long stopping waits for the last picture. */
  private static final long LAST_MILLIS = 10_000;

  private static final int LONGEST_LINE = 200;

  /** Of an answer that is too large to draw, so many lines are shown instead. */
  private static final int ANSWER_LINES = 8;

  /** A command that changed what is shown, between the states before and after it. */
  private record Change(State before, State after, String command, @Nullable Result answer) {}

  private final Path file;
  private final LiveView view;
  private final Consumer<String> warn;
  private final Thread thread = new Thread(this::work, "bmgsh-watch");

  /**
   * A thread of its own, so that a slow picture does not make the page think that it has stopped.
   */
  private final Thread pulse = new Thread(this::beat, "bmgsh-pulse");

  private State seen;
  private boolean answering;
  private @Nullable Change pending;
  private boolean closing;

  /** Writes the first picture, or fails. */
  Watcher(Path file, LiveView view, State state, Consumer<String> warn) {
    this.file = file;
    this.view = view;
    this.warn = warn;
    seen = state;
    view.draw(frame(new Change(state, state, "", null)));
    view.write(true);
  }

  void start() {
    thread.setDaemon(true);
    thread.start();
    if (view.isPage()) {
      pulse.setDaemon(true);
      pulse.start();
    }
  }

  Path file() {
    return file;
  }

  /** An answer stays until the next one, a change, or a {@code use}, even of the current object. */
  @Override
  public synchronized void follow(State state, Statement command, Result result) {
    boolean answers = result.status() != Result.WRONG && illustration(result) != null;
    if (answers || looksDifferent(seen, state) || (answering && command.command().equals("use"))) {
      boolean sleeps = pending == null;
      pending = new Change(seen, state, command.toString(), answers ? result : null);
      answering = answers;
      if (sleeps) {
        notifyAll();
      }
    }
    seen = state;
  }

  @SuppressWarnings("ReferenceEquality") // What did not change is the same object.
  private static boolean looksDifferent(State one, State other) {
    return !Objects.equals(one.current(), other.current())
        || value(one) != value(other)
        || explanation(one, one.current()) != explanation(other, other.current())
        || (one.attachments() != other.attachments()
            && SpeciesPalette.of(one).differsFrom(SpeciesPalette.of(other)));
  }

  private static @Nullable Structure value(State state) {
    String name = state.current();
    return name == null ? null : state.require(name).value();
  }

  private static @Nullable Structure explanation(State state, @Nullable String name) {
    Link link =
        name == null || state.require(name).value().kind() != Kind.DIGRAPH
            ? null
            : state.link(name) != null ? state.link(name) : state.link(name, Link.SOURCE);
    return link == null ? null : state.require(link.other()).value();
  }

  private static Frame frame(Change change) {
    State now = change.after;
    String command = shortened(change.command);
    Result answer = change.answer;
    Illustration shown = answer == null ? null : illustration(answer);
    if (answer != null && shown != null) {
      List<String> words =
          answer.lines().stream()
              .limit(ANSWER_LINES)
              .map(it -> shortened(it.render(false)))
              .toList();
      if (!(shown.drawing() instanceof Picture picture)) {
        return new Frame(shown.name(), shown.drawing(), null, command, words);
      }
      // An object that an edit would change is not what its explanation explains.
      Structure beside = picture.subjects().size() == 1 ? explanation(now, shown.name()) : null;
      return new Frame(shown.name(), inked(picture, now), beside, command, words);
    }
    String name = now.current();
    if (name == null) {
      return new Frame("", null, null, command, List.of());
    }
    Picture picture = inked(Picture.of(now.require(name).value()), now);
    Structure before = earlierValue(change);
    return new Frame(
        name,
        before == null ? picture : picture.diff(before),
        explanation(now, name),
        command,
        List.of());
  }

  private static @Nullable Illustration illustration(Result result) {
    if (result.attachment() instanceof Plot plot) {
      return new Illustration(plot.toString(), plot);
    }
    return result.attachment() instanceof Illustration shown ? shown : null;
  }

  private static Picture inked(Picture picture, State state) {
    return picture.palette(SpeciesPalette.of(state).inks());
  }

  private static String shortened(String text) {
    return text.lines()
        .findFirst()
        .orElse("")
        .codePoints()
        .limit(LONGEST_LINE)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  /** What the current object was, if it was edited and not replaced by some other one. */
  @SuppressWarnings("ReferenceEquality") // As above.
  private static @Nullable Structure earlierValue(Change change) {
    String name = change.after.current();
    Entry old = name == null ? null : change.before.entries().get(name);
    if (name == null || old == null) {
      return null;
    }
    Entry now = change.after.require(name);
    boolean edited = old.lineage().equals(now.lineage()) && old.value() != now.value();
    return edited && old.value().kind() == now.value().kind() ? old.value() : null;
  }

  private void beat() {
    try {
      while (rest(BEAT_MILLIS)) {
        view.beat();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void work() {
    boolean failing = false;
    try {
      for (boolean last = false; !last; ) {
        Change change;
        synchronized (this) {
          awaitChange(failing);
          change = pending;
          pending = null;
          last = closing;
        }
        long start = System.nanoTime();
        failing = !update(change, last, failing);
        rest(Math.max(REST_MILLIS, (System.nanoTime() - start) / 1_000_000));
      }
    } catch (InterruptedException tooSlow) {
      // Stopping has given up on this thread.
    }
  }

  private synchronized void awaitChange(boolean retries) throws InterruptedException {
    while (pending == null && !closing) {
      wait(retries ? RETRY_MILLIS : 0);
      if (retries) {
        return;
      }
    }
  }

  /** Waits; false if the view is being stopped. */
  private synchronized boolean rest(long millis) throws InterruptedException {
    long end = System.nanoTime() + millis * 1_000_000;
    for (long left = millis; left > 0 && !closing; left = (end - System.nanoTime()) / 1_000_000) {
      wait(left);
    }
    return !closing;
  }

  /** Draws and writes; false if the file could not be written. Only the first failure is told. */
  private boolean update(@Nullable Change change, boolean last, boolean failing) {
    try {
      if (change != null) {
        view.draw(frame(change));
      }
    } catch (RuntimeException | Error e) {
      view.fail(change == null ? "" : shortened(change.command), Failures.message(e));
    }
    try {
      if (change != null || failing || view.isPage()) {
        view.write(!last);
      }
      return true;
    } catch (RuntimeException | Error e) {
      if (!failing) {
        warn.accept(
            "The live view is out of date. "
                + Failures.message(e)
                + (last ? "" : " `watch` keeps trying."));
      }
      return false;
    }
  }

  @Override
  public void close() {
    synchronized (this) {
      closing = true;
      notifyAll();
    }
    try {
      thread.join(LAST_MILLIS);
      pulse.join(LAST_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (thread.isAlive()) {
      thread.interrupt();
      warn.accept("The live view is out of date. Its last picture took too long.");
    }
  }
}
