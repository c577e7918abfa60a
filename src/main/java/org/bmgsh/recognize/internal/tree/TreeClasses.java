package org.bmgsh.recognize.internal.tree;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.graph.internal.work.Once;
import org.bmgsh.graph.internal.work.Views;
import org.bmgsh.recognize.Violation;
import org.bmgsh.recognize.internal.conditions.ColorConditions;
import org.bmgsh.recognize.internal.conditions.Findings;
import org.jspecify.annotations.Nullable;

/** The classes of one digraph that rest on its least resolved tree, which is built once. */
public final class TreeClasses {
  private static final Findings NONE = new Findings(0, List.of());

  private final ColoredDigraph g;
  private final Findings colors;

  /** Null if the digraph is empty or fails the {@link ColorConditions}. */
  private final @Nullable LeastResolvedTree attempt;

  /** In a properly colored digraph, the conflict among the triples of the arcs that are there. */
  private final Supplier<Findings> conflict = new Once<>(this::conflictAmongArcs);

  public TreeClasses(ColoredDigraph g) {
    this.g = g;
    colors = ColorConditions.test(g);
    attempt = colors.none() && g.vertexCount() > 0 ? new LeastResolvedTree(g) : null;
  }

  /** One violation, which is worked out only if it is read. */
  private static Findings one(Supplier<Violation> violation) {
    return new Findings(1, Views.batches(1, i -> List.of(violation.get())));
  }

  public Optional<Network> leastResolvedTree() {
    if (attempt == null) {
      return colors.none() ? Optional.of(Network.empty()) : Optional.empty();
    }
    return attempt.tree();
  }

  public Findings tree() {
    LeastResolvedTree made = attempt;
    if (made != null) {
      return made.tree().isPresent() ? NONE : one(() -> MinimalConflict.among(g, made.suspects()));
    } else if (colors.none() || OldLog.upTo(2) || !ColorConditions.proper(g).none()) {
      return colors;
    }
    // The conflict goes first, since more arcs would mend only the missing colors.
    List<Findings> both = List.of(conflict.get(), colors);
    return new Findings(
        both.get(0).count() + colors.count(), Views.batches(2, i -> both.get(i).violations()));
  }

  /** Where no gene lacks a color, the quasi-BMGs are the tree BMGs. */
  public Findings quasi() {
    if (colors.none()) {
      return tree();
    }
    Findings within = ColorConditions.proper(g);
    return within.none() ? conflict.get() : within;
  }

  private Findings conflictAmongArcs() {
    int[] suspects = QuasiBuild.conflict(Raw.rows(g), Raw.colorIds(g.coloring()), g.colorCount());
    return suspects.length == 0 ? NONE : one(() -> QuasiConflict.among(g, suspects));
  }

  public Findings binary() {
    return refined()
        .flatMap(BinaryRefinement::hourglass)
        .map(found -> one(() -> found))
        .orElseGet(this::tree);
  }

  public Optional<Network> binaryTree() {
    return g.vertexCount() == 0
        ? leastResolvedTree()
        : refined().filter(it -> it.hourglass().isEmpty()).map(BinaryRefinement::tree);
  }

  private Optional<BinaryRefinement> refined() {
    return attempt == null
        ? Optional.empty()
        : attempt.tree().map(tree -> new BinaryRefinement(g, tree));
  }
}
