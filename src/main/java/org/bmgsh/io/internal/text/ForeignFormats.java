package org.bmgsh.io.internal.text;

import java.util.List;
import java.util.regex.Pattern;

/** Formats of graphs and trees that are not read, so that a refusal can name them. */
public final class ForeignFormats {
  private record Foreign(String name, Pattern opening, String advice) {
    Foreign(String name, String opening, String advice) {
      this(name, Pattern.compile(opening), advice);
    }
  }

  /** What may stand before the root element of XML. */
  private static final String XML = "(?:<[?!][^>]*+>\\s*+){0,20}<(?:\\w++:)?";

  private static final String BY_NETWORKX =
      "networkx reads it, and its write_graphml writes a file for bmgsh";
  private static final String AS_NEWICK = "Save the trees as Newick or NHX";

  private static final List<Foreign> ALL =
      List.of(
          new Foreign(
              "Pajek's format",
              "(?i)(?:%[^\n]*+\\s++){0,20}\\*(?:vertices|network)\\s",
              BY_NETWORKX),
          new Foreign("LEDA's format", "LEDA\\.GRAPH", BY_NETWORKX),
          new Foreign("graph6 or sparse6", ">>(?:graph|sparse|digraph)6<<", BY_NETWORKX),
          new Foreign("GEXF", XML + "gexf\\b", BY_NETWORKX),
          new Foreign("XGMML", XML + "graph\\s[^>]*XGMML", "Export it from Cytoscape as GraphML"),
          new Foreign("recPhyloXML", XML + "rec(?:Phylo|GeneTree)\\b", AS_NEWICK),
          new Foreign("NeXML", XML + "nexml\\b", AS_NEWICK),
          new Foreign(
              "Matrix Market's format", "%%MatrixMarket", "Save it as an edge list with names"));

  private ForeignFormats() {}

  /** Fails if a file starts as one of them does. */
  public static void refuse(Decoder in) {
    String head = in.peek().stripLeading();
    for (Foreign format : ALL) {
      if (format.opening.matcher(head).lookingAt()) {
        throw new FilePosition(in.name(), 1, 1)
            .error(
                "This is " + format.name + ", which bmgsh does not read. " + format.advice + ".");
      }
    }
  }
}
