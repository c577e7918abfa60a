package org.bmgsh.generate;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.bmgsh.generate.internal.random.ClassSampler;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Parallel;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.recognize.NetworkRule;
import org.jspecify.annotations.Nullable;

/**
 * Tries random digraphs, graphs or networks that are too large to list, and shrinks the first one
 * with some property. Immutable.
 *
 * <pre>{@code
 * RandomSearch.networks(NetworkClass.TREE_CHILD).find(n -> n.edgeCount() > 30, 1000, 1)
 * }</pre>
 *
 * <p>The candidates are varied, and not uniform. A network is binary, with up to as many hybrids as
 * leaves. A digraph holds the matches of such a network, or those with a few arcs flipped, or
 * random arcs.
 */
public final class RandomSearch<T extends Structure> {
  /**
   * The outcome.
   *
   * @param tried the candidates up to the first hit, or all. Draws outside the class do not count
   * @param hit the first hit as it was drawn
   * @param shrunk that hit, {@linkplain Shrinking shrunk} within the class and to two colors or
   *     more
   */
  public record Outcome<T extends Structure>(long tried, Optional<T> hit, Optional<T> shrunk) {}

  private static final int FEWEST_GENES = 6;
  private static final int MOST_GENES = 12;
  private static final int MOST_COLORS = 4;
  private static final int DRAWS_PER_CANDIDATE = 20;
  private static final int MOST_FLIPS = 3;

  private static final int ANY = 0;

  /** The most genes or vertices that can be asked for. */
  private static final int LARGEST = 1000;

  /** Draws one candidate, if it comes out as a member. */
  private interface Draw<T> {
    Optional<T> on(Coloring genes, int mostVertices, Random random);
  }

  /**
   * The kind of candidate.
   *
   * @param verticesPerGene about how many a small one has
   */
  private record Source<T>(Draw<T> draw, Predicate<T> member, int verticesPerGene) {}

  private final Source<T> source;
  private final int colors;
  private final @Nullable Coloring genes;
  private final int maxVertices;

  private RandomSearch(Source<T> source, int colors, @Nullable Coloring genes, int maxVertices) {
    this.source = source;
    this.colors = colors;
    this.genes = genes;
    this.maxVertices = maxVertices;
  }

  /** A search among the networks of a class, on 6 to 12 genes of 2 to 4 colors. */
  public static RandomSearch<Network> networks(NetworkRule within) {
    return networks(within, Integer.MAX_VALUE);
  }

  /** The same among those with at most so many reticulations. */
  public static RandomSearch<Network> networks(NetworkRule within, int maxReticulations) {
    NetworkFamily.requireReticulations(maxReticulations);
    Draw<Network> draw =
        (leaves, vertices, random) ->
            network(
                leaves,
                within,
                Math.min(maxReticulations, (vertices - 2 * leaves.size() + 1) / 2),
                random);
    return new RandomSearch<>(new Source<>(draw, within::contains, 2), ANY, null, ANY);
  }

  /** A search among the members of a class, on 6 to 12 genes of 2 to 4 colors. */
  public static RandomSearch<Structure> among(GraphRule rule) {
    Draw<Structure> draw = (coloring, vertices, random) -> member(coloring, rule, random);
    return new RandomSearch<>(
        new Source<>(draw, value -> isMember(value, rule), 1), ANY, null, ANY);
  }

  /** The same among all properly colored digraphs. */
  public static RandomSearch<Structure> digraphs() {
    return among(GraphRule.of("digraphs", g -> true));
  }

  /**
   * The same search, only with exactly so many colors. By default it has twice as many genes or
   * more.
   */
  public RandomSearch<T> withColors(int count) {
    return new RandomSearch<>(source, within(count, "colors"), genes, maxVertices);
  }

  /** The same search, drawing only on the coloring with so many genes of each color. */
  public RandomSearch<T> withSizes(int... sizes) {
    within(sizes.length, "colors");
    within(Arrays.stream(sizes).asLongStream().map(Math::abs).sum(), "genes");
    return new RandomSearch<>(source, colors, Coloring.ofSizes(sizes), maxVertices);
  }

  /** The same search, on half to all of the genes that fit into so many vertices. */
  public RandomSearch<T> withMaxVertices(int count) {
    return new RandomSearch<>(source, colors, genes, within(count, "vertices"));
  }

  private static int within(long count, String what) {
    if (count < 2 || count > LARGEST) {
      throw new BmgException(
          "A random search takes 2 to %s %s, not %s."
              .formatted(Words.number(LARGEST), what, Words.number(count)));
    }
    return (int) count;
  }

  /** The fewest genes of a candidate as it is drawn. */
  public int fewestGenes() {
    if (genes != null) {
      return genes.size();
    }
    return maxVertices == ANY
        ? Math.max(FEWEST_GENES, 2 * colors)
        : Math.max(Math.max(2, colors), roomForGenes() / 2);
  }

  /** The most. */
  public int mostGenes() {
    if (genes != null) {
      return genes.size();
    }
    return maxVertices == ANY ? fewestGenes() + MOST_GENES - FEWEST_GENES : roomForGenes();
  }

  private int roomForGenes() {
    return (maxVertices + source.verticesPerGene - 1) / source.verticesPerGene;
  }

  /**
   * Tries so many candidates on all cores. The seed fixes the outcome, whatever their number.
   *
   * @param property called on several threads at once
   */
  public Outcome<T> find(Predicate<? super T> property, int candidates, long seed) {
    if (candidates < 1) {
      throw new BmgException("A random search tries 1 candidate or more, not " + candidates + ".");
    } else if (maxVertices != ANY && fewestGenes() > roomForGenes()) {
      throw new BmgException(
          "No candidate on %d genes has only %d vertices.".formatted(fewestGenes(), maxVertices));
    }
    AtomicInteger first = new AtomicInteger(candidates);
    Set<Integer> skipped = ConcurrentHashMap.newKeySet();
    Parallel.forEach(
        "random search",
        candidates,
        () ->
            index -> {
              Optional<T> candidate =
                  index < first.get() ? candidate(seed, index) : Optional.empty();
              if (candidate.isPresent() && property.test(candidate.get())) {
                first.accumulateAndGet(index, Math::min);
              } else if (candidate.isEmpty() && index < first.get()) {
                skipped.add(index);
              }
            });
    Optional<T> hit = first.get() < candidates ? candidate(seed, first.get()) : Optional.empty();
    long tried =
        Math.min(candidates, first.get() + 1L)
            - skipped.stream().filter(index -> index < first.get()).count();
    Predicate<T> kept =
        value ->
            hit.orElseThrow().equals(value)
                || (value.colorCount() >= Math.max(2, colors)
                    && source.member.test(value)
                    && property.test(value));
    return new Outcome<>(tried, hit, hit.map(start -> Shrinking.of(start, kept).result()));
  }

  private Optional<T> candidate(long seed, int index) {
    Random random = Generators.random(HashCommon.murmurHash3(seed) + index);
    Optional<T> drawn = Optional.empty();
    for (int i = 0; i < DRAWS_PER_CANDIDATE && drawn.isEmpty(); i++) {
      drawn =
          source.draw.on(
              coloring(random), maxVertices == ANY ? Integer.MAX_VALUE : maxVertices, random);
    }
    return drawn;
  }

  private Coloring coloring(Random random) {
    if (genes != null) {
      return genes;
    }
    int count = between(fewestGenes(), mostGenes(), random);
    return Generators.coloring(
        count, colors == ANY ? between(2, Math.min(count, MOST_COLORS), random) : colors, random);
  }

  private static boolean isMember(Structure value, GraphRule rule) {
    return rule.check(value, 1).answer().orElse(false);
  }

  private static int between(int least, int most, Random random) {
    return least + random.nextInt(most - least + 1);
  }

  private static Optional<Network> network(
      Coloring genes, NetworkRule within, int mostHybrids, Random random) {
    int most =
        Math.min(Math.min(genes.size(), mostHybrids), Generators.mostHybrids(genes.size(), within));
    return new ClassSampler(genes, between(0, most, random), within, random).once();
  }

  private static Optional<Structure> member(Coloring genes, GraphRule rule, Random random) {
    int kind = random.nextInt(4);
    Optional<ColoredDigraph> drawn;
    if (kind == 0) {
      drawn =
          Optional.of(
              random.nextBoolean() ? Generators.bmg(genes, random) : anyDigraph(genes, random));
    } else {
      MatchRule matching =
          rule.networks().isPresent()
              ? rule.matching()
              : random.nextBoolean() ? Matching.STRICT : Matching.WEAK;
      drawn =
          network(genes, rule.networks().orElse(NetworkRule.any()), Integer.MAX_VALUE, random)
              .map(matching::bmg);
    }
    // A class of explained digraphs holds such matches, and to test them could take a search.
    boolean known = kind > 1 && rule.networks().isPresent();
    return drawn
        .filter(g -> known || !rule.takesSearch() || rule.networks().isEmpty())
        .map(g -> kind == 1 ? flipped(g, random) : g)
        .<Structure>map(g -> rule.isOfGraphs() ? g.reciprocalPart() : g)
        .filter(value -> known || isMember(value, rule));
  }

  private static ColoredDigraph anyDigraph(Coloring genes, Random random) {
    double density = random.nextDouble();
    int[] color = Raw.colorIds(genes);
    int[][] rows = new int[color.length][];
    Arrays.setAll(
        rows,
        x ->
            IntStream.range(0, color.length)
                .filter(y -> color[x] != color[y] && random.nextDouble() < density)
                .toArray());
    return Raw.digraph(genes, rows);
  }

  private static ColoredDigraph flipped(ColoredDigraph start, Random random) {
    List<String> genes = start.vertices();
    ColoredDigraph g = start;
    for (int flips = between(1, MOST_FLIPS, random); flips > 0; ) {
      String x = genes.get(random.nextInt(genes.size()));
      String y = genes.get(random.nextInt(genes.size()));
      if (!g.colorOf(x).equals(g.colorOf(y))) {
        g = g.hasArc(x, y) ? g.withoutArc(x, y) : g.withArc(x, y);
        flips--;
      }
    }
    return g;
  }
}
