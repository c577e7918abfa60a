package org.bmgsh.workspace.internal.families;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.Structure;
import org.bmgsh.infer.internal.families.FamilyRows;
import org.bmgsh.match.BestMatches;
import org.bmgsh.orthology.Orthology;
import org.bmgsh.workspace.internal.families.LinkedFamilies.Member;
import org.bmgsh.workspace.internal.state.Entry;
import org.bmgsh.workspace.internal.state.Link;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.bmgsh.workspace.internal.state.State;

/**
 * The names that {@code infer} gives: NAME.t1, NAME.t2, … and NAME.orthologs. Before there were
 * links, these names alone made a family, so trees that have them still count for an object without
 * links, as long as they give exactly its arcs or edges.
 */
public final class NamedFamilies {
  public static final String ORTHOLOGS = ".orthologs";
  public static final String SPECIES = ".species";
  public static final String TREE = ".t";

  private NamedFamilies() {}

  /** The networks that are named as an object's trees, whether or not they fit it. */
  public static List<Member> named(State state, String name) {
    boolean isGraph = state.require(name).value() instanceof ColoredGraph;
    String stem =
        isGraph && name.endsWith(ORTHOLOGS)
            ? name.substring(0, name.length() - ORTHOLOGS.length())
            : name;
    Pattern member = Pattern.compile(Pattern.quote(stem) + "(?:\\.t([0-9]{1,9}))?");
    List<Member> found = new ArrayList<>();
    state
        .entries()
        .forEach(
            (other, entry) -> {
              Matcher match = member.matcher(other);
              if (entry.value() instanceof Network tree && match.matches()) {
                int number = match.group(1) == null ? 1 : Integer.parseInt(match.group(1));
                found.add(new Member(number, "", new NamedObject(other, tree)));
              }
            });
    return found;
  }

  /** Those of them that have events, if together they give exactly what the object holds. */
  static List<Member> fitting(State state, String name) {
    Structure value = state.require(name).value();
    List<Member> found =
        value instanceof Network
            ? List.of()
            : named(state, name).stream()
                .filter(it -> Orthology.isLabelled(it.tree().network()))
                .toList();
    List<Network> trees = found.stream().map(it -> it.tree().network()).toList();
    return !found.isEmpty() && divide(trees, value.coloring()) && give(trees, value)
        ? found
        : List.of();
  }

  /** Whether each leaf is one of these genes, with its color, and in one tree only. */
  private static boolean divide(List<Network> trees, Coloring genes) {
    Set<String> seen = new HashSet<>();
    for (Network tree : trees) {
      for (String x : tree.leaves()) {
        if (!seen.add(x) || !genes.contains(x) || !genes.colorOf(x).equals(tree.colorOf(x))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean give(List<Network> trees, Structure value) {
    Coloring genes = value.coloring();
    if (value instanceof ColoredGraph) {
      return Orthology.ofEvents(genes, trees).equals(value);
    }
    int[][] rows = new int[genes.size()][];
    Arrays.fill(rows, new int[0]);
    trees.forEach(tree -> FamilyRows.put(BestMatches.bmg(tree), genes, rows));
    return Raw.digraph(genes, rows).equals(value);
  }

  /** Gives links to those of some objects that an earlier release inferred, and that still fit. */
  public static State adopted(State state, Collection<String> names) {
    for (String name : names) {
      String graph = name + ORTHOLOGS;
      Entry entry = state.entries().get(name);
      boolean hasGraph = state.entries().containsKey(graph);
      if (entry != null
          && entry.value() instanceof ColoredDigraph
          && entry.links().stream().noneMatch(link -> link.role().equals(Link.FAMILY))
          && (hasGraph || state.entries().containsKey(name + TREE + 1))) {
        List<Member> members = fitting(state, name);
        state = members.isEmpty() ? state : LinkedFamilies.link(state, name, members, true);
        if (!members.isEmpty()
            && hasGraph
            && isInferred(state.require(graph))
            && !fitting(state, graph).isEmpty()) {
          state = LinkedFamilies.link(state, graph, members, true);
          state = LinkedFamilies.follow(state, name, Link.ORTHOLOGS, graph);
        }
      }
    }
    return state;
  }

  /** Whether an object is one that {@code infer} made beside its digraph, and is unedited. */
  public static boolean isInferred(Entry entry) {
    return entry.origin() != null && entry.origin().command().equals("infer");
  }
}
