package org.bmgsh.draw.internal.diagram;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.bmgsh.draw.internal.diagram.PictureOptions.Question;
import org.bmgsh.draw.internal.diagram.PictureOptions.Topic;
import org.bmgsh.draw.internal.style.LineStyle;
import org.bmgsh.draw.internal.style.VertexMark;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.arrays.Csr;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.match.BestMatches;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.match.Reason;

/**
 * The answer to a {@link Question}, as vertices and paths of a network to highlight.
 *
 * @param lcaName how the legend calls the LCA set
 * @param qName how it calls Q
 */
public record Evidence(
    SortedMap<Integer, Set<VertexMark>> marks,
    Map<Evidence.Step, LineStyle> lines,
    String lcaName,
    String qName,
    List<String> sentences) {

  /** An arc of the network. */
  record Step(int parent, int child) {}

  /** Of a gene's matches, only so many get their paths. */
  private static final int MOST_MATCHES = 500;

  public static Evidence of(Network network, Question asked, MatchRule matching) {
    return switch (asked.topic()) {
      case LCA -> ofLca(network, asked.x(), asked.y());
      case WHY -> ofWhy(network, asked.x(), asked.y(), matching);
      case Q -> ofQ(network, asked.x(), asked.y());
      case MATCHES -> ofMatches(network, AskedMatches.of(network, asked, matching));
    };
  }

  private static Evidence ofLca(Network network, String x, String y) {
    List<String> lca = BestMatches.lca(network, x, y);
    Captions wording = new Captions(x, y);
    Evidence evidence = start(network, x, y, lca, wording.lca(), "");
    evidence.sentences.addAll(wording.ofLca(lca));
    return evidence;
  }

  private static Evidence ofWhy(Network network, String x, String y, MatchRule matching) {
    Reason reason = matching.why(network, x, y);
    Captions wording = new Captions(x, y);
    Evidence evidence =
        start(network, x, y, reason.lca(), wording.lca(), wording.q(reason.color()));
    reason.q().forEach(u -> evidence.mark(network, u, VertexMark.Q));
    Map<String, Set<String>> pathsTo = new TreeMap<>();
    for (Reason.Defeat defeat : reason.defeats()) {
      evidence.mark(network, defeat.rival(), VertexMark.RIVAL);
      pathsTo.computeIfAbsent(defeat.lower(), v -> new TreeSet<>()).add(defeat.lca());
      pathsTo.computeIfAbsent(defeat.rival(), v -> new TreeSet<>()).add(defeat.lower());
      pathsTo.computeIfAbsent(x, v -> new TreeSet<>()).add(defeat.lower());
    }
    pathsTo.forEach((end, tops) -> evidence.trace(network, tops, end, LineStyle.TO_RIVAL));
    evidence.sentences.addAll(wording.ofWhy(reason, matching));
    return evidence;
  }

  /** The genes of the color below Q are the weak best matches, and each vertex of Q has one. */
  private static Evidence ofQ(Network network, String x, String color) {
    List<String> q = BestMatches.q(network, x, color);
    Captions wording = new Captions(x, x);
    Evidence evidence = empty("", wording.q(color));
    q.forEach(u -> evidence.mark(network, u, VertexMark.Q));
    evidence.mark(network, x, VertexMark.CHOSEN);
    evidence.trace(network, q, x, LineStyle.FROM_LCA);
    Set<String> inQ = Set.copyOf(q);
    for (String y :
        AskedMatches.of(network, new Question(Topic.MATCHES, x, color), Matching.WEAK)
            .first(MOST_MATCHES)) {
      List<String> tops = BestMatches.lca(network, x, y).stream().filter(inQ::contains).toList();
      evidence.trace(network, tops, y, LineStyle.FROM_LCA);
    }
    evidence.sentences.addAll(wording.ofQ(color, q));
    return evidence;
  }

  private static Evidence ofMatches(Network network, AskedMatches matches) {
    String x = matches.x();
    Evidence evidence = empty("LCA with a match", "");
    evidence.mark(network, x, VertexMark.CHOSEN);
    Set<String> tops = new TreeSet<>();
    for (String y : matches.first(MOST_MATCHES)) {
      List<String> lca = BestMatches.lca(network, x, y);
      tops.addAll(lca);
      evidence.mark(network, y, VertexMark.MATCH);
      evidence.trace(network, lca, y, LineStyle.FROM_LCA);
    }
    tops.forEach(v -> evidence.mark(network, v, VertexMark.LCA));
    evidence.trace(network, tops, x, LineStyle.FROM_LCA);
    evidence.sentences.add(matches.sentence());
    if (matches.genes().size() > MOST_MATCHES) {
      evidence.sentences.add("Only the first " + MOST_MATCHES + " are marked.");
    }
    return evidence;
  }

  private static Evidence empty(String lcaName, String qName) {
    return new Evidence(new TreeMap<>(), new LinkedHashMap<>(), lcaName, qName, new ArrayList<>());
  }

  private static Evidence start(
      Network network, String x, String y, List<String> lca, String lcaName, String qName) {
    Evidence evidence = empty(lcaName, qName);
    lca.forEach(v -> evidence.mark(network, v, VertexMark.LCA));
    for (String end : List.of(x, y)) {
      evidence.mark(network, end, VertexMark.CHOSEN);
      evidence.trace(network, lca, end, LineStyle.FROM_LCA);
    }
    return evidence;
  }

  /** The vertices on the paths, ascending. Q can be huge, and counts only where a path meets it. */
  public int[] vertices() {
    IntStream marked =
        marks.entrySet().stream()
            .filter(v -> !v.getValue().equals(Set.of(VertexMark.Q)))
            .mapToInt(Map.Entry::getKey);
    IntStream passed =
        lines.keySet().stream().flatMapToInt(step -> IntStream.of(step.parent, step.child));
    return IntStream.concat(marked, passed).sorted().distinct().toArray();
  }

  private void mark(Network network, String vertex, VertexMark mark) {
    int v = network.vertices().indexOf(vertex);
    marks.computeIfAbsent(v, unused -> EnumSet.noneOf(VertexMark.class)).add(mark);
  }

  /**
   * Adds a shortest path from each of some ancestors down to one vertex, by one breadth-first
   * search over the arcs above it.
   */
  private void trace(Network network, Collection<String> tops, String bottom, LineStyle line) {
    Csr parents = Raw.dag(network).parents();
    int end = network.vertices().indexOf(bottom);
    Int2IntOpenHashMap towardEnd = new Int2IntOpenHashMap();
    IntList found = IntArrayList.of(end);
    for (int at = 0; at < found.size(); at++) {
      Work.checkpoint(at);
      for (int parent : parents.row(found.getInt(at))) {
        if (!towardEnd.containsKey(parent)) {
          towardEnd.put(parent, found.getInt(at));
          found.add(parent);
        }
      }
    }
    for (String top : tops) {
      Work.checkpoint();
      for (int v = network.vertices().indexOf(top); v != end; v = towardEnd.get(v)) {
        lines.putIfAbsent(new Step(v, towardEnd.get(v)), line);
      }
    }
  }
}
