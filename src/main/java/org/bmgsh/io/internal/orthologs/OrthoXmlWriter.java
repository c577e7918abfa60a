package org.bmgsh.io.internal.orthologs;

import static java.util.Objects.requireNonNullElse;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.io.Format;
import org.bmgsh.io.internal.text.Escapes;
import org.bmgsh.orthology.internal.events.EventTree;
import org.bmgsh.orthology.internal.trees.SpeciesIndex;
import org.jspecify.annotations.Nullable;

/**
 * Writes trees with events as OrthoXML 0.5, without recursion. A speciation is an orthologGroup and
 * a duplication a paralogGroup. Each highest speciation starts a group of its own, since readers
 * expect no paralogGroup at the top.
 */
public final class OrthoXmlWriter {
  private static final int DEEPEST_INDENT = 40;

  private final Coloring genes;
  private final @Nullable SpeciesIndex species;

  /** The name of each vertex of the species tree. A leaf is spelled as its color is. */
  private final List<String> taxa = new ArrayList<>();

  private final Map<String, NestedGroup> byId = new LinkedHashMap<>();
  private long lostPairs;

  /**
   * Prepares the groups of trees whose leaves are among these genes.
   *
   * @param names those of the trees if each is a family, whose groups then have the id that it has
   *     in Orthogroups.tsv; otherwise none
   */
  public OrthoXmlWriter(
      Coloring genes, List<Network> trees, List<String> names, @Nullable Network speciesTree) {
    this.genes = genes;
    species = speciesTree == null ? null : new SpeciesIndex(speciesTree);
    SpeciesIndex index = species;
    if (index != null) {
      index.require(genes.colors());
      IntStream.range(0, index.size()).forEach(v -> taxa.add(index.name(v)));
      genes.colors().forEach(color -> taxa.set(index.leaf(color), color));
    }
    SortedMap<GeneGroup, List<NestedGroup>> units = new TreeMap<>(GeneGroup.ORDER);
    for (int i = 0; i < trees.size(); i++) {
      NestedGroup top = nested(trees.get(i));
      List<NestedGroup> groups = top.parts.stream().filter(part -> part.orthologs).toList();
      if (names.isEmpty()) {
        groups.forEach(group -> units.put(new GeneGroup("", group.genes()), List.of(group)));
      } else if (!top.parts.isEmpty()) {
        units.put(new GeneGroup(names.get(i), top.genes()), groups);
      }
    }
    int number = 0;
    for (Map.Entry<GeneGroup, List<NestedGroup>> unit : units.entrySet()) {
      String id = unit.getKey().id(number++);
      List<NestedGroup> groups = unit.getValue();
      for (int i = 0; i < groups.size(); i++) {
        byId.put(groups.size() == 1 ? id : id + "." + (i + 1), groups.get(i));
      }
    }
    if (byId.isEmpty()) {
      throw new BmgException("There are no orthologs here, and OrthoXML needs at least one group.");
    }
  }

  private NestedGroup nested(Network tree) {
    EventTree.require(tree);
    if (species == null) {
      return NestedGroup.of(tree);
    }
    StrictNesting nesting = new StrictNesting(tree, species);
    lostPairs += nesting.lostPairs;
    return nesting.top;
  }

  /** The pairs of orthologs that no nesting along the species tree shows beside the others. */
  public long lostPairs() {
    return lostPairs;
  }

  public void write(Writer out) throws IOException {
    String version =
        requireNonNullElse(Format.class.getPackage().getImplementationVersion(), "unknown");
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<orthoXML xmlns=\"http://orthoXML.org/2011/\" version=\"0.5\" origin=\"bmgsh\"");
    out.write(" originVersion=" + quoted(version) + ">\n");
    writeSpecies(out);
    if (species != null) {
      writeTaxonomy(species, out);
    }
    line(1, "<groups>", out);
    for (Map.Entry<String, NestedGroup> group : byId.entrySet()) {
      writeGroup(group.getValue(), " id=" + quoted(group.getKey()), out);
    }
    out.write("  </groups>\n</orthoXML>\n");
  }

  private void writeSpecies(Writer out) throws IOException {
    int[][] classes = Raw.classes(genes);
    for (int s = 0; s < classes.length; s++) {
      String color = genes.colors().get(s);
      line(
          1,
          "<species name="
              + quoted(color)
              + (species == null ? "" : taxonId(species.leaf(color)))
              + ">",
          out);
      out.write("    <database name=\"unknown\" version=\"unknown\">\n      <genes>\n");
      for (int x : classes[s]) {
        line(
            4,
            "<gene id=\"" + (x + 1) + "\" protId=" + quoted(genes.vertices().get(x)) + "/>",
            out);
      }
      out.write("      </genes>\n    </database>\n  </species>\n");
    }
  }

  /** The vertices are numbered depth first, which is the order of their tags. */
  private void writeTaxonomy(SpeciesIndex tree, Writer out) throws IOException {
    line(1, "<taxonomy>", out);
    IntArrayList open = new IntArrayList();
    for (int v = 0; v <= tree.size(); v++) {
      while (!open.isEmpty() && (v == tree.size() || open.topInt() != tree.parent(v))) {
        open.popInt();
        line(2 + open.size(), "</taxon>", out);
      }
      if (v < tree.size()) {
        boolean leaf = tree.children(v).length == 0;
        line(
            2 + open.size(),
            "<taxon id=\"" + (v + 1) + "\" name=" + quoted(taxa.get(v)) + (leaf ? "/>" : ">"),
            out);
        if (!leaf) {
          open.add(v);
        }
      }
    }
    line(1, "</taxonomy>", out);
  }

  private void writeGroup(NestedGroup top, String id, Writer out) throws IOException {
    Deque<NestedGroup> open = new ArrayDeque<>();
    Deque<Iterator<NestedGroup>> rest = new ArrayDeque<>(List.of(List.of(top).iterator()));
    do {
      int depth = 2 + open.size();
      if (!rest.getFirst().hasNext()) {
        rest.pop();
        line(depth - 1, "</" + element(open.pop()) + ">", out);
        continue;
      }
      NestedGroup next = rest.getFirst().next();
      if (next.gene != null) {
        line(depth, "<geneRef id=\"" + (Raw.gene(genes, next.gene) + 1) + "\"/>", out);
        continue;
      }
      boolean placed = next.taxon != NestedGroup.NO_TAXON;
      line(
          depth,
          "<"
              + element(next)
              + (open.isEmpty() ? id : "")
              + (placed ? taxonId(next.taxon) : "")
              + ">",
          out);
      if (placed) {
        line(
            depth + 1,
            "<property name=\"TaxRange\" value=" + quoted(taxa.get(next.taxon)) + "/>",
            out);
      }
      open.push(next);
      rest.push(next.parts.iterator());
    } while (!open.isEmpty());
  }

  private static String taxonId(int vertex) {
    return " taxonId=\"" + (vertex + 1) + "\"";
  }

  private static String element(NestedGroup group) {
    return group.orthologs ? "orthologGroup" : "paralogGroup";
  }

  private static void line(int depth, String text, Writer out) throws IOException {
    Work.checkpoint();
    out.write("  ".repeat(Math.min(depth, DEEPEST_INDENT)) + text + "\n");
  }

  private static String quoted(String text) {
    return '"' + Escapes.xml(text, Format.ORTHOXML) + '"';
  }
}
