package org.bmgsh.workspace.internal.families;

import static java.util.Objects.requireNonNull;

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
    Fit fit = fit(state, name);
    return fit.whole ? fit.members : List.of();
  }

  /** The trees that give their genes exactly their arcs, and whether those are all arcs. */
  private record Fit(List<Member> members, boolean whole) {}

  private static Fit fit(State state, String name) {
    Structure value = state.require(name).value();
    List<Member> named = value instanceof Network ? List.of() : named(state, name);
    if (named.isEmpty()) {
      return new Fit(List.of(), false);
    }
    Coloring genes = value.coloring();
    int[][] held =
        Raw.rows(
            new NamedObject(name, value instanceof ColoredGraph h ? h.toDigraph() : value)
                .digraph());
    int[][] rows = new int[genes.size()][];
    Set<String> taken = new HashSet<>();
    List<Member> members = new ArrayList<>();
    long arcs = 0;
    for (Member member : named) {
      Network tree = member.tree().network();
      if (Orthology.isLabelled(tree)
          && tree.leaves().stream()
              .allMatch(
                  x ->
                      !taken.contains(x)
                          && genes.contains(x)
                          && genes.colorOf(x).equals(tree.colorOf(x)))) {
        ColoredDigraph own =
            value instanceof ColoredGraph
                ? Orthology.ofEvents(tree).toDigraph()
                : BestMatches.bmg(tree);
        FamilyRows.put(own, genes, rows);
        if (tree.leaves().stream()
            .map(x -> Raw.gene(genes, x))
            .allMatch(x -> Arrays.equals(rows[x], held[x]))) {
          taken.addAll(tree.leaves());
          members.add(member);
          arcs += own.edgeCount();
        }
      }
    }
    return new Fit(members, arcs == Arrays.stream(held).mapToLong(row -> row.length).sum());
  }

  /**
   * A workspace file's objects with their links. In a file that has any, the missing have ended.
   */
  public static State adopted(State saved) {
    return saved.entries().values().stream().allMatch(NamedFamilies::hasNoTrees)
        ? adopted(saved, saved.entries().keySet())
        : saved;
  }

  /** Gives links to those of some objects that an earlier release inferred. */
  public static State adopted(State state, Collection<String> names) {
    Set<String> sources = new HashSet<>();
    for (Entry entry : state.entries().values()) {
      if (isInferred(entry)) {
        sources.add(requireNonNull(entry.origin()).source());
      }
    }
    for (String name : names) {
      Entry entry = state.entries().get(name);
      if (sources.contains(name)
          && entry != null
          && entry.value() instanceof ColoredDigraph
          && hasNoTrees(entry)) {
        state = withTrees(state, name);
        Entry graph = state.entries().get(name + ORTHOLOGS);
        if (graph != null
            && isInferred(graph)
            && hasNoTrees(graph)
            && !hasNoTrees(state.require(name))) {
          state =
              LinkedFamilies.follow(
                  withTrees(state, name + ORTHOLOGS), name, Link.ORTHOLOGS, name + ORTHOLOGS);
        }
      }
    }
    return state;
  }

  private static boolean hasNoTrees(Entry entry) {
    return entry.links().stream().noneMatch(link -> link.role().equals(Link.FAMILY));
  }

  /**
   * Links the trees that fit. If they leave arcs over, a link that has ended stands for the rest.
   */
  private static State withTrees(State state, String name) {
    Fit fit = fit(state, name);
    State linked = LinkedFamilies.link(state, name, fit.members, true);
    if (fit.whole || fit.members.isEmpty()) {
      return linked;
    }
    List<Link> links = new ArrayList<>(linked.require(name).links());
    links.add(new Link(Link.FAMILY, "one of them", "", true, new Object()));
    return linked.with(name, linked.require(name).withLinks(links));
  }

  /** Whether an object is one that {@code infer} made beside its digraph, and is unedited. */
  public static boolean isInferred(Entry entry) {
    return entry.origin() != null && entry.origin().command().equals("infer");
  }
}
