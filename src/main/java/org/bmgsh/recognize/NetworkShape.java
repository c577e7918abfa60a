package org.bmgsh.recognize;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.arrays.Csr;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.MemoryLimits;
import org.bmgsh.graph.internal.work.Once;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.match.BestMatches;
import org.bmgsh.recognize.internal.network.BiconnectedComponents;
import org.bmgsh.recognize.internal.network.SeveralLcas;
import org.bmgsh.recognize.internal.network.Shortcuts;
import org.bmgsh.recognize.internal.sat.DecisionBudget;

/**
 * The measures and classes of a network with one root. Colors play no part. Each question is
 * answered when it is asked, in close to linear time unless its method says otherwise.
 */
public final class NetworkShape {
  private static final int NAMES_SHOWN = 4;

  /** The steps of the walks over a network at effort 1: about half a second. */
  private static final double BRIEF_STEPS = 4e7;

  private final Network network;
  private final Dag dag;
  private final Csr parents;
  private final Supplier<BiconnectedComponents> components;
  private final Map<NetworkClass, Optional<Obstacle>> settled = new ConcurrentHashMap<>();

  private NetworkShape(Network network) {
    this.network = network;
    dag = Raw.dag(network);
    parents = dag.parents();
    components = new Once<>(() -> new BiconnectedComponents(dag));
  }

  /**
   * The shape of a network.
   *
   * @throws BmgException if it has no root or several
   */
  public static NetworkShape of(Network network) {
    network.root();
    return new NetworkShape(network);
  }

  /** The number of vertices with two or more parents. */
  public int hybrids() {
    return (int) vertices(this::isHybrid).count();
  }

  /** The number of arcs beyond those of a tree: a hybrid with p parents counts p − 1 times. */
  public long reticulations() {
    return network.edgeCount() - network.vertexCount() + 1;
  }

  /** The most reticulations in one biconnected component. */
  public int level() {
    return IntStream.range(0, dag.size()).map(components.get()::reticulations).max().orElse(0);
  }

  /** "level 1, with 2 hybrids and 2 reticulations". */
  @Override
  public String toString() {
    return "level %s, with %s and %s"
        .formatted(
            level(),
            Words.count(hybrids(), "hybrid"),
            Words.count(reticulations(), "reticulation"));
  }

  /** Whether the network is in a class. */
  public boolean is(NetworkClass networkClass) {
    return obstacle(networkClass).isEmpty();
  }

  /**
   * Why the network is not in a class; empty if it is. At worst, shortcuts take a walk over the
   * biconnected component of each hybrid, and unique LCAs one such walk for every 64 hybrids of the
   * component.
   */
  public Optional<Obstacle> obstacle(NetworkClass networkClass) {
    return obstacle(networkClass, DecisionBudget.ofSteps(Long.MAX_VALUE));
  }

  private Optional<Obstacle> obstacle(NetworkClass networkClass, DecisionBudget budget) {
    if (!settled.containsKey(networkClass)) {
      settled.put(networkClass, find(networkClass, budget));
    }
    return Objects.requireNonNull(settled.get(networkClass));
  }

  /**
   * Whether a limited number of steps tells if the network is in a class. If so, {@link #obstacle}
   * has the answer at once.
   *
   * @param effort a multiple of the default, which keeps nobody waiting; from 0 to 1,000,000
   */
  public boolean settles(NetworkClass networkClass, double effort) {
    MemoryLimits.requireEffort(effort, " The default is 1, and 2 looks twice as long.");
    try {
      obstacle(networkClass, DecisionBudget.ofSteps((long) (effort * BRIEF_STEPS)));
      return true;
    } catch (DecisionBudget.Exhausted e) {
      return false;
    }
  }

  private Optional<Obstacle> find(NetworkClass networkClass, DecisionBudget budget) {
    return switch (networkClass) {
      case TREE -> first(this::isHybrid, v -> " has the parents " + some(parents.row(v)));
      case BINARY -> first(v -> !isBinary(v), this::degrees);
      case TREE_CHILD ->
          first(
              this::lacksTreeChild, v -> " has only hybrid children: " + some(dag.children.row(v)));
      case NORMAL ->
          obstacle(NetworkClass.TREE_CHILD).or(() -> obstacle(NetworkClass.SHORTCUT_FREE, budget));
      case GALLED_TREE -> levelAbove(1);
      case SHORTCUT_FREE -> shortcut(budget);
      case UNIQUE_LCA -> severalLcas(budget);
    };
  }

  private boolean isHybrid(int v) {
    return parents.degree(v) > 1;
  }

  private boolean isBinary(int v) {
    int children = dag.children.degree(v);
    return isHybrid(v) ? parents.degree(v) == 2 && children == 1 : children == 0 || children == 2;
  }

  private boolean lacksTreeChild(int v) {
    for (int i = dag.children.start[v]; i < dag.children.start[v + 1]; i++) {
      if (!isHybrid(dag.children.target[i])) {
        return false;
      }
    }
    return !dag.isLeaf(v);
  }

  private String degrees(int v) {
    return " has "
        + Words.count(parents.degree(v), "parent")
        + " and "
        + Words.count(dag.children.degree(v), "child", "children");
  }

  /** The first hybrids of a biconnected component with more reticulations than so many. */
  Optional<Obstacle> levelAbove(int most) {
    BiconnectedComponents blocks = components.get();
    OptionalInt crowded = vertices(v -> blocks.reticulations(v) > most).findFirst();
    if (crowded.isEmpty()) {
      return Optional.empty();
    }
    int block = blocks.of(crowded.getAsInt());
    List<String> hybrids =
        names(vertices(v -> isHybrid(v) && blocks.of(v) == block).limit(most + 1L));
    String reason =
        Words.some(hybrids, NAMES_SHOWN)
            + (hybrids.size() == 1 ? " lies" : " lie")
            + " in a biconnected component with "
            + Words.count(blocks.reticulations(crowded.getAsInt()), "reticulation");
    return Optional.of(new Obstacle(hybrids, reason));
  }

  private Optional<Obstacle> shortcut(DecisionBudget budget) {
    return Shortcuts.detour(dag, components.get(), budget)
        .map(path -> names(Arrays.stream(path)))
        .map(
            path ->
                new Obstacle(
                    path,
                    new Arc(path.get(0), path.get(path.size() - 1))
                        + " skips "
                        + Words.some(path.subList(1, path.size() - 1), NAMES_SHOWN)));
  }

  private Optional<Obstacle> severalLcas(DecisionBudget budget) {
    return SeveralLcas.leaves(dag, components.get(), budget)
        .map(pair -> Raw.sortedNames(network, pair))
        .map(
            pair ->
                new Obstacle(
                    pair,
                    String.join(" and ", pair)
                        + " have the LCAs "
                        + Words.some(
                            BestMatches.lca(network, pair.get(0), pair.get(1)), NAMES_SHOWN)));
  }

  private Optional<Obstacle> first(IntPredicate faulty, IntFunction<String> fault) {
    return vertices(faulty)
        .boxed()
        .findFirst()
        .map(v -> new Obstacle(List.of(name(v)), name(v) + fault.apply(v)));
  }

  private IntStream vertices(IntPredicate wanted) {
    Work.checkpoint();
    return IntStream.range(0, dag.size()).filter(wanted);
  }

  private String some(int[] vertices) {
    return Words.some(Raw.sortedNames(network, vertices), NAMES_SHOWN);
  }

  private List<String> names(IntStream vertices) {
    return vertices.mapToObj(this::name).toList();
  }

  private String name(int v) {
    return network.vertices().get(v);
  }
}
