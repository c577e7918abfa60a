package org.bmgsh.workspace.internal.state;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Edge;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.jspecify.annotations.Nullable;

/** An object of the workspace with its name, and the views of it that questions need. */
public record NamedObject(String name, Structure value) {
  private record Computed(Network network, MatchRule matching, ColoredDigraph bmg) {}

  /** The BMG that was computed last, so that a run of questions to a network computes it once. */
  private static volatile SoftReference<@Nullable Computed> last = new SoftReference<>(null);

  /** The digraph itself, or the BMG of a network. */
  public ColoredDigraph digraph() {
    return digraph(Matching.STRICT);
  }

  /** The digraph itself, or the matches of a network. */
  @SuppressWarnings("ReferenceEquality") // Comparing networks would cost more than it saves.
  public ColoredDigraph digraph(MatchRule matching) {
    if (value instanceof ColoredDigraph g) {
      return g;
    }
    if (!(value instanceof Network network)) {
      throw new BmgException(
          name + " is an undirected graph, and this needs arcs. `lift` makes a digraph of it.");
    }
    Computed known = last.get();
    if (known == null
        || known.network != network
        || known.matching != matching
        || !matching.runsUnasked()) {
      known = new Computed(network, matching, matching.bmg(network));
      last = new SoftReference<>(known);
    }
    return known.bmg;
  }

  /** The graph itself, or the reciprocal part of {@link #digraph}. */
  public ColoredGraph graph(MatchRule matching) {
    return value instanceof ColoredGraph h ? h : digraph(matching).reciprocalPart();
  }

  /** The object to compare with another: beside a digraph or graph, a network's BMG or RBMG. */
  public Structure beside(NamedObject other, MatchRule matching) {
    if (value.kind() != Kind.NETWORK || other.value.kind() == Kind.NETWORK) {
      return value;
    }
    return other.value.kind() == Kind.GRAPH ? graph(matching) : digraph(matching);
  }

  /** An arc of this object in text: "x → y", or "x — y" in a graph. */
  public String spell(Arc arc) {
    return value.kind() == Kind.GRAPH
        ? new Edge(arc.source(), arc.target()).toString()
        : arc.toString();
  }

  /** The network itself; an error for anything else. */
  public Network network() {
    if (value instanceof Network network) {
      return network;
    }
    throw new BmgException(
        name + " is a " + value.kind() + ", and this needs a network. `explain` makes one.");
  }

  /** The object as the JSON key {@code objects} lists it. */
  public Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("name", name);
    facts.put("kind", value.kind().toString());
    facts.put("vertices", value.vertexCount());
    facts.put("edges", value.edgeCount());
    facts.put("colors", value.colorCount());
    return facts;
  }

  /** "g: digraph with 3 vertices, 2 arcs, 2 colors". */
  @Override
  public String toString() {
    return name + ": " + value;
  }
}
