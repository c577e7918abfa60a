package org.bmgsh.draw.internal.diagram;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bmgsh.draw.internal.style.LineStyle;
import org.bmgsh.draw.internal.style.Palette;
import org.bmgsh.draw.internal.style.TextWidth;
import org.bmgsh.draw.internal.style.VertexMark;
import org.bmgsh.explore.ShortNames;
import org.bmgsh.graph.internal.arrays.ArcBuffer;
import org.bmgsh.graph.internal.arrays.Csr;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.graph.internal.ink.Inks;
import org.bmgsh.graph.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * What a picture shows, before anything has a place.
 *
 * @param inks for each color that is shown its ink in the {@link Palette}
 * @param evidence the answer to a question that is highlighted
 * @param caption the sentences under the picture
 * @param keyed whether it has a legend
 */
public record Diagram(
    Form form,
    List<Node> nodes,
    List<Link> links,
    SortedMap<String, Integer> inks,
    @Nullable Evidence evidence,
    Faults faults,
    List<String> caption,
    boolean keyed) {
  private static final int LONGEST_DESCRIPTION = 40;

  /**
   * A vertex.
   *
   * @param id its index in the structure; -1 for a {@link VertexMark#REST}, and past the last index
   *     for one that was removed
   * @param label the text that is printed; empty for an inner vertex that is drawn as a dot
   */
  public record Node(
      int id,
      String name,
      String label,
      boolean leaf,
      @Nullable String color,
      Set<VertexMark> marks) {
    public boolean is(VertexMark mark) {
      return marks.contains(mark);
    }

    /** What follows its name where a change cannot be drawn, such as " (added)". */
    public String fate() {
      return Stream.of(VertexMark.ADDED, VertexMark.REMOVED, VertexMark.RECOLORED)
          .filter(this::is)
          .map(mark -> " (" + mark.name().toLowerCase(Locale.ROOT) + ")")
          .collect(Collectors.joining());
    }

    Node with(VertexMark mark) {
      Set<VertexMark> more = EnumSet.of(mark);
      more.addAll(marks);
      return new Node(id, name, label, leaf, color, more);
    }

    Node asInner() {
      return new Node(id, name, label, false, color, marks);
    }
  }

  /**
   * A line between two nodes, by their places in the list; with an arrowhead if directed. In a
   * network only a line that has no part in the layout is directed.
   *
   * @param length that of a branch in a phylogram
   * @param label the text beside it; mostly empty
   */
  public record Link(
      int from, int to, LineStyle line, boolean directed, double length, String label) {
    Link(int from, int to, LineStyle line, boolean directed) {
      this(from, to, line, directed, 0, "");
    }

    /** In a digraph, whether it stands for two arcs that are there and join two colors. */
    public boolean isReciprocal() {
      return !directed && !line.isAbsent() && line != LineStyle.WITHIN_COLOR;
    }

    Link as(LineStyle other) {
      return new Link(from, to, other, directed, length, label);
    }

    Link reversed() {
      return new Link(to, from, line, directed);
    }
  }

  public Diagram {
    links = links.stream().sorted(Comparator.comparing(Link::line)).toList();
  }

  /** Whether it shows a network. */
  public boolean layered() {
    return form.isNetwork();
  }

  /**
   * Gives colors their slots. While the palette suffices, a color looks the same in all pictures on
   * one coloring, whichever part they show.
   *
   * @param shown for each color that is shown its index among all colors
   */
  static SortedMap<String, Integer> inks(SortedMap<String, Integer> shown, int colorCount) {
    SortedMap<String, Integer> inks = new TreeMap<>();
    shown.forEach((color, id) -> inks.put(color, colorCount <= Inks.SIZE ? id : inks.size()));
    return inks;
  }

  /** The slot of a node's color, or -1. */
  public int ink(Node node) {
    return node.color() == null ? -1 : requireNonNull(inks.get(node.color()));
  }

  /** Whether there are more colors than markers, so that labels must name the color. */
  public boolean inksRepeat() {
    return inks.size() > Inks.SIZE;
  }

  /** The text beside a gene's marker. */
  public String geneLabel(Node gene) {
    String color = gene.color();
    String label =
        inksRepeat() && color != null && !gene.name().contains(color)
            ? gene.label() + " (" + TextWidth.label(color) + ")"
            : gene.label();
    return label + faults.after(gene);
  }

  /**
   * The same diagram without the start that the names of each color's genes share, and with the
   * accession in place of a name that has fields. Genes that would then look the same keep their
   * labels.
   */
  public Diagram withShortNames(ShortNames accessions) {
    Map<String, List<String>> names = new HashMap<>();
    for (Node v : nodes) {
      if (v.color != null) {
        names.computeIfAbsent(v.color, color -> new ArrayList<>()).add(v.name);
      }
    }
    Map<String, String> labels = new HashMap<>();
    names.forEach((color, genes) -> labels.putAll(TextWidth.shortLabels(color, genes)));
    labels.replaceAll(
        (gene, label) ->
            gene.contains("|") && !accessions.name(gene).equals(gene)
                ? TextWidth.label(accessions.name(gene))
                : label);
    Map<String, Integer> uses = new HashMap<>();
    labels.values().forEach(label -> uses.merge(label, 1, Integer::sum));
    labels.values().removeIf(label -> uses.getOrDefault(label, 0) > 1);
    return relabeled(v -> labels.getOrDefault(v.name, v.label));
  }

  /** The same diagram with a description after each gene's label, cut if it is long. */
  public Diagram describedBy(Map<String, String> descriptions) {
    return relabeled(
        v -> {
          String text = v.color == null ? "" : descriptions.getOrDefault(v.name, "");
          return (v.label + " " + Words.cut(text, LONGEST_DESCRIPTION)).stripTrailing();
        });
  }

  /** The same diagram with the labels that its genes have in another one. */
  public Diagram labeledAs(Diagram other) {
    Map<Integer, String> labels = new HashMap<>();
    other.nodes.forEach(v -> labels.put(v.id, v.label));
    return relabeled(v -> labels.getOrDefault(v.id, v.label));
  }

  /**
   * A BMG whose genes have the labels and inks of the network beside it, and are chosen as there.
   */
  Diagram beside(Diagram network) {
    Map<String, Node> genes = new HashMap<>();
    network.nodes.stream().filter(v -> v.id >= 0).forEach(v -> genes.put(v.name, v));
    SortedMap<String, Integer> shared = new TreeMap<>(network.inks);
    shared.keySet().retainAll(inks.keySet());
    return new Diagram(form, nodes, links, shared, evidence, faults, caption, keyed)
        .with(nodes, links)
        .relabeled(
            v -> genes.getOrDefault(v.name, v).leaf ? genes.getOrDefault(v.name, v).label : v.label)
        .mapped(
            v ->
                genes.getOrDefault(v.name, v).is(VertexMark.CHOSEN)
                    ? v.with(VertexMark.CHOSEN)
                    : v);
  }

  /** The same with other nodes and links. A new color takes a slot after those in use. */
  Diagram with(List<Node> otherNodes, List<Link> otherLinks) {
    SortedMap<String, Integer> more = new TreeMap<>(inks);
    int next =
        inks.values().stream().filter(ink -> !Inks.isOwn(ink)).max(Integer::compare).orElse(-1) + 1;
    for (Node v : otherNodes) {
      if (v.color != null && !more.containsKey(v.color)) {
        more.put(v.color, next++);
      }
    }
    return new Diagram(form, otherNodes, otherLinks, more, evidence, faults, caption, keyed);
  }

  Diagram with(Faults found) {
    return new Diagram(form, nodes, links, inks, evidence, found, caption, keyed);
  }

  Diagram as(Form other) {
    return new Diagram(other, nodes, links, inks, evidence, faults, caption, keyed);
  }

  /** The same with its nodes in this order. */
  public Diagram inOrder(int[] order) {
    int[] place = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      place[order[i]] = i;
    }
    return with(
        Arrays.stream(order).mapToObj(nodes::get).toList(),
        links.stream().map(l -> new Link(place[l.from], place[l.to], l.line, l.directed)).toList());
  }

  public Diagram withCaption(List<String> sentences) {
    return new Diagram(form, nodes, links, inks, evidence, faults, sentences, keyed);
  }

  /** The same with one more sentence in its caption. */
  Diagram adding(String sentence) {
    return withCaption(Stream.concat(caption.stream(), Stream.of(sentence)).toList());
  }

  /** The same with these inks for those of its colors that they name. */
  public Diagram inked(Map<String, Integer> given) {
    return new Diagram(
        form, nodes, links, Palette.assign(inks, given), evidence, faults, caption, keyed);
  }

  Diagram withKey(boolean shown) {
    return new Diagram(form, nodes, links, inks, evidence, faults, caption, shown);
  }

  /** The same diagram with other ids. */
  public Diagram withIds(IntUnaryOperator id) {
    return mapped(v -> new Node(id.applyAsInt(v.id), v.name, v.label, v.leaf, v.color, v.marks));
  }

  private Diagram relabeled(Function<Node, String> label) {
    return mapped(v -> new Node(v.id, v.name, label.apply(v), v.leaf, v.color, v.marks));
  }

  private Diagram mapped(UnaryOperator<Node> change) {
    return with(nodes.stream().map(change).toList(), links);
  }

  public boolean has(VertexMark mark) {
    return nodes.stream().anyMatch(node -> node.is(mark));
  }

  public boolean has(LineStyle line) {
    return links.stream().anyMatch(link -> link.line() == line);
  }

  /** For each node the heads of its links. */
  public Csr successors() {
    return heads(link -> true);
  }

  /** The shape of a network, without the arrows that have no part in the layout. */
  public Dag dag() {
    return dagOf(link -> !link.directed());
  }

  /** The shape that some links of a network have. */
  public Dag dagOf(Predicate<Link> wanted) {
    Csr children = heads(wanted);
    Csr parents = children.reversed();
    return new Dag(children, () -> parents);
  }

  private Csr heads(Predicate<Link> wanted) {
    ArcBuffer arcs = new ArcBuffer();
    links.stream().filter(wanted).forEach(link -> arcs.add(link.from(), link.to()));
    return arcs.csr(nodes.size());
  }
}
