package org.bmgsh.explore.internal.moves;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.arrays.Csr;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.graph.internal.arrays.EditableDag;
import org.bmgsh.graph.internal.names.InnerNames;
import org.bmgsh.graph.internal.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * A finished network on which moves are tried, and then taken back or kept. A name has its slot for
 * good. The genes are ordered by color and name, so they have the same slots in all drafts on the
 * same genes.
 */
public final class MoveDraft extends EditableDag {
  /** The steps per vertex and arc that it takes to make a value and put a question to it. */
  private static final int WHOLE_STEPS = 100;

  public final Network start;

  /** For each gene its color. The genes of a color follow each other. */
  final int[] color;

  private final int[] slotOfVertex;
  private final int[] vertexOfSlot;
  private final List<@Nullable String> names = new ArrayList<>();
  private final Object2IntMap<String> newSlots = new Object2IntOpenHashMap<>();
  private final Supplier<String> freshNames = InnerNames.counter(this::isTaken);
  private int fresh = -1;

  /** The moves that were kept, and then those on trial. */
  private final List<Proposal> moves = new ArrayList<>();

  /** For each move on trial, the size of the journal before it. */
  private final IntArrayList marks = new IntArrayList();

  /** The value after the first so many kept moves. It catches up only when it is asked for. */
  private Network settled;

  private int settledMoves;
  private @Nullable Network tried;

  /** For each vertex a hash of its children that are genes. */
  private long[] leafHash;

  private long fingerprint;
  private int inner;

  public MoveDraft(Network network) {
    super(Raw.finishedDag(network).leaves.length, network.vertexCount() + 2);
    start = network;
    settled = network;
    Dag dag = Raw.dag(network);
    int[] colorIds = Raw.vertexColorIds(network);
    List<String> colors = Raw.labels(network).colors();
    List<String> vertices = network.vertices();
    int[] leaves = dag.leaves.clone();
    IntArrays.quickSort(
        leaves,
        (x, y) ->
            colorIds[x] == colorIds[y]
                ? vertices.get(x).compareTo(vertices.get(y))
                : colors.get(colorIds[x]).compareTo(colors.get(colorIds[y])));
    color = Arrays.stream(leaves).map(v -> colorIds[v]).toArray();
    vertexOfSlot =
        IntStream.concat(
                Arrays.stream(leaves), IntStream.range(0, dag.size()).filter(v -> !dag.isLeaf(v)))
            .toArray();
    slotOfVertex = new int[dag.size()];
    for (int slot = 0; slot < dag.size(); slot++) {
      slotOfVertex[vertexOfSlot[slot]] = slot;
      names.add(null);
    }
    leafHash = new long[slots()];
    Csr below = dag.children;
    for (int v = 0; v < dag.size(); v++) {
      Work.checkpoint(v);
      for (int i = below.start[v]; i < below.start[v + 1]; i++) {
        insert(slotOfVertex[v], slotOfVertex[below.target[i]]);
      }
    }
  }

  /** A draft of the same start with the same slots, for another thread. */
  MoveDraft restart() {
    MoveDraft copy = new MoveDraft(start);
    IntStream.range(vertexOfSlot.length, names.size()).forEach(v -> copy.slot(name(v)));
    return copy;
  }

  public String name(int slot) {
    String name = names.get(slot);
    if (name == null) {
      name = start.vertices().get(vertexOfSlot[slot]);
      names.set(slot, name);
    }
    return name;
  }

  /** The slot of a name, which need not be that of a vertex yet. */
  public int slot(String name) {
    int known = find(name);
    if (known >= 0) {
      return known;
    }
    newSlots.put(name, names.size());
    names.add(name);
    if (names.size() > slots()) {
      growTo(2 * slots());
      leafHash = Arrays.copyOf(leafHash, slots());
    }
    return names.size() - 1;
  }

  /** The slot of a vertex, or -1 if no vertex has that name now. */
  public int vertex(String name) {
    int v = find(name);
    return v >= 0 && isVertex(v) ? v : -1;
  }

  private int find(String name) {
    int v = start.vertices().indexOf(name);
    return v >= 0 ? slotOfVertex[v] : newSlots.getOrDefault(name, -1);
  }

  private boolean isTaken(String name) {
    return vertex(name) >= 0;
  }

  /** A slot for a new vertex, named v1, v2, …. */
  public int freshSlot() {
    if (fresh < 0 || isVertex(fresh)) {
      fresh = slot(freshNames.get());
    }
    return fresh;
  }

  public boolean isVertex(int slot) {
    return slot < genes || isInner(slot);
  }

  public IntStream vertices() {
    return IntStream.range(0, names.size()).filter(this::isVertex);
  }

  int[] byName() {
    int[] order = vertices().toArray();
    IntArrays.quickSort(order, (u, v) -> name(u).compareTo(name(v)));
    return order;
  }

  public int root() {
    int v = 0;
    while (parentCount[v] > 0) {
      v = parents[v][0];
    }
    return v;
  }

  public int innerCount() {
    return inner;
  }

  /** The vertices and the arcs. */
  public long size() {
    return (long) genes + inner + arcs;
  }

  /** About the steps that it takes to make the {@link #network} and put a question to it. */
  public long costOfWhole() {
    return WHOLE_STEPS * size();
  }

  /** A hash of a vertex by its degrees and the genes among its children; 0 for an unused slot. */
  public long signature(int v) {
    return HashCommon.mix(
        HashCommon.mix(leafHash[v] + ((long) childCount[v] << 32) + parentCount[v])
            * (v < genes ? 2L * v + 3 : 1));
  }

  /** The sum of all signatures, in constant time. Inner names do not count for it. */
  public long fingerprint() {
    return fingerprint;
  }

  @Override
  protected void insert(int u, int v) {
    fingerprint -= signature(u) + signature(v);
    inner += isInner(u) ? 0 : 1;
    super.insert(u, v);
    toggled(u, v);
  }

  @Override
  protected void delete(int u, int v) {
    fingerprint -= signature(u) + signature(v);
    super.delete(u, v);
    inner -= isInner(u) ? 0 : 1;
    toggled(u, v);
  }

  private void toggled(int u, int v) {
    leafHash[u] ^= v < genes ? HashCommon.murmurHash3(v + 1L) : 0;
    fingerprint += signature(u) + signature(v);
  }

  /** Tries a move, on top of those that are on trial. */
  public void push(Proposal move) {
    ArcChanges changes = move.rule.changes(this, move.at);
    marks.add(journal.size());
    moves.add(move);
    tried = null;
    for (int i = 0; i < changes.cuts.size(); i += 2) {
      cut(changes.cuts.getInt(i), changes.cuts.getInt(i + 1));
    }
    for (int i = 0; i < changes.links.size(); i += 2) {
      link(changes.links.getInt(i), changes.links.getInt(i + 1));
    }
  }

  /** Takes back the last move on trial. */
  public void pop() {
    rollBackTo(marks.popInt());
    moves.remove(moves.size() - 1);
    tried = null;
  }

  /** Keeps the moves on trial. A judge of this draft must have accepted them. */
  public void keep() {
    if (tried != null) {
      settled = tried;
      settledMoves = moves.size();
    }
    marks.clear();
    journal.clear();
  }

  /** The moves that were kept, and then those on trial. */
  public List<NamedMove> moves() {
    return moves.stream().map(this::named).toList();
  }

  public int moveCount() {
    return moves.size();
  }

  /** The present state as a value, with the branch data and events that the moves have left. */
  public Network network() {
    Network network = tried;
    if (network == null) {
      for (; settledMoves < moves.size() - marks.size(); settledMoves++) {
        Work.checkpoint();
        settled = named(moves.get(settledMoves)).applyTo(settled).network();
      }
      network = settled;
      for (Proposal move : moves.subList(settledMoves, moves.size())) {
        network = named(move).applyTo(network).network();
      }
      tried = network;
    }
    return network;
  }

  public NamedMove named(Proposal move) {
    String[] vertices = new String[move.at.length];
    Arrays.setAll(vertices, i -> name(move.at[i]));
    return new NamedMove(move.kind, move.rule, List.of(vertices), move.removed);
  }

  public Proposal propose(NamedMove move) {
    return new Proposal(
        move.rule(),
        move.names().stream().mapToInt(this::slot).toArray(),
        move.kind(),
        move.removed());
  }
}
