package org.bmgsh.draw.internal.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bmgsh.draw.internal.diagram.Diagram.Node;
import org.bmgsh.draw.internal.style.LineStyle;
import org.bmgsh.draw.internal.style.TextWidth;
import org.bmgsh.draw.internal.style.VertexMark;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.recognize.GraphClass;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.recognize.Recognition;
import org.bmgsh.recognize.Triple;
import org.bmgsh.recognize.Verdict;
import org.bmgsh.recognize.Violation;

/** Marks in the diagram of a digraph or a graph what keeps it out of a class. */
final class Blame {
  private static final int VIOLATIONS_TOLD = 3;

  /** Where only the evidence is drawn, it takes in violations and matches up to so many genes. */
  private static final int FEW_GENES = 16;

  private final ColoredDigraph g;
  private final boolean directed;
  private final GraphRule graphClass;
  private final boolean asked;
  private final Verdict verdict;

  /**
   * With no class it is about BMGs or RBMGs, and says less.
   *
   * @param source the subject, or the network that it comes from, which may spare a search
   */
  Blame(Structure subject, Structure source, PictureOptions options) {
    GraphRule wanted = options.graphClass;
    directed = subject instanceof ColoredDigraph;
    g = directed ? (ColoredDigraph) subject : ((ColoredGraph) subject).toDigraph();
    asked = wanted != null;
    graphClass = wanted != null ? wanted : directed ? GraphClass.BMG : GraphClass.RBMG;
    verdict =
        options.verdict != null
            ? options.verdict
            : source instanceof Network network && graphClass.takesSearch()
                ? Recognition.check(network, options.matching, graphClass, options.effort)
                : graphClass.check(subject, options.effort);
  }

  private Collection<Violation> violations() {
    return verdict.decided() ? verdict.violations() : List.of();
  }

  /** If a class was asked for, the genes of the first violations and some of their matches. */
  int[] genes() {
    Set<String> genes = new LinkedHashSet<>();
    Set<String> needMatches = new LinkedHashSet<>();
    Iterator<Violation> next = violations().iterator();
    while (asked && next.hasNext() && genes.size() < FEW_GENES / 2) {
      List<String> blamed = next.next().vertices();
      genes.addAll(blamed);
      // A conflict or an hourglass is whole by itself.
      needMatches.addAll(blamed.size() <= 2 ? blamed : List.of());
    }
    for (String blamed : needMatches) {
      g.outNeighbors(blamed).stream()
          .takeWhile(match -> genes.size() < FEW_GENES)
          .forEach(genes::add);
    }
    return genes.stream().mapToInt(g.vertices()::indexOf).sorted().toArray();
  }

  /** Takes time linear in the diagram and the violations; for a BMG, in those among its genes. */
  Diagram mark(Diagram diagram, Capacity capacity) {
    List<String> caption = new ArrayList<>(sentences());
    caption.addAll(diagram.caption());
    Diagram marked = diagram;
    if (!violations().isEmpty()) {
      Marks marks = new Marks(diagram);
      for (Violation violation : near(diagram)) {
        Work.checkpoint();
        marks.add(violation);
        capacity.requireLines(marks.count, g, diagram.nodes().size() < g.vertexCount());
      }
      marked =
          diagram
              .with(marks.nodes, marks.arcs.links())
              .with(new Faults(marks.lacks, marks.triples));
    }
    return marked.withCaption(caption);
  }

  /** A BMG's violations can be far more than its arcs, but an excerpt has its own share of them. */
  private Collection<Violation> near(Diagram diagram) {
    if (graphClass != GraphClass.BMG && graphClass != GraphClass.RBMG) {
      return violations();
    }
    Coloring coloring = g.coloring();
    Set<String> genes = new LinkedHashSet<>();
    for (Node gene : diagram.nodes()) {
      genes.add(gene.name());
      // With two genes of each color, the excerpt has no false sicors.
      int[] members = Raw.classes(coloring)[Raw.colorIds(coloring)[gene.id()]];
      Arrays.stream(members).limit(2).forEach(v -> genes.add(coloring.vertices().get(v)));
    }
    return graphClass.check(g.induce(genes), 1).violations();
  }

  private List<String> sentences() {
    String noun = graphClass.noun();
    if (!verdict.decided()) {
      return List.of("It is undecided whether this is " + noun + ".");
    } else if (verdict.holds()) {
      return asked ? List.of("This is " + noun + ".") : List.of();
    }
    long count = verdict.violationCount();
    List<String> sentences = new ArrayList<>();
    sentences.add("Not " + noun + ": " + Words.count(count, "violation") + ".");
    Iterator<Violation> next = violations().iterator();
    for (int i = 0; asked && i < VIOLATIONS_TOLD && next.hasNext(); i++) {
      sentences.add(
          told(next.next()) + (i == VIOLATIONS_TOLD - 1 && next.hasNext() ? ", and so on." : "."));
    }
    return sentences;
  }

  private static String told(Violation violation) {
    List<String> labels = violation.vertices().stream().map(TextWidth::label).toList();
    String color = violation.color().isEmpty() ? "" : TextWidth.label(violation.color());
    String words = new Violation(violation.type(), labels, color, List.of()).toString();
    return !labels.isEmpty() && words.startsWith(labels.get(0))
        ? words
        : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  /** The marks of the violations so far. What is not shown is passed over. */
  private final class Marks {
    final List<Node> nodes;
    final ArcStyles arcs;
    final Map<String, List<String>> lacks = new HashMap<>();
    final List<Triple> triples = new ArrayList<>();
    int count;
    private final Map<String, Integer> places = new HashMap<>();

    Marks(Diagram diagram) {
      nodes = new ArrayList<>(diagram.nodes());
      arcs = new ArcStyles(diagram.links(), directed);
      nodes.forEach(gene -> places.put(gene.name(), places.size()));
    }

    void add(Violation violation) {
      List<String> genes = violation.vertices();
      if (genes.isEmpty()) {
        return;
      }
      String x = genes.get(0);
      String y = genes.get(genes.size() - 1);
      switch (violation.type()) {
        case ARC_WITHIN_COLOR, EDGE_WITHIN_COLOR -> arc(x, y, LineStyle.WITHIN_COLOR);
        case MISSING_SICOR_ARC, MISSING_SICOR_EDGE -> arc(x, y, LineStyle.MISSING);
        case UNANCHORED_ARC -> arc(x, y, LineStyle.UNANCHORED);
        case MISSING_COLOR -> lack(x, violation.color());
        case HOURGLASS -> among(genes, LineStyle.HOURGLASS);
        case NO_TREE_CHILD -> matchesOf(genes);
        default -> conflict(violation);
      }
    }

    private void arc(String source, String target, LineStyle line) {
      Integer from = places.get(source);
      Integer to = places.get(target);
      if (from != null && to != null) {
        arcs.put(from, to, line);
        count++;
      }
    }

    private void blame(String gene) {
      Integer v = places.get(gene);
      if (v != null) {
        nodes.set(v, nodes.get(v).with(VertexMark.BLAMED));
      }
    }

    private void lack(String gene, String color) {
      if (places.containsKey(gene)) {
        blame(gene);
        lacks.computeIfAbsent(gene, unused -> new ArrayList<>()).add(color);
      }
    }

    private void among(List<String> genes, LineStyle line) {
      Set<String> blamed = Set.copyOf(genes);
      for (String x : genes) {
        blame(x);
        g.outNeighbors(x).stream().filter(blamed::contains).forEach(y -> arc(x, y, line));
      }
    }

    /** No part of a digraph refutes a tree-child network, so all arcs of these genes count. */
    private void matchesOf(List<String> genes) {
      for (String x : genes) {
        blame(x);
        g.outNeighbors(x).forEach(y -> arc(x, y, LineStyle.CONFLICT));
      }
    }

    /** The arcs that the triples rest on, or with no triples all among the genes. */
    private void conflict(Violation violation) {
      if (violation.triples().isEmpty()) {
        among(violation.vertices(), LineStyle.CONFLICT);
      }
      violation.vertices().forEach(this::blame);
      for (Triple triple : violation.triples()) {
        arc(triple.gene(), triple.match(), LineStyle.CONFLICT);
        arc(
            triple.gene(),
            triple.other(),
            triple.informative() ? LineStyle.CONFLICT_ABSENT : LineStyle.CONFLICT);
        if (places.keySet().containsAll(List.of(triple.gene(), triple.match(), triple.other()))) {
          triples.add(triple);
        }
      }
    }
  }
}
