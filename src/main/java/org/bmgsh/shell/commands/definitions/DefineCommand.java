package org.bmgsh.shell.commands.definitions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.text.Spelling;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.registry.Registry;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.Risk;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.StyledLine;
import org.bmgsh.shell.syntax.Word;
import org.bmgsh.workspace.internal.state.Definition;
import org.bmgsh.workspace.internal.state.Definition.Sort;
import org.bmgsh.workspace.internal.state.Definitions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Adds a matching, a class or a move of your own, as one line of Groovy.",
    description = {
      "A matching sees a network n and two genes x and y of different colors, and says whether y is"
          + " a match of x. A class sees a digraph or graph g, and a class of networks sees n; they"
          + " say whether it is a member. A move sees n and gives the networks one move away. The"
          + " name then works with --matching, --class, --within or --kinds.",
      "For this a network has lca, q, colorOf, genesOf, ancestors, descendants, cluster, isBelow,"
          + " minimal and distance. Without arguments, define lists the definitions. The code runs"
          + " with your rights, so a definition from a workspace file waits for --trust."
    },
    footer = {
      "define matching some \"n.lca(x, y).any { it in n.q(x, n.colorOf(y)) }\"",
      "define class sparse \"g.edgeCount() <= 2 * g.vertexCount()\"",
      "define networks shallow \"n.leaves().every { n.distance(n.root(), it) <= 3 }\"",
      "define"
    })
public final class DefineCommand extends Action {
  private static final int SECONDS = 10;

  @Parameters(index = "0", arity = "0..1", paramLabel = "KIND", description = "What to define.")
  @Nullable Sort sort;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "NAME",
      description = "Its name. An earlier definition of that name is replaced.")
  @Nullable String name;

  @Parameters(index = "2", arity = "0..1", paramLabel = "CODE", description = "Groovy, in quotes.")
  @Nullable String code;

  @Option(
      names = "--limit",
      paramLabel = "SECONDS",
      description = "Fails if the code loops for longer than this on one input. Default: 10.")
  @Nullable Integer seconds;

  @Option(
      names = "--drop",
      arity = "1..*",
      paramLabel = "DEFINITION",
      description = "Removes these definitions.")
  @Nullable List<String> dropped;

  @Option(
      names = "--trust",
      arity = "0..*",
      paramLabel = "DEFINITION",
      description = "Allows these definitions from a file to run; without a name, all of them.")
  @Nullable List<String> trusted;

  @Override
  protected @Nullable Risk risk() {
    return code != null ? Risk.GROOVY : trusted != null ? Risk.TRUSTS_CODE : null;
  }

  @Override
  protected Reply reply() {
    return sort == null && dropped == null && trusted == null ? Reply.ANSWER : Reply.CONFIRMATION;
  }

  @Override
  protected Result run(Context context) {
    if (Stream.of(sort, dropped, trusted).filter(given -> given != null).count() > 1) {
      throw new BmgException("Give a definition, or --drop, or --trust, but only one of them.");
    } else if (seconds != null && (sort == null || seconds < 1)) {
      throw new BmgException("--limit goes with a definition, and is at least 1 second.");
    }
    Result result = context.result();
    Definitions before = Definitions.of(context.desk().state());
    if (sort != null) {
      define(context, sort, before, result);
    } else if (dropped != null) {
      for (Definition gone : named(dropped, before)) {
        context.desk().change(state -> Definitions.of(state).without(gone.name()).storedIn(state));
        result.line("Dropped the " + gone + ".");
      }
    } else if (trusted != null) {
      List<Definition> allowed = trusted.isEmpty() ? before.all() : named(trusted, before);
      context.scripts().trust(allowed);
      result.line("Trusted " + Words.count(allowed.size(), "definition") + ".");
      allowed.forEach(definition -> result.line("  " + line(definition)));
    } else {
      list(before, result);
    }
    Definitions after = Definitions.of(context.desk().state());
    return result
        .put("definitions", after.all().stream().map(DefineCommand::facts).toList())
        .put("untrusted", untrusted(after));
  }

  private void define(Context context, Sort kind, Definitions before, Result result) {
    String given = name;
    if (given == null || code == null || code.isBlank()) {
      throw new BmgException(
          "A definition needs a name and its code in quotes, as in: define %s NAME \"CODE\". The code sees %s."
              .formatted(kind, String.join(", ", kind.variables())));
    }
    Registry.builtIn().with(() -> given); // Refuses what cannot be a name.
    Definition definition = new Definition(given, kind, code, seconds == null ? SECONDS : seconds);
    context.scripts().groovy().compile(definition);
    context.scripts().trust(List.of(definition));
    Optional<Definition> old = before.find(given).filter(it -> !it.equals(definition));
    String option =
        switch (kind) {
          case MATCHING -> "--matching";
          case CLASS -> "--class";
          case NETWORKS -> "--within";
          case MOVE -> "--kinds";
        };
    result.line(
        "Defined the %s%s. Use it with %s %s."
            .formatted(
                definition,
                old.map(it -> ", in place of the earlier " + it).orElse(""),
                option,
                given));
  }

  private static List<Definition> named(List<String> names, Definitions definitions) {
    List<String> known = definitions.all().stream().map(Definition::name).toList();
    List<Definition> found = new ArrayList<>();
    for (String name : names.stream().distinct().toList()) {
      String hint = Spelling.hint(Spelling.closest(name, known));
      String why =
          "No definition " + name + "." + (hint.isEmpty() ? " `define` lists them." : hint);
      found.add(definitions.find(name).orElseThrow(() -> new BmgException(why)));
    }
    return found;
  }

  private static void list(Definitions definitions, Result result) {
    if (definitions.all().isEmpty()) {
      result.line("Nothing is defined. `help define` has examples.");
    }
    // Never cut, since this is where the user reads code before trusting it.
    definitions.all().forEach(definition -> result.line(line(definition)));
    List<String> barred = untrusted(definitions);
    if (!barred.isEmpty()) {
      result.line(
          StyledLine.of(
              "Not trusted yet: %s. `define --trust NAME` lets one run, with your rights."
                  .formatted(String.join(", ", barred)),
              StyledLine.YELLOW));
    }
  }

  private static List<String> untrusted(Definitions definitions) {
    return definitions.all().stream()
        .filter(definition -> !definitions.isTrusted(definition))
        .map(Definition::name)
        .toList();
  }

  /** The command that makes a definition. */
  private static String line(Definition definition) {
    String limit = definition.seconds() == SECONDS ? "" : " --limit " + definition.seconds();
    return "define %s %s %s%s"
        .formatted(
            definition.sort(), Word.quote(definition.name()), Word.quote(definition.code()), limit);
  }

  private static Map<String, String> facts(Definition definition) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("name", definition.name());
    facts.put("kind", definition.sort().toString());
    facts.put("code", definition.code());
    return facts;
  }
}
