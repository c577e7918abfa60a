package org.bmgsh.shell.commands.orthologs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Edge;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Views;
import org.bmgsh.orthology.Kinship;
import org.bmgsh.orthology.Orthology;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.options.StoreOptions;
import org.bmgsh.shell.output.Phrase;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.families.LinkedFamilies;
import org.bmgsh.workspace.internal.families.NamedFamilies;
import org.bmgsh.workspace.internal.state.Entry;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.bmgsh.workspace.internal.state.State;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Makes the graph of orthologs, lists a gene's, or says why two genes are or are not.",
    description =
        "For a digraph or a network, it derives the orthologs from the best matches, and each of"
            + " their components must be a tree BMG. It warns where a tree's own events or a graph"
            + " NAME.orthologs say otherwise. The edges of a graph are taken to be orthologs.",
    footer = {"orthologs", "orthologs x", "orthologs x y"})
public final class OrthologsCommand extends ObjectAction {
  enum Basis {
    BMG,
    EVENTS
  }

  private static final int MOST_SHOWN = 30;

  @Parameters(index = "0", arity = "0..1", paramLabel = "X", description = "A gene.")
  @Nullable String x;

  @Parameters(index = "1", arity = "0..1", paramLabel = "Y", description = "A second gene.")
  @Nullable String y;

  @Option(
      names = "--by",
      description =
          "Where the orthologs come from. The default is the best matches. With events, they come"
              + " from the tree's own events, or from the gene trees of an inferred digraph.")
  @Nullable Basis by;

  @Mixin StoreOptions store = new StoreOptions();

  /** Whether an object is an unedited result of this command. */
  static boolean made(Entry entry) {
    Entry.Origin origin = entry.origin();
    return origin != null && origin.command().equals("orthologs");
  }

  @Override
  protected Result run(Context context, NamedObject subject) {
    State state = context.desk().state();
    OrthologSource source = source(subject, state);
    Optional<OrthologSource> rival = source.rival(subject, state);
    Result result = context.result().put("definition", source.definition());
    String first = x;
    String second = y;
    Optional<String> contradiction;
    if (first == null) {
      ColoredGraph found = makeGraph(context, subject, source, result);
      contradiction = rival.flatMap(other -> other.contradiction(found));
    } else if (!store.nameOr("").isEmpty()) {
      throw new BmgException(
          "--as names the graph of all orthologs. Leave out the genes, or --as.");
    } else if (second == null) {
      List<String> found = list(source, first, result);
      contradiction = knowing(rival, first).flatMap(other -> otherList(other, first, found));
    } else {
      boolean holds = judge(source, first, second, result);
      contradiction =
          knowing(knowing(rival, first), second)
              .filter(other -> other.of(first).contains(second) != holds)
              .map(
                  other ->
                      "By " + other + (holds ? " they are no orthologs." : " they are orthologs."));
    }
    contradiction.ifPresent(
        text ->
            result.warn(
                source instanceof OrthologSource.ByBmg
                        && GeneTrees.behind(subject, state).isPresent()
                    ? text + " `--by events` asks the gene trees."
                    : text));
    return result;
  }

  private OrthologSource source(NamedObject subject, State state) {
    if (by == Basis.EVENTS) {
      return OrthologSource.byEvents(subject, state);
    }
    return by == null && subject.value().kind() == Kind.GRAPH
        ? OrthologSource.preferringEvents(subject, state)
        : new OrthologSource.ByBmg(subject);
  }

  private static Optional<OrthologSource> knowing(Optional<OrthologSource> source, String gene) {
    return source.filter(it -> it.genes().contains(gene));
  }

  private ColoredGraph makeGraph(
      Context context, NamedObject subject, OrthologSource source, Result result) {
    if (subject.value().kind() == Kind.GRAPH) {
      throw new BmgException(
          subject.name()
              + " is a graph already. Name a gene or two, or ask a digraph or a network.");
    }
    ColoredGraph found = source.graph();
    ColoredGraph leftOut = Orthology.paralogous(subject.digraph(), found);
    Entry old = context.desk().state().entries().get(subject.name() + NamedFamilies.ORTHOLOGS);
    String suffix =
        NamedFamilies.ORTHOLOGS + (old == null || made(old) ? "" : "-by-" + source.definition());
    NamedObject made = store.result(context, subject, suffix, found);
    if (source instanceof OrthologSource.ByEvents && !made.name().equals(subject.name())) {
      context
          .desk()
          .change(
              state ->
                  LinkedFamilies.link(
                      state,
                      made.name(),
                      subject.value() instanceof Network
                          ? List.of(new LinkedFamilies.Member(1, "", subject))
                          : LinkedFamilies.of(state, subject.name()).members(),
                      false));
    }
    result
        .object(made)
        .put(
            "paralogous", Views.map(leftOut.edges(), edge -> List.of(edge.source(), edge.target())))
        .line(
            "By "
                + source
                + (leftOut.edgeCount() == 0
                    ? ", every reciprocal pair is a pair of orthologs."
                    : ", this leaves out "
                        + Words.count(leftOut.edgeCount(), "reciprocal pair")
                        + " as paralogs:"))
        .list("  ", leftOut.edges(), Edge::toString);
    return found;
  }

  private static List<String> list(OrthologSource source, String gene, Result result) {
    List<String> found = source.of(gene);
    Map<String, List<String>> byColor = new TreeMap<>();
    found.forEach(
        z -> byColor.computeIfAbsent(source.genes().colorOf(z), c -> new ArrayList<>()).add(z));
    result
        .put("matches", found)
        .line(
            "By "
                + about(source, gene)
                + ", "
                + gene
                + " has "
                + Words.count(found.size(), "ortholog")
                + ".")
        .phrases(
            "  ",
            byColor.entrySet(),
            MOST_SHOWN,
            group -> Phrase.of(group.getKey() + ": ", group.getValue()));
    return found;
  }

  /** The source in words, narrowed to the tree of one gene. */
  private static String about(OrthologSource source, String gene) {
    return source instanceof OrthologSource.ByEvents events
        ? events
            .families()
            .holding(gene)
            .map(tree -> "the events of " + tree.name())
            .orElse(source.toString())
        : source.toString();
  }

  private static Optional<String> otherList(OrthologSource other, String gene, List<String> found) {
    List<String> theirs = other.of(gene);
    List<String> parts = new ArrayList<>();
    addMissing("lacks ", found, new HashSet<>(theirs), parts);
    addMissing("also has ", theirs, new HashSet<>(found), parts);
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The answer by " + other + " differs: it " + String.join(", and ", parts) + ".");
  }

  private static void addMissing(
      String verb, List<String> genes, Set<String> among, List<String> parts) {
    List<String> missing = genes.stream().filter(z -> !among.contains(z)).toList();
    if (!missing.isEmpty()) {
      parts.add(verb + Words.some(missing, MOST_SHOWN / 3));
    }
  }

  private static boolean judge(OrthologSource source, String first, String second, Result result) {
    source.genes().colorOf(second);
    Optional<Kinship> why = source.why(first, second);
    boolean holds = why.map(Kinship::holds).orElseGet(() -> source.of(first).contains(second));
    result.verdict(
        holds,
        "By %s, %s and %s are %s."
            .formatted(about(source, first), first, second, holds ? "orthologs" : "no orthologs"));
    why.ifPresent(kinship -> new KinshipText(kinship, source, result).add());
    return holds;
  }
}
