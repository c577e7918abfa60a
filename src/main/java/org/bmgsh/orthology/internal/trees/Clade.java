package org.bmgsh.orthology.internal.trees;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.bmgsh.graph.Event;
import org.bmgsh.graph.internal.work.Work;
import org.jspecify.annotations.Nullable;

/** A vertex of a tree that is being reshaped, with the arc above it. */
public final class Clade {
  /** Empty for an inner vertex whose name was made up, and will be made up anew. */
  String name = "";

  /** What a file wrote in the place of the name, unless that was a support. */
  String label = "";

  @Nullable String color;
  @Nullable Event event;
  @Nullable Clade parent;
  final List<Clade> children = new ArrayList<>();
  Stem stem = Stem.NONE;

  /** Its place in the list that {@link #topDown} made last. */
  int index;

  boolean isLeaf() {
    return children.isEmpty();
  }

  void adopt(Clade child, Stem arc) {
    child.parent = this;
    child.stem = arc;
    children.add(child);
  }

  /** This vertex and all below it, depth first. It numbers them. */
  List<Clade> topDown() {
    List<Clade> order = new ArrayList<>();
    Deque<Clade> waiting = new ArrayDeque<>(List.of(this));
    while (!waiting.isEmpty()) {
      Work.checkpoint(order.size());
      Clade next = waiting.pop();
      next.index = order.size();
      order.add(next);
      for (int i = next.children.size() - 1; i >= 0; i--) {
        waiting.push(next.children.get(i));
      }
    }
    return order;
  }
}
