package org.bmgsh.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.io.internal.colors.GroupCells;
import org.bmgsh.io.internal.files.AtomicFile;
import org.bmgsh.io.internal.orthologs.GeneGroup;
import org.bmgsh.io.internal.orthologs.OrthogroupsWriter;
import org.bmgsh.orthology.Orthology;
import org.jspecify.annotations.Nullable;

/**
 * Genes divided into groups, for OrthoFinder's Orthogroups.tsv. The largest group comes first. As
 * there, a group may be of one species, and a gene on its own is <i>unassigned</i>.
 */
public final class Orthogroups {
  private final Coloring genes;
  private final List<GeneGroup> groups;

  private Orthogroups(Coloring genes, Stream<GeneGroup> groups) {
    this.genes = genes;
    this.groups = groups.filter(group -> group.genes().size() > 1).sorted(GeneGroup.ORDER).toList();
  }

  /** A group for each gene family. Its id ends in the name that its tree has here. */
  public static Orthogroups ofFamilies(Coloring genes, Map<String, Network> trees) {
    return new Orthogroups(
        genes,
        trees.entrySet().stream()
            .map(
                tree ->
                    new GeneGroup(
                        tree.getKey(), tree.getValue().leaves().stream().sorted().toList())));
  }

  /**
   * The groups of trees with events: the genes below each highest speciation, and above those each
   * largest clade of one species. The time is linear in the genes, however many pairs they form.
   */
  public static Orthogroups ofEvents(Coloring genes, List<Network> trees) {
    List<GeneGroup> groups = new ArrayList<>();
    for (Network tree : trees) {
      @Nullable String[] sole = soleColors(tree);
      for (int top :
          GeneGroup.tops(tree, v -> sole[v] != null || GeneGroup.isSpeciation(tree, v))) {
        groups.add(GeneGroup.below(tree, top));
      }
    }
    return new Orthogroups(genes, groups.stream());
  }

  /** For each vertex the color of the genes below it, if they have only one. */
  private static @Nullable String[] soleColors(Network tree) {
    Dag dag = Raw.dag(tree);
    @Nullable String[] sole = new String[dag.size()];
    int[] order = dag.topologicalOrder();
    for (int at = order.length - 1; at >= 0; at--) {
      int[] children = dag.children.row(order[at]);
      String first = children.length == 0 ? Raw.colorAt(tree, order[at]) : sole[children[0]];
      sole[order[at]] =
          Arrays.stream(children).allMatch(child -> Objects.equals(sole[child], first))
              ? first
              : null;
    }
    return sole;
  }

  /** The components of a graph of orthologs. */
  public static Orthogroups ofPairs(ColoredGraph orthologs) {
    return new Orthogroups(
        orthologs.coloring(),
        Orthology.groups(orthologs).stream().map(group -> new GeneGroup("", group)));
  }

  /** The genes of each group, sorted. */
  public List<List<String>> groups() {
    return groups.stream().map(GeneGroup::genes).toList();
  }

  /** The genes that are in no group. */
  public List<String> unassigned() {
    Set<String> assigned = new HashSet<>();
    groups.forEach(group -> assigned.addAll(group.genes()));
    return genes.vertices().stream().filter(gene -> !assigned.contains(gene)).toList();
  }

  /** The names that the table cannot hold as they are, each with the spelling that it has there. */
  public Map<String, String> respelled() {
    Map<String, String> spellings = new LinkedHashMap<>();
    genes.colors().forEach(color -> spellings.put(color, GroupCells.ofSpecies(color)));
    genes.vertices().stream()
        .filter(gene -> !GroupCells.ofGene(gene).equals(gene))
        .forEach(gene -> spellings.put(gene, GroupCells.ofGene(gene)));
    spellings.entrySet().removeIf(name -> name.getKey().equals(name.getValue()));
    return spellings;
  }

  /** Writes Orthogroups.tsv, replacing any old file. */
  public void write(Path file) {
    AtomicFile.writeText(file, this::write);
  }

  void write(Writer out) throws IOException {
    OrthogroupsWriter.write(genes, groups, 0, out);
  }

  /**
   * Writes Orthogroups_UnassignedGenes.tsv: a row for each such gene, numbered after the groups.
   */
  public void writeUnassigned(Path file) {
    List<GeneGroup> singles =
        unassigned().stream().map(gene -> new GeneGroup("", List.of(gene))).toList();
    AtomicFile.writeText(file, out -> OrthogroupsWriter.write(genes, singles, groups.size(), out));
  }
}
