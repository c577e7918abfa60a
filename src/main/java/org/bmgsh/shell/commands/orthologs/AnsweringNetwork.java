package org.bmgsh.shell.commands.orthologs;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.UnknownNameException;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.match.BestMatches;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.StyledLine;
import org.bmgsh.workspace.internal.families.LinkedFamilies;
import org.bmgsh.workspace.internal.families.NamedFamilies;
import org.bmgsh.workspace.internal.state.Link;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.bmgsh.workspace.internal.state.State;

/**
 * The network that answers a question about a gene of an object: the object itself, its latest
 * explanation, the network that it was made from, or else the tree of the gene's family.
 */
public final class AnsweringNetwork {
  private AnsweringNetwork() {}

  /** The network for a question about these vertices, of which the first decides. */
  public static NamedObject of(Context context, NamedObject subject, List<String> vertices) {
    List<NamedObject> trees = treesOf(context, subject);
    for (String vertex : vertices) {
      if (!trees.isEmpty()
          && !subject.value().contains(vertex)
          && trees.stream().noneMatch(tree -> tree.value().contains(vertex))) {
        throw new UnknownNameException("vertex", vertex, subject.value().vertices());
      }
    }
    if (vertices.size() > 1) {
      apart(context, subject, trees, vertices.get(0), vertices.get(1))
          .ifPresent(
              reason -> {
                throw new BmgException("No tree has both: " + reason);
              });
    }
    return familyOf(trees, subject, vertices.get(0))
        .orElseGet(() -> context.objects().explanationOf(subject));
  }

  /** Adds a line that names the network, unless it is the object that was asked. */
  public static void introduce(
      Context context, NamedObject network, NamedObject subject, Result result) {
    if (!network.name().equals(subject.name())) {
      Link link = context.objects().networkLink(subject);
      String role =
          link != null && link.other().equals(network.name())
              ? ", which explains "
              : ", a family of ";
      result.line(
          StyledLine.of("In " + network.name() + role + subject.name() + ":", StyledLine.FAINT));
    }
  }

  /** A sentence on where two genes are, if the family of one lacks the other. */
  public static Optional<String> apart(Context context, NamedObject subject, String x, String y) {
    return apart(context, subject, treesOf(context, subject), x, y);
  }

  private static Optional<String> apart(
      Context context, NamedObject subject, List<NamedObject> trees, String x, String y) {
    if (!subject.value().contains(x) || !subject.value().contains(y)) {
      return Optional.empty();
    }
    List<Optional<NamedObject>> homes =
        List.of(familyOf(trees, subject, x), familyOf(trees, subject, y));
    boolean together =
        homes.stream()
            .flatMap(Optional::stream)
            .allMatch(tree -> tree.value().contains(x) && tree.value().contains(y));
    boolean single =
        homes.stream().allMatch(Optional::isEmpty)
            && !trees.isEmpty()
            && LinkedFamilies.of(context.desk().state(), subject.name()).lost().isEmpty()
            && subject.digraph().outNeighbors(x).isEmpty()
            && subject.digraph().outNeighbors(y).isEmpty();
    return (together && !single) || subject.digraph().hasArc(x, y)
        ? Optional.empty()
        : Optional.of(where(x, homes.get(0)) + ", and " + where(y, homes.get(1)) + ".");
  }

  private static String where(String gene, Optional<NamedObject> home) {
    return gene + home.map(tree -> " is in the family " + tree.name()).orElse(" is in no family");
  }

  private static List<NamedObject> treesOf(Context context, NamedObject subject) {
    State state = context.desk().state();
    if (!(subject.value() instanceof ColoredDigraph) || state.link(subject.name()) != null) {
      return List.of();
    }
    // The release of format 2 asked any tree of the right name that gave the gene its arcs.
    return OldLog.upTo(2)
        ? NamedFamilies.named(state, subject.name()).stream()
            .map(LinkedFamilies.Member::tree)
            .toList()
        : LinkedFamilies.of(state, subject.name()).trees();
  }

  private static Optional<NamedObject> familyOf(
      List<NamedObject> trees, NamedObject subject, String gene) {
    return trees.stream()
        .filter(it -> it.value().contains(gene) && it.network().isLeaf(gene))
        .filter(it -> !OldLog.upTo(2) || givesItsArcs(it.network(), gene, subject))
        .findFirst();
  }

  private static boolean givesItsArcs(Network tree, String gene, NamedObject subject) {
    return tree.isFinished()
        && Set.copyOf(subject.digraph().outNeighbors(gene))
            .equals(Set.copyOf(BestMatches.of(tree, gene)));
  }
}
