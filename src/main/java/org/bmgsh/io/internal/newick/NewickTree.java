package org.bmgsh.io.internal.newick;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.bmgsh.graph.Annotations;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Branch;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.arrays.ArcBuffer;
import org.bmgsh.graph.internal.arrays.Csr;
import org.bmgsh.graph.internal.names.Names;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.io.internal.reading.ReadContext;
import org.bmgsh.io.internal.text.FilePosition;
import org.jspecify.annotations.Nullable;

/**
 * Turns the nodes of a Newick string into a network.
 *
 * <p>Vertices are numbered in the order in which a depth-first walk first meets them.
 */
public final class NewickTree implements ReadContext.ParsedTree {
  private List<NewickNode> nodes;
  private final UnaryOperator<String> translate;
  private final ReadContext reading;
  private final List<NewickNode> vertices = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();
  private boolean underscoresAreSpaces;
  private boolean reconciled;

  /**
   * A tree that has been parsed.
   *
   * @param translate from the label of a leaf to its name
   */
  public NewickTree(List<NewickNode> nodes, UnaryOperator<String> translate, ReadContext reading) {
    this.nodes = nodes;
    this.translate = translate;
    this.reading = reading;
  }

  /** Lets a color option know a leaf with spaces for underscores, or the other way round. */
  public NewickTree withUnderscoresAsSpaces() {
    underscoresAreSpaces = true;
    return this;
  }

  /** Says that Notung has reconciled the tree, even if it has no duplication to show for it. */
  NewickTree asReconciled() {
    reconciled = true;
    return this;
  }

  public static void warnUnrooted(FilePosition place, ReadContext reading) {
    reading.warnOnce(
        "unrooted",
        place,
        "the file calls this unrooted, but best matches depend on the root. It is rooted as it is"
            + " written; root it first if that is not meant.");
  }

  @Override
  public Network toNetwork() {
    NewickNode top = nodes.get(0);
    if (reading.isRootingLater()) {
      reading.noteRoot(
          top.unrooted || (!top.rooted && top.event == null && top.children.size() > 2));
    } else if (top.unrooted) {
      warnUnrooted(nodes.get(0).place, reading);
    } else if (looksUnrooted()) {
      reading.warnOnce(
          "unrooted",
          nodes.get(0).place,
          "three children at the top are how tree programs write an unrooted tree, and best matches"
              + " depend on the root. It is rooted as it is written; `root` roots it anew.");
    }
    EventLabels.inferSpeciations(nodes, reconciled);
    nodes = Losses.removed(nodes, reading);
    BranchMarks.remove(nodes, reading);
    HybridTags.resolve(nodes, reading);
    numberVertices();
    List<NewickNode> leaves = vertices.stream().filter(NewickNode::isLeaf).toList();
    String[] names = new String[vertices.size()];
    nameLeaves(leaves, names);
    List<NewickNode> inner = vertices.stream().filter(node -> !node.isLeaf()).toList();
    Map<String, String> labels = NewickNames.assign(inner, taken);
    inner.forEach(node -> names[node.vertex] = node.name);

    ArcBuffer arcs = new ArcBuffer();
    Map<Arc, Branch> branches = new HashMap<>();
    Set<Arc> intoHybrids = new HashSet<>();
    for (NewickNode node : nodes) {
      Work.checkpoint();
      if (node.parent != null) {
        arcs.add(node.parent.vertex, node.definition.vertex);
        Arc arc = new Arc(names[node.parent.vertex], names[node.definition.vertex]);
        if (!node.tag.isEmpty() && !intoHybrids.add(arc)) {
          reading.warnOnce(
              "parallel", node.place, node.tag + " has the same parent twice; one arc is kept.");
        } else if (!node.branch.equals(Branch.NONE)) {
          branches.put(arc, node.branch);
        }
      }
    }
    Csr children = arcs.csr(names.length);
    Names index = Names.of(Arrays.asList(names));
    String[] colors = new String[names.length];
    String[] leafColors = colors(leaves);
    for (int i = 0; i < leafColors.length; i++) {
      colors[leaves.get(i).vertex] = leafColors[i];
    }
    try {
      return Raw.network(index, v -> colors[v], children)
          .withAnnotations(Annotations.of(labels, branches, nodes.get(0).branch))
          .withEvents(EventLabels.read(inner));
    } catch (BmgException cycle) {
      NewickNode hybrid =
          nodes.stream().filter(n -> !n.tag.isEmpty()).findFirst().orElse(nodes.get(0));
      throw hybrid.place.error(String.valueOf(cycle.getMessage()));
    }
  }

  /** Whether a file's tree has three children at its top, and lengths or no other polytomy. */
  private boolean looksUnrooted() {
    NewickNode top = nodes.get(0);
    boolean typed = reading.options.colorOfName != null;
    if (typed || top.rooted || top.event != null || top.children.size() != 3) {
      return false;
    }
    List<NewickNode> below = nodes.subList(1, nodes.size());
    return below.stream().anyMatch(node -> !node.branch.length().isEmpty())
        || (below.size() > 3 && below.stream().allMatch(node -> node.children.size() < 3));
  }

  private String[] colors(List<NewickNode> leaves) {
    @Nullable String[] tagged =
        reading.tags.choose(leaves.size(), i -> leaves.get(i).colors, false, nodes.get(0).place);
    return reading.colors.assign(
        leaves.stream().map(leaf -> leaf.label).toList(),
        i -> {
          String color = underscoresAreSpaces ? colorOfTwin(leaves.get(i).label) : null;
          return color != null ? color : tagged[i];
        },
        true,
        i -> leaves.get(i).place);
  }

  private @Nullable String colorOfTwin(String name) {
    String color = reading.colors.find(name.replace('_', ' '));
    return color != null ? color : reading.colors.find(name.replace(' ', '_'));
  }

  private void numberVertices() {
    Deque<NewickNode> waiting = new ArrayDeque<>(List.of(nodes.get(0)));
    while (!waiting.isEmpty()) {
      NewickNode node = waiting.pop().definition;
      if (node.vertex < 0) {
        node.vertex = vertices.size();
        vertices.add(node);
        for (int i = node.children.size() - 1; i >= 0; i--) {
          waiting.push(node.children.get(i));
        }
      }
    }
  }

  private void nameLeaves(List<NewickNode> leaves, String[] names) {
    Map<String, NewickNode> first = new HashMap<>();
    List<NewickNode> copies = new ArrayList<>();
    for (NewickNode leaf : leaves) {
      Work.checkpoint();
      leaf.label = leaf.name.isEmpty() ? translate.apply(leaf.label) : leaf.name;
      NewickNode before = first.putIfAbsent(leaf.label, leaf);
      if (leaf.label.isEmpty()) {
        throw leaf.place.error("A leaf has no name here. Name it, or remove the stray comma.");
      } else if (before == null) {
        names[leaf.vertex] = leaf.label;
      } else if (reading.options.numberCopies) {
        copies.add(leaf);
      } else {
        throw leaf.place.error(
            "The leaf "
                + leaf.label
                + " is also at "
                + before.place
                + ". --number-copies tells the copies apart by numbers.");
      }
    }
    taken.addAll(first.keySet());
    Map<String, Integer> counts = new HashMap<>();
    for (NewickNode copy : copies) {
      do {
        names[copy.vertex] = copy.label + "." + (1 + counts.merge(copy.label, 1, Integer::sum));
      } while (!taken.add(names[copy.vertex]));
    }
  }
}
