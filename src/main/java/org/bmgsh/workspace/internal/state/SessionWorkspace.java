package org.bmgsh.workspace.internal.state;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.UnaryOperator;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.registry.Registry;
import org.bmgsh.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/** The workspace of a session: a state that commands change, on top of a timeline. */
public final class SessionWorkspace implements Workspace {
  private Timeline timeline;
  private State state;
  private volatile @Nullable Interpreter interpreter;

  public SessionWorkspace(Timeline timeline) {
    this.timeline = timeline;
    state = timeline.present();
  }

  public synchronized State state() {
    return state;
  }

  /** The matchings and classes that commands on this workspace can name. */
  public Registry registry() {
    Interpreter present = interpreter;
    return present == null ? Registry.builtIn() : present.registry(Definitions.of(state()));
  }

  /** Each command that runs on this workspace says who runs the definitions in it. */
  public void interpretWith(Interpreter replacement) {
    interpreter = replacement;
  }

  public synchronized void change(UnaryOperator<State> change) {
    state = change.apply(state);
  }

  /** The timeline, with what changed since the last call as one step of this name. */
  public synchronized Timeline commit(String command) {
    timeline = timeline.then(state, command);
    return timeline;
  }

  /** Moves to a timeline's present, dropping what was not committed. */
  public synchronized void reset(Timeline replacement) {
    timeline = replacement;
    state = replacement.present();
  }

  @Override
  public List<String> names() {
    return List.copyOf(state().entries().keySet());
  }

  @Override
  public boolean contains(String name) {
    return state().entries().containsKey(name);
  }

  @Override
  public Structure getAt(String name) {
    return state().require(name).value();
  }

  @Override
  public void putAt(String name, Structure value) {
    requireNonNull(value, "An object cannot be null.");
    change(
        now -> {
          Entry old = now.entries().get(name);
          return now.with(name, old == null ? Entry.own(value) : old.edited(value));
        });
  }

  @Override
  public void drop(String name) {
    change(now -> now.without(name));
  }

  @Override
  public void use(String name) {
    change(now -> now.using(name));
  }

  @Override
  public @Nullable String getCurrentName() {
    return state().current();
  }

  @Override
  public @Nullable Structure getCurrent() {
    String name = getCurrentName();
    return name == null ? null : getAt(name);
  }

  @Override
  public String toString() {
    return "workspace with " + Words.count(state().entries().size(), "object");
  }
}
