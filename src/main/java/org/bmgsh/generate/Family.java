package org.bmgsh.generate;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongLists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.bmgsh.generate.internal.enumerate.CandidateSpace;
import org.bmgsh.generate.internal.enumerate.GraphSpace;
import org.bmgsh.generate.internal.enumerate.NetworkSpace;
import org.bmgsh.generate.internal.enumerate.Workload;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.arrays.Csr;
import org.bmgsh.graph.internal.names.InnerNames;
import org.bmgsh.graph.internal.names.Names;
import org.bmgsh.graph.internal.work.Parallel;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.recognize.GraphClass;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.recognize.Interval;
import org.bmgsh.recognize.Recognition;

/**
 * All digraphs, graphs or networks of some kind on one small coloring, listed in a fixed order and
 * made only as they are read. Immutable.
 *
 * <pre>{@code
 * Family.weakBmgs(Coloring.ofSizes(3, 2)).upToIsomorphism().count()
 * }</pre>
 *
 * <p>Each choice of the arcs that are free is one candidate, so b free arcs take 2^b steps.
 */
public final class Family<T extends Structure> {
  private static final int MOST_BITS = Long.SIZE - 2;
  private static final int CHUNK = 1 << 10;

  /** What is listed, before any filter. The space is made only once its size is known to be fit. */
  private record Source<T>(
      Coloring coloring,
      long bits,
      Function<Boolean, CandidateSpace> space,
      Function<int[][], T> build) {}

  private final Source<T> source;
  private final Predicate<T> filter;
  private final boolean upToIsomorphism;
  private final int shard;
  private final int shards;

  private Family(
      Source<T> source, Predicate<T> filter, boolean upToIsomorphism, int shard, int shards) {
    this.source = source;
    this.filter = filter;
    this.upToIsomorphism = upToIsomorphism;
    this.shard = shard;
    this.shards = shards;
  }

  private Family(Source<T> source) {
    this(source, member -> true, false, 1, 1);
  }

  /** The properly colored digraphs. */
  public static Family<ColoredDigraph> digraphs(Coloring coloring) {
    return withFreeArcs(coloring, Raw.pairsAcrossColors(coloring), false);
  }

  /**
   * The members of a class: graphs for RBMGs, and else digraphs. A candidate that stays undecided
   * ends the listing with a {@link BmgException}.
   */
  public static Family<?> of(Coloring coloring, GraphClass graphClass) {
    return of(coloring, (GraphRule) graphClass);
  }

  /** The same for any class. */
  public static Family<?> of(Coloring coloring, GraphRule rule) {
    GraphRule census = rule.forCensus();
    return candidates(coloring, rule).filter(member -> census.check(member, 1).holds());
  }

  /**
   * The properly colored digraphs, or graphs, among which a class lies. In a class of BMGs or RBMGs
   * the arcs or edges at sicors are not left to choice.
   */
  public static Family<?> candidates(Coloring coloring, GraphRule rule) {
    if (rule.isOfGraphs()) {
      return graphs(coloring, rule.liesIn(GraphClass.RBMG));
    }
    return rule.liesIn(GraphClass.BMG) ? withSicorArcs(coloring) : digraphs(coloring);
  }

  /** The BMGs of networks. */
  public static Family<ColoredDigraph> bmgs(Coloring coloring) {
    return withSicorArcs(coloring).filter(g -> Recognition.bmg(g).holds());
  }

  /** The weak BMGs of networks. */
  public static Family<ColoredDigraph> weakBmgs(Coloring coloring) {
    return withSicorArcs(coloring).filter(g -> Recognition.weak(g).holds());
  }

  /** The BMGs of trees. */
  public static Family<ColoredDigraph> treeBmgs(Coloring coloring) {
    return withSicorArcs(coloring).filter(g -> Recognition.leastResolvedTree(g).isPresent());
  }

  /** The quasi-BMGs. Unlike in the other classes, the arcs into sicors are free. */
  public static Family<ColoredDigraph> quasiBmgs(Coloring coloring) {
    return digraphs(coloring).filter(g -> Recognition.quasi(g).holds());
  }

  /** The BMGs of binary trees. */
  public static Family<ColoredDigraph> binaryTreeBmgs(Coloring coloring) {
    return withSicorArcs(coloring).filter(g -> Recognition.binaryTree(g).holds());
  }

  /** The RBMGs of networks. */
  public static Family<ColoredGraph> rbmgs(Coloring coloring) {
    return graphs(coloring, true).filter(h -> Recognition.rbmg(h).holds());
  }

  private static Family<ColoredGraph> graphs(Coloring coloring, boolean sicorsJoined) {
    return new Family<>(
        new Source<>(
            coloring,
            sicorsJoined ? Interval.ofRbmgs(coloring).log2() : Raw.pairsAcrossColors(coloring) / 2,
            distinct -> new GraphSpace(coloring, false, sicorsJoined, distinct),
            rows -> Raw.graph(coloring, rows)));
  }

  /**
   * The networks with these leaves and exactly so many inner vertices, in which only a hybrid may
   * have a single child. They are always listed up to isomorphism.
   */
  public static Family<Network> networks(Coloring leaves, int innerVertices) {
    if (leaves.size() < 2 || innerVertices < 1) {
      throw new BmgException("Listing networks takes at least 2 leaves and 1 inner vertex.");
    }
    List<String> all = new ArrayList<>(leaves.vertices());
    for (int i = 0; i < Math.min(innerVertices, MOST_BITS); i++) {
      all.add(InnerNames.fromTop(i, leaves::contains));
    }
    Names names = Names.of(all);
    return new Family<>(
        new Source<>(
            leaves,
            innerVertices * (2L * leaves.size() + innerVertices - 1) / 2,
            distinct -> new NetworkSpace(leaves, innerVertices),
            rows -> Raw.constructed(leaves, names, Csr.of(rows))));
  }

  /** Every class of BMGs needs all arcs into sicors, so these are not left to choice. */
  private static Family<ColoredDigraph> withSicorArcs(Coloring coloring) {
    return withFreeArcs(coloring, Interval.ofBmgs(coloring).log2(), true);
  }

  private static Family<ColoredDigraph> withFreeArcs(Coloring coloring, long bits, boolean forced) {
    return new Family<>(
        new Source<>(
            coloring,
            bits,
            distinct -> new GraphSpace(coloring, true, forced, distinct),
            rows -> Raw.digraph(coloring, rows)));
  }

  /** One member for each set that differ only by renaming genes within their colors. */
  public Family<T> upToIsomorphism() {
    return new Family<>(source, filter, true, shard, shards);
  }

  /** The members that pass a test. It may be called on several threads at once. */
  public Family<T> filter(Predicate<? super T> test) {
    return new Family<>(source, filter.and(test), upToIsomorphism, shard, shards);
  }

  /** Part {@code index} of the parts 1 to {@code count}, which hold each member once. */
  public Family<T> shard(int index, int count) {
    requireShard(index, count);
    return new Family<>(source, filter, upToIsomorphism, index, count);
  }

  static void requireShard(int index, int count) {
    if (index < 1 || index > count) {
      throw new BmgException(
          "There is no shard " + index + " of " + count + ". Shards count from 1.");
    }
  }

  /** The members, lazily and on the calling thread. */
  public Stream<T> stream() {
    CandidateSpace space = space();
    return LongStream.range(0, candidates())
        .peek(Work::checkpoint)
        .map(this::mask)
        .filter(space::admits)
        .mapToObj(mask -> build(space, mask))
        .filter(filter);
  }

  /**
   * The number of members, counted on all cores.
   *
   * @throws BmgException if this shard has more than 2^28 candidates
   */
  public long count() {
    Workload.of(source.bits).require(shards, "A census of " + source.coloring, "Use fewer genes");
    LongAdder count = new LongAdder();
    visit("census", space(), mask -> true, mask -> count.increment());
    return count.sum();
  }

  /** The first of the members with the fewest edges, if those are fewer than a bound. */
  Optional<T> sparsest(long bound) {
    CandidateSpace space = space();
    long room = bound - space.fixedEdges();
    AtomicLong best = new AtomicLong(Long.MAX_VALUE);
    visit(
        "search",
        space,
        mask -> Long.bitCount(mask) < room && precedes(mask, best.get()),
        mask -> best.accumulateAndGet(mask, (a, b) -> precedes(a, b) ? a : b));
    return best.get() == Long.MAX_VALUE ? Optional.empty() : Optional.of(build(space, best.get()));
  }

  /** The members, found on all cores, in the order that {@link #sparsest} prefers. */
  List<T> members() {
    CandidateSpace space = space();
    LongList masks = LongLists.synchronize(new LongArrayList());
    visit("search", space, mask -> true, masks::add);
    return masks
        .longStream()
        .boxed()
        .sorted(Comparator.comparingInt(Long::bitCount).thenComparing(mask -> mask))
        .map(mask -> build(space, mask))
        .toList();
  }

  /** Whether an object of the right kind on this coloring passes the filters. */
  @SuppressWarnings("unchecked") // The caller knows the kind.
  boolean admits(Structure value) {
    return filter.test((T) value);
  }

  private static boolean precedes(long mask, long other) {
    int more = Long.bitCount(mask) - Long.bitCount(other);
    return more < 0 || (more == 0 && mask < other);
  }

  /** The candidates of all shards together are 2 to this power. */
  long bits() {
    return source.bits;
  }

  private void visit(
      String label, CandidateSpace space, LongPredicate worthTrying, LongConsumer member) {
    long candidates = candidates();
    Parallel.forEach(
        label,
        (int) ((candidates + CHUNK - 1) / CHUNK),
        () ->
            chunk -> {
              long end = Math.min(candidates, (chunk + 1L) * CHUNK);
              for (long i = (long) chunk * CHUNK; i < end; i++) {
                long mask = mask(i);
                if (worthTrying.test(mask) && space.admits(mask)) {
                  Work.checkpoint();
                  if (filter.test(build(space, mask))) {
                    member.accept(mask);
                  }
                }
              }
            });
  }

  private T build(CandidateSpace space, long mask) {
    return source.build.apply(space.rows(mask));
  }

  /** Masks are dealt out in rounds of one per shard; the last round may be short. */
  private long candidates() {
    long all = 1L << source.bits;
    return all / shards + (mask(all / shards) < all ? 1 : 0);
  }

  /** Each round starts at another shard, or else a shard would have the same low bits always. */
  private long mask(long round) {
    return shards == 1
        ? round
        : round * shards + ((HashCommon.murmurHash3(round) >>> 2) + shard - 1) % shards;
  }

  private CandidateSpace space() {
    if (source.bits > MOST_BITS) {
      throw Workload.of(source.bits).refusal("A list on " + source.coloring, "Use fewer genes");
    } else if (source.coloring.size() > Long.SIZE) {
      throw new BmgException("At most 64 genes can be enumerated, not " + source.coloring + ".");
    }
    return source.space.apply(upToIsomorphism);
  }
}
