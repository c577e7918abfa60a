package org.bmgsh.io.internal.orthologs;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import org.bmgsh.graph.Event;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.orthology.internal.events.EventTree;

/**
 * A set of genes that is written as one group.
 *
 * @param tree the name of its gene tree, or nothing
 * @param genes sorted
 */
public record GeneGroup(String tree, List<String> genes) {
  /** The order in which groups are numbered: the largest first. */
  public static final Comparator<GeneGroup> ORDER =
      Comparator.<GeneGroup>comparingInt(group -> -group.genes.size())
          .thenComparing(group -> group.genes.get(0));

  /** OrthoFinder's form of a group's number, and after it the tree if there is one to name. */
  public String id(int number) {
    return String.format(Locale.ROOT, "OG%07d", number) + (tree.isEmpty() ? "" : "_" + tree);
  }

  /** The genes below a vertex of a tree. */
  public static GeneGroup below(Network tree, int top) {
    Dag dag = Raw.dag(tree);
    IntArrayList below = IntArrayList.of(top);
    for (int i = 0; i < below.size(); i++) {
      Work.checkpoint(i);
      below.addElements(below.size(), dag.children.row(below.getInt(i)));
    }
    return new GeneGroup(
        "", Raw.sortedNames(tree, below.intStream().filter(dag::isLeaf).toArray()));
  }

  /** The highest branchings of a tree with events that pass a test. It lists no pair of genes. */
  public static IntArrayList tops(Network tree, IntPredicate wanted) {
    EventTree.require(tree);
    Dag dag = Raw.dag(tree);
    IntArrayList tops = new IntArrayList();
    IntArrayList open = new IntArrayList(dag.roots());
    while (!open.isEmpty()) {
      int v = open.popInt();
      if (dag.children.degree(v) > 1 && wanted.test(v)) {
        tops.add(v);
      } else {
        open.addElements(open.size(), dag.children.row(v));
      }
    }
    return tops;
  }

  public static boolean isSpeciation(Network tree, int v) {
    return tree.events().get(tree.vertices().get(v)) == Event.SPECIATION;
  }
}
