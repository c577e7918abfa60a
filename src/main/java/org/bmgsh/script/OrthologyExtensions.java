package org.bmgsh.script;

import static org.bmgsh.script.internal.Abbreviations.gene;

import java.util.List;
import org.bmgsh.explain.Explanations;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Network;
import org.bmgsh.match.BestMatches;
import org.bmgsh.orthology.Kinship;
import org.bmgsh.orthology.Orthology;

/** Orthologs, as methods of digraphs, networks and graphs. See {@link Orthology}. */
public final class OrthologyExtensions {
  private OrthologyExtensions() {}

  /** {@code g.orthologs()}: the graph of orthologs by best matches. */
  public static ColoredGraph orthologs(ColoredDigraph self) {
    return Orthology.ofBmg(self);
  }

  /** {@code g.orthologs('x')}: those of one gene. */
  public static List<String> orthologs(ColoredDigraph self, String x) {
    return Orthology.ofBmg(self, gene(self, x));
  }

  /** {@code g.orthologs('x', 'y')}: why they are orthologs or not. */
  public static Kinship orthologs(ColoredDigraph self, String x, String y) {
    return Orthology.why(self, gene(self, x), gene(self, y));
  }

  /** {@code n.orthologs()}: those of its BMG. */
  public static ColoredGraph orthologs(Network self) {
    return orthologs(BestMatches.bmg(self));
  }

  /** {@code n.orthologs('x')}. */
  public static List<String> orthologs(Network self, String x) {
    return orthologs(BestMatches.bmg(self), x);
  }

  /** {@code n.orthologs('x', 'y')}. */
  public static Kinship orthologs(Network self, String x, String y) {
    return orthologs(BestMatches.bmg(self), x, y);
  }

  /** {@code n.orthologsByEvents()}: the graph of orthologs by a tree's own events. */
  public static ColoredGraph orthologsByEvents(Network self) {
    return Orthology.ofEvents(self);
  }

  /** {@code n.orthologsByEvents('x')}. */
  public static List<String> orthologsByEvents(Network self, String x) {
    return Orthology.ofEvents(self, gene(self, x));
  }

  /** {@code n.orthologsByEvents('x', 'y')}. */
  public static Kinship orthologsByEvents(Network self, String x, String y) {
    return Orthology.why(self.coloring(), List.of(self), gene(self, x), gene(self, y));
  }

  /** {@code g.augmentedTree()}. */
  public static Network augmentedTree(ColoredDigraph self) {
    return Explanations.augmented(self);
  }

  /** {@code g.binaryTree()}: a binary tree that explains it. */
  public static Network binaryTree(ColoredDigraph self) {
    return Explanations.binaryTree(self);
  }

  /** {@code h.orthogroups()}: the genes of each component that has an edge, the largest first. */
  public static List<List<String>> orthogroups(ColoredGraph self) {
    return Orthology.groups(self);
  }

  /** Makes {@code if (g.orthologs('x', 'y'))} ask whether they are. */
  public static boolean asBoolean(Kinship self) {
    return self.holds();
  }
}
