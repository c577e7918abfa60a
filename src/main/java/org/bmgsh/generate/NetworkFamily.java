package org.bmgsh.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bmgsh.generate.internal.enumerate.Growth;
import org.bmgsh.generate.internal.enumerate.NetworkLister;
import org.bmgsh.generate.internal.enumerate.Representatives;
import org.bmgsh.generate.internal.enumerate.Workload;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Isomorphism;
import org.bmgsh.graph.Isomorphism.Rename;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.arrays.Csr;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Parallel;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.recognize.NetworkRule;
import org.bmgsh.recognize.internal.sat.DecisionBudget;

/**
 * The networks of a class on a few labelled leaves, in which only a hybrid may have a single child.
 * Each is listed once, whatever its inner names. Immutable.
 *
 * <pre>{@code
 * NetworkFamily.of(Coloring.ofSizes(2, 2), NetworkClass.NORMAL).countByReticulations()
 * }</pre>
 *
 * <p>What is known of the class guides the listing: that its members are binary, tree-child, free
 * of shortcuts, or of a bounded level. Every network listed then takes the test of the class, so
 * any class works, if more slowly.
 */
public final class NetworkFamily {
  /** One leaf more has over 2^28 binary trees. */
  private static final int MOST_LEAVES = 10;

  /** The parts of one listing that the cores share. */
  private static final int PARTS = 64;

  private final Coloring leaves;
  private final NetworkRule within;
  private final int mostReticulations;
  private final boolean upToIsomorphism;
  private final int shard;
  private final int shards;

  private NetworkFamily(
      Coloring leaves,
      NetworkRule within,
      int mostReticulations,
      boolean upToIsomorphism,
      int shard,
      int shards) {
    this.leaves = leaves;
    this.within = within;
    this.mostReticulations = mostReticulations;
    this.upToIsomorphism = upToIsomorphism;
    this.shard = shard;
    this.shards = shards;
  }

  /** The members of a class on 2 to 10 leaves. */
  public static NetworkFamily of(Coloring leaves, NetworkRule within) {
    if (leaves.size() < 2 || leaves.size() > MOST_LEAVES) {
      throw new BmgException(
          "Networks are listed on 2 to %d leaves, not on %s."
              .formatted(MOST_LEAVES, Words.number(leaves.size())));
    }
    return new NetworkFamily(
        leaves, within, NetworkLister.mostReticulations(within, leaves.size()), false, 1, 1);
  }

  /** The members with at most so many reticulations. They are finitely many in any class. */
  public NetworkFamily withMaxReticulations(int most) {
    requireReticulations(most);
    return new NetworkFamily(
        leaves, within, Math.min(most, mostReticulations), upToIsomorphism, shard, shards);
  }

  static void requireReticulations(int most) {
    if (most < 0) {
      throw new BmgException("The number of reticulations must be 0 or more, not " + most + ".");
    }
  }

  /** One member for each set that differ only by renaming genes within their colors. */
  public NetworkFamily upToIsomorphism() {
    return new NetworkFamily(leaves, within, mostReticulations, true, shard, shards);
  }

  /** Part {@code index} of the parts 1 to {@code count}, which hold each member once. */
  public NetworkFamily shard(int index, int count) {
    Family.requireShard(index, count);
    return new NetworkFamily(leaves, within, mostReticulations, upToIsomorphism, index, count);
  }

  /** Whether the members are known to be finitely many. Only then can they be counted or listed. */
  public boolean isFinite() {
    return mostInner() < Integer.MAX_VALUE;
  }

  /** The number of members, counted on all cores. */
  public long count() {
    return countByReticulations().stream().mapToLong(Long::longValue).sum();
  }

  /**
   * The numbers of members with 0, 1, 2, … reticulations, up to the last that is not 0.
   *
   * @throws BmgException if the networks of the next size promise to be over 2^28 in this shard
   */
  public List<Long> countByReticulations() {
    Map<Integer, LongAdder> counts = new ConcurrentHashMap<>();
    listAll(
        network -> {
          counts
              .computeIfAbsent(
                  (int) (network.edgeCount() - network.vertexCount() + 1), key -> new LongAdder())
              .increment();
          return false;
        });
    int most = counts.keySet().stream().max(Comparator.naturalOrder()).orElse(0);
    return IntStream.rangeClosed(0, most)
        .mapToObj(r -> counts.getOrDefault(r, new LongAdder()).sum())
        .toList();
  }

  /** The members, by their vertices and then their arcs. */
  public List<Network> toList() {
    return listAll(network -> true);
  }

  private List<Network> listAll(Predicate<Network> kept) {
    if (!isFinite()) {
      throw new BmgException(
          "There may be infinitely many such networks on "
              + leaves.size()
              + " leaves. With --max-reticulations they are finitely many.");
    }
    List<Network> members = new ArrayList<>();
    Growth growth = new Growth();
    for (int inner = 1; inner <= mostInner(); inner++) {
      if (growth.next() > Workload.MOST * shards
          || leaves.size() + inner > NetworkLister.MOST_VERTICES) {
        throw new BmgException(
            "The networks with %d inner vertices are too many: about %s, and one run takes at most %s. Use fewer leaves, --max-reticulations or --shard."
                .formatted(inner, Words.number((long) growth.next()), Words.number(Workload.MOST)));
      }
      members.addAll(members(inner, kept, growth));
      growth.endSize();
    }
    return members;
  }

  /** No member has more inner vertices. The greatest int if no bound is known. */
  int mostInner() {
    return NetworkLister.mostInner(within, leaves.size(), mostReticulations);
  }

  /**
   * The members with so many inner vertices that pass a test, by their arcs. The order does not
   * depend on the number of cores.
   *
   * @param growth hears of each network that is listed, for all shards together
   */
  List<Network> members(int inner, Predicate<? super Network> kept, Growth growth) {
    NetworkLister lister =
        new NetworkLister(leaves, within, NetworkLister.Form.PHYLOGENETIC, mostReticulations);
    List<List<Network>> parts =
        Stream.<List<Network>>generate(ArrayList::new).limit(PARTS).toList();
    Parallel.forEach(
        "networks of " + (leaves.size() + inner) + " vertices",
        PARTS,
        () ->
            part -> {
              Set<Isomorphism.Key> withTwins = new HashSet<>();
              lister.list(
                  inner,
                  start -> start % shards == shard - 1 && start / shards % PARTS == part,
                  DecisionBudget.ofSteps(Long.MAX_VALUE),
                  network -> {
                    Work.checkpoint();
                    growth.add(shards);
                    if ((!hasTwins(network)
                            || withTwins.add(Isomorphism.key(network, Rename.INNER)))
                        && within.contains(network)
                        && (!upToIsomorphism || Representatives.isOne(network))
                        && kept.test(network)) {
                      parts.get(part).add(network);
                    }
                    return true;
                  });
            });
    return parts.stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparingLong(Network::edgeCount))
        .toList();
  }

  /** The lister puts vertices with the same children side by side. */
  private boolean hasTwins(Network network) {
    Csr rows = Raw.dag(network).children;
    for (int v = leaves.size() + 1; v < rows.size(); v++) {
      if (Arrays.equals(
          rows.target,
          rows.start[v - 1],
          rows.start[v],
          rows.target,
          rows.start[v],
          rows.start[v + 1])) {
        return true;
      }
    }
    return false;
  }
}
