package org.bmgsh.workspace.internal.families;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.Structure;
import org.bmgsh.infer.internal.families.FamilyRows;
import org.bmgsh.match.BestMatches;
import org.bmgsh.orthology.Orthology;
import org.bmgsh.workspace.internal.state.NamedObject;

/**
 * One family's tree before and after an edit, and what that does to a digraph or graph of all
 * families. A gene that left the tree stays there without arcs, and a new one is added at the end.
 */
record FamilyEdit(String name, Network old, Network tree) {
  /** The colored leaves of a network that may be unfinished. */
  private static List<String> genes(Network network) {
    return network.leaves().stream().filter(x -> network.findColor(x).isPresent()).toList();
  }

  private static boolean hasGene(Network network, String gene) {
    return network.contains(gene) && network.findColor(gene).isPresent();
  }

  /** Fails if the tree has gained a gene of another family. */
  void refuseGenesOf(Stream<NamedObject> others) {
    List<String> gained = genes(tree).stream().filter(x -> !hasGene(old, x)).toList();
    for (NamedObject other : gained.isEmpty() ? List.<NamedObject>of() : others.toList()) {
      for (String gene : gained) {
        if (hasGene(other.network(), gene)) {
          throw new BmgException(
              "%s is in the family %s, and a gene has one family. Remove it there before it joins %s."
                  .formatted(gene, other.name(), name));
        }
      }
    }
  }

  /** Why the family lacks matches or orthologs for now, if it does. */
  Optional<String> warning() {
    if (tree.vertexCount() > 0 && !tree.isFinished()) {
      return Optional.of(
          name
              + " is unfinished. Its genes have no matches or orthologs until it has one root, and"
              + " every leaf has a color or is removed.");
    }
    return tree.leaves().size() < 2 || Orthology.isLabelled(tree)
        ? Optional.empty()
        : Optional.of(
            "Events define orthologs only in a tree with an event at every branching, so the genes"
                + " of "
                + name
                + " have best matches but no orthologs.");
  }

  /** A digraph of best matches, or a graph of orthologs, after some edits. */
  static Structure applied(List<FamilyEdit> edits, Structure all) {
    Coloring genes = genesAfter(edits, all.coloring());
    boolean isGraph = all instanceof ColoredGraph;
    int[][] old = Raw.rows(all instanceof ColoredGraph h ? h.toDigraph() : (ColoredDigraph) all);
    int[][] rows = Arrays.copyOf(old, genes.size());
    Arrays.fill(rows, old.length, rows.length, new int[0]);
    for (FamilyEdit edit : edits) {
      genes(edit.old).forEach(x -> rows[Raw.gene(all.coloring(), x)] = new int[0]);
    }
    for (FamilyEdit edit : edits) {
      if (isGraph && Orthology.isLabelled(edit.tree)) {
        FamilyRows.put(Orthology.ofEvents(edit.tree).toDigraph(), genes, rows);
      } else if (!isGraph && edit.tree.isFinished()) {
        FamilyRows.put(BestMatches.bmg(edit.tree), genes, rows);
      }
    }
    return isGraph ? Raw.graph(genes, rows) : Raw.digraph(genes, rows);
  }

  private static Coloring genesAfter(List<FamilyEdit> edits, Coloring all) {
    Map<String, String> colors = new LinkedHashMap<>();
    Map<String, String> renamed = new HashMap<>();
    for (FamilyEdit edit : edits) {
      for (String x : genes(edit.tree)) {
        if (!all.contains(x) || !all.colorOf(x).equals(edit.tree.colorOf(x))) {
          colors.put(x, edit.tree.colorOf(x));
        }
      }
      edit.renaming(all, renamed);
    }
    if (colors.isEmpty()) {
      return all;
    }
    List<String> names = new ArrayList<>(all.vertices());
    names.replaceAll(x -> renamed.getOrDefault(x, x));
    colors.keySet().stream()
        .filter(x -> !all.contains(x) && !renamed.containsValue(x))
        .forEach(names::add);
    return Raw.coloring(
        names,
        x ->
            Objects.requireNonNullElseGet(
                colors.get(names.get(x)), () -> all.colorOf(names.get(x))));
  }

  /** Notes the gene that the edit gave a new name, if that is all that it did. */
  private void renaming(Coloring all, Map<String, String> renamed) {
    List<String> gone = genes(old).stream().filter(x -> !tree.contains(x)).toList();
    List<String> come = genes(tree).stream().filter(x -> !old.contains(x)).toList();
    if (gone.size() == 1
        && come.size() == 1
        && !all.contains(come.get(0))
        && old.withName(gone.get(0), come.get(0)).equals(tree)) {
      renamed.put(gone.get(0), come.get(0));
    }
  }
}
