package org.bmgsh.io.internal.orthologs;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.io.internal.colors.GroupCells;
import org.bmgsh.io.internal.table.ResultTable;

/** Writes OrthoFinder's table of groups: a row per group, and a column per species. */
public final class OrthogroupsWriter {
  private OrthogroupsWriter() {}

  /** Writes groups of these genes, and numbers them from {@code first} on. */
  public static void write(Coloring genes, List<GeneGroup> groups, int first, Writer out)
      throws IOException {
    out.write("Orthogroup");
    for (String color : genes.colors()) {
      out.write("\t" + ResultTable.guarded(GroupCells.ofSpecies(color)));
    }
    out.write('\n');
    int number = first;
    for (GeneGroup group : groups) {
      StringJoiner[] cells = new StringJoiner[genes.colors().size()];
      Arrays.setAll(cells, i -> new StringJoiner(", "));
      for (String gene : group.genes()) {
        Work.checkpoint();
        cells[Raw.colorIds(genes)[Raw.gene(genes, gene)]].add(GroupCells.ofGene(gene));
      }
      out.write(GroupCells.ofGene(group.id(number++)));
      for (StringJoiner cell : cells) {
        out.write("\t" + ResultTable.guarded(cell.toString()));
      }
      out.write('\n');
    }
  }
}
