package org.bmgsh.shell.frozen.format1;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.bmgsh.explain.Explanations;
import org.bmgsh.explain.internal.construct.CompactConstruction;
import org.bmgsh.explain.internal.construct.Gadgets;
import org.bmgsh.explain.internal.construct.WeakTrees;
import org.bmgsh.explain.internal.model.IndexedNetwork;
import org.bmgsh.explain.internal.model.IndexedNetworkBuilder;
import org.bmgsh.explain.internal.model.RequiredMatches;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.work.Parallel;
import org.bmgsh.recognize.Repair;
import org.bmgsh.shell.frozen.format1.Annealer1.Schedule;

/**
 * The smallest explanation that a budget allows.
 *
 * <p>Each component is searched on its own, both by growing a near tree and by shrinking a
 * construction, and the results are {@linkplain Gadgets#join joined}. Joining costs an arc per gene
 * if some gene has no match in some color, so then the whole is searched too.
 */
final class SmallSearch1 {
  /** With more genes, the steps do more for the components than for the whole. */
  private static final int MOST_GENES_AT_ONCE = 400;

  private static final long STEPS_PER_GENE_FOR_TREE = 500_000;

  private SmallSearch1() {}

  /** A small explanation of a digraph that has one, and is no tree BMG. */
  static IndexedNetwork of(RequiredMatches goal, Budget1 budget) {
    ColoredDigraph g = goal.digraph();
    boolean whole = goal.genes() <= MOST_GENES_AT_ONCE && goal.genesLackingMatches() > 0;
    IndexedNetwork best = byComponents(goal, budget.portion(whole ? 0.1 : 0.9, goal.genes()));
    // The compact construction has at least three arcs per gene and other color.
    if (!goal.weak() && best.arcs > 3L * goal.genes() * (g.colorCount() - 1)) {
      best =
          best.orSmaller(
              IndexedNetwork.of(new CompactConstruction(g).build(), g.coloring()).unnamed());
    }
    if (whole) {
      return search(goal, best, budget.portion(0.9, goal.genes()));
    }
    Annealer1 annealer = new Annealer1(goal, best, budget);
    annealer.shrink(best, 0.1);
    return annealer.best();
  }

  private static IndexedNetwork byComponents(RequiredMatches goal, Budget1 budget) {
    List<ColoredDigraph> parts =
        goal.digraph().components().stream().filter(part -> part.edgeCount() > 0).toList();
    int genes = parts.stream().mapToInt(ColoredDigraph::vertexCount).sum();
    IndexedNetwork[] shapes = new IndexedNetwork[parts.size()];
    Parallel.forEach(
        "searching the components",
        parts.size(),
        () ->
            i -> {
              int size = parts.get(i).vertexCount();
              RequiredMatches part = new RequiredMatches(parts.get(i), goal.matching(), true);
              shapes[i] = component(part, budget.portion((double) size / genes, size));
            });
    IndexedNetworkBuilder builder = new IndexedNetworkBuilder(goal.genes());
    Coloring coloring = goal.digraph().coloring();
    IntList roots = new IntArrayList();
    for (int i = 0; i < shapes.length; i++) {
      List<String> names = parts.get(i).vertices();
      roots.add(builder.add(shapes[i], x -> Raw.gene(coloring, names.get(x))));
    }
    return Gadgets.join(goal, builder, roots);
  }

  private static IndexedNetwork component(RequiredMatches goal, Budget1 budget) {
    return goal.leastResolvedTree()
        .orElseGet(
            () ->
                search(goal, goal.weak() ? WeakTrees.of(goal) : Gadgets.forMatches(goal), budget));
  }

  private static IndexedNetwork search(
      RequiredMatches goal, IndexedNetwork constructed, Budget1 budget) {
    if (!Scorer1.fits(IndexedNetwork.star(goal.genes()))) {
      return constructed;
    }
    Annealer1 shrinker = new Annealer1(goal, constructed, budget);
    shrinker.shrink(constructed, 0.1);
    IndexedNetwork shrunk = shrinker.best();
    Annealer1 annealer = new Annealer1(goal, shrunk, budget);
    annealer.explore(nearTree(goal, budget), Schedule.GROW, 0.45);
    boolean treeLike = annealer.best().arcs < shrunk.arcs;
    if (treeLike) {
      annealer.explore(annealer.best(), Schedule.REWORK, 0.25);
    }
    annealer.shrink(annealer.best(), treeLike ? 0.2 : 0.45);
    return annealer.best();
  }

  /** The tree of a tree BMG near the digraph; the star if finding one would dwarf the budget. */
  private static IndexedNetwork nearTree(RequiredMatches goal, Budget1 budget) {
    if (budget.share(1) < STEPS_PER_GENE_FOR_TREE * Math.min(goal.genes(), 600)) {
      return IndexedNetwork.star(goal.genes());
    }
    ColoredDigraph near = Repair.toTreeBmg(goal.digraph()).result();
    return IndexedNetwork.of(Explanations.tree(near), goal.digraph().coloring()).unnamed();
  }
}
