package org.bmgsh.shell.commands.orthologs;

import java.util.List;
import java.util.Optional;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.orthology.Kinship;
import org.bmgsh.orthology.Orthology;
import org.bmgsh.workspace.internal.families.LinkedFamilies;
import org.bmgsh.workspace.internal.families.NamedFamilies;
import org.bmgsh.workspace.internal.state.Entry;
import org.bmgsh.workspace.internal.state.Link;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.bmgsh.workspace.internal.state.State;

/** The orthologs of an object by one definition. Its text completes "By …". */
public sealed interface OrthologSource {
  /** The value of the JSON key {@code definition}. */
  String definition();

  Coloring genes();

  ColoredGraph graph();

  /** Trees with events whose orthologs are the {@link #graph}. */
  List<Network> trees();

  /** One gene's orthologs, sorted. */
  List<String> of(String gene);

  /** The reason for a pair; a bare graph has none. */
  Optional<Kinship> why(String x, String y);

  /** By the events behind an object if there are any, or else by what it has. */
  static OrthologSource preferringEvents(NamedObject subject, State state) {
    return GeneTrees.behind(subject, state)
        .<OrthologSource>map(trees -> new ByEvents(subject.value().coloring(), trees))
        .orElseGet(
            () ->
                subject.value() instanceof ColoredGraph h
                    ? new ByEdges(subject.name(), h)
                    : new ByBmg(subject));
  }

  /** By the events behind an object; an error if there are none. */
  static OrthologSource byEvents(NamedObject subject, State state) {
    OrthologSource source = preferringEvents(subject, state);
    if (source instanceof ByEvents) {
      return source;
    } else if (subject.value() instanceof Network network) {
      network.root();
      if (network.events().isEmpty()) {
        throw new BmgException(
            subject.name() + " has no events. `explain --method augmented` makes a tree that has.");
      }
      Orthology.ofEvents(network); // It names the hybrid, or the vertex without an event.
    }
    String tree =
        GeneTrees.branching(LinkedFamilies.of(state, subject.name()).requireAll()).stream()
            .filter(it -> !Orthology.isLabelled(it.network()))
            .map(NamedObject::name)
            .findFirst()
            .orElse("none");
    throw new BmgException(
        "Each family of %s needs a finished tree with an event at every branching. Look at %s."
            .formatted(subject.name(), tree));
  }

  /** The graph of orthologs that an object is linked to, or else the name that one would have. */
  static String graphOf(NamedObject subject, State state) {
    Link link = OldLog.upTo(2) ? null : state.link(subject.name(), Link.ORTHOLOGS);
    return link != null ? link.other() : subject.name() + NamedFamilies.ORTHOLOGS;
  }

  /**
   * What else in the workspace says who the orthologs of an object are: a graph NAME.orthologs that
   * `orthologs` did not make, or else a tree's own events.
   */
  default Optional<OrthologSource> rival(NamedObject subject, State state) {
    String name = graphOf(subject, state);
    Entry entry = state.entries().get(name);
    if (entry != null && entry.value() instanceof ColoredGraph h && !OrthologsCommand.made(entry)) {
      return Optional.of(new ByEdges(name, h));
    }
    return this instanceof ByBmg && subject.value() instanceof Network
        ? GeneTrees.behind(subject, state).map(trees -> new ByEvents(genes(), trees))
        : Optional.empty();
  }

  /** A warning, if this source has other orthologs than those that were found. */
  default Optional<String> contradiction(ColoredGraph found) {
    ColoredGraph own = graph();
    if (!own.coloring().equals(found.coloring())) {
      return Optional.of("The answer by " + this + " is about other genes.");
    } else if (own.equals(found)) {
      return Optional.empty();
    }
    long shared = own.intersect(found).edgeCount();
    return Optional.of(
        "The answer by %s differs: it lacks %s of these pairs, and has %s more."
            .formatted(
                this,
                Words.number(found.edgeCount() - shared),
                Words.number(own.edgeCount() - shared)));
  }

  /** By the augmented trees of a digraph, or of a network's BMG. */
  record ByBmg(NamedObject subject) implements OrthologSource {
    @Override
    public String definition() {
      return "bmg";
    }

    @Override
    public Coloring genes() {
      return subject.value().coloring();
    }

    @Override
    public ColoredGraph graph() {
      return Orthology.ofBmg(subject.digraph());
    }

    @Override
    public List<Network> trees() {
      return Orthology.augmentedTrees(subject.digraph());
    }

    @Override
    public List<String> of(String gene) {
      return Orthology.ofBmg(subject.digraph(), gene);
    }

    @Override
    public Optional<Kinship> why(String x, String y) {
      return Optional.of(Orthology.why(subject.digraph(), x, y));
    }

    @Override
    public String toString() {
      return "the best matches of " + subject.name();
    }
  }

  /** By the events that trees carry. */
  record ByEvents(Coloring genes, GeneTrees families) implements OrthologSource {
    @Override
    public String definition() {
      return "events";
    }

    @Override
    public ColoredGraph graph() {
      return Orthology.ofEvents(genes, trees());
    }

    @Override
    public List<Network> trees() {
      return families.networks();
    }

    @Override
    public List<String> of(String gene) {
      genes.colorOf(gene);
      return families
          .holding(gene)
          .map(tree -> Orthology.ofEvents(tree.network(), gene))
          .orElse(List.of());
    }

    @Override
    public Optional<Kinship> why(String x, String y) {
      return Optional.of(Orthology.why(genes, trees(), x, y));
    }

    @Override
    public String toString() {
      return "the events of " + families;
    }
  }

  /** By a graph whose edges are taken to be the orthologs. */
  record ByEdges(String name, ColoredGraph graph) implements OrthologSource {
    @Override
    public String definition() {
      return "edges";
    }

    @Override
    public Coloring genes() {
      return graph.coloring();
    }

    @Override
    public List<Network> trees() {
      return Orthology.treesOf(graph);
    }

    @Override
    public List<String> of(String gene) {
      return graph.neighbors(gene);
    }

    @Override
    public Optional<Kinship> why(String x, String y) {
      return Optional.empty();
    }

    @Override
    public String toString() {
      return "the edges of " + name;
    }
  }
}
