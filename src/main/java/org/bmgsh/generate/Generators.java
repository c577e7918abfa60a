package org.bmgsh.generate;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.List;
import java.util.Random;
import org.bmgsh.generate.internal.enumerate.NetworkLister;
import org.bmgsh.generate.internal.evolution.DatedSpecies;
import org.bmgsh.generate.internal.evolution.GeneHistory;
import org.bmgsh.generate.internal.evolution.TrueOrthologs;
import org.bmgsh.generate.internal.random.AncestralGraph;
import org.bmgsh.generate.internal.random.ClassSampler;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.arrays.ArcBuffer;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.MemoryLimits;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.recognize.NetworkClass;
import org.bmgsh.recognize.NetworkRule;

/**
 * Random trees, networks, BMGs and gene families. The same arguments give the same object on every
 * JDK, because only methods of {@link Random} whose algorithms are specified are used.
 *
 * <p>Except in a family, every color gets one gene, and each further gene picks its color
 * uniformly. Genes are named as by {@link Coloring#ofSizes}.
 */
public final class Generators {
  private static final int BYTES_PER_VERTEX = 250;

  private Generators() {}

  /** A binary tree with the shape distribution of the Yule model, in linear time. */
  public static Network tree(int leaves, int colors, long seed) {
    return network(leaves, colors, 0, seed);
  }

  /**
   * A binary network with exactly so many vertices of two parents, in linear time. It has 2n − 2 +
   * 3h arcs. Going back in time from the leaves, two random lineages merge, or a random one splits
   * at a hybrid.
   */
  public static Network network(int leaves, int colors, int hybrids, long seed) {
    requireHybrids(leaves, hybrids);
    Random random = random(seed);
    return new AncestralGraph(coloring(leaves, colors, random), random).grow(hybrids);
  }

  /**
   * A binary network of a class with exactly so many hybrids. It is uniform if the class lies in
   * the tree-child networks and the hybrids are few, and the result says whether it is.
   *
   * @throws BmgException if the class has no such network, or none was found; it says which
   */
  public static Sample network(int leaves, int colors, int hybrids, NetworkRule within, long seed) {
    requireHybrids(leaves, hybrids);
    Random random = random(seed);
    Coloring genes = coloring(leaves, colors, random);
    String sought =
        "binary network in %s with %s"
            .formatted(within.id(), Words.count(leaves, "leaf", "leaves"));
    int most = mostHybrids(leaves, within);
    if (hybrids > most) {
      throw new BmgException(
          "No %s has more than %s.".formatted(sought, Words.count(most, "hybrid")));
    }
    if (leaves == 1) {
      throw new BmgException("A binary network needs at least 2 leaves.");
    }
    ClassSampler sampler = new ClassSampler(genes, hybrids, within, random);
    return sampler
        .uniform()
        .map(network -> new Sample(network, true))
        .or(() -> sampler.uneven().map(network -> new Sample(network, false)))
        .orElseThrow(
            () ->
                new BmgException(
                    "No %s and %s was found. There may be none, or too few to meet by chance."
                        .formatted(sought, Words.count(hybrids, "hybrid"))));
  }

  /**
   * No binary network of a class on so many leaves has more hybrids. It may be the greatest int.
   */
  public static int mostHybrids(int leaves, NetworkRule within) {
    return NetworkLister.mostReticulations(
        NetworkRule.allOf(List.of(within, NetworkClass.BINARY)), leaves);
  }

  private static void requireHybrids(int leaves, int hybrids) {
    if (hybrids < 0) {
      throw new BmgException("The number of hybrids must be 0 or more, not " + hybrids + ".");
    } else if (hybrids > 0 && leaves == 1) {
      throw new BmgException("A network with hybrids needs at least 2 leaves.");
    }
    requireRoom(2L * leaves + 2L * hybrids);
  }

  /** A BMG on a random coloring, uniform among the BMGs of that coloring. */
  public static ColoredDigraph bmg(int genes, int colors, long seed) {
    requireRoom(genes);
    Random random = random(seed);
    return bmg(coloring(genes, colors, random), random);
  }

  /** A BMG that is uniform among those of a coloring. It has about half of all possible arcs. */
  public static ColoredDigraph bmg(Coloring coloring, long seed) {
    return bmg(coloring, random(seed));
  }

  /**
   * A gene family that evolved along a random species tree of the Yule model, and survived in at
   * least two species. A rate is the expected number of such events per gene, in the time from the
   * first speciation to the present. In a hybridization a gene gains a second parent, drawn from
   * the living genes of the other species.
   *
   * @throws BmgException if the family grows past 10,000 genes or 100,000 events
   */
  public static EvolvedFamily family(
      int species, double duplication, double loss, double hybridization, long seed) {
    Random random = random(seed);
    GeneHistory.Rates rates = new GeneHistory.Rates(duplication, loss, hybridization);
    return family(DatedSpecies.yule(species, random), rates, random);
  }

  /**
   * The same along a given species tree, with its branch lengths if it has any. The species are the
   * leaves' colors if each has its own, and else their names. The genes of mouse are mouse_1,
   * mouse_2, ….
   */
  public static EvolvedFamily family(
      Network speciesTree, double duplication, double loss, double hybridization, long seed) {
    GeneHistory.Rates rates = new GeneHistory.Rates(duplication, loss, hybridization);
    return family(DatedSpecies.of(speciesTree), rates, random(seed));
  }

  private static EvolvedFamily family(
      DatedSpecies species, GeneHistory.Rates rates, Random random) {
    Network network = GeneHistory.evolve(species, rates, random);
    return new EvolvedFamily(network, TrueOrthologs.of(network));
  }

  static ColoredDigraph bmg(Coloring coloring, Random random) {
    int n = coloring.size();
    int[] color = Raw.colorIds(coloring);
    int[][] classes = Raw.classes(coloring);
    long arcs = 0;
    for (int[] members : classes) {
      arcs += (long) members.length * (n - members.length) / (members.length == 1 ? 1 : 2);
    }
    MemoryLimits.require(
        arcs,
        4 * arcs,
        "A uniform BMG on " + coloring + " has about " + Words.count(arcs, "arc"),
        "Use fewer genes, or the BMG of a random network.");
    int[][] rows = new int[n][];
    int[] row = new int[n];
    for (int x = 0; x < n; x++) {
      Work.progress("random BMG", x, n);
      int degree = 0;
      for (int s = 0; s < classes.length; s++) {
        for (int i = 0; s != color[x] && i < classes[s].length; i++) {
          if (classes[s].length == 1 || random.nextBoolean()) {
            row[degree++] = classes[s][i];
          }
        }
      }
      rows[x] = ArcBuffer.sortedSet(row, degree);
    }
    return Raw.digraph(coloring, rows);
  }

  static Coloring coloring(int genes, int colors, Random random) {
    if (genes < 1 || colors < 1) {
      throw new BmgException(
          "At least 1 leaf and 1 color are needed, not " + genes + " and " + colors + ".");
    } else if (colors > genes) {
      throw new BmgException(
          Words.count(colors, "color")
              + " need at least as many leaves, not "
              + Words.number(genes)
              + ". Ask for more leaves or fewer colors.");
    }
    int[] sizes = new int[colors];
    for (int gene = 0; gene < genes; gene++) {
      Work.checkpoint(gene);
      sizes[gene < colors ? gene : random.nextInt(colors)]++;
    }
    return Coloring.ofSizes(sizes);
  }

  private static void requireRoom(long vertices) {
    MemoryLimits.require(
        vertices,
        BYTES_PER_VERTEX * vertices,
        "The result would have " + Words.count(vertices, "vertex", "vertices"),
        "Ask for a smaller one.");
  }

  /** Mixes the seed, since the first draws of {@link Random} from nearby seeds are alike. */
  static Random random(long seed) {
    return new Random(HashCommon.murmurHash3(seed));
  }
}
