package org.bmgsh.io.internal.newick;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bmgsh.io.internal.reading.ReadContext;

/** The leaves that Notung, ete3 and others put into a reconciled tree where a gene was lost. */
final class Losses {
  private Losses() {}

  /** The nodes without those leaves, and without the nodes that lead to nothing else. */
  static List<NewickNode> removed(List<NewickNode> nodes, ReadContext reading) {
    List<NewickNode> lost = nodes.stream().filter(Losses::isLoss).toList();
    if (lost.isEmpty()) {
      return nodes;
    }
    Set<NewickNode> gone = new HashSet<>(lost);
    for (int at = nodes.size() - 1; at >= 0; at--) {
      NewickNode node = nodes.get(at);
      if (!node.isLeaf() && node.children.removeIf(gone::contains) && node.isLeaf()) {
        gone.add(node);
      }
    }
    reading.warnOfLosses(lost.size(), gone.size() == nodes.size(), lost.get(0).place);
    return nodes.stream().filter(node -> !gone.contains(node)).toList();
  }

  private static boolean isLoss(NewickNode node) {
    return node.isLeaf()
        && node.tag.isEmpty()
        && (node.lost || (!node.quoted && node.label.endsWith("*LOST")));
  }
}
