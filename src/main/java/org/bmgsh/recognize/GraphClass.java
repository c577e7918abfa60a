package org.bmgsh.recognize;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.work.MemoryLimits;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.internal.restricted.ClassSearches;

/** The classes of colored digraphs or graphs that have a method of their own. */
public enum GraphClass implements GraphRule {
  /** The best match graphs of networks. */
  BMG("a BMG", "no arc stays within a color, and every sicor has all its arcs."),
  /** The reciprocal best match graphs of networks. */
  RBMG("an RBMG", "no edge stays within a color, and the sicors form a clique."),
  /** The digraphs of the weak best matches of networks. */
  WEAK("a weak BMG", "every gene has an arc into every other color, and every arc has an anchor."),
  /** The best match graphs of trees. */
  TREE("a tree BMG", "`explain --method tree` gives its least resolved tree."),
  /** The best match graphs of trees, less all arcs of some genes into some colors. */
  QUASI(
      "a quasi-BMG", "some tree has these best matches, in each color that a gene has arcs into."),
  /** The best match graphs of binary trees. */
  BINARY_TREE("a binary tree's BMG", "`explain --within binary-tree` gives such a tree."),
  /** The best match graphs of networks whose cycles share no arc. */
  GALLED_TREE("a galled tree's BMG", "`explain --within galled-tree` gives such a network."),
  /** The best match graphs of networks in which each inner vertex has a child that is no hybrid. */
  TREE_CHILD("a tree-child network's BMG", "`explain --within tree-child` gives such a network."),
  /** The best match graphs of networks in which every two genes have one LCA. */
  UNIQUE_LCA(
      "the BMG of a network with unique LCAs",
      "`explain --within unique-lca` gives such a network.");

  private final String noun;
  private final String grounds;

  GraphClass(String noun, String grounds) {
    this.noun = noun;
    this.grounds = grounds;
  }

  @Override
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  @Override
  public boolean runsUnasked() {
    return true;
  }

  @Override
  public Verdict check(Structure value, double effort) {
    MemoryLimits.requireEffort(effort);
    return this == RBMG
        ? Recognition.rbmg(graph(value))
        : check(new DigraphTests(digraph(value), effort));
  }

  Verdict check(DigraphTests tests) {
    return switch (this) {
      case BMG -> Recognition.bmg(tests.g);
      case RBMG -> Recognition.rbmg(tests.g.reciprocalPart());
      case WEAK -> new Verdict(this, tests.weak());
      case TREE -> new Verdict(this, tests.trees().tree());
      case QUASI -> new Verdict(this, tests.trees().quasi());
      case BINARY_TREE -> new Verdict(this, tests.trees().binary());
      case GALLED_TREE ->
          tests.search(this, ClassSearches::galledTree, Violation.Type.NO_GALLED_TREE);
      case TREE_CHILD -> tests.search(this, ClassSearches::treeChild, Violation.Type.NO_TREE_CHILD);
      case UNIQUE_LCA ->
          tests.search(this, ClassSearches::uniqueLca, Violation.Type.NO_UNIQUE_LCAS);
    };
  }

  @Override
  public boolean isOfGraphs() {
    return this == RBMG;
  }

  @Override
  public boolean takesSearch() {
    return this == GALLED_TREE || this == TREE_CHILD || this == UNIQUE_LCA;
  }

  @Override
  public Optional<NetworkRule> networks() {
    return switch (this) {
      case BMG, RBMG, WEAK -> Optional.of(NetworkRule.any());
      case TREE -> Optional.of(NetworkClass.TREE);
      case QUASI -> Optional.empty();
      case BINARY_TREE ->
          Optional.of(NetworkRule.allOf(List.of(NetworkClass.BINARY, NetworkClass.TREE)));
      case GALLED_TREE -> Optional.of(NetworkClass.GALLED_TREE);
      case TREE_CHILD -> Optional.of(NetworkClass.TREE_CHILD);
      case UNIQUE_LCA -> Optional.of(NetworkClass.UNIQUE_LCA);
    };
  }

  @Override
  public MatchRule matching() {
    return this == WEAK ? Matching.WEAK : Matching.STRICT;
  }

  /** The reciprocal part of a BMG is an RBMG, and in that sense the BMGs lie in that class. */
  @Override
  public boolean liesIn(GraphClass wider) {
    return wider == this
        || switch (this) {
          case BINARY_TREE -> TREE.liesIn(wider);
          case TREE -> wider == QUASI || GALLED_TREE.liesIn(wider);
          case GALLED_TREE -> wider == TREE_CHILD || UNIQUE_LCA.liesIn(wider);
          case UNIQUE_LCA -> WEAK.liesIn(wider);
          case WEAK, TREE_CHILD -> BMG.liesIn(wider);
          case BMG -> wider == RBMG;
          case RBMG, QUASI -> false;
        };
  }

  /** How many of these classes lie in this one. A wider class has a greater breadth. */
  public long breadth() {
    return Stream.of(values()).filter(narrow -> narrow.liesIn(this)).count();
  }

  @Override
  public boolean hasRepair() {
    return this == BMG || this == RBMG || this == WEAK || this == TREE;
  }

  @Override
  public Repair<?> repair(Structure value, double effort) {
    return switch (this) {
      case BMG -> Repair.toBmg(digraph(value));
      case RBMG -> Repair.toRbmg(graph(value));
      case WEAK -> Repair.toWeakBmg(digraph(value));
      case TREE -> Repair.toTreeBmg(digraph(value), effort);
      case QUASI, BINARY_TREE, GALLED_TREE, TREE_CHILD, UNIQUE_LCA ->
          GraphRule.super.repair(value, effort);
    };
  }

  @Override
  public Interval<?> interval(Coloring coloring) {
    return this == BMG
        ? Interval.ofBmgs(coloring)
        : this == RBMG ? Interval.ofRbmgs(coloring) : GraphRule.super.interval(coloring);
  }

  private ColoredDigraph digraph(Structure value) {
    if (value instanceof ColoredDigraph g) {
      return g;
    }
    throw new BmgException(
        "The class %s is one of digraphs, and this is a %s.".formatted(this, value.kind())
            + (value instanceof ColoredGraph ? " `lift` makes a digraph of it." : ""));
  }

  private ColoredGraph graph(Structure value) {
    return value instanceof ColoredGraph h ? h : digraph(value).reciprocalPart();
  }

  @Override
  public String noun() {
    return noun;
  }

  @Override
  public String grounds() {
    return grounds;
  }

  /** The name as commands spell it, such as {@code binary-tree}. */
  @Override
  public String toString() {
    return id();
  }
}
