package org.bmgsh.shell.commands.derive;

import org.bmgsh.graph.Structure;
import org.bmgsh.match.MatchRule;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.options.StoreOptions;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.words.MatchingOption;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Mixin;

/**
 * A command that makes the digraph or graph of an object's matches, and links it to the network.
 */
public abstract class MatchDerivation extends ObjectAction {
  private final String suffix;

  @Mixin MatchingOption option = new MatchingOption();
  @Mixin StoreOptions store = new StoreOptions();

  /** A derivation whose result is named like its source plus a suffix. */
  MatchDerivation(String suffix) {
    this.suffix = suffix;
  }

  abstract Structure derive(NamedObject subject, MatchRule matching);

  @Override
  protected final Result run(Context context, NamedObject subject) {
    MatchRule matching = option.matching(context.desk().registry());
    NamedObject made = store.result(context, subject, suffix, derive(subject, matching));
    context.objects().madeOfMatches(made, subject, matching);
    return context.result().object(made);
  }

  @Override
  protected final Effect effect() {
    return option.mayBeDefined() ? Effect.ORDINARY : Effect.REPEATABLE;
  }
}
