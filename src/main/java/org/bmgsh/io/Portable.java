package org.bmgsh.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.bmgsh.graph.Annotations;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Branch;
import org.bmgsh.graph.Event;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.io.internal.files.AtomicFile;
import org.bmgsh.io.internal.newick.BinaryHybrids;
import org.bmgsh.io.internal.newick.NewickWriter;
import org.bmgsh.io.internal.text.Characters;
import org.jspecify.annotations.Nullable;

/**
 * Writes Newick and NEXUS as ape, DendroPy, ete3 and Biopython take them: an equivalent network,
 * with the same strict and weak best matches. Each hybrid has two parents and one child, inner
 * vertices have no names, nothing is quoted, and of the branch data only lengths remain.
 */
public final class Portable {
  private static final int NAMES_SHOWN = 5;

  private final Network network;
  private final Dag dag;
  private final List<String> names;
  private final Annotations annotations;
  private final Format format;
  private final Map<String, String> renamed = new LinkedHashMap<>();

  private Portable(Network network, Format format) {
    if (format != Format.NEWICK && format != Format.NEXUS) {
      throw new BmgException("--portable is for newick and nexus, not for " + format + ".");
    }
    network.root();
    this.network = network;
    this.format = format;
    dag = Raw.dag(network);
    names = network.vertices();
    annotations = network.annotations();
  }

  /**
   * Writes a file atomically, replacing any old one.
   *
   * @param format Newick or NEXUS
   * @param colors whether leaves get NHX tags with their colors, and their names if those changed,
   *     and inner vertices with their events
   * @return warnings of what the file lacks or spells differently
   */
  public static List<String> write(Network network, Path file, Format format, boolean colors) {
    Portable portable = new Portable(network, format);
    portable.renameGenes();
    AtomicFile.writeText(file, out -> portable.write(colors, out));
    return portable.warnings(colors);
  }

  /** What in a network's ordinary Newick or NEXUS trips other programs; nothing if all is well. */
  public static List<String> obstacles(Network network, Format format) {
    return new Portable(network, format).obstacles();
  }

  private List<String> obstacles() {
    Set<String> found = new LinkedHashSet<>();
    for (int v = 0; v < dag.size(); v++) {
      Work.checkpoint(v);
      int parents = dag.parents().degree(v);
      if (parents > 1 && dag.isLeaf(v)) {
        found.add("hybrid leaves");
      } else if (parents > 1 && format == Format.NEXUS) {
        found.add("hybrids beside a list of taxa");
      }
      if (parents > 2) {
        found.add("hybrids with over two parents");
      }
      if (!found.contains("quoted names") && !NewickWriter.isPlain(label(v))) {
        found.add("quoted names");
      }
    }
    if (hasMoreThanLengths() && !NewickWriter.canLabelSupports(network)) {
      found.add("supports or probabilities after a second colon");
    }
    return List.copyOf(found);
  }

  private String label(int v) {
    String name = names.get(v);
    return dag.isLeaf(v) ? name : annotations.labels().getOrDefault(name, name);
  }

  private boolean hasMoreThanLengths() {
    return annotations.branches().values().stream()
        .anyMatch(branch -> !branch.support().isEmpty() || !branch.probability().isEmpty());
  }

  /** A gene keeps its name unless that needs quotes, or DendroPy would take it for another's. */
  private void renameGenes() {
    Set<String> taken = new HashSet<>();
    // A number is a place in the list of taxa, or the decimals of the length before it.
    boolean numbers = format == Format.NEWICK && annotations.branches().isEmpty();
    List<String> unfit = new ArrayList<>();
    for (String gene : network.leaves()) {
      if (!NewickWriter.isPlain(gene)
          || gene.endsWith("*LOST")
          || gene.chars().anyMatch(Character::isISOControl)
          || (!numbers && Characters.isNumber(gene))
          || !taken.add(gene.toLowerCase(Locale.ROOT))) {
        unfit.add(gene);
      }
    }
    Map<String, Integer> copies = new LinkedHashMap<>();
    for (String gene : unfit) {
      String base =
          (Characters.isNumber(gene) ? "g" : "") + gene.replaceAll("[^\\p{L}\\p{N}.|-]", "_");
      String name = base;
      while (!taken.add(name.toLowerCase(Locale.ROOT))) {
        name = base + "_" + (1 + copies.merge(base, 1, Integer::sum));
      }
      renamed.put(gene, name);
    }
  }

  private void write(boolean colors, Writer out) throws IOException {
    // A list of taxa would have to hold the hybrid tags too, so there is none.
    out.write(format == Format.NEXUS ? "#NEXUS\n\nbegin trees;\n  tree tree1 = [&R] " : "");
    BinaryHybrids shape = new BinaryHybrids(dag);
    int[] homes = shape.homes();
    boolean species = colors && NewickWriter.needsColors(network);
    out.write(dag.size() == 1 ? "(" : "");
    NewickWriter.walk(
        shape.children,
        dag.roots()[0],
        v -> homes[v],
        out,
        (parent, arc, v, defines) -> {
          int hybrid = shape.hybridNumber(v);
          if (hybrid > 0) {
            return "#H" + hybrid + length(parent, arc);
          } else if (!dag.isLeaf(v)) {
            String label = annotations.labels().isEmpty() ? "" : label(v);
            return (Characters.isNumber(label) ? label : "")
                + length(parent, arc)
                + NewickWriter.nhx(null, colors ? event(v) : null, null);
          }
          String gene = names.get(v);
          return renamed.getOrDefault(gene, gene)
              + length(parent, arc)
              + NewickWriter.nhx(
                  species ? Raw.colorAt(network, v) : null,
                  null,
                  colors && renamed.containsKey(gene) ? gene : null);
        });
    out.write(dag.size() == 1 ? ");" : ";");
    out.write(format == Format.NEXUS ? "\nend;\n" : "\n");
  }

  private @Nullable Event event(int v) {
    return v < dag.size() && !network.events().isEmpty()
        ? network.events().get(names.get(v))
        : null;
  }

  /** An arc out of an old vertex keeps its length, and a new one has none to add. */
  private String length(int parent, int arc) {
    if (annotations.branches().isEmpty()) {
      return "";
    } else if (parent >= dag.size()) {
      return ":0";
    }
    Branch branch =
        parent < 0
            ? annotations.rootBranch()
            : annotations
                .branches()
                .getOrDefault(
                    new Arc(names.get(parent), names.get(dag.children.target[arc])), Branch.NONE);
    return Characters.isNumber(branch.length()) ? ":" + branch.length() : "";
  }

  private List<String> warnings(boolean colors) {
    List<String> warnings = new ArrayList<>();
    if (!renamed.isEmpty()) {
      List<String> pairs = new ArrayList<>();
      renamed.forEach((gene, name) -> pairs.add(gene + " as " + name));
      warnings.add(
          "Other programs would misread some names, so the file has "
              + Words.some(pairs, NAMES_SHOWN)
              + (colors ? ". `load` restores them." : "."));
    }
    if (!colors && !network.events().isEmpty()) {
      warnings.add("The events are left out with the other tags.");
    }
    if (hasMoreThanLengths()) {
      warnings.add("The supports and probabilities of arcs are left out.");
    }
    return warnings;
  }
}
