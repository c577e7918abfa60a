package org.bmgsh.shell.commands.definitions;

import java.util.function.Function;
import org.bmgsh.explore.MoveKind;
import org.bmgsh.graph.BmgException;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Notion;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.recognize.NetworkRule;
import org.bmgsh.registry.Registry;
import org.bmgsh.script.internal.DefinedCode;
import org.bmgsh.script.internal.ScriptHost;
import org.bmgsh.shell.commands.scripting.SessionHost;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.workspace.internal.state.Definition;
import org.bmgsh.workspace.internal.state.Definitions;
import org.bmgsh.workspace.internal.state.Interpreter;
import org.jspecify.annotations.Nullable;

/**
 * Turns definitions into entries of the registry. All their code runs through {@link Guarded},
 * which does not even compile what the user has not trusted.
 */
public final class DefinitionRunner implements Interpreter {
  private record Built(Definitions definitions, Registry registry) {}

  private final Context context;
  private volatile @Nullable Built latest;
  private volatile boolean hasRun;

  /** The runner for a top-level command and all commands within it. */
  public DefinitionRunner(Context context) {
    this.context = context;
  }

  @Override
  public boolean hasRun() {
    return hasRun;
  }

  @Override
  public Registry registry(Definitions definitions) {
    Built built = latest;
    if (built == null || !built.definitions.equals(definitions)) {
      Registry registry = Registry.builtIn();
      for (Definition definition : definitions.all()) {
        try {
          registry = registry.with(entry(definition, definitions.isTrusted(definition)));
        } catch (BmgException e) {
          // A later release may build in a name that a file defines. It then means the built-in.
          context.warn("The " + definition + " is left out: " + e.getMessage());
        }
      }
      built = new Built(definitions, registry);
      latest = built;
    }
    return built.registry;
  }

  private Notion entry(Definition definition, boolean trusted) {
    Guarded code = new Guarded(definition, trusted);
    String name = definition.name();
    return switch (definition.sort()) {
      case MATCHING -> MatchRule.of(name, (n, x, y) -> code.ask(it -> it.test(n, x, y)));
      case CLASS -> GraphRule.of(name, g -> code.ask(it -> it.test(g)));
      case NETWORKS -> NetworkRule.of(name, n -> code.ask(it -> it.test(n)));
      case MOVE -> MoveKind.defined(name, n -> code.ask(it -> it.networks(n)));
    };
  }

  /** The code of one definition, compiled when it is first asked. */
  private final class Guarded {
    private final Definition definition;
    private final boolean trusted;
    private final ScriptHost host = new SessionHost(context);
    private volatile @Nullable DefinedCode code;

    Guarded(Definition definition, boolean trusted) {
      this.definition = definition;
      this.trusted = trusted;
    }

    <T> T ask(Function<DefinedCode, T> question) {
      DefinedCode compiled = code;
      DefinedCode ready = compiled == null ? compile() : compiled;
      return host.onThisThread(() -> question.apply(ready));
    }

    private DefinedCode compile() {
      if (!trusted) {
        throw new BmgException(
            ("The %s came from a file, and is Groovy that would run with your rights. `define`"
                    + " shows the code, and `define --trust %s` allows it.")
                .formatted(definition, definition.name()));
      }
      DefinedCode compiled = context.scripts().groovy().compile(definition);
      hasRun = true;
      code = compiled;
      return compiled;
    }
  }
}
