package org.bmgsh.io.internal.orthologs;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.orthology.internal.trees.SpeciesIndex;

/**
 * Nests the orthologs of a gene tree so that each group lies strictly below the one around it in a
 * species tree, and no two parts of a group of orthologs share a lineage.
 *
 * <p>A <i>unit</i> is a gene or a duplication, and its <i>place</i> is the LCA of its species.
 * Units that only speciations divide are all orthologs of each other, whatever the order of those
 * speciations. So they can be sorted into the lineages below their common place, and no pair
 * changes. Only a duplication at that very place fits no lineage. The other units then join its
 * largest copy, and lose their orthologs in the others.
 */
final class StrictNesting {
  /** Vertices whose genes are orthologs of each other's, and the group that they go into. */
  private record Task(IntArrayList vertices, NestedGroup around) {}

  final NestedGroup top = NestedGroup.top();

  /** The pairs of orthologs that the groups do not show. */
  long lostPairs;

  private final Network tree;
  private final Dag dag;
  private final SpeciesIndex species;
  private final int[] places;
  private final int[] sizes;
  private final Deque<Task> tasks = new ArrayDeque<>();

  StrictNesting(Network tree, SpeciesIndex species) {
    this.tree = tree;
    this.species = species;
    dag = Raw.dag(tree);
    places = species.places(tree);
    sizes = new int[dag.size()];
    int[] order = dag.topologicalOrder();
    for (int at = order.length - 1; at >= 0; at--) {
      int v = order[at];
      sizes[v] = Math.max(1, Arrays.stream(dag.children.row(v)).map(child -> sizes[child]).sum());
    }
    Arrays.stream(dag.roots()).forEach(root -> tasks.add(new Task(IntArrayList.of(root), top)));
    while (!tasks.isEmpty()) {
      Work.checkpoint();
      Task task = tasks.remove();
      nest(units(task.vertices), task.around);
    }
  }

  private int placeOf(IntArrayList vertices) {
    return vertices.intStream().map(v -> places[v]).reduce(species::lca).orElseThrow();
  }

  private IntArrayList units(IntArrayList vertices) {
    IntArrayList units = new IntArrayList();
    for (int at = 0; at < vertices.size(); at++) {
      int v = vertices.getInt(at);
      if (dag.children.degree(v) == 1 || (!dag.isLeaf(v) && GeneGroup.isSpeciation(tree, v))) {
        vertices.addElements(vertices.size(), dag.children.row(v));
      } else {
        units.add(v);
      }
    }
    return units;
  }

  private void nest(IntArrayList units, NestedGroup around) {
    int place = placeOf(units);
    int blocking =
        units.intStream().filter(v -> places[v] == place && !dag.isLeaf(v)).findFirst().orElse(-1);
    if (blocking >= 0) {
      units.rem(blocking);
      joinLargestCopy(blocking, units, around.addParalogs());
    } else if (species.children(place).length == 0) {
      NestedGroup group = units.size() == 1 ? around : around.addParalogs();
      units.forEach(v -> group.addGene(tree.vertices().get(v)));
    } else {
      NestedGroup group = around.addOrthologs(place);
      int[] lineages = species.children(place);
      Map<Integer, IntArrayList> byLineage = new TreeMap<>();
      for (int v : units) {
        // The species are numbered depth first, so a lineage is a range of numbers.
        int found = Arrays.binarySearch(lineages, places[v]);
        byLineage
            .computeIfAbsent(found >= 0 ? found : -found - 2, key -> new IntArrayList())
            .add(v);
      }
      byLineage.values().forEach(part -> tasks.add(new Task(part, group)));
    }
  }

  private void joinLargestCopy(int duplication, IntArrayList others, NestedGroup paralogs) {
    int[] copies = dag.children.row(duplication);
    int largest =
        Arrays.stream(copies)
            .reduce((one, other) -> sizes[other] > sizes[one] ? other : one)
            .orElseThrow();
    Map<String, Long> joining = colorsBelow(others);
    for (int copy : copies) {
      IntArrayList together = IntArrayList.of(copy);
      if (copy == largest) {
        together.addAll(others);
      } else if (!others.isEmpty()) {
        long all = others.intStream().mapToLong(v -> sizes[v]).sum();
        colorsBelow(together)
            .forEach(
                (color, genes) -> lostPairs += genes * (all - joining.getOrDefault(color, 0L)));
      }
      tasks.add(new Task(together, paralogs));
    }
  }

  private Map<String, Long> colorsBelow(IntArrayList vertices) {
    return vertices
        .intStream()
        .boxed()
        .flatMap(v -> GeneGroup.below(tree, v).genes().stream())
        .collect(Collectors.groupingBy(tree.coloring()::colorOf, Collectors.counting()));
  }
}
