package org.bmgsh.explore.internal.pruning;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bmgsh.graph.Annotations;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.Branch;
import org.bmgsh.graph.Event;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.NetworkBuilder;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.graph.internal.work.Work;

/**
 * Keeps some leaves and arcs of a network, and tidies up. A vertex that reaches no kept leaf goes.
 * So does one with a single child and at most one parent, whose two branches are joined. An arc
 * that would come twice is kept once. Names, labels and events stay with the vertices that stay.
 */
public final class Pruning {
  /** Which arcs stay, by the indices of their ends. */
  public interface ArcFilter {
    boolean keeps(int parent, int child);
  }

  private final Network network;
  private final Dag dag;

  /** For each vertex that reaches a kept leaf its children that stay, with the branch to each. */
  private final List<Int2ObjectMap<Branch>> below;

  private final int[] parents;

  private Pruning(Network network) {
    this.network = network;
    dag = Raw.finishedDag(network);
    below = new ArrayList<>(Collections.nCopies(dag.size(), new Int2ObjectLinkedOpenHashMap<>()));
    parents = new int[dag.size()];
  }

  /** What is left. At least one leaf must stay, and each vertex but the root must keep a parent. */
  public static Network of(Network network, IntPredicate leaves, ArcFilter arcs) {
    Network left = new Pruning(network).once(leaves, arcs);
    while (hasPassage(Raw.dag(left))) { // The parents of a hybrid have fallen together.
      left = new Pruning(left).once(leaf -> true, (parent, child) -> true);
    }
    return left;
  }

  private static boolean hasPassage(Dag dag) {
    return IntStream.range(0, dag.size())
        .anyMatch(v -> dag.children.degree(v) == 1 && dag.parents().degree(v) <= 1);
  }

  private Network once(IntPredicate leaves, ArcFilter arcs) {
    int[] order = dag.topologicalOrder();
    for (int v : order) {
      for (int child : dag.children.row(v)) {
        parents[child] += arcs.keeps(v, child) ? 1 : 0;
      }
    }
    for (int at = order.length - 1; at >= 0; at--) {
      Work.checkpoint(at);
      int v = order[at];
      Int2ObjectMap<Branch> children = new Int2ObjectLinkedOpenHashMap<>(2);
      for (int child : dag.children.row(v)) {
        if (arcs.keeps(v, child) && isSkipped(child)) {
          below
              .get(child)
              .forEach((w, lower) -> children.putIfAbsent(w, branch(v, child).joinedWith(lower)));
        } else if (arcs.keeps(v, child) && stays(child, leaves)) {
          children.put(child, branch(v, child));
        }
      }
      below.set(v, children);
    }
    return build(leaves, order[0]);
  }

  private boolean isSkipped(int v) {
    return below.get(v).size() == 1 && parents[v] <= 1;
  }

  private boolean stays(int v, IntPredicate leaves) {
    return dag.isLeaf(v) ? leaves.test(v) : !below.get(v).isEmpty() && !isSkipped(v);
  }

  private Branch branch(int parent, int child) {
    Arc arc = new Arc(name(parent), name(child));
    return network.annotations().branches().getOrDefault(arc, Branch.NONE);
  }

  private String name(int v) {
    return network.vertices().get(v);
  }

  private Network build(IntPredicate leaves, int root) {
    NetworkBuilder builder = Network.builder();
    for (int v = 0; v < dag.size(); v++) {
      if (stays(v, leaves)) {
        String gene = name(v);
        builder.vertex(gene);
        network.findColor(gene).ifPresent(color -> builder.leaf(gene, color));
      }
    }
    int[] parentsLeft = new int[dag.size()];
    for (int v = 0; v < dag.size(); v++) {
      if (stays(v, leaves)) {
        below.get(v).keySet().forEach((int child) -> parentsLeft[child]++);
      }
    }
    Map<Arc, Branch> branches = new HashMap<>();
    for (int v = 0; v < dag.size(); v++) {
      if (stays(v, leaves)) {
        for (Int2ObjectMap.Entry<Branch> arc : below.get(v).int2ObjectEntrySet()) {
          int child = arc.getIntKey();
          Branch data = arc.getValue();
          if (parentsLeft[child] < dag.parents().degree(child)) {
            data = new Branch(data.length(), data.support(), ""); // They would not add up to 1.
          }
          builder.arcs(name(v), name(child));
          branches.put(new Arc(name(v), name(child)), data);
        }
      }
    }
    branches.values().removeIf(Branch.NONE::equals);
    Network left = builder.build();
    Map<String, String> labels = new HashMap<>(network.annotations().labels());
    labels.keySet().removeIf(vertex -> !left.contains(vertex));
    Map<String, Event> events = new HashMap<>(network.events());
    events.keySet().removeIf(vertex -> !left.contains(vertex));
    Branch top = isSkipped(root) ? Branch.NONE : network.annotations().rootBranch();
    return left.withAnnotations(Annotations.of(labels, branches, top)).withEvents(events);
  }
}
