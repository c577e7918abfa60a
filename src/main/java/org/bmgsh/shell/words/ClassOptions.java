package org.bmgsh.shell.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Kind;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.GraphClass;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.recognize.NetworkRule;
import org.bmgsh.registry.Registry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The options {@code --class}, {@code --within} and {@code --matching}, which together name a class
 * of digraphs or graphs: a picocli {@code @Mixin}.
 */
public final class ClassOptions extends WithinOptions {
  @Option(
      names = "--class",
      paramLabel = RegistryChoices.CLASS,
      description =
          "A class of digraphs or graphs. --within and --matching name one too: what such networks"
              + " explain by such matches.")
  private @Nullable String graphClass;

  /** The class that the options name together; that of the BMGs if there are none. */
  public GraphRule graphClass(Registry registry) {
    return registry.graphClass(isGiven() ? names(registry) : GraphClass.BMG.id());
  }

  /** The same for an object: of a graph, the class is one of reciprocal pairs where it can be. */
  public GraphRule graphClass(Registry registry, Kind kind) {
    return registry.graphClass(isGiven() ? names(registry) : GraphClass.BMG.id(), kind);
  }

  /**
   * The matches by which a network is judged. Its matches by a matching are in that matching's
   * class anyway, so {@code --matching} alone only names the class, as {@code --class weak} does.
   */
  public MatchRule matchingToJudge(Registry registry) {
    return graphClass == null && !hasWithin() ? Matching.STRICT : matching(registry);
  }

  /**
   * What the options ask of a network that is to explain something.
   *
   * @param matching empty if the options name none
   * @param members a class that what is explained must be in, where that does not follow
   */
  public record Demand(
      NetworkRule within, Optional<MatchRule> matching, Optional<GraphRule> members) {}

  /** Reads {@code --class tree-child} as {@code --within tree-child}, and so on. */
  public Demand demand(Registry registry, Kind kind) {
    Optional<MatchRule> given = givenMatching(registry);
    if (graphClass == null) {
      return new Demand(within(registry), given, Optional.empty());
    }
    GraphRule named = graphClass(registry, kind);
    if (named.isOfGraphs() && kind != Kind.GRAPH) {
      throw new BmgException(
          "The class " + named.id() + " is one of graphs. `rbmg` makes the graph to ask.");
    }
    return named
        .networks()
        .map(within -> new Demand(within, Optional.of(named.matching()), Optional.empty()))
        .orElseGet(
            () ->
                new Demand(
                    within(registry),
                    given,
                    Optional.of(registry.graphClass(Objects.requireNonNull(graphClass), kind))));
  }

  private String names(Registry registry) {
    List<String> names = new ArrayList<>();
    if (graphClass != null) {
      names.add(graphClass);
    }
    within(registry).parts().forEach(part -> names.add(part.id()));
    givenMatching(registry).ifPresent(matching -> names.add(matching.id()));
    return String.join(",", names);
  }

  public boolean hasClass() {
    return graphClass != null;
  }

  @Override
  public boolean isGiven() {
    return super.isGiven() || graphClass != null;
  }
}
