package org.bmgsh.script;

import java.util.Collection;
import java.util.List;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.match.BestMatches;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.GraphClass;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.recognize.NetworkShape;
import org.bmgsh.recognize.Recognition;
import org.bmgsh.recognize.Repair;
import org.bmgsh.recognize.Verdict;
import org.bmgsh.recognize.Violation;
import org.bmgsh.recognize.internal.logged.LoggedVerdicts;
import org.bmgsh.script.internal.ScriptHost;
import org.jspecify.annotations.Nullable;

/** Verdicts and repair, as methods of digraphs and graphs. See {@link Recognition}. */
public final class RecognitionExtensions {
  private RecognitionExtensions() {}

  /** {@code g.check()}: whether it is a BMG. */
  public static Verdict check(ColoredDigraph self) {
    return Recognition.bmg(self);
  }

  /** {@code g.check('weak')}: whether it is in a class. Names combine, as in 'binary,weak'. */
  public static Verdict check(ColoredDigraph self, String graphClass) {
    return check(self, graphClass, 1);
  }

  /** {@code g.check(WEAK)}. */
  public static Verdict check(ColoredDigraph self, Matching matching) {
    return check(self, matching.id());
  }

  /** {@code g.check(GraphClass.TREE)}. */
  public static Verdict check(ColoredDigraph self, GraphClass graphClass) {
    return verdict(self, graphClass, 1);
  }

  /** {@code g.check('tree-child', 10)}: the same, with an effort for the search. */
  public static Verdict check(ColoredDigraph self, String graphClass, double effort) {
    return verdict(self, classFor(self, graphClass), effort);
  }

  /** {@code n.check()}: the verdict on its BMG. */
  public static Verdict check(Network self) {
    return Recognition.bmg(BestMatches.bmg(self));
  }

  /** {@code n.check('tree')}: whether its BMG is in a class. */
  public static Verdict check(Network self, String graphClass) {
    return check(self, graphClass, 1);
  }

  /** {@code n.check('tree-child', 10)}. */
  public static Verdict check(Network self, String graphClass, double effort) {
    return verdict(self, classFor(self, graphClass), effort);
  }

  /** {@code h.check('weak')}: whether it is the reciprocal part of a member of a class. */
  public static Verdict check(ColoredGraph self, String graphClass) {
    return check(self, graphClass, 1);
  }

  /** {@code h.check('tree-child', 10)}. */
  public static Verdict check(ColoredGraph self, String graphClass, double effort) {
    return verdict(self, classFor(self, graphClass), effort);
  }

  /** {@code g.leastResolvedTree()}: that tree, or null if no tree explains it. */
  public static @Nullable Network leastResolvedTree(ColoredDigraph self) {
    return Recognition.leastResolvedTree(self).orElse(null);
  }

  /** {@code n.shape()}: its level, reticulations and classes. */
  public static NetworkShape shape(Network self) {
    return NetworkShape.of(self);
  }

  /** {@code n.isIn('tree-child')}: whether it is in a class, or in all of 'binary,level-2'. */
  public static boolean isIn(Network self, String networkClass) {
    return ScriptHost.registry().networks(networkClass).contains(self);
  }

  /** {@code h.check()}: whether it is an RBMG. */
  public static Verdict check(ColoredGraph self) {
    return Recognition.rbmg(self);
  }

  /** {@code verdict.decided}. */
  public static boolean getDecided(Verdict self) {
    return self.decided();
  }

  /** {@code verdict.network}: the explanation that a search found, or null. */
  public static @Nullable Network getNetwork(Verdict self) {
    return self.network().orElse(null);
  }

  /** {@code verdict.holds}. */
  public static boolean getHolds(Verdict self) {
    return self.holds();
  }

  /** {@code verdict.violations}. */
  public static Collection<Violation> getViolations(Verdict self) {
    return self.violations();
  }

  /** Makes {@code if (g.check())} ask whether it holds. */
  public static boolean asBoolean(Verdict self) {
    return self.holds();
  }

  /** {@code g.repair()}: the nearest BMG. */
  public static Repair<ColoredDigraph> repair(ColoredDigraph self) {
    return Repair.toBmg(self);
  }

  /** {@code g.repair('tree')}: a near member of a class; for rbmg, near the reciprocal part. */
  public static Repair<?> repair(ColoredDigraph self, String graphClass) {
    return repair(self, graphClass, 1);
  }

  /** {@code g.repair('tree', 10)}: the same, with an effort for the search. */
  public static Repair<?> repair(ColoredDigraph self, String graphClass, double effort) {
    return classFor(self, graphClass).repair(self, effort);
  }

  /** {@code g.repair(WEAK)}. */
  public static Repair<ColoredDigraph> repair(ColoredDigraph self, Matching matching) {
    return matching == Matching.WEAK ? Repair.toWeakBmg(self) : Repair.toBmg(self);
  }

  /** {@code h.repair()}: the nearest RBMG. */
  public static Repair<ColoredGraph> repair(ColoredGraph self) {
    return Repair.toRbmg(self);
  }

  /** {@code h.lift()}. */
  public static ColoredDigraph lift(ColoredGraph self) {
    return Recognition.lift(self);
  }

  static <T> T named(T[] choices, String name) {
    return named("choice", choices, name);
  }

  static GraphRule classFor(Structure value, String names) {
    return ScriptHost.registry().graphClass(names, value.kind());
  }

  static <T> T named(String kind, T[] choices, String name) {
    for (T candidate : choices) {
      if (String.valueOf(candidate).equalsIgnoreCase(name)) {
        return candidate;
      }
    }
    throw new BmgException(
        "No "
            + kind
            + " "
            + name
            + ". There are "
            + Words.some(List.of(choices), choices.length)
            + ".");
  }

  private static Verdict verdict(Structure value, GraphRule rule, double effort) {
    return new LoggedVerdicts(value, Matching.STRICT, rule, effort).forScript();
  }
}
