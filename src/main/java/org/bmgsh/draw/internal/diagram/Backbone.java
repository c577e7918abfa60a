package org.bmgsh.draw.internal.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.bmgsh.draw.internal.diagram.Diagram.Link;
import org.bmgsh.draw.internal.style.LineStyle;
import org.bmgsh.draw.internal.style.Point;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Branch;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Work;

/**
 * Splits the diagram of a network into a backbone tree and the other arcs into hybrids, which
 * become arrows.
 *
 * <p>Each hybrid keeps one parent: that with the largest inheritance probability γ; among equals
 * one that has no other child in the backbone, and then the lowest. Any such choice gives a forest
 * with the roots of the network. It takes time linear in the diagram, and the sorting of lengths.
 */
final class Backbone {
  private final Diagram diagram;
  private final Network network;
  private final List<Link> links;

  private Backbone(Diagram diagram, Network network) {
    this.diagram = diagram;
    this.network = network;
    links = new ArrayList<>(diagram.links());
    split();
  }

  /** The leaves in one column. */
  static Diagram cladogram(Diagram diagram, Network network) {
    return diagram.with(diagram.nodes(), new Backbone(diagram, network).links).as(Form.CLADOGRAM);
  }

  /** The backbone to scale. */
  static Diagram phylogram(Diagram diagram, Network network) {
    return new Backbone(diagram, network).measured();
  }

  private void split() {
    Dag dag = diagram.dag();
    int[] rank = dag.heights();
    int[] ownChildren = new int[dag.size()];
    Map<Integer, List<Integer>> arcsInto = new TreeMap<>();
    for (int i = 0; i < links.size(); i++) {
      Link link = links.get(i);
      if (!link.directed() && dag.parents().degree(link.to()) > 1) {
        arcsInto.computeIfAbsent(link.to(), hybrid -> new ArrayList<>()).add(i);
      } else if (!link.directed()) {
        ownChildren[link.from()]++;
      }
    }
    for (List<Integer> arcs : arcsInto.values()) {
      Work.checkpoint();
      Map<String, Double> gamma = gammas(name(links.get(arcs.get(0)).to()));
      Comparator<Link> preferred =
          Comparator.<Link, Boolean>comparing(link -> link.line() == LineStyle.LOST)
              .thenComparing(link -> -gamma.getOrDefault(name(link.from()), 0.0))
              .thenComparing(link -> ownChildren[link.from()] > 0)
              .thenComparing(link -> rank[link.from()]);
      int parent = arcs.stream().map(links::get).min(preferred).orElseThrow().from();
      ownChildren[parent]++;
      for (int i : arcs) {
        Link arc = links.get(i);
        if (arc.from() != parent) {
          Double share = gamma.get(name(arc.from()));
          LineStyle line = arc.line() == LineStyle.TO_HYBRID ? LineStyle.OFF_BACKBONE : arc.line();
          String label = share == null ? "" : "γ = " + Point.rounded(share, 3);
          links.set(i, new Link(arc.from(), arc.to(), line, true, 0, label));
        }
      }
    }
  }

  private String name(int node) {
    return diagram.nodes().get(node).name();
  }

  /** The γ of each parent that has one. If only one parent lacks it, that has the rest. */
  private Map<String, Double> gammas(String hybrid) {
    Map<String, Double> gamma = new HashMap<>();
    List<String> unknown = new ArrayList<>();
    for (String parent : network.contains(hybrid) ? network.parents(hybrid) : List.<String>of()) {
      number(branch(parent, hybrid).probability())
          .ifPresentOrElse(share -> gamma.put(parent, share), () -> unknown.add(parent));
    }
    double rest = 1 - gamma.values().stream().mapToDouble(Double::doubleValue).sum();
    if (unknown.size() == 1 && !gamma.isEmpty() && rest >= 0 && rest <= 1) {
      gamma.put(unknown.get(0), rest);
    }
    return gamma;
  }

  private Branch branch(String parent, String child) {
    return network.annotations().branches().getOrDefault(new Arc(parent, child), Branch.NONE);
  }

  private static OptionalDouble number(String text) {
    try {
      double value = Double.parseDouble(text);
      return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    } catch (NumberFormatException e) {
      return OptionalDouble.empty();
    }
  }

  private OptionalDouble length(Link link) {
    return link.directed() || link.line() == LineStyle.TO_REST
        ? OptionalDouble.empty()
        : number(branch(name(link.from()), name(link.to())).length());
  }

  /** A branch without a length gets the median of the positive ones. */
  private Diagram measured() {
    double[] positive =
        links.stream()
            .flatMapToDouble(l -> length(l).stream())
            .filter(x -> x > 0)
            .sorted()
            .toArray();
    if (positive.length == 0) {
      throw new BmgException(
          "No branch to be drawn has a length above 0. Use --direction right in place of"
              + " --lengths.");
    }
    double usual = positive[(positive.length - 1) / 2];
    int missing = 0;
    int negative = 0;
    for (int i = 0; i < links.size(); i++) {
      Link link = links.get(i);
      if (!link.directed()) {
        OptionalDouble given = length(link);
        boolean quiet = link.line() == LineStyle.PLAIN || link.line() == LineStyle.TO_HYBRID;
        LineStyle line = given.isEmpty() && quiet ? LineStyle.NO_LENGTH : link.line();
        missing += given.isEmpty() && line != LineStyle.TO_REST ? 1 : 0;
        negative += given.orElse(0) < 0 ? 1 : 0;
        links.set(
            i,
            new Link(
                link.from(),
                link.to(),
                line,
                false,
                Math.max(0, given.orElse(usual)),
                link.label()));
      }
    }
    Diagram measured = diagram.with(diagram.nodes(), links).as(Form.PHYLOGRAM);
    if (missing > 0) {
      measured = measured.adding(drawnAs(missing, "no length", Point.rounded(usual, 3)));
    }
    if (negative > 0) {
      measured = measured.adding(drawnAs(negative, "a negative length", "0"));
    }
    return links.stream().anyMatch(Link::directed)
        ? measured.adding("Arrows are not to scale.")
        : measured;
  }

  private static String drawnAs(int branches, String fault, String length) {
    return Words.count(branches, "branch", "branches")
        + " with "
        + fault
        + (branches == 1 ? " is" : " are")
        + " drawn as "
        + length
        + ".";
  }
}
