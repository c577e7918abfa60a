package org.bmgsh.script;

import static org.bmgsh.script.internal.Abbreviations.gene;

import java.util.List;
import java.util.Map;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Structure;
import org.bmgsh.match.Matching;
import org.bmgsh.match.Reason;
import org.bmgsh.script.internal.ScriptHost;
import org.jspecify.annotations.Nullable;

/**
 * Questions that a digraph or graph of the workspace answers through the networks that belong to
 * it: its explanation, its source or its gene trees. Each runs the command of its name.
 */
public final class LinkedExtensions {
  private LinkedExtensions() {}

  /** {@code g.lca('x', 'y')}. */
  public static List<String> lca(Structure self, String x, String y) {
    return names(ask(self, "lca", x, y).get("lca"));
  }

  /** {@code g.q('x', 'B')}. */
  public static List<String> q(Structure self, String x, String color) {
    return names(ask(self, "q", x, color).get("q"));
  }

  /** {@code g.why('x', 'y')}. Where scores and no network decide, its lists are empty. */
  public static Reason why(Structure self, String x, String y) {
    ScriptHost.Answer answer = ScriptHost.current().ask(self, "why", List.of(x, y), Map.of());
    Map<String, ?> json = answer.json();
    String color = self.coloring().colorOf(gene(self, y));
    return new Reason(
        gene(self, x),
        gene(self, y),
        ScriptHost.registry()
            .find(Matching.class, String.valueOf(json.get("matching")))
            .orElse(null),
        Boolean.TRUE.equals(json.get("holds")),
        color,
        color.equals(self.coloring().colorOf(gene(self, x))),
        names(json.get("lca")),
        names(json.get("q")),
        items(json.get("defeats")).stream().map(it -> defeat((Map<?, ?>) it)).toList());
  }

  /** {@code h.bestMatches('x')}: its neighbors. */
  public static List<String> bestMatches(ColoredGraph self, String x) {
    return names(ask(self, "bestmatches", x).get("matches"));
  }

  /** {@code h.orthologs('x')}: those of one gene. */
  public static List<String> orthologs(ColoredGraph self, String gene) {
    return names(ask(self, "orthologs", gene).get("matches"));
  }

  /** {@code h.orthologs('x', 'y')}: whether they are orthologs. */
  public static boolean orthologs(ColoredGraph self, String x, String y) {
    return Boolean.TRUE.equals(ask(self, "orthologs", x, y).get("holds"));
  }

  private static Map<String, ?> ask(Structure self, String command, String... genes) {
    return ScriptHost.current().ask(self, command, List.of(genes), Map.of()).json();
  }

  private static Reason.Defeat defeat(Map<?, ?> json) {
    return new Reason.Defeat(
        String.valueOf(json.get("lca")),
        String.valueOf(json.get("rival")),
        String.valueOf(json.get("lower")));
  }

  private static List<?> items(@Nullable Object json) {
    return json instanceof List<?> items ? items : List.of();
  }

  private static List<String> names(@Nullable Object json) {
    return items(json).stream().map(String::valueOf).toList();
  }
}
