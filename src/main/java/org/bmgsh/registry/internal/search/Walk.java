package org.bmgsh.registry.internal.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.bmgsh.explain.internal.model.IndexedNetwork;
import org.bmgsh.explain.internal.model.IndexedNetworkBuilder;
import org.bmgsh.graph.Difference;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.recognize.internal.sat.DecisionBudget;

/**
 * Simulated annealing that knows nothing of the class or the matching: it edits a network at
 * random, and asks them about each result. Failing proves nothing. The steps are counted, and the
 * random numbers are the same in every run.
 */
final class Walk {
  /** Larger networks take too long to judge anew after each edit. */
  private static final int MOST_VERTICES = 1500;

  private static final double HEAT = 0.35;

  /** In wrong matches: what an arc costs, and each class that the network is not in. */
  private static final double ARC = 0.3;

  private static final double OUTSIDE = 2;

  private final Goal goal;
  private final Structure target;
  private final Function<IndexedNetwork, Network> naming;
  private final SplittableRandom random = new SplittableRandom(1);

  /** A shape with its network, and how far that is from an explanation in the class. */
  private record Judged(IndexedNetwork shape, Network network, double faults) {
    double cost() {
      return faults + ARC * shape.arcs;
    }
  }

  /** A walk whose shapes become networks in this way. */
  Walk(Goal goal, Structure target, Function<IndexedNetwork, Network> naming) {
    this.goal = goal;
    this.target = target;
    this.naming = naming;
  }

  /** The first explanation on a walk from the best of some shapes. */
  Optional<Network> find(List<IndexedNetwork> starts, int edits, DecisionBudget budget) {
    return starts.stream()
        .filter(start -> start.size() <= MOST_VERTICES)
        .map(this::judge)
        .min(Comparator.comparingDouble(Judged::cost))
        .flatMap(start -> run(start, false, edits, budget));
  }

  /** The explanation with the fewest arcs on a walk that passes only through explanations. */
  Optional<Network> shrink(IndexedNetwork start, int edits, DecisionBudget budget) {
    return start.size() > MOST_VERTICES ? Optional.empty() : run(judge(start), true, edits, budget);
  }

  private Optional<Network> run(Judged start, boolean shrinks, int edits, DecisionBudget budget) {
    Judged now = start;
    Network best = start.faults == 0 ? start.network : null;
    for (int i = 0; i < edits && (shrinks || best == null); i++) {
      long cost = 4 * goal.cost(now.network);
      if (budget.left() < cost) {
        break;
      }
      budget.spend(cost);
      Work.checkpoint();
      double allowed =
          now.cost() - (shrinks ? ARC : 1) * HEAT * StrictMath.log(random.nextDouble());
      IndexedNetwork shape = edited(now.shape);
      Judged next = ARC * shape.arcs <= allowed ? judge(shape) : now;
      if (next.faults == 0 && (best == null || next.network.edgeCount() < best.edgeCount())) {
        best = next.network;
      }
      if (next.cost() <= allowed && (!shrinks || next.faults <= now.faults)) {
        now = next;
      }
    }
    return Optional.ofNullable(best);
  }

  private Judged judge(IndexedNetwork shape) {
    Network network = naming.apply(goal.dressed(shape));
    Difference wrong = Difference.between(target, goal.yieldOf(network));
    long outside = goal.within().parts().stream().filter(it -> !it.contains(network)).count();
    return new Judged(
        shape, network, OUTSIDE * outside + wrong.addedArcs().size() + wrong.removedArcs().size());
  }

  /** The shape after one random edit, or as it was if that edit is not possible. */
  private IndexedNetwork edited(IndexedNetwork shape) {
    List<IntList> rows = new ArrayList<>();
    Arrays.stream(shape.children).forEach(row -> rows.add(new IntArrayList(row)));
    int parent = random.nextInt(shape.genes, shape.size());
    int child = shape.children[parent][random.nextInt(shape.children[parent].length)];
    int kind = random.nextInt(8);
    if (kind < 6) {
      rows.get(parent).rem(child);
    }
    if (kind < 2) {
      rows.get(parent).addAll(rows.get(child)); // Contracts the arc.
    } else if (kind > 2) {
      attach(child, shape, rows);
    }
    return rebuilt(shape, rows).orElse(shape);
  }

  /** Gives a vertex a new parent: an inner vertex, or a new one on an arc or above the root. */
  private void attach(int child, IndexedNetwork shape, List<IntList> rows) {
    int place = random.nextInt(shape.size());
    if (place >= shape.genes && !goal.isBinary() && random.nextBoolean()) {
      rows.get(place).add(child);
      return;
    }
    int added = shape.size();
    rows.add(IntArrayList.of(place, child));
    int[] parents = IntStream.range(0, added).filter(v -> rows.get(v).contains(place)).toArray();
    boolean aboveAll = random.nextBoolean();
    int one = parents.length == 0 ? -1 : parents[random.nextInt(parents.length)];
    for (int parent : parents) {
      if (aboveAll || parent == one) {
        rows.get(parent).rem(place);
        rows.get(parent).add(added);
      }
    }
  }

  /** The shape with these children, unless it has a cycle or has lost a gene. */
  private Optional<IndexedNetwork> rebuilt(IndexedNetwork old, List<IntList> rows) {
    int last = rows.size() - 1;
    int root = rows.get(last).contains(old.size() - 1) ? last : old.size() - 1;
    int[] parents = new int[rows.size()];
    IntArrayList order = IntArrayList.of(root);
    for (int at = 0; at < order.size(); at++) {
      for (int child : rows.get(order.getInt(at))) {
        if (parents[child]++ == 0 && child != root) {
          order.add(child);
        }
      }
    }
    int reached = order.size();
    order.size(parents[root] == 0 ? 1 : 0);
    for (int at = 0; at < order.size(); at++) {
      for (int child : rows.get(order.getInt(at))) {
        if (--parents[child] == 0) {
          order.add(child);
        }
      }
    }
    if (order.size() < reached
        || order.intStream().filter(v -> v < old.genes).count() < old.genes) {
      return Optional.empty();
    }
    IndexedNetworkBuilder builder = new IndexedNetworkBuilder(old.genes);
    int[] index = IntStream.range(0, rows.size()).toArray();
    for (int at = reached - 1; at >= 0; at--) {
      int v = order.getInt(at);
      if (goal.isBinary() && rows.get(v).size() > 2) {
        return Optional.empty();
      } else if (v >= old.genes) {
        int origin = v < old.size() ? old.origin[v] : IndexedNetwork.NEW;
        index[v] =
            builder.named(origin, IndexedNetworkBuilder.mapped(rows.get(v).toIntArray(), index));
      }
    }
    return Optional.of(builder.build(index[root]));
  }
}
