package org.bmgsh.shell.commands.help;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bmgsh.registry.Registry;
import org.bmgsh.shell.engine.Catalog;
import org.bmgsh.shell.usage.Usage;
import org.bmgsh.shell.words.RegistryChoices;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** The command reference as Markdown, from the same annotations as parsing and help. */
final class MarkdownReference {
  private static final String INTRODUCTION =
      """
      # Commands

      <!-- Generated: scripts/bmgsh -c 'help --markdown' > docs/reference/commands.md -->

      `help CMD` shows the same in the console. [The console](console.md) has the rules for words and names,
      and the JSON keys. The examples assume that the current object is a digraph `g`, with the gene `x` of
      color `A` and the genes `y` and `y'` of color `B`, and that a network `n` explains it.

      | Group | Commands |
      | --- | --- |
      """;

  private static final String SHARED =
      """

      ## Shared options

      These options mean the same in many commands, so they are explained only here. The first line of
      each command shows which of them it takes. Where one means something else, the command says so.

      - `--all`: Prints long lists whole. Every command takes this.
      """;

  /** An option that so many commands describe in the same words is explained once. */
  private static final int OFTEN = 5;

  private MarkdownReference() {}

  static String markdown(Catalog catalog) {
    StringBuilder page = new StringBuilder(INTRODUCTION);
    catalog
        .groups()
        .forEach(
            (group, items) ->
                page.append(
                    items.stream()
                        .map(item -> "[" + item.name() + "](#" + item.name() + ")")
                        .collect(Collectors.joining(", ", "| " + group + " | ", " |\n"))));
    List<String> shared = sharedOptions(catalog);
    page.append(SHARED).append(String.join("", shared));
    catalog
        .groups()
        .forEach(
            (group, items) -> {
              page.append("\n## ").append(group).append('\n');
              items.forEach(item -> section(item.spec(), shared, page));
            });
    return page.toString();
  }

  private static List<String> sharedOptions(Catalog catalog) {
    Map<String, Integer> uses = new HashMap<>();
    Map<String, String> byLabel = new LinkedHashMap<>();
    for (Catalog.Item item : catalog.items()) {
      for (ArgSpec arg : Usage.arguments(item.spec())) {
        if (arg.isOption() && uses.merge(entry(arg), 1, Integer::sum) == OFTEN) {
          byLabel.putIfAbsent(Usage.label(arg), entry(arg));
        }
      }
    }
    return List.copyOf(byLabel.values());
  }

  private static String entry(ArgSpec arg) {
    return "- `%s`: %s\n"
        .formatted(Usage.label(arg), escaped(RegistryChoices.described(arg, Registry.builtIn())));
  }

  private static void section(CommandSpec spec, List<String> shared, StringBuilder page) {
    page.append("\n### ")
        .append(spec.name())
        .append("\n\n`")
        .append(Usage.synopsis(spec))
        .append("`\n\n");
    page.append(escaped(String.join(" ", spec.usageMessage().header())));
    for (String text : spec.usageMessage().description()) {
      page.append(' ').append(escaped(text));
    }
    page.append("\n\n");
    List<String> arguments =
        Usage.arguments(spec).stream()
            .map(MarkdownReference::entry)
            .filter(line -> !shared.contains(line))
            .toList();
    arguments.forEach(page::append);
    page.append(arguments.isEmpty() ? "" : "\n").append("```\n");
    page.append(String.join("\n", spec.usageMessage().footer())).append("\n```\n");
  }

  private static String escaped(String text) {
    return text.replace("*", "\\*");
  }
}
