package org.bmgsh.infer;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.replay.Heuristics;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Parallel;
import org.bmgsh.infer.internal.evidence.FamilyEvidence;
import org.bmgsh.infer.internal.evidence.FoundFamilies;
import org.bmgsh.infer.internal.evidence.HitEvidence;
import org.bmgsh.infer.internal.evidence.TreeEvidence;
import org.bmgsh.infer.internal.families.FamilyRows;
import org.bmgsh.infer.internal.families.Scores;
import org.bmgsh.infer.internal.species.GivenSpeciesTree;
import org.bmgsh.io.HitTable;
import org.bmgsh.match.BestMatches;
import org.bmgsh.orthology.Orthology;
import org.jspecify.annotations.Nullable;

/**
 * Estimates gene families, their trees and their orthologs from the scores of a search, or from
 * gene trees. The result depends neither on the order of the hits nor on the number of threads.
 * Immutable.
 *
 * <pre>{@code
 * ReadOptions options = ReadOptions.defaults().withColorTable(Path.of("species.tsv"));
 * HitTable hits = Formats.readHits(List.of(Path.of("all.m8")), options);
 * ColoredGraph orthologs = Inference.of(hits).run().orthologs();
 * }</pre>
 */
public final class Inference {
  private static final int MOST_SPECIES = 2_500;

  private final FamilyEvidence evidence;
  private final List<String> warnings;
  private final @Nullable GivenSpeciesTree given;
  private final int shard;
  private final int shards;

  private Inference(
      FamilyEvidence evidence,
      List<String> warnings,
      @Nullable GivenSpeciesTree given,
      int shard,
      int shards) {
    this.evidence = evidence;
    this.warnings = warnings;
    this.given = given;
    this.shard = shard;
    this.shards = shards;
  }

  /** The inference of all families, with a species tree that is estimated from them. */
  public static Inference of(HitTable hits) {
    Scores scores = new Scores(hits.genes(), hits::subjects, hits::scores, hits.leftOut() > 0);
    return new Inference(new HitEvidence(scores), hits.warnings(), null, 1, 1);
  }

  /**
   * The inference from gene trees, each of which is a family. A tree with three or more children at
   * its top, and no event there, is taken for unrooted.
   *
   * @throws BmgException if one has a hybrid, or a gene is in two
   */
  public static Inference ofTrees(List<Network> trees) {
    Set<Integer> unrooted = new HashSet<>();
    for (int i = 0; i < trees.size(); i++) {
      Network tree = trees.get(i);
      if (tree.children(tree.root()).size() > 2 && !tree.events().containsKey(tree.root())) {
        unrooted.add(i);
      }
    }
    return ofTrees(trees, unrooted, i -> "tree " + (i + 1));
  }

  /**
   * The same with a word on each tree.
   *
   * @param unrooted the positions of those that are to be rooted, where they need the fewest
   *     duplications
   * @param title for the position of a tree what messages call it
   */
  public static Inference ofTrees(
      List<Network> trees, Set<Integer> unrooted, IntFunction<String> title) {
    return new Inference(new TreeEvidence(trees, unrooted, title), List.of(), null, 1, 1);
  }

  /**
   * Uses a rooted species tree whose leaves are named as the colors. It may have more leaves.
   *
   * @throws BmgException if it has a hybrid, or lacks a species
   */
  public Inference withSpeciesTree(Network tree) {
    return new Inference(
        evidence, warnings, new GivenSpeciesTree(tree, evidence.genes().colors()), shard, shards);
  }

  /** Keeps to the families index, index + count, …. The parts 1 to count have each gene once. */
  public Inference withShard(int index, int count) {
    if (index < 1 || index > count) {
      throw new BmgException("There is no shard " + index + " of " + count + ".");
    }
    return new Inference(evidence, warnings, given, index, count);
  }

  /**
   * Does the work, on all cores.
   *
   * @throws BmgException if no hit joins two species
   */
  public GeneFamilies run() {
    return runInDetail().families();
  }

  /** The same, with the fragments and how close the root of the species tree was. */
  public Inferred runInDetail() {
    Coloring all = evidence.genes();
    List<String> species = all.colors();
    if (species.size() > MOST_SPECIES) {
      throw new BmgException(
          "The genes have %s colors, and trees are inferred for at most %s species. Are these species: %s?"
              .formatted(
                  Words.number(species.size()),
                  Words.number(MOST_SPECIES),
                  Words.some(species, 3)));
    }
    FoundFamilies found =
        Heuristics.run(
            "infer",
            List.of(evidence.question(), given == null ? "" : given.given, shard, shards),
            () -> evidence.estimate(given, family -> (family - 1) % shards == shard - 1),
            FoundFamilies::pack,
            logged -> FoundFamilies.verified(logged, all));
    Coloring genes = FoundFamilies.some(all, found.genes().stream().toArray());
    List<Network> trees = List.copyOf(found.trees().values());
    GeneFamilies families =
        new GeneFamilies(
            found.trees(),
            bestMatches(genes, trees),
            Orthology.ofEvents(genes, trees),
            found.speciesTree(),
            Stream.concat(warnings.stream(), found.warnings().stream()).toList());
    Map<Integer, Integer> positions = new HashMap<>();
    if (evidence instanceof TreeEvidence own) {
      found.trees().keySet().forEach(family -> positions.put(family, own.positionOf(family)));
    }
    List<String> side = found.root().nextSide().stream().mapToObj(species::get).sorted().toList();
    return new Inferred(
        families,
        found.fragments().stream().mapToObj(all.vertices()::get).toList(),
        side.isEmpty()
            ? Optional.empty()
            : Optional.of(
                new Inferred.NextRoot(side, found.root().nextCost(), found.root().cost())),
        positions);
  }

  private static ColoredDigraph bestMatches(Coloring genes, List<Network> trees) {
    int[][] rows = new int[genes.size()][];
    Arrays.fill(rows, new int[0]);
    Parallel.forEach(
        "Finding best matches",
        trees.size(),
        () -> i -> FamilyRows.put(BestMatches.bmg(trees.get(i)), genes, rows));
    return Raw.digraph(genes, rows);
  }
}
