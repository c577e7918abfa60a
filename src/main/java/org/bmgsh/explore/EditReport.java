package org.bmgsh.explore;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.bmgsh.explore.internal.pairs.SortedPairs;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.GraphClass;
import org.bmgsh.recognize.Recognition;
import org.bmgsh.recognize.Verdict;

/**
 * What an edit did: the arcs gained and lost, and the classes entered and left. A network stands
 * for its BMG. Arcs are sorted by names, and an edge is the arc from its first name.
 */
public final class EditReport {
  /** Up to so many vertices and arcs an edit tests all classes. A file may make many edits. */
  private static final long QUICK_DIGRAPH = 3_000;

  /** The searches of an edit get a millisecond or so, but enough to decide a few genes. */
  private static final double QUICK_EFFORT = 0.0001;

  private static final double EFFORT_ON_FEW = 0.02;
  private static final int FEW_GENES = 7;

  private static final int QUICK_GENES = 2_000;
  private static final long QUICK_NETWORK = 8_000;
  private static final long QUICK_MATCHES = 1_000_000;

  /** Whether the arcs were compared, or why not. */
  public enum Scope {
    /** They were. */
    COMPARED,
    /** A quick report leaves them out for this size. */
    TOO_LARGE,
    /** One of the two networks has no one root, or a leaf without a color. */
    UNFINISHED
  }

  /** How much time a report may take. */
  private enum Haste {
    NONE,
    QUICK,
    BRIEF
  }

  /** The quick verdicts on an object, which is not kept alive for them. */
  private record Tested(WeakReference<Structure> value, Map<GraphClass, Membership> verdicts) {}

  /** An edit mostly starts from the result of the last one, whose tests it need not repeat. */
  private static volatile Tested latest = new Tested(new WeakReference<>(null), Map.of());

  private final Scope scope;
  private final Map<GraphClass, Membership> before = new EnumMap<>(GraphClass.class);
  private final Map<GraphClass, Membership> after = new EnumMap<>(GraphClass.class);
  private final List<GraphClass> leftOut = new ArrayList<>();
  private Collection<Arc> gained = List.of();
  private Collection<Arc> lost = List.of();

  private EditReport(Scope scope) {
    this.scope = scope;
  }

  /**
   * Compares two versions of an object, whatever their size. A class that takes a search gets a
   * brief one, and may stay undecided.
   *
   * @throws BmgException if they are of different kinds
   */
  public static EditReport between(Structure before, Structure after) {
    return between(before, after, Matching.STRICT);
  }

  /** The same, where a network stands for its matches by any matching. */
  public static EditReport between(Structure before, Structure after, MatchRule matching) {
    return of(before, after, matching, Haste.NONE);
  }

  /** The same within some milliseconds: whatever would take longer is left out. */
  public static EditReport quick(Structure before, Structure after) {
    return of(before, after, Matching.STRICT, Haste.QUICK);
  }

  /**
   * A {@link #quick} report for one of many edits. It tests only whether the object is a BMG or
   * RBMG, and compares only the matches of a network.
   */
  public static EditReport brief(Structure before, Structure after) {
    return of(before, after, Matching.STRICT, Haste.BRIEF);
  }

  private static EditReport of(Structure from, Structure to, MatchRule matching, Haste haste) {
    boolean quick = haste != Haste.NONE;
    if (from.kind() != to.kind()) {
      throw new BmgException("A " + from.kind() + " cannot be compared with a " + to.kind() + ".");
    }
    long size = Math.max(size(from), size(to));
    if (from instanceof Network one && to instanceof Network other) {
      if (quick && size > QUICK_NETWORK) {
        return new EditReport(Scope.TOO_LARGE);
      } else if (!one.isFinished() || !other.isFinished()) {
        return new EditReport(Scope.UNFINISHED);
      } else if (quick && (hasManyMatches(one) || hasManyMatches(other))) {
        return new EditReport(Scope.TOO_LARGE);
      }
      return ofGraphs(from, to, matching, true, haste);
    }
    boolean arcs = !quick || (haste == Haste.QUICK && size <= QUICK_DIGRAPH);
    return ofGraphs(from, to, matching, arcs, haste);
  }

  /** Judged without the BMG: under a wide vertex, nearly all pairs can be matches. */
  private static boolean hasManyMatches(Network network) {
    int widest = 0;
    for (int v = 0; v < network.vertexCount(); v++) {
      widest = Math.max(widest, Raw.dag(network).children.degree(v));
    }
    long genes = network.coloring().size();
    return genes > QUICK_GENES
        || genes * Math.min(genes, Math.max(widest, network.colorCount())) > QUICK_MATCHES;
  }

  @SuppressWarnings("ReferenceEquality") // Comparing values would take a pass over them.
  private static EditReport ofGraphs(
      Structure old, Structure edited, MatchRule matching, boolean arcs, Haste haste) {
    boolean quick = haste != Haste.NONE;
    Structure from = old instanceof Network network ? matching.bmg(network) : old;
    Structure to = edited instanceof Network network ? matching.bmg(network) : edited;
    EditReport report = new EditReport(arcs ? Scope.COMPARED : Scope.TOO_LARGE);
    boolean undirected = from.kind() == Kind.GRAPH;
    if (arcs) {
      report.gained = SortedPairs.onlyIn(digraph(to), digraph(from), undirected);
      report.lost = SortedPairs.onlyIn(digraph(from), digraph(to), undirected);
    }
    boolean all =
        !quick || (haste == Haste.QUICK && Math.max(size(from), size(to)) <= QUICK_DIGRAPH);
    Tested known = latest;
    if (quick && all && known.value.get() == old) {
      report.before.putAll(known.verdicts);
    } else {
      test(from, all, quick, report.before);
    }
    test(to, all, quick, report.after);
    if (quick && all) {
      latest = new Tested(new WeakReference<>(edited), report.after);
    }
    if (!undirected && !all) {
      report.leftOut.addAll(EnumSet.complementOf(EnumSet.of(GraphClass.BMG)));
    }
    return report;
  }

  /** Notes the verdicts of all classes, or only of the one that an edit keeps current. */
  private static void test(
      Structure value, boolean all, boolean quick, Map<GraphClass, Membership> into) {
    List<Verdict> verdicts;
    if (value instanceof ColoredGraph h) {
      verdicts = List.of(Recognition.rbmg(h));
    } else if (!all) {
      verdicts = List.of(Recognition.bmg(digraph(value)));
    } else if (quick) {
      double effort = value.vertexCount() <= FEW_GENES ? EFFORT_ON_FEW : QUICK_EFFORT;
      verdicts = Recognition.checkAll(digraph(value), effort);
    } else {
      verdicts = Recognition.checkAll(digraph(value));
    }
    verdicts.forEach(verdict -> into.put(verdict.graphClass(), Membership.of(verdict)));
  }

  private static long size(Structure value) {
    return value.vertexCount() + value.edgeCount();
  }

  private static ColoredDigraph digraph(Structure value) {
    return value instanceof ColoredGraph h ? h.toDigraph() : (ColoredDigraph) value;
  }

  /** Whether {@link #gained} and {@link #lost} are known. */
  public Scope scope() {
    return scope;
  }

  /**
   * The arcs, or a network's best matches, that only the later version has.
   *
   * @throws BmgException if they were not compared
   */
  public Collection<Arc> gained() {
    requireCompared();
    return gained;
  }

  /**
   * Those that only the earlier version has.
   *
   * @throws BmgException if they were not compared
   */
  public Collection<Arc> lost() {
    requireCompared();
    return lost;
  }

  private void requireCompared() {
    if (scope != Scope.COMPARED) {
      throw new BmgException(
          scope == Scope.TOO_LARGE
              ? "A quick report compares no arcs at this size. `EditReport.between` does."
              : "A network without one root, or with an uncolored leaf, has no best matches.");
    }
  }

  /** The verdict on the earlier version, for each class that was tested. */
  public Map<GraphClass, Membership> before() {
    return Collections.unmodifiableMap(before);
  }

  /** The verdicts on the later version. */
  public Map<GraphClass, Membership> after() {
    return Collections.unmodifiableMap(after);
  }

  /** The classes that it was not in, and is in now. */
  public List<GraphClass> entered() {
    return moved(Membership.OUT, Membership.IN);
  }

  /** The classes that it was in, and is not in now. */
  public List<GraphClass> left() {
    return moved(Membership.IN, Membership.OUT);
  }

  private List<GraphClass> moved(Membership from, Membership to) {
    return before.keySet().stream()
        .filter(c -> before.get(c) == from && after.get(c) == to)
        .toList();
  }

  /** The classes that were not tested, for the size of the digraph. */
  public List<GraphClass> leftOut() {
    return Collections.unmodifiableList(leftOut);
  }

  @Override
  public String toString() {
    String arcs =
        scope == Scope.COMPARED
            ? "gained [" + Words.some(gained, 8) + "], lost [" + Words.some(lost, 8) + "]"
            : "arcs not compared";
    return arcs + ", entered " + entered() + ", left " + left();
  }
}
