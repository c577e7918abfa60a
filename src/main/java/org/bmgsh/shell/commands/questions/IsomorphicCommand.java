package org.bmgsh.shell.commands.questions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Isomorphism;
import org.bmgsh.graph.Isomorphism.Rename;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.Structure;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.output.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Tells whether a renaming turns A into B, and gives that renaming.",
    description =
        "The answer is exact. Branch data, events and the order of the vertices do not count.",
    footer = {"isomorphic g backup", "isomorphic g backup --rename colors"})
public final class IsomorphicCommand extends Action {
  @Parameters(index = "0", paramLabel = "A", description = "The first object.")
  String first;

  @Parameters(index = "1", paramLabel = "B", description = "The second object, of the same kind.")
  String second;

  @Option(
      names = "--rename",
      description =
          "What may be renamed: the inner vertices, also the genes within their colors, or also the"
              + " colors. Default: inner for networks, and else genes.")
  @Nullable Rename rename;

  @Option(names = "--require", description = "Fails with status 1 unless the answer is yes.")
  boolean require;

  @Override
  protected Result run(Context context) {
    Structure a = context.objects().subject(first).value();
    Structure b = context.objects().subject(second).value();
    if (a.kind() != b.kind()) {
      throw new BmgException(
          "%s is a %s and %s is a %s, so no renaming turns one into the other. `diff` compares a network with a digraph or graph."
              .formatted(first, a.kind(), second, b.kind()));
    }
    Rename free = rename == null ? Rename.usualFor(a) : rename;
    Optional<Map<String, String>> mapping = Isomorphism.between(a, b, free);
    Result result = context.result();
    if (mapping.isEmpty()) {
      result.verdict(
          false, "No renaming of %s turns %s into %s.".formatted(what(free, a), first, second));
      return result.put("mapping", null).line("  " + reason(a, b, free)).require(require, false);
    }
    Map<String, String> colors = colorMapping(a, b, mapping.get());
    List<Map.Entry<String, String>> changed = changed(mapping.get());
    return result
        .verdict(
            true,
            changed.isEmpty() && changed(colors).isEmpty()
                ? "%s and %s are equal, with no renaming.".formatted(first, second)
                : "A renaming of %s turns %s into %s:".formatted(what(free, a), first, second))
        .put("mapping", mapping.get())
        .put("colors", colors)
        .list("  color ", changed(colors), pair -> pair.getKey() + " ↦ " + pair.getValue())
        .list("  ", changed, pair -> pair.getKey() + " ↦ " + pair.getValue());
  }

  private static String what(Rename free, Structure value) {
    boolean network = value.kind() == Kind.NETWORK;
    return switch (free) {
      case INNER -> "inner vertices";
      case GENES -> (network ? "inner vertices and of " : "") + "genes within their colors";
      case COLORS -> (network ? "inner vertices, " : "") + "genes and colors";
    };
  }

  private String reason(Structure a, Structure b, Rename free) {
    if (!a.toString().equals(b.toString())) {
      return "%s is a %s, and %s a %s.".formatted(first, a, second, b);
    }
    for (Rename wider : Rename.values()) {
      if (wider.compareTo(free) > 0 && Isomorphism.between(a, b, wider).isPresent()) {
        return "With --rename " + wider + " one does.";
      }
    }
    return "They have the same size, but their arcs or colors differ whatever is renamed.";
  }

  private static Map<String, String> colorMapping(
      Structure a, Structure b, Map<String, String> vertices) {
    Map<String, String> colors = new TreeMap<>();
    Coloring from = Raw.labels(a);
    int[][] classes = Raw.classes(from);
    for (int color = 0; color < classes.length; color++) {
      String gene = from.vertices().get(classes[color][0]);
      colors.put(
          from.colors().get(color), Raw.labels(b).colorOf(vertices.getOrDefault(gene, gene)));
    }
    return colors;
  }

  private static List<Map.Entry<String, String>> changed(Map<String, String> mapping) {
    return mapping.entrySet().stream().filter(it -> !it.getKey().equals(it.getValue())).toList();
  }
}
