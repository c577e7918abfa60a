package org.bmgsh.shell.commands.help;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bmgsh.registry.Registry;
import org.bmgsh.script.internal.members.CommandMethods;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Catalog;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.StyledLine;
import org.bmgsh.shell.usage.Usage;
import org.bmgsh.shell.words.RegistryChoices;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Lists the commands, or explains one with an example.",
    footer = {"help", "help why"})
public final class HelpCommand extends Action {
  private static final int WIDTH = 96;
  private static final int LABEL_WIDTH = 26;

  @Parameters(paramLabel = "CMD", arity = "0..1", description = "A command.")
  @Nullable String name;

  @Option(
      names = "--markdown",
      description = "Prints the whole reference, as docs/reference/commands.md has it.")
  boolean markdown;

  @Override
  protected Effect effect() {
    return Effect.UNLOGGED;
  }

  @Override
  protected Result run(Context context) {
    Catalog catalog = context.session().catalog();
    Result result = context.result();
    if (markdown) {
      MarkdownReference.markdown(catalog).lines().forEach(result::line);
    } else if (name == null) {
      overview(catalog, result);
    } else {
      page(catalog.require(name).spec(), context.desk().registry(), result);
    }
    return result.note(
        "text",
        result.lines().stream().map(line -> line.render(false)).collect(Collectors.joining("\n")));
  }

  private static void overview(Catalog catalog, Result result) {
    catalog
        .groups()
        .forEach(
            (group, items) ->
                wrap(
                    result,
                    group,
                    items.stream().map(Catalog.Item::name).collect(Collectors.joining(" "))));
    result
        .line("")
        .line(
            "`help CMD` explains one. Commands act on the current object, or on --on NAME; --all"
                + " prints")
        .line(
            "long lists whole. Tab completes, Ctrl-R searches the history, Ctrl-C stops, Ctrl-D"
                + " leaves.");
  }

  private static void page(CommandSpec spec, Registry registry, Result result) {
    result.line(StyledLine.of(String.join(" ", spec.usageMessage().header()), StyledLine.BOLD));
    Stream.of(spec.usageMessage().description()).forEach(text -> wrap(result, "", text));
    wrap(result.line(""), "", "Usage: " + Usage.synopsis(spec));
    for (ArgSpec arg : Usage.arguments(spec)) {
      wrap(result, "  " + Usage.label(arg), RegistryChoices.described(arg, registry));
    }
    result.line("").line("Example:");
    Stream.of(spec.usageMessage().footer()).forEach(example -> result.line("  " + example));
    List<String> calls = CommandMethods.calls(spec.name());
    if (spec.name().equals("groovy")) {
      GroovyHelp.calls().forEach((label, methods) -> wrapCalls(result.line(""), label, methods));
      result
          .line("")
          .line(
              "ws['g'] is an object, and ws['h'] = … stores one. cmd('…') runs any command, and"
                  + " gives its JSON.")
          .line(
              "A matching or class goes by its name, as in n.bmg('weak'). A list of maps prints as"
                  + " a table, and has export(file).");
    } else if (!calls.isEmpty()) {
      wrapCalls(result.line(""), "In Groovy:", calls);
    }
  }

  private static void wrapCalls(Result result, String label, List<String> calls) {
    wrap(result, label, calls.stream().map(call -> call + " ").toList());
  }

  /**
   * Adds text that is broken at spaces outside brackets, in a column to the right of its label if
   * it has one.
   */
  private static void wrap(Result result, String label, String text) {
    wrap(result, label, List.of(text.split(" (?![^\\[]*\\])", -1)));
  }

  private static void wrap(Result result, String label, List<String> words) {
    int indent = label.isEmpty() ? 0 : LABEL_WIDTH;
    if (indent > 0 && label.length() >= indent - 1) {
      result.line(label);
      label = "";
    }
    StringBuilder line = new StringBuilder(label).append(" ".repeat(indent - label.length()));
    for (String word : words) {
      if (line.length() + word.length() > WIDTH && line.length() > indent) {
        result.line(line.toString().stripTrailing());
        line = new StringBuilder(" ".repeat(indent));
      }
      line.append(word).append(' ');
    }
    result.line(line.toString().stripTrailing());
  }
}
