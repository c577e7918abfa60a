package org.bmgsh.registry;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Structure;
import org.bmgsh.recognize.GraphClass;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.recognize.Verdict;

/** The digraphs or graphs that are in each of several classes. */
record AllGraphRules(List<GraphRule> parts) implements GraphRule {
  @Override
  public String id() {
    return parts.stream().map(GraphRule::id).collect(Collectors.joining(","));
  }

  /** A no of any part is a no. The parts that take a search are asked last. */
  @Override
  public Verdict check(Structure value, double effort) {
    Structure judged =
        isOfGraphs() && value instanceof ColoredDigraph g ? g.reciprocalPart() : value;
    Verdict all = Verdict.of(this, List.of());
    for (GraphRule part :
        parts.stream().sorted(Comparator.comparing(GraphRule::takesSearch)).toList()) {
      Verdict verdict = part.check(judged, effort);
      if (!verdict.decided()) {
        all = verdict;
      } else if (!verdict.holds()) {
        return verdict.about(this);
      }
    }
    return all.about(this);
  }

  @Override
  public GraphRule forCensus() {
    return new AllGraphRules(parts.stream().map(GraphRule::forCensus).toList());
  }

  @Override
  public boolean isOfGraphs() {
    return parts.stream().anyMatch(GraphRule::isOfGraphs);
  }

  @Override
  public boolean takesSearch() {
    return parts.stream().anyMatch(GraphRule::takesSearch);
  }

  @Override
  public boolean liesIn(GraphClass wider) {
    return parts.stream().anyMatch(part -> part.liesIn(wider));
  }

  @Override
  public String noun() {
    return "both " + parts.stream().map(GraphRule::noun).collect(Collectors.joining(" and "));
  }

  @Override
  public String grounds() {
    return "it is in each of these classes.";
  }

  @Override
  public String toString() {
    return id();
  }
}
