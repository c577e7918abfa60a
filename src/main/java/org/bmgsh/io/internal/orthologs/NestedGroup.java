package org.bmgsh.io.internal.orthologs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.graph.internal.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * An element of OrthoXML: a gene, or a group of orthologs or of paralogs with two or more parts.
 */
final class NestedGroup {
  static final int NO_TAXON = -1;

  /** Null for a group. */
  final @Nullable String gene;

  final boolean orthologs;

  /** The vertex of the species tree at which a group of orthologs parts, if it is known. */
  final int taxon;

  final List<NestedGroup> parts = new ArrayList<>();

  private NestedGroup(@Nullable String gene, boolean orthologs, int taxon) {
    this.gene = gene;
    this.orthologs = orthologs;
    this.taxon = taxon;
  }

  /** What stands above all groups of a family. Its parts are paralogs of each other. */
  static NestedGroup top() {
    return new NestedGroup(null, false, NO_TAXON);
  }

  void addGene(String name) {
    parts.add(new NestedGroup(name, false, NO_TAXON));
  }

  NestedGroup addOrthologs(int at) {
    parts.add(new NestedGroup(null, true, at));
    return parts.get(parts.size() - 1);
  }

  /** A group of paralogs within this one. Within another such group, that one serves. */
  NestedGroup addParalogs() {
    if (!orthologs) {
      return this;
    }
    parts.add(top());
    return parts.get(parts.size() - 1);
  }

  /** The groups of a tree with events, nested just as it is. */
  static NestedGroup of(Network tree) {
    Dag dag = Raw.dag(tree);
    NestedGroup top = top();
    NestedGroup[] around = new NestedGroup[dag.size()];
    Arrays.fill(around, top);
    for (int v : dag.topologicalOrder()) {
      Work.checkpoint(v);
      NestedGroup own = around[v];
      if (dag.isLeaf(v)) {
        own.addGene(tree.vertices().get(v));
      } else if (dag.children.degree(v) > 1) {
        own = GeneGroup.isSpeciation(tree, v) ? own.addOrthologs(NO_TAXON) : own.addParalogs();
      }
      for (int child : dag.children.row(v)) {
        around[child] = own;
      }
    }
    return top;
  }

  /** Its genes, sorted. */
  List<String> genes() {
    List<String> genes = new ArrayList<>();
    for (Deque<NestedGroup> open = new ArrayDeque<>(List.of(this)); !open.isEmpty(); ) {
      NestedGroup next = open.pop();
      open.addAll(next.parts);
      if (next.gene != null) {
        genes.add(next.gene);
      }
    }
    genes.sort(null);
    return genes;
  }
}
