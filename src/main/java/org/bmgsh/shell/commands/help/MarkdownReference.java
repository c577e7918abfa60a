package org.bmgsh.shell.commands.help;

import java.util.List;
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

      `help CMD` shows the same in the console. Every command also takes `--all`, which prints long lists
      whole. [The console](console.md) has the rules for words and names, and the JSON keys. The examples
      assume a digraph `g`, current, with the gene `x` of color `A` and the genes `y`, `y'` of color `B`,
      and a network `n` that explains it.

      | Group | Commands |
      | --- | --- |
      """;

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
    catalog
        .groups()
        .forEach(
            (group, items) -> {
              page.append("\n## ").append(group).append('\n');
              items.forEach(item -> section(item.spec(), page));
            });
    return page.toString();
  }

  private static void section(CommandSpec spec, StringBuilder page) {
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
    List<ArgSpec> arguments = Usage.arguments(spec);
    for (ArgSpec arg : arguments) {
      page.append("- `").append(Usage.label(arg)).append("`: ");
      page.append(escaped(RegistryChoices.described(arg, Registry.builtIn()))).append('\n');
    }
    page.append(arguments.isEmpty() ? "" : "\n").append("```\n");
    page.append(String.join("\n", spec.usageMessage().footer())).append("\n```\n");
  }

  private static String escaped(String text) {
    return text.replace("*", "\\*");
  }
}
