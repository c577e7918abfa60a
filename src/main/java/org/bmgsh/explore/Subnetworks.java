package org.bmgsh.explore;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bmgsh.explore.internal.pruning.Pruning;
import org.bmgsh.explore.internal.pruning.Switchings;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Work;

/**
 * The networks and trees that lie within a network. They have no vertex with one child and at most
 * one parent: where such a vertex goes, the lengths of its two branches add up. The vertices that
 * stay keep their names and events.
 */
public final class Subnetworks {
  /** The choices of parents times the arcs, up to which all choices are tried. */
  private static final long MOST_STEPS = 200_000_000;

  /** The vertices of all displayed trees together. */
  private static final int MOST_VERTICES = 2_000_000;

  private Subnetworks() {}

  /** The network on some of its leaves. Every two of them keep their LCAs. */
  public static Network induce(Network network, Collection<String> leaves) {
    if (leaves.isEmpty()) {
      throw new BmgException("A network needs at least one leaf.");
    }
    for (String leaf : leaves) {
      if (!network.isLeaf(leaf)) {
        throw new BmgException(leaf + " is an inner vertex. Name the leaves to keep.");
      }
    }
    Set<String> kept = new HashSet<>(leaves);
    List<String> names = network.vertices();
    return Pruning.of(network, v -> kept.contains(names.get(v)), (parent, child) -> true);
  }

  /**
   * The trees that remain when each hybrid keeps one parent. Of those that differ only in their
   * inner names or branch data, the first is given.
   *
   * @throws BmgException if the choices of parents times the arcs exceed 200 million, or the trees
   *     have more than 2 million vertices in all
   */
  public static List<Network> displayed(Network network) {
    Switchings choices = new Switchings(Raw.finishedDag(network));
    double total = choices.count();
    long most = MOST_STEPS / Math.max(1, network.edgeCount());
    if (total > most) {
      throw tooMany(
          "Its %s can choose their parents in more than %s ways, the limit for a network of %s."
              .formatted(
                  Words.count(choices.hybridCount(), "hybrid"),
                  Words.number(most),
                  Words.count(network.edgeCount(), "arc")));
    }
    List<Network> trees = new ArrayList<>();
    IntSet seen = new IntOpenHashSet();
    long vertices = 0;
    long done = 0;
    do {
      Work.progress("choices of parents", done++, (long) total);
      if (seen.add(choices.tree())) {
        Network tree = Pruning.of(network, leaf -> true, choices::keeps);
        trees.add(tree);
        vertices += tree.vertexCount();
        if (trees.size() > 1 && vertices > MOST_VERTICES) {
          throw tooMany(
              "The first %s have more than %s vertices in all, which is the limit."
                  .formatted(Words.number(trees.size()), Words.number(MOST_VERTICES)));
        }
      }
    } while (choices.advance());
    return List.copyOf(trees);
  }

  private static BmgException tooMany(String reason) {
    return new BmgException(
        "The trees that this network displays cannot be listed. "
            + reason
            + " `induce --network` makes a network on fewer leaves.");
  }
}
