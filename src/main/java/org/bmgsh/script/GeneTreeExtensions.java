package org.bmgsh.script;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Network;
import org.bmgsh.orthology.Reconciled;
import org.bmgsh.orthology.SpeciesTree;
import org.bmgsh.orthology.TreeEdits;
import org.bmgsh.script.internal.ScriptHost;

/**
 * Edits of gene trees, and questions to the trees behind an inferred digraph, which must be stored
 * in the workspace. See {@link TreeEdits} and {@link SpeciesTree}.
 */
public final class GeneTreeExtensions {
  private static final Map<String, String> BY_EVENTS = Map.of("by", "events");

  private GeneTreeExtensions() {}

  /** {@code t.root(by: 'midpoint')}, {@code t.root(outgroup: ['x', 'y'])}: the rooted tree. */
  public static Network root(Network self, Map<String, ?> options) {
    return edited(self, "root", List.of(), options);
  }

  /** {@code t.root(species)}: the tree rooted by its duplications in a species tree. */
  public static Network root(Network self, Network speciesTree) {
    return SpeciesTree.of(speciesTree).root(self);
  }

  /** {@code t.collapse(70)}. */
  public static Network collapse(Network self, double below) {
    return TreeEdits.collapse(self, below);
  }

  /** {@code t.withEvent('v', 'duplication')}. */
  public static Network withEvent(Network self, String vertex, String event) {
    return edited(self, "set-event", List.of(vertex, event), Map.of());
  }

  /** {@code t.reconcile(species).losses()}. */
  public static Reconciled reconcile(Network self, Network speciesTree) {
    return SpeciesTree.of(speciesTree).reconcile(self);
  }

  /** {@code g.reconcile().branches}: the command's JSON. */
  public static Map<String, ?> reconcile(ColoredDigraph self) {
    return reconcile(self, Map.of());
  }

  /** {@code g.reconcile(speciesTree: 'species.nwk')}. */
  public static Map<String, ?> reconcile(ColoredDigraph self, Map<String, ?> options) {
    return ScriptHost.current().ask(self, "reconcile", List.of(), options).json();
  }

  /** {@code g.families()}: the command's rows. */
  public static List<?> families(ColoredDigraph self) {
    return families(self, Map.of());
  }

  /** {@code g.families(where: 'single_copy=true')}. */
  public static List<?> families(ColoredDigraph self, Map<String, ?> options) {
    return list(ScriptHost.current().ask(self, "families", List.of(), options), "rows");
  }

  /** {@code g.orthologsByEvents()}: the graph of orthologs by the events of its gene trees. */
  public static ColoredGraph orthologsByEvents(ColoredDigraph self) {
    Map<String, ?> options = Map.of("by", "events", "force", true);
    return (ColoredGraph)
        ScriptHost.current().ask(self, "orthologs", List.of(), options).objects().get(0);
  }

  /** {@code g.orthologsByEvents('x')}. */
  public static List<String> orthologsByEvents(ColoredDigraph self, String gene) {
    ScriptHost.Answer answer =
        ScriptHost.current().ask(self, "orthologs", List.of(gene), BY_EVENTS);
    return list(answer, "matches").stream().map(String::valueOf).toList();
  }

  /** {@code g.orthologsByEvents('x', 'y')}: whether they are orthologs. */
  public static boolean orthologsByEvents(ColoredDigraph self, String x, String y) {
    return Boolean.TRUE.equals(
        ScriptHost.current().ask(self, "orthologs", List.of(x, y), BY_EVENTS).json().get("holds"));
  }

  private static List<?> list(ScriptHost.Answer answer, String key) {
    return (List<?>) requireNonNull(answer.json().get(key));
  }

  private static Network edited(
      Network tree, String command, List<?> words, Map<String, ?> options) {
    return (Network) ScriptHost.current().ask(tree, command, words, options).objects().get(0);
  }
}
