package org.bmgsh.io.internal.newick;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.bmgsh.graph.Annotations;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.Branch;
import org.bmgsh.graph.Event;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.arrays.Csr;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.io.Format;
import org.bmgsh.io.internal.text.Characters;
import org.bmgsh.io.internal.text.Escapes;
import org.bmgsh.io.internal.text.FilePosition;
import org.jspecify.annotations.Nullable;

/**
 * Writes a network in extended Newick, without recursion. A hybrid's children are written where it
 * first appears. Labels and branch data are written as they were read. Names that the reader made
 * up are left out only if it would make up the same ones again.
 */
public final class NewickWriter {
  /** What follows a vertex's children at one of its places. At the root, parent and arc are -1. */
  public interface NodeText {
    String of(int parent, int arc, int vertex, boolean defines);
  }

  private static final Pattern PRIMED = Pattern.compile("\\p{L}[\\p{L}\\d_]*+'++");

  private final Network network;
  private final Dag dag;
  private final List<String> names;
  private final Annotations annotations;
  private final Int2ObjectMap<String> tags = new Int2ObjectOpenHashMap<>();
  private final boolean spellsOutNames;
  private boolean numberLeaves;
  private boolean barePrimes;
  private boolean tagsEvents = true;
  private boolean labelsSupports;
  private boolean tagsSupports;
  private BiPredicate<String, String> tagsColor;

  /** A writer that gives leaves species tags if asked to, unless each color is its leaf's name. */
  public NewickWriter(Network network, boolean colors) {
    network.root();
    this.network = network;
    dag = Raw.dag(network);
    names = network.vertices();
    annotations = network.annotations();
    boolean tagged = colors && needsColors(network);
    tagsColor = (leaf, color) -> tagged;
    tagHybrids();
    spellsOutNames = !annotations.labels().isEmpty() && !labelsGiveTheNames();
  }

  /** Whether any leaf's color is not its name. */
  public static boolean needsColors(Network network) {
    List<String> names = network.vertices();
    return Arrays.stream(Raw.dag(network).leaves)
        .anyMatch(v -> !names.get(v).equals(Raw.colorAt(network, v)));
  }

  /** Names the inner vertices as the reader would, and compares. */
  private boolean labelsGiveTheNames() {
    List<NewickNode> inner = new ArrayList<>();
    FilePosition nowhere = new FilePosition("", 1, 1);
    BitSet seen = new BitSet();
    IntArrayList waiting = IntArrayList.of(dag.roots()[0]);
    while (!waiting.isEmpty()) {
      Work.checkpoint();
      int v = waiting.popInt();
      if (!dag.isLeaf(v) && !seen.get(v)) {
        seen.set(v);
        NewickNode node = new NewickNode(null, nowhere);
        node.vertex = v;
        node.label = annotations.labels().getOrDefault(names.get(v), names.get(v));
        node.quoted = !annotations.labels().containsKey(names.get(v)) || !isPlain(node.label);
        node.tag = tags.getOrDefault(v, "");
        inner.add(node);
        for (int i = dag.children.start[v + 1] - 1; i >= dag.children.start[v]; i--) {
          waiting.push(dag.children.target[i]);
        }
      }
    }
    NewickNames.assign(inner, new HashSet<>(network.leaves()));
    return inner.stream().allMatch(node -> node.name.equals(names.get(node.vertex)));
  }

  /** Writes the i-th leaf as the number i, for a NEXUS translate block. */
  public NewickWriter withNumberedLeaves() {
    numberLeaves = true;
    return this;
  }

  /** Writes a species tag on just those leaves whose color is not the one that a rule gives. */
  public NewickWriter withColorsOtherThan(UnaryOperator<String> colorOfName) {
    tagsColor = (leaf, color) -> !color.equals(colorOfName.apply(leaf));
    return this;
  }

  /** Writes y' without quotes, which our reader takes but other programs may not. */
  public NewickWriter withBarePrimes() {
    barePrimes = true;
    return this;
  }

  /**
   * In a tree, writes each support as the label of its vertex if that has none, where other
   * programs look for it. They take a number after a second colon for the length.
   *
   * @param tagged whether a tag has the support too, from which it is read back onto its arc
   */
  public NewickWriter withSupportsAsLabels(boolean tagged) {
    // An old log may hold the text, or the hash of a file that it wrote and read again.
    labelsSupports = !OldLog.upTo(2) && tags.isEmpty() && canLabelSupports(network);
    tagsSupports = tagged;
    return this;
  }

  /** Whether a network is a tree whose arcs have no probabilities, which need the colons. */
  public static boolean canLabelSupports(Network network) {
    return network.edgeCount() < network.vertexCount()
        && network.annotations().branches().values().stream()
            .allMatch(branch -> branch.probability().isEmpty())
        && network.annotations().rootBranch().probability().isEmpty();
  }

  /** Writes no tags for events. Labels S and D that were read stay. */
  public NewickWriter withoutEvents() {
    tagsEvents = false;
    return this;
  }

  private @Nullable Event taggedEvent(int v) {
    return tagsEvents && !network.events().isEmpty() ? network.events().get(names.get(v)) : null;
  }

  private @Nullable String taggedColor(int v) {
    String color = Raw.colorAt(network, v);
    return color != null && tagsColor.test(names.get(v), color) ? color : null;
  }

  /** A hybrid that was named after its tag gets that tag again; the others get free ones. */
  private void tagHybrids() {
    Csr parents = dag.parents();
    Set<String> numbers = new HashSet<>();
    IntList untagged = new IntArrayList();
    for (int v = 0; v < dag.size(); v++) {
      Work.checkpoint(v);
      String name = annotations.labels().isEmpty() || dag.isLeaf(v) ? "" : names.get(v);
      if (annotations.labels().containsKey(name) && HybridTags.STANDARD.matcher(name).matches()) {
        tags.put(v, "#" + name);
        numbers.add(name.replaceFirst("\\D+", ""));
      } else if (parents.degree(v) > 1) {
        untagged.add(v);
      }
    }
    int number = 0;
    for (int v : untagged) {
      do {
        number++;
      } while (numbers.contains(Integer.toString(number)));
      tags.put(v, "#H" + number);
    }
  }

  public void write(Writer out) throws IOException {
    walk(
        dag.children,
        dag.roots()[0],
        v -> -1,
        out,
        (parent, arc, v, defines) ->
            nodeText(v, parent < 0 ? annotations.rootBranch() : branch(parent, v), defines));
    out.write(';');
  }

  private String nodeText(int v, Branch branch, boolean defines) {
    String label = label(v) + tags.getOrDefault(v, "");
    String comment = defines ? nhx(taggedColor(v), taggedEvent(v), nameBesideLabel(v)) : "";
    if (!labelsSupports || !Characters.isNumber(branch.support())) {
      return label + text(branch) + comment;
    }
    String tag = tag(NewickComments.SUPPORT_TAG, branch.support());
    boolean sameAsLabel = label.equals(branch.support()) && !dag.isLeaf(v);
    return (label.isEmpty() ? branch.support() : sameAsLabel ? quoted(label, tagsSupports) : label)
        + text(new Branch(branch.length(), "", ""))
        + (!tagsSupports
            ? comment
            : comment.isEmpty() ? "[&&NHX" + tag + "]" : comment.replace("]", tag + "]"));
  }

  /**
   * Writes a shape's parentheses and commas, with each node's text, but no semicolon.
   *
   * @param home the parent under which a vertex's children are written, or -1 for the first
   */
  public static void walk(Csr children, int root, IntUnaryOperator home, Writer out, NodeText text)
      throws IOException {
    int[] next = Arrays.copyOf(children.start, children.size());
    BitSet written = new BitSet();
    IntArrayList path = IntArrayList.of(root);
    while (!path.isEmpty()) {
      Work.checkpoint();
      int v = path.topInt();
      int parent = path.size() == 1 ? -1 : path.getInt(path.size() - 2);
      boolean defines = home.applyAsInt(v) < 0 ? !written.get(v) : home.applyAsInt(v) == parent;
      if (defines && next[v] < children.start[v + 1]) {
        out.write(next[v] == children.start[v] ? '(' : ',');
        path.add(children.target[next[v]++]);
        continue;
      }
      path.popInt();
      written.set(v);
      out.write(defines && children.degree(v) > 0 ? ")" : "");
      out.write(text.of(parent, parent < 0 ? -1 : next[parent] - 1, v, defines));
    }
  }

  /** The NHX comment with a color, an event and a name, or nothing if there is none. */
  public static String nhx(@Nullable String color, @Nullable Event event, @Nullable String name) {
    String duplication = event == null ? null : event == Event.DUPLICATION ? "Y" : "N";
    String tags = tag("S", color) + tag("D", duplication) + tag(NewickNames.NAME_TAG, name);
    return tags.isEmpty() ? "" : "[&&NHX" + tags + "]";
  }

  private static String tag(String key, @Nullable String value) {
    return value == null ? "" : ":" + key + "=" + Escapes.percentEncoded(value, "()[]{},:;='\"&");
  }

  /** The name of an inner vertex whose label, such as a support value, takes the name's place. */
  private @Nullable String nameBesideLabel(int v) {
    return spellsOutNames
            && !dag.isLeaf(v)
            && !annotations.labels().getOrDefault(names.get(v), "").isEmpty()
        ? names.get(v)
        : null;
  }

  private String label(int v) {
    String name = names.get(v);
    if (barePrimes && PRIMED.matcher(name).matches() && !annotations.labels().containsKey(name)) {
      return name;
    } else if (dag.isLeaf(v)) {
      if (numberLeaves) {
        return Integer.toString(dag.leafIndex(v) + 1);
      }
      // A lone leaf starts the file, where it could pass for the mark of another format. After a
      // length, a bare number could pass for the decimals behind a comma.
      return quoted(
          name,
          dag.size() == 1
              || name.endsWith("*LOST")
              || (!annotations.branches().isEmpty() && Characters.isNumber(name)));
    }
    String label = annotations.labels().get(name);
    return label != null && !(spellsOutNames && label.isEmpty())
        ? quoted(label, false)
        : quoted(name, NewickNames.SUPPORT.matcher(name).matches() || passesForEvent(v));
  }

  /** Whether a vertex without an event is named S or D. */
  private boolean passesForEvent(int v) {
    return tagsEvents && taggedEvent(v) == null && EventLabels.of(names.get(v)) != null;
  }

  /** A label, in quotes if it must be. */
  public static String quoted(String label, boolean always) {
    Escapes.writable(label, Format.NEWICK, c -> c == '\n' || c == '\r');
    return isPlain(label) && !always ? label : "'" + label.replace("'", "''") + "'";
  }

  /** Whether a label needs no quotes. */
  public static boolean isPlain(String label) {
    return label.chars().allMatch(c -> NewickParser.isBare(c) && "'\"#$={}\\".indexOf(c) < 0);
  }

  private Branch branch(int parent, int child) {
    return annotations.branches().isEmpty()
        ? Branch.NONE
        : annotations
            .branches()
            .getOrDefault(new Arc(names.get(parent), names.get(child)), Branch.NONE);
  }

  private static String text(Branch branch) {
    if (!branch.probability().isEmpty()) {
      return ":" + branch.length() + ":" + branch.support() + ":" + branch.probability();
    } else if (!branch.support().isEmpty()) {
      return ":" + branch.length() + ":" + branch.support();
    }
    return branch.length().isEmpty() ? "" : ":" + branch.length();
  }
}
