package org.bmgsh.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.bmgsh.generate.SearchSpace.Batch;
import org.bmgsh.generate.internal.enumerate.Growth;
import org.bmgsh.generate.internal.enumerate.NetworkLister;
import org.bmgsh.generate.internal.enumerate.Workload;
import org.bmgsh.generate.internal.shrink.Reductions;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.recognize.NetworkRule;
import org.jspecify.annotations.Nullable;

/**
 * Finds the digraphs, graphs or networks with some property, the smallest first: those of the
 * fewest vertices, then the fewest arcs, then the fewest colors. Immutable.
 *
 * <pre>{@code
 * Search.among(Family::weakBmgs).smallest(g -> !Recognition.tree(g).holds())
 * }</pre>
 *
 * <p>Colorings have at least two colors, in descending sizes, and isomorphic objects are tried
 * once. So the property must not depend on names. Sizes are tried in turn, each through all its
 * candidates, so the time grows exponentially. The property is called on several threads at once,
 * and the results do not depend on their number.
 */
public final class Search<T extends Structure> {
  /** Unless told otherwise, a search goes as far as it can with so many sets of arcs per size. */
  private static final long QUICK = 1 << 24;

  /** The same for the networks of a class, on any leaves and on given ones. */
  private static final long QUICK_NETWORKS = 1 << 18;

  private static final long QUICK_NETWORKS_ON_SIZES = 1 << 21;
  private static final int MOST_HITS = 100_000;
  private static final int MOST_VERTICES = 64;
  private static final int ANY = 0;

  private final SearchSpace<T> space;
  private final int colors;
  private final @Nullable Coloring genes;
  private final int maxVertices;
  private final int shard;
  private final int shards;

  private Search(
      SearchSpace<T> space,
      int colors,
      @Nullable Coloring genes,
      int maxVertices,
      int shard,
      int shards) {
    this.space = space;
    this.colors = colors;
    this.genes = genes;
    this.maxVertices = maxVertices;
    this.shard = shard;
    this.shards = shards;
  }

  private Search(SearchSpace<T> space) {
    this(space, ANY, null, ANY, 1, 1);
  }

  /** A search among the members of one family per coloring, such as {@code Family::digraphs}. */
  public static <T extends Structure> Search<T> among(
      Function<Coloring, Family<? extends T>> family) {
    return new Search<>(
        new SearchSpace.OfFamilies<>((coloring, inner) -> family.apply(coloring), false));
  }

  /** A search among the networks of {@link Family#networks}. Inner vertices count as vertices. */
  public static Search<Network> networks() {
    return new Search<>(new SearchSpace.OfFamilies<>(Family::networks, true));
  }

  /** A search among the networks of a class, as {@link NetworkFamily} lists them. */
  public static Search<Network> networks(NetworkRule within) {
    return networks(within, Integer.MAX_VALUE);
  }

  /** The same among those with at most so many reticulations. */
  public static Search<Network> networks(NetworkRule within, int maxReticulations) {
    return new Search<>(new SearchSpace.OfNetworks(within, maxReticulations));
  }

  /** The same search, only with exactly so many colors. */
  public Search<T> withColors(int count) {
    if (count < 2 || count > MOST_VERTICES) {
      throw new BmgException(
          "A search takes 2 to " + MOST_VERTICES + " colors, not " + count + ".");
    }
    return new Search<>(space, count, genes, maxVertices, shard, shards);
  }

  /** The same search, only on the coloring with so many genes of each color. */
  public Search<T> withSizes(int... sizes) {
    long count = Arrays.stream(sizes).asLongStream().map(Math::abs).sum();
    if (count < 2 || count > MOST_VERTICES) {
      throw new BmgException("A search takes 2 to " + MOST_VERTICES + " genes, not " + count + ".");
    }
    return new Search<>(space, colors, Coloring.ofSizes(sizes), maxVertices, shard, shards);
  }

  /** The same search, giving up after so many vertices. */
  public Search<T> withMaxVertices(int count) {
    if (count < 2 || count > MOST_VERTICES) {
      throw new BmgException(
          "A search takes 2 to " + MOST_VERTICES + " vertices, not " + count + ".");
    }
    return new Search<>(space, colors, genes, count, shard, shards);
  }

  /** Part {@code index} of the parts 1 to {@code count}. The least of their results is smallest. */
  public Search<T> shard(int index, int count) {
    Family.requireShard(index, count);
    return new Search<>(space, colors, genes, maxVertices, index, count);
  }

  /**
   * The size after which the search gives up: the one asked for, or what takes seconds. Among the
   * networks of a class it may stop sooner, before a size that promises too many of them, and
   * {@link Hits#vertices} tells where.
   */
  public int maxVertices() {
    boolean listed = space instanceof SearchSpace.OfNetworks;
    int last =
        (int) Math.min(listed ? NetworkLister.MOST_VERTICES : MOST_VERTICES, largestCandidate());
    if (maxVertices != ANY) {
      return Math.min(maxVertices, last);
    } else if (listed) {
      return last;
    }
    int vertices = fewestVertices();
    while (vertices < last && workload(vertices + 1).candidates() <= QUICK) {
      vertices++;
    }
    return vertices;
  }

  /**
   * A smallest candidate with a property.
   *
   * @throws BmgException if some size has more than 2^28 candidates in this shard
   */
  public Optional<T> smallest(Predicate<? super T> property) {
    return first(property).found().stream().findFirst();
  }

  /** The same, with what was covered. */
  public Hits<T> first(Predicate<? super T> property) {
    return run(property, false);
  }

  /**
   * All candidates with a property.
   *
   * @throws BmgException if they are more than 100,000
   */
  public Hits<T> all(Predicate<? super T> property) {
    AtomicLong hits = new AtomicLong();
    return run(
        candidate -> {
          boolean hit = property.test(candidate);
          if (hit && hits.incrementAndGet() > MOST_HITS) {
            throw new BmgException(
                "There are more than %s hits, the most that a search keeps. Ask for fewer vertices, or for the minimal ones."
                    .formatted(Words.number(MOST_HITS)));
          }
          return hit;
        },
        true);
  }

  /**
   * The candidates with a property from which no gene can be dropped: what is left has one color,
   * or is not of the class that is searched, or lacks the property.
   */
  public Hits<T> minimal(Predicate<? super T> property) {
    Predicate<T> stillHit =
        rest -> rest.colorCount() > 1 && space.admits(rest) && property.test(rest);
    return all(
        candidate ->
            property.test(candidate)
                && candidate.coloring().vertices().stream()
                    .noneMatch(
                        gene -> stillHit.test(Reductions.withoutGenes(candidate, List.of(gene)))));
  }

  private Hits<T> run(Predicate<? super T> property, boolean all) {
    int most = maxVertices();
    if (space instanceof SearchSpace.OfFamilies) {
      requireWorkloadUpTo(most);
    }
    LongAdder tried = new LongAdder();
    Predicate<T> counted =
        candidate -> {
          tried.increment();
          return property.test(candidate);
        };
    List<T> found = new ArrayList<>();
    Growth growth = new Growth();
    long quick = genes == null ? QUICK_NETWORKS : QUICK_NETWORKS_ON_SIZES;
    long room = maxVertices == ANY ? quick : Workload.MOST * shards;
    int vertices = 1;
    while (vertices < most && (all || found.isEmpty()) && growth.next() <= room) {
      List<Batch> level = level(++vertices);
      found.addAll(
          all
              ? allOf(level, counted, growth)
              : sparsestOf(level, counted, growth).stream().toList());
      growth.endSize();
    }
    return new Hits<>(List.copyOf(found), tried.sum(), vertices, vertices >= largestCandidate());
  }

  private void requireWorkloadUpTo(int most) {
    for (int vertices = 2; vertices <= most; vertices++) {
      String wayOut =
          vertices > fewestVertices()
              ? "Stop at " + (vertices - 1)
              : genes == null ? "Use fewer colors" : "Use fewer genes or `--random`";
      workload(vertices).require(shards, "A search on " + vertices + " vertices", wayOut);
    }
  }

  private List<T> allOf(List<Batch> level, Predicate<T> property, Growth growth) {
    return level.stream()
        .flatMap(batch -> space.all(batch, property, growth).stream())
        .sorted(Comparator.comparingLong(Structure::edgeCount))
        .toList();
  }

  private Optional<T> sparsestOf(List<Batch> level, Predicate<T> property, Growth growth) {
    Optional<T> best = Optional.empty();
    for (Batch batch : level) {
      Optional<T> found =
          space.sparsest(
              batch, property, best.map(Structure::edgeCount).orElse(Long.MAX_VALUE), growth);
      best = found.isPresent() ? found : best;
    }
    return best;
  }

  private int fewestVertices() {
    return genes != null ? genes.size() : Math.max(2, colors);
  }

  private long largestCandidate() {
    return genes == null ? Long.MAX_VALUE : (long) genes.size() + space.mostInner(genes);
  }

  private Workload workload(int vertices) {
    return level(vertices).stream()
        .map(batch -> space.workload(batch.genes(), batch.inner()))
        .reduce(Workload.NONE, Workload::plus);
  }

  /** The batches of so many vertices, by their number of colors. */
  private List<Batch> level(int vertices) {
    return colorings(vertices).stream()
        .filter(coloring -> space.hasSize(coloring, vertices - coloring.size()))
        .map(coloring -> new Batch(coloring, vertices - coloring.size(), shard, shards))
        .toList();
  }

  /** The coloring that was given, or else all with up to so many genes. */
  private List<Coloring> colorings(int mostGenes) {
    if (genes != null) {
      return List.of(genes);
    }
    List<Coloring> colorings = new ArrayList<>();
    for (int k = Math.max(2, colors); k <= (colors == ANY ? mostGenes : colors); k++) {
      for (int count = k; count <= mostGenes; count++) {
        forEachPartition(new int[k], 0, count, sizes -> colorings.add(Coloring.ofSizes(sizes)));
      }
    }
    return colorings;
  }

  /** Fills the sizes from a position on, descending, so that they add up to the rest. */
  private static void forEachPartition(int[] sizes, int at, int rest, Consumer<int[]> action) {
    Work.checkpoint();
    if (at == sizes.length && rest == 0) {
      action.accept(sizes);
    }
    int most = Math.min(rest - (sizes.length - at - 1), at == 0 ? rest : sizes[at - 1]);
    for (int size = most; at < sizes.length && size >= 1; size--) {
      sizes[at] = size;
      forEachPartition(sizes, at + 1, rest - size, action);
    }
  }
}
