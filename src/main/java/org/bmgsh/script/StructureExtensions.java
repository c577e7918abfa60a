package org.bmgsh.script;

import static org.bmgsh.script.internal.Abbreviations.gene;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Edge;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.match.BestMatches;
import org.bmgsh.recognize.Interval;
import org.bmgsh.recognize.PairVerdict;
import org.bmgsh.recognize.Recognition;
import org.bmgsh.recognize.Repair;
import org.bmgsh.script.internal.ScriptHost;

/** Questions that any object answers, and other ways to give the arguments of its edits. */
public final class StructureExtensions {
  private StructureExtensions() {}

  /** {@code println g.show()}: each vertex with its color and its arcs. */
  public static String show(Structure self) {
    return ScriptHost.current().run(self, "show", List.of(), Map.of("all", true)).text();
  }

  /** {@code g.info().classes}: the command's JSON. */
  public static Map<String, ?> info(Structure self) {
    return ScriptHost.current().run(self, "info", List.of(), Map.of()).json();
  }

  /** {@code g.colors()}. */
  public static List<String> colors(Structure self) {
    return self.coloring().colors();
  }

  /** {@code g.sicors()}. */
  public static List<String> sicors(Structure self) {
    return self.coloring().sicors();
  }

  /** {@code g.split()}: the verdict for each pair of colors. */
  public static List<PairVerdict> split(Structure self) {
    return self instanceof ColoredGraph h
        ? Recognition.split(h)
        : Recognition.split(self instanceof Network n ? BestMatches.bmg(n) : (ColoredDigraph) self);
  }

  /** {@code pair.holds}. */
  public static boolean getHolds(PairVerdict self) {
    return self.holds();
  }

  /** Makes {@code g.split().every()} ask whether each holds. */
  public static boolean asBoolean(PairVerdict self) {
    return self.holds();
  }

  /** {@code g.bounds().least()}: the BMGs on its coloring, and for a graph the RBMGs. */
  public static Interval<?> bounds(Structure self) {
    return bounds(self, self instanceof ColoredGraph ? "rbmg" : "bmg");
  }

  /** {@code g.bounds('rbmg')}. */
  public static Interval<?> bounds(Structure self, String graphClass) {
    return ScriptHost.registry().graphClass(graphClass).interval(self.coloring());
  }

  /** {@code g.count()}: the number of BMGs on its coloring, and for a graph that of RBMGs. */
  public static BigInteger count(Structure self) {
    return bounds(self).count();
  }

  /** {@code g.count('rbmg')}. */
  public static BigInteger count(Structure self, String graphClass) {
    return bounds(self, graphClass).count();
  }

  /** {@code g.bestMatches('x')}: its out-neighbors. */
  public static List<String> bestMatches(ColoredDigraph self, String x) {
    return self.outNeighbors(gene(self, x));
  }

  /** {@code n.components()}: those of its BMG, as for the command. */
  public static List<ColoredDigraph> components(Network self) {
    return BestMatches.bmg(self).components();
  }

  /** {@code n.restrict('A', 'B')}: its BMG on these colors. */
  public static ColoredDigraph restrict(Network self, String... colors) {
    return restrict(BestMatches.bmg(self), colors);
  }

  /** {@code n.repair()}: the repair of its BMG. */
  public static Repair<ColoredDigraph> repair(Network self) {
    return Repair.toBmg(BestMatches.bmg(self));
  }

  /** {@code n.repair('tree')}. */
  public static Repair<?> repair(Network self, String graphClass) {
    return RecognitionExtensions.repair(BestMatches.bmg(self), graphClass);
  }

  /** {@code g.lift()}: the lift of its reciprocal pairs. */
  public static ColoredDigraph lift(Structure self) {
    return (ColoredDigraph)
        ScriptHost.current().run(self, "lift", List.of(), Map.of()).objects().get(0);
  }

  /** {@code h.rbmg()}: the graph itself, so that any object has this method. */
  public static ColoredGraph rbmg(ColoredGraph self) {
    return self;
  }

  /** {@code g.withEdge('x', 'y')}: with the arcs in both directions, as {@code add-edge} does. */
  public static ColoredDigraph withEdge(ColoredDigraph self, String x, String y) {
    return edited(self, "add-edge", x, y);
  }

  /** {@code g.withoutEdge('x', 'y')}. */
  public static ColoredDigraph withoutEdge(ColoredDigraph self, String x, String y) {
    return edited(self, "remove-edge", x, y);
  }

  private static ColoredDigraph edited(ColoredDigraph g, String command, String x, String y) {
    return (ColoredDigraph)
        ScriptHost.current().run(g, command, List.of(x, y), Map.of()).objects().get(0);
  }

  /** {@code g.withArc(arc)}. */
  public static ColoredDigraph withArc(ColoredDigraph self, Arc arc) {
    return self.withArc(arc.source(), arc.target());
  }

  /** {@code g.arcs().findAll { !g.withoutArc(it).check() }}. */
  public static ColoredDigraph withoutArc(ColoredDigraph self, Arc arc) {
    return self.withoutArc(arc.source(), arc.target());
  }

  /** {@code g.hasArc(arc)}. */
  public static boolean hasArc(ColoredDigraph self, Arc arc) {
    return self.hasArc(arc.source(), arc.target());
  }

  /** {@code n.withArc(arc)}. */
  public static Network withArc(Network self, Arc arc) {
    return self.withArc(arc.source(), arc.target());
  }

  /** {@code n.withoutArc(arc)}. */
  public static Network withoutArc(Network self, Arc arc) {
    return self.withoutArc(arc.source(), arc.target());
  }

  /** {@code h.withEdge(edge)}. */
  public static ColoredGraph withEdge(ColoredGraph self, Edge edge) {
    return self.withEdge(edge.source(), edge.target());
  }

  /** {@code h.withoutEdge(edge)}. */
  public static ColoredGraph withoutEdge(ColoredGraph self, Edge edge) {
    return self.withoutEdge(edge.source(), edge.target());
  }

  /** {@code g.induce('x', 'y')}. */
  public static ColoredDigraph induce(ColoredDigraph self, String... vertices) {
    return self.induce(List.of(vertices));
  }

  /** {@code h.induce('x', 'y')}. */
  public static ColoredGraph induce(ColoredGraph self, String... vertices) {
    return self.induce(List.of(vertices));
  }

  /** {@code g.restrict('A', 'B')}. */
  public static ColoredDigraph restrict(ColoredDigraph self, String... colors) {
    return self.restrict(List.of(colors));
  }

  /** {@code h.restrict('A', 'B')}. */
  public static ColoredGraph restrict(ColoredGraph self, String... colors) {
    return self.restrict(List.of(colors));
  }
}
