package org.bmgsh.shell.commands.experiments;

import java.util.List;
import java.util.function.Predicate;
import org.bmgsh.generate.Shrinking;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.replay.Heuristics;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.registry.Registry;
import org.bmgsh.script.internal.LoggedShrinking;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.engine.Risk;
import org.bmgsh.shell.options.StoreOptions;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.words.ClassOptions;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    header = "Drops genes, arcs and inner vertices for as long as a Groovy condition still holds.",
    description = {
      "It ends where no single step keeps the condition, and stores the result as NAME.shrunk. With"
          + " a class, every step also stays in that class; a network takes --within.",
      "The condition is Groovy, and runs with your rights."
    },
    footer = {
      "shrink \"it.colorCount() > 1\"",
      "shrink \"n.bmg().edgeCount() > 1\" --on n --as small"
    })
public final class ShrinkCommand extends ObjectAction {
  @Parameters(index = "0", paramLabel = "CONDITION", description = Condition.HELP)
  String condition;

  @Mixin ClassOptions classes = new ClassOptions();
  @Mixin StoreOptions store = new StoreOptions();

  @Override
  protected Risk risk() {
    return Risk.GROOVY;
  }

  @Override
  protected Result run(Context context, NamedObject subject) {
    Registry registry = context.desk().registry();
    Structure start = subject.value();
    if (start instanceof Network
        && (classes.hasClass() || classes.givenMatching(registry).isPresent())) {
      throw new BmgException(
          "--class is for digraphs, and so is --matching. A network takes --within.");
    }
    String kept =
        start instanceof Network
            ? classes.within(registry).id()
            : classes.isGiven() ? classes.graphClass(registry, start.kind()).id() : "";
    if (!Heuristics.unlogged(() -> isMember(start, registry))) {
      throw new BmgException(
          subject.name()
              + " is not known to be in the class "
              + kept
              + ". `check` or `info` tells why.");
    }
    Result result = context.result();
    Structure shrunk =
        Condition.during(
            context,
            condition,
            result,
            wanted -> {
              Predicate<Structure> property =
                  value -> isMember(value, registry) && wanted.test(value);
              return LoggedShrinking.run(
                  start,
                  List.of(start, condition, kept),
                  property,
                  () -> shrink(start, property, context));
            });
    return result
        .put("before", subject.facts())
        .object(store.result(context, subject, ".shrunk", shrunk))
        .line(
            (shrunk.equals(start) ? "No" : "It comes from a " + start + ". No further")
                + " single step keeps the condition.");
  }

  private static Structure shrink(Structure start, Predicate<Structure> property, Context context) {
    Shrinking<Structure> done = Shrinking.of(start, property);
    if (done.errors() > 0) {
      context.warn(
          "The condition gave an error after %s of %s, which counted as a no. The first was: %s"
              .formatted(
                  Words.number(done.errors()),
                  Words.count(done.tried(), "step"),
                  done.firstError()));
    }
    return done.result();
  }

  private boolean isMember(Structure value, Registry registry) {
    if (!classes.isGiven()) {
      return true;
    }
    return value instanceof Network network
        ? classes.within(registry).contains(network)
        : classes.graphClass(registry, value.kind()).check(value, 1).answer().orElse(false);
  }
}
