package org.bmgsh.recognize;

import java.util.List;
import java.util.Locale;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.Edge;
import org.bmgsh.graph.internal.text.Words;

/**
 * One reason why a digraph or graph is not in a class.
 *
 * @param vertices the genes to blame, in the order that the type describes
 * @param color the color that the type describes, or empty
 * @param triples the triples that the type describes, or none
 */
public record Violation(Type type, List<String> vertices, String color, List<Triple> triples) {
  private static final int NAMES_SHOWN = 24;

  /** The kinds of reason. */
  public enum Type {
    /** The arc from the first vertex to the second joins two genes of the color. */
    ARC_WITHIN_COLOR,
    /** The first vertex has no arc to the second, the only gene of the color. */
    MISSING_SICOR_ARC,
    /** The edge between the two vertices joins two genes of the color. */
    EDGE_WITHIN_COLOR,
    /** The two vertices are sicors, but not adjacent. */
    MISSING_SICOR_EDGE,
    /** The one vertex has no arc into the color. */
    MISSING_COLOR,
    /** The arc from the first vertex to the second has no anchor. */
    UNANCHORED_ARC,
    /**
     * No tree fits the triples, all among the vertices. Some tree fits any fewer of these. Of a
     * quasi-BMG's conflict with over 24 genes no triples are listed, and fewer genes may do.
     */
    CONFLICTING_TRIPLES,
    /** The vertices x, y, x', y' have x ⇄ y, x' ⇄ y', x → y' and y → x', and no more arcs. */
    HOURGLASS,
    /**
     * No network with unique LCAs gives the vertices their matches, nor explains the subgraph on
     * them. They have two colors.
     */
    NO_UNIQUE_LCAS,
    /** No galled tree gives the vertices their matches, nor explains the subgraph on them. */
    NO_GALLED_TREE,
    /** No tree-child network on the digraph's genes gives the vertices their matches. */
    NO_TREE_CHILD,
    /** No edge joins one of the vertices, which are all genes of their color, to the color. */
    UNJOINED_COLORS,
    /**
     * The vertices lie in no joinable set that has every color, so no binary network has these weak
     * best matches.
     */
    UNJOINABLE_GENES,
    /**
     * No tree of the class explains the subgraph on the vertices, and so none explains the graph.
     */
    NO_RECIPROCAL_TREE,
    /** Every network of the class that could explain the vertices was tried. They are all genes. */
    NO_NETWORK,
    /**
     * The same for a class or matching of the user's, but only among the networks in which no
     * vertex but a hybrid has a single child.
     */
    NO_PHYLOGENETIC_NETWORK,
    /** The test of a class that gives no reasons said no. There are no vertices. */
    FAILS_TEST;

    /**
     * Whether a search found it. Every member of the class gives one of its genes other matches.
     */
    public boolean isFromSearch() {
      return this == NO_UNIQUE_LCAS || this == NO_GALLED_TREE || this == NO_TREE_CHILD;
    }

    /** The name as JSON output spells it, such as {@code missing-sicor-arc}. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** The reason in words. */
  @Override
  public String toString() {
    String x = vertices.isEmpty() ? "" : vertices.get(0);
    String y = vertices.isEmpty() ? "" : vertices.get(vertices.size() - 1);
    return switch (type) {
      case ARC_WITHIN_COLOR -> new Arc(x, y) + " stays within color " + color;
      case MISSING_SICOR_ARC ->
          new Arc(x, y) + " is missing, and " + y + " is alone in color " + color;
      case EDGE_WITHIN_COLOR -> new Edge(x, y) + " stays within color " + color;
      case MISSING_SICOR_EDGE -> new Edge(x, y) + " is missing, and each is alone in its color";
      case MISSING_COLOR -> x + " has no arc into color " + color;
      case UNANCHORED_ARC -> new Arc(x, y) + " has no anchor";
      case CONFLICTING_TRIPLES ->
          "no tree fits the arcs among " + Words.some(vertices, NAMES_SHOWN);
      case HOURGLASS -> String.join(", ", vertices) + " form an hourglass";
      case NO_UNIQUE_LCAS -> unexplained("network with unique LCAs");
      case NO_GALLED_TREE -> unexplained("galled tree");
      case NO_TREE_CHILD -> unexplained("tree-child network on all genes");
      case UNJOINED_COLORS ->
          "no edge joins color " + color + " to that of " + Words.some(vertices, NAMES_SHOWN);
      case UNJOINABLE_GENES ->
          "no joinable set with all colors holds "
              + (vertices.size() == 1 ? x : "any of " + Words.some(vertices, NAMES_SHOWN));
      case NO_RECIPROCAL_TREE ->
          "no such tree has the edges among " + Words.some(vertices, NAMES_SHOWN);
      case NO_NETWORK -> "all networks that could explain it were tried, and none does";
      case NO_PHYLOGENETIC_NETWORK ->
          "all networks of the class in which only a hybrid may have a single child were tried,"
              + " and none explains it";
      case FAILS_TEST -> "it fails the test of that class";
    };
  }

  private String unexplained(String network) {
    return "no " + network + " has the matches of " + Words.some(vertices, NAMES_SHOWN);
  }
}
