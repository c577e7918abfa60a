package org.bmgsh.recognize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.NetworkBuilder;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.names.InnerNames;
import org.bmgsh.graph.internal.replay.Found;
import org.bmgsh.graph.internal.replay.Heuristics;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.graph.internal.work.MemoryLimits;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.match.BestMatches;
import org.jspecify.annotations.Nullable;

/**
 * The repair for a class of digraphs that has only a test. It takes the nearest result of the
 * built-in repairs that passes, and then tries all smaller sets of flips, the smallest first, while
 * its steps last.
 */
final class NearestMember {
  /** A test counts as one step for each pair of genes. */
  private static final double STEPS = 1_000_000;

  /** How many tests a search counts for, and how many searches one that stays undecided. */
  private static final int DEARER = 30;

  /** The effort of a search for one of the many candidates. */
  private static final double BRIEF = 0.02;

  private final GraphRule rule;
  private final ColoredDigraph given;
  private final double effort;
  private double stepsLeft;

  /** Whether each candidate so far was shown to be no member. */
  private boolean refutedAll = true;

  private NearestMember(GraphRule rule, ColoredDigraph given, double effort) {
    this.rule = rule;
    this.given = given;
    this.effort = effort;
    stepsLeft = effort * STEPS;
  }

  static Repair<?> of(GraphRule rule, Structure value, double effort) {
    MemoryLimits.requireEffort(effort);
    if (rule.isOfGraphs() || !(value instanceof ColoredDigraph given)) {
      throw new BmgException(
          "A graph can be repaired only to an RBMG, and not to "
              + rule.id()
              + ". `lift` makes a digraph of it.");
    } else if (OldLog.upTo(2)) {
      throw new BmgException("There is no repair for " + rule.id() + ".");
    }
    return Heuristics.<Repair<ColoredDigraph>>run(
        "general-repair",
        List.of(given, rule.id(), effort),
        () -> new NearestMember(rule, given, effort).search(),
        repair -> Found.of(repair.result(), repair.optimal()),
        found -> {
          ColoredDigraph logged = found.object(0, ColoredDigraph.class);
          Found.require(logged.coloring().equals(given.coloring()), "it has other genes");
          Found.require(rule.check(logged, BRIEF).answer().orElse(true), "it is not in the class");
          return Repair.of(given, logged, Boolean.parseBoolean(found.note(0)));
        });
  }

  private Repair<ColoredDigraph> search() {
    Verdict now = rule.check(given, effort);
    if (now.answer().orElse(false)) {
      return Repair.of(given, given, true);
    }
    refutedAll = now.decided();
    Optional<Repair<ColoredDigraph>> known =
        proposals()
            .distinct()
            .map(near -> Repair.of(given, near, false))
            .sorted(Comparator.comparingLong(NearestMember::edits))
            .filter(near -> rule.check(near.result(), BRIEF).answer().orElse(false))
            .findFirst();
    boolean listed = stepsPerTest() <= stepsLeft;
    List<Arc> flips = listed ? flips() : List.of();
    long most = known.map(near -> edits(near) - 1).orElse(listed ? flips.size() : Long.MAX_VALUE);
    int size = 1;
    for (; size <= Math.min(most, flips.size()) && stepsLeft > 0; size++) {
      boolean noneIsNearer = refutedAll;
      ColoredDigraph member = firstMember(given, flips, size);
      if (member != null) {
        return Repair.of(given, member, noneIsNearer);
      }
    }
    boolean proved = refutedAll && size > most;
    return Repair.of(given, known.orElseThrow(() -> noneFound(proved)).result(), proved);
  }

  private static long edits(Repair<?> repair) {
    return (long) repair.added().size() + repair.removed().size();
  }

  private BmgException noneFound(boolean proved) {
    return new BmgException(
        proved
            ? "No change of arcs between colors makes this " + rule.noun() + "."
            : "The search found no edits that make this %s. A larger --effort searches longer."
                .formatted(rule.noun()));
  }

  /** Members of the widest and the narrowest built-in classes. */
  private Stream<ColoredDigraph> proposals() {
    ColoredDigraph ofTree = Repair.toTreeBmg(given).result();
    return Stream.concat(
        Stream.of(Repair.toBmg(given).result(), Repair.toWeakBmg(given).result(), ofTree),
        Recognition.leastResolvedTree(ofTree).map(t -> BestMatches.bmg(refined(t))).stream());
  }

  /** A binary tree that has all clusters of a tree. */
  private static Network refined(Network tree) {
    NetworkBuilder binary = Network.builder();
    tree.leaves().forEach(gene -> binary.leaf(gene, tree.colorOf(gene)));
    Supplier<String> unused = InnerNames.counter(tree::contains);
    for (String v : tree.vertices()) {
      List<String> children = tree.children(v);
      String parent = v;
      for (int i = 0; i < children.size(); i++) {
        binary.arcs(parent, children.get(i));
        if (i + 2 < children.size()) {
          String next = unused.get();
          binary.arcs(parent, next);
          parent = next;
        }
      }
    }
    return binary.build();
  }

  /** Each pair of different colors, and each arc within a color. */
  private List<Arc> flips() {
    List<String> genes = given.vertices();
    List<Arc> flips = new ArrayList<>();
    for (int x = 0; x < genes.size(); x++) {
      for (int y = 0; y < genes.size(); y++) {
        Arc arc = new Arc(genes.get(x), genes.get(y));
        String color = given.coloring().colorOf(arc.source());
        if (!color.equals(given.coloring().colorOf(arc.target()))
            || given.hasArc(arc.source(), arc.target())) {
          flips.add(arc);
        }
      }
    }
    return flips;
  }

  /** The first member that so many of these flips lead to. */
  private @Nullable ColoredDigraph firstMember(ColoredDigraph value, List<Arc> flips, int size) {
    if (size == 0) {
      Work.checkpoint();
      Verdict verdict = rule.check(value, BRIEF);
      stepsLeft -= stepsPerTest() * (verdict.decided() ? 1 : DEARER);
      refutedAll &= verdict.decided();
      return verdict.answer().orElse(false) ? value : null;
    }
    for (int i = 0; i + size <= flips.size(); i++) {
      if (stepsLeft <= 0) {
        refutedAll = false;
        return null;
      }
      ColoredDigraph member =
          firstMember(flipped(value, flips.get(i)), flips.subList(i + 1, flips.size()), size - 1);
      if (member != null) {
        return member;
      }
    }
    return null;
  }

  private double stepsPerTest() {
    return Math.pow(given.vertexCount(), 2) * (rule.takesSearch() ? DEARER : 1);
  }

  private static ColoredDigraph flipped(ColoredDigraph g, Arc arc) {
    String x = arc.source();
    String y = arc.target();
    return g.hasArc(x, y) ? g.withoutArc(x, y) : g.withArc(x, y);
  }
}
