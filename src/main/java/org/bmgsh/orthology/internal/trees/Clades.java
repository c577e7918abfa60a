package org.bmgsh.orthology.internal.trees;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bmgsh.graph.Annotations;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Branch;
import org.bmgsh.graph.Event;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.arrays.ArcBuffer;
import org.bmgsh.graph.internal.arrays.Dag;
import org.bmgsh.graph.internal.names.InnerNames;
import org.bmgsh.graph.internal.names.Names;
import org.bmgsh.graph.internal.text.Supports;

/** Takes a tree apart into {@link Clade}s, and puts it together again. */
public final class Clades {
  private Clades() {}

  /** The shape of a tree; for a network with a hybrid, an error that names it. */
  public static Dag requireTree(Network tree, String role) {
    tree.root();
    Dag dag = Raw.dag(tree);
    for (int v = 0; v < dag.size(); v++) {
      if (dag.parents().degree(v) > 1) {
        throw new BmgException(
            "The %s has the hybrid %s. It must be a tree.".formatted(role, tree.vertices().get(v)));
      }
    }
    return dag;
  }

  /** The root of a finished tree. */
  public static Clade of(Network tree) {
    Dag dag = requireTree(tree, "gene tree");
    tree.coloring();
    List<String> names = tree.vertices();
    Annotations notes = tree.annotations();
    Clade[] clades = new Clade[dag.size()];
    for (int v : dag.topologicalOrder()) {
      Clade clade = new Clade();
      clades[v] = clade;
      String name = names.get(v);
      String label = dag.isLeaf(v) ? null : notes.labels().get(name);
      String written = dag.isLeaf(v) ? "" : label != null ? label : name;
      String support = Supports.isSupport(written) ? written : "";
      clade.name = label == null && support.isEmpty() ? name : "";
      clade.label = label != null && support.isEmpty() ? label : "";
      clade.color = Raw.colorAt(tree, v);
      clade.event = tree.events().get(name);
      clade.stem = new Stem(notes.rootBranch(), support);
      for (int parent : dag.parents().row(v)) {
        Branch branch =
            notes.branches().getOrDefault(new Arc(names.get(parent), name), Branch.NONE);
        clades[parent].adopt(clade, new Stem(branch, support));
      }
    }
    return clades[dag.roots()[0]];
  }

  /**
   * The tree below a root. Vertices without a name of their own are named as they would be if the
   * tree were read from Newick, so it is written without any tags for names.
   */
  public static Network tree(Clade root) {
    List<Clade> order = root.topDown();
    Map<String, String> labels = name(order);
    ArcBuffer arcs = new ArcBuffer();
    Map<Arc, Branch> branches = new HashMap<>();
    Map<String, Event> events = new HashMap<>();
    for (Clade clade : order) {
      for (Clade child : clade.children) {
        arcs.add(clade.index, child.index);
        if (!child.stem.branch().equals(Branch.NONE)) {
          branches.put(new Arc(clade.name, child.name), child.stem.branch());
        }
      }
      if (clade.event != null) {
        events.put(clade.name, clade.event);
      }
    }
    Names names = Names.of(order.stream().map(clade -> clade.name).toList());
    return Raw.network(names, v -> order.get(v).color, arcs.csr(order.size()))
        .withAnnotations(Annotations.of(labels, branches, root.stem.branch()))
        .withEvents(events);
  }

  /** Names all vertices, and returns the labels that are not their vertex's name. */
  private static Map<String, String> name(List<Clade> order) {
    Set<String> taken = new HashSet<>();
    Map<String, Integer> uses = new HashMap<>();
    for (Clade clade : order) {
      taken.add(clade.name);
      uses.merge(written(clade), 1, Integer::sum);
    }
    Map<String, String> labels = new HashMap<>();
    int count = 0;
    for (Clade clade : order) {
      String label = written(clade);
      if (!clade.name.isEmpty()) {
        if (!label.isEmpty()) {
          labels.put(clade.name, label);
        }
      } else if (label.matches("\\d+") && uses.getOrDefault(label, 0) == 1 && taken.add(label)) {
        clade.name = label;
      } else {
        clade.name = InnerNames.counted(++count, taken::add);
        labels.put(clade.name, label);
      }
    }
    return labels;
  }

  /** A support, or else a label. S and D go, since the events may change and are kept apart. */
  private static String written(Clade clade) {
    if (clade.isLeaf()) {
      return "";
    }
    boolean event = clade.event != null && clade.label.matches("[SD]");
    return !clade.stem.label().isEmpty() ? clade.stem.label() : event ? "" : clade.label;
  }
}
