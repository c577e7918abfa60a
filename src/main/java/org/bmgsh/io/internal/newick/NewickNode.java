package org.bmgsh.io.internal.newick;

import java.util.ArrayList;
import java.util.List;
import org.bmgsh.graph.Branch;
import org.bmgsh.graph.Event;
import org.bmgsh.io.internal.colors.ColorTags;
import org.bmgsh.io.internal.reading.ReadContext;
import org.bmgsh.io.internal.text.FilePosition;
import org.jspecify.annotations.Nullable;

/** One node as a Newick string writes it. A hybrid is written once for each of its parents. */
public final class NewickNode {
  private static final int BYTES_PER_NODE = 500;

  public final @Nullable NewickNode parent;

  /** Where the label is, or would be. */
  FilePosition place;

  /** The label without its hybrid tag. */
  public String label = "";

  public boolean quoted;

  /** The hybrid tag as written, such as {@code #H1}, or nothing. */
  String tag = "";

  /** Whether a space or a quote parts the tag from the label. */
  boolean tagApart;

  /** A branch mark that stood apart from the label, or nothing. */
  String mark = "";

  /** The vertex's name, once a tag or {@link NewickNames} has given one. */
  public String name = "";

  /** Of a root, whether the file says that it is none. */
  public boolean unrooted;

  /** The event that a tag gives. */
  public @Nullable Event event;

  /** Whether a tag says that the gene was transferred here, which is neither event. */
  boolean transfer;

  /** Whether a tag says that the gene was lost here. */
  public boolean lost;

  /** Whether a tag calls the duplication here dubious, which then counts as a speciation. */
  boolean dubious;

  /** The species that NHX gives, which at an inner node is an ancestral one. */
  String species = "";

  /** Of a root, whether the file says that it is one. */
  public boolean rooted;

  public Branch branch = Branch.NONE;
  public ColorTags.@Nullable Values colors;
  List<NewickNode> children = List.of();

  /** The node that stands for the same vertex and has its children, label and species. */
  NewickNode definition = this;

  /** The number of the vertex, once a definition has one. */
  int vertex = -1;

  public NewickNode(@Nullable NewickNode parent, FilePosition place) {
    this.parent = parent;
    this.place = place;
    if (parent != null) {
      if (parent.children.isEmpty()) {
        parent.children = new ArrayList<>(2);
      }
      parent.children.add(this);
    }
  }

  /** Adds a new node to those of a tree, if the heap has room. */
  public static NewickNode append(
      List<NewickNode> nodes,
      @Nullable NewickNode parent,
      FilePosition place,
      ReadContext reading) {
    if (nodes.size() % 4096 == 4095) {
      reading.requireRoom(nodes.size(), (long) BYTES_PER_NODE * nodes.size());
    }
    NewickNode node = new NewickNode(parent, place);
    nodes.add(node);
    return node;
  }

  public boolean isLeaf() {
    return children.isEmpty();
  }
}
