package org.bmgsh.shell.commands.derive;

import org.bmgsh.graph.Structure;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.options.StoreOptions;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Mixin;

/** A command that makes one object of another, by a rule that the mathematics fixes. */
public abstract class Derivation extends ObjectAction {
  private final String suffix;

  @Mixin StoreOptions store = new StoreOptions();

  /** A derivation whose result is named like its source plus a suffix. */
  protected Derivation(String suffix) {
    this.suffix = suffix;
  }

  protected abstract Structure derive(NamedObject subject);

  @Override
  protected Result run(Context context, NamedObject subject) {
    return context.result().object(store.result(context, subject, suffix, derive(subject)));
  }

  @Override
  protected final Effect effect() {
    return Effect.REPEATABLE;
  }
}
