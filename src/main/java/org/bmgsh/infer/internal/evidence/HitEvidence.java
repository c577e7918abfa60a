package org.bmgsh.infer.internal.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Parallel;
import org.bmgsh.infer.internal.families.FamilyCuts;
import org.bmgsh.infer.internal.families.FamilyDistances;
import org.bmgsh.infer.internal.families.GeneCluster;
import org.bmgsh.infer.internal.families.GeneClustering;
import org.bmgsh.infer.internal.families.Scores;
import org.bmgsh.infer.internal.families.SearchCheck;
import org.bmgsh.infer.internal.families.Similarities;
import org.bmgsh.infer.internal.families.SpeciesDistances;
import org.bmgsh.infer.internal.species.EstimatedSpeciesTree;
import org.bmgsh.infer.internal.species.GivenSpeciesTree;
import org.bmgsh.infer.internal.species.Guide;
import org.bmgsh.infer.internal.trees.BinaryTree;
import org.bmgsh.infer.internal.trees.NeighborJoining;
import org.bmgsh.infer.internal.trees.Reconciliation;
import org.bmgsh.infer.internal.trees.TreeNetwork;
import org.jspecify.annotations.Nullable;

/** From scores to families, a species tree and gene trees, as docs/theory/inference.md lists it. */
public record HitEvidence(Scores hits) implements FamilyEvidence {
  /** A family takes time and memory in the square of its size. It may have 2 genes per species. */
  private static final int MOST_GENES = 1_000;

  @Override
  public Coloring genes() {
    return hits.genes();
  }

  @Override
  public List<?> question() {
    return List.of(
        genes().vertices(),
        Arrays.toString(Raw.colorIds(genes())),
        genes().colors(),
        hits.checksum());
  }

  @Override
  public FoundFamilies estimate(@Nullable GivenSpeciesTree given, IntPredicate wanted) {
    Similarities similar = new Similarities(hits);
    List<String> warnings = new ArrayList<>(SearchCheck.warnings(hits, similar));
    List<GeneCluster> clusters = clusters(similar, warnings);
    Guide guide = guide(similar, clusters, given, warnings);
    Reconciliation events = new Reconciliation(guide.tree());
    List<GeneCluster> families = FamilyCuts.families(similar, clusters, events);
    int[] own = IntStream.range(0, families.size()).filter(i -> wanted.test(i + 1)).toArray();
    // The families of several genes come first.
    Network[] trees =
        new Network[(int) Arrays.stream(own).filter(i -> families.get(i).genes.length > 1).count()];
    Parallel.forEach(
        "Building gene trees",
        trees.length,
        () -> i -> trees[i] = tree(families.get(own[i]), similar, events));
    SortedMap<Integer, Network> numbered = new TreeMap<>();
    BitSet genes = new BitSet();
    BitSet fragments = new BitSet();
    for (int i = 0; i < own.length; i++) {
      GeneCluster family = families.get(own[i]);
      Arrays.stream(family.genes).forEach(genes::set);
      if (i < trees.length) {
        numbered.put(own[i] + 1, trees[i]);
        Arrays.stream(family.genes).filter(similar::isFragment).forEach(fragments::set);
      }
    }
    return new FoundFamilies(
        numbered, genes, fragments, guide.network(genes().colors()), guide.root(), warnings);
  }

  private static List<GeneCluster> clusters(Similarities similar, List<String> warnings) {
    int most = Math.max(MOST_GENES, 2 * similar.speciesCount);
    GeneClustering clustering = new GeneClustering(similar, most);
    if (clustering.cutForSize() > 0) {
      warnings.add(
          "%s are parts of larger ones, which were cut to at most %s genes. Orthologs between the"
                  .formatted(
                      Words.count(clustering.cutForSize(), "family", "families"),
                      Words.number(most))
              + " parts are missed.");
    }
    return clustering.clusters();
  }

  private static Guide guide(
      Similarities similar,
      List<GeneCluster> clusters,
      @Nullable GivenSpeciesTree given,
      List<String> warnings) {
    List<int[]> genes = clusters.stream().map(cluster -> cluster.genes).toList();
    float[][] distances = SpeciesDistances.of(similar, genes);
    if (given != null) {
      return given.resolve(distances, warnings::add);
    }
    return EstimatedSpeciesTree.of(
        distances,
        genes.stream().map(similar::speciesOf).toList(),
        i -> NeighborJoining.tree(FamilyDistances.of(similar, genes.get(i))),
        i -> false);
  }

  private Network tree(GeneCluster family, Similarities similar, Reconciliation events) {
    BinaryTree tree = family.tree(similar, events);
    return new TreeNetwork(tree, FoundFamilies.some(genes(), family.genes))
        .labelled(family.lengths());
  }
}
