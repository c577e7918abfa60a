package org.bmgsh.shell.commands.derive;

import java.util.Optional;
import org.bmgsh.graph.Structure;
import org.bmgsh.match.Matching;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.engine.StoreOptions;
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

  /**
   * If the result holds the matches of its source, their kind. Questions then go to the network.
   */
  protected Optional<Matching> matching() {
    return Optional.empty();
  }

  @Override
  protected final Result run(Context context, NamedObject subject) {
    NamedObject made = store.result(context, subject, suffix, derive(subject));
    matching().ifPresent(by -> context.objects().madeOfMatches(made, subject, by));
    return context.result().object(made);
  }

  @Override
  protected final Effect effect() {
    return Effect.REPEATABLE;
  }
}
