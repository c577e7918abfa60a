package org.bmgsh.infer.internal.evidence;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Event;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.work.Parallel;
import org.bmgsh.infer.internal.species.EstimatedSpeciesTree;
import org.bmgsh.infer.internal.species.GivenSpeciesTree;
import org.bmgsh.infer.internal.species.Guide;
import org.bmgsh.infer.internal.species.TreeDistances;
import org.bmgsh.infer.internal.trees.TreeNetwork;
import org.bmgsh.orthology.SpeciesTree;
import org.bmgsh.orthology.TreeEdits;
import org.jspecify.annotations.Nullable;

/** The user's gene trees, a family each. They keep their shapes, and any roots and events. */
public final class TreeEvidence implements FamilyEvidence {
  private final List<Network> trees;
  private final Set<Integer> unrooted;
  private final Coloring genes;

  /** The positions of the trees, the largest first, and else by their first genes. */
  private final List<Integer> order;

  /**
   * Checks the trees.
   *
   * @param title for the position of a tree what messages call it
   * @throws BmgException if one has a hybrid, or a gene is in two
   */
  public TreeEvidence(List<Network> trees, Set<Integer> unrooted, IntFunction<String> title) {
    this.trees = List.copyOf(trees);
    this.unrooted = Set.copyOf(unrooted);
    Map<String, Integer> homes = new TreeMap<>();
    List<String> firsts = new ArrayList<>();
    for (int i = 0; i < trees.size(); i++) {
      Network tree = trees.get(i);
      if (Raw.finishedDag(tree).size() <= tree.edgeCount()) {
        throw new BmgException(title.apply(i) + " has a hybrid, and orthologs need trees.");
      }
      for (String gene : tree.leaves()) {
        Integer other = homes.put(gene, i);
        if (other != null) {
          throw new BmgException(
              "%s is in both %s and %s. Each tree is a family, so a gene can be in only one."
                  .formatted(gene, title.apply(other), title.apply(i)));
        }
      }
      firsts.add(Collections.min(tree.leaves()));
    }
    List<String> colors = new ArrayList<>();
    homes.forEach((gene, home) -> colors.add(trees.get(home).coloring().colorOf(gene)));
    genes = Raw.coloring(homes.keySet(), colors::get);
    if (genes.colors().size() < 2) {
      throw new BmgException(
          "The trees have genes of one species only, so there are no orthologs.");
    }
    order =
        IntStream.range(0, trees.size())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(i -> -trees.get(i).coloring().size())
                    .thenComparing(firsts::get))
            .toList();
  }

  /** The position of the tree that makes the family of a number. */
  public int positionOf(int family) {
    return order.get(family - 1);
  }

  @Override
  public Coloring genes() {
    return genes;
  }

  @Override
  public List<?> question() {
    return List.of(trees, unrooted.stream().sorted().toList());
  }

  @Override
  public FoundFamilies estimate(@Nullable GivenSpeciesTree given, IntPredicate wanted) {
    List<String> warnings = new ArrayList<>();
    List<Network> sorted = order.stream().map(trees::get).toList();
    List<int[]> species = sorted.stream().map(this::speciesOf).toList();
    float[][] distances = TreeDistances.of(sorted, species, genes.colors().size());
    Guide guide =
        given != null
            ? given.resolve(distances, warnings::add)
            : EstimatedSpeciesTree.of(
                distances,
                species,
                i -> TreeNetwork.binary(sorted.get(i)),
                i -> !unrooted.contains(order.get(i)));
    Network speciesTree = guide.network(genes.colors());
    SpeciesTree prepared =
        given != null ? SpeciesTree.of(speciesTree) : SpeciesTree.estimated(speciesTree);
    int[] own = IntStream.rangeClosed(1, trees.size()).filter(wanted).toArray();
    Network[] made = new Network[own.length];
    Parallel.forEach(
        "Rooting gene trees",
        own.length,
        () -> i -> made[i] = finished(positionOf(own[i]), prepared));
    SortedMap<Integer, Network> numbered = new TreeMap<>();
    BitSet members = new BitSet();
    for (int i = 0; i < own.length; i++) {
      made[i].leaves().forEach(gene -> members.set(Raw.gene(genes, gene)));
      if (made[i].coloring().size() > 1) {
        numbered.put(own[i], made[i]);
      }
    }
    return new FoundFamilies(numbered, members, new BitSet(), speciesTree, guide.root(), warnings);
  }

  private int[] speciesOf(Network tree) {
    return tree.leaves().stream().mapToInt(x -> Raw.colorIds(genes)[Raw.gene(genes, x)]).toArray();
  }

  private Network finished(int position, SpeciesTree species) {
    Network tree = trees.get(position);
    tree = unrooted.contains(position) ? species.root(tree) : tree;
    Map<String, Event> events = new HashMap<>(TreeEdits.withOverlapEvents(tree).events());
    events.putAll(tree.events());
    return tree.withEvents(events);
  }
}
