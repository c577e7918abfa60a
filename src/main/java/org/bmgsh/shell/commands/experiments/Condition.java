package org.bmgsh.shell.commands.experiments;

import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.bmgsh.script.internal.ScriptHost;
import org.bmgsh.shell.commands.scripting.ScriptOutput;
import org.bmgsh.shell.commands.scripting.SessionHost;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.output.Result;

/** The Groovy condition of {@code search} or {@code shrink}. */
final class Condition {
  static final String HELP = "Groovy, in quotes. The candidate is `it`, and also g or n.";

  private Condition() {}

  /** Does work that asks a condition many times, and adds what that printed to the result. */
  static <T> T during(
      Context context, String code, Result result, Function<Predicate<Object>, T> work) {
    Predicate<Object> condition =
        context.scripts().groovy().condition(code, Map.of("ws", context.desk()), "g", "n");
    ScriptOutput output = new ScriptOutput(context.screen());
    ScriptHost host = new SessionHost(context).open();
    T done;
    try (output;
        host) {
      done = work.apply(condition);
    }
    result.note("output", output.text());
    return done;
  }
}
