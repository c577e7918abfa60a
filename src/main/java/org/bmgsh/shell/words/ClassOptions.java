package org.bmgsh.shell.words;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
          "A class of digraphs or graphs. The name of a class of networks means the same as with"
              + " --within, and that of a matching the same as with --matching.")
  private @Nullable String graphClass;

  /** The class that the options name together; that of the BMGs if there are none. */
  public GraphRule graphClass(Registry registry) {
    return isGiven() ? registry.graphClass(names(registry)) : GraphClass.BMG;
  }

  /** The same for an object: of a graph, the class is one of reciprocal pairs where it can be. */
  public GraphRule graphClass(Registry registry, Kind kind) {
    if (isGiven()) {
      return registry.graphClass(names(registry), kind);
    }
    return kind == Kind.GRAPH ? GraphClass.RBMG : GraphClass.BMG;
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
      NetworkRule within, Optional<MatchRule> matching, Optional<GraphRule> members) {
    /** Whether only some networks will do. */
    public boolean restricts() {
      return !within.parts().isEmpty();
    }

    /** The matching that was named, or else the strict one. */
    public MatchRule matchingOrStrict() {
      return matching.orElse(Matching.STRICT);
    }
  }

  /** Reads {@code --class tree-child} as {@code --within tree-child}, and so on. */
  public Demand demand(Registry registry, Kind kind) {
    if (graphClass == null) {
      return new Demand(within(registry), givenMatching(registry), Optional.empty());
    } else if (kind != Kind.GRAPH && graphClass(registry).isOfGraphs()) {
      throw new BmgException(
          "The class "
              + graphClass(registry).id()
              + " is one of graphs. `rbmg` makes the graph to ask.");
    }
    List<NetworkRule> within = new ArrayList<>(within(registry).parts());
    Set<MatchRule> matchings = new LinkedHashSet<>(givenMatching(registry).stream().toList());
    List<String> members = new ArrayList<>();
    for (String word : graphClass.split(",", -1)) {
      registry.find(MatchRule.class, word.strip()).ifPresent(matchings::add);
      registry
          .graphClass(word)
          .networks()
          .ifPresentOrElse(networks -> within.addAll(networks.parts()), () -> members.add(word));
    }
    if (matchings.size() > 1) {
      throw new BmgException(
          "A network is read by one matching here, and the options name " + matchings.size() + ".");
    } else if (matchings.isEmpty() && within.isEmpty() && members.isEmpty()) {
      matchings.add(Matching.STRICT); // The class is bmg or rbmg.
    }
    return new Demand(
        NetworkRule.allOf(within),
        matchings.stream().findFirst(),
        members.isEmpty()
            ? Optional.empty()
            : Optional.of(registry.graphClass(String.join(",", members), kind)));
  }

  /** The same for a command that chooses only networks, and so takes no other class. */
  public Demand demandOfNetworks(Registry registry, Kind kind) {
    Demand demand = demand(registry, kind);
    if (demand.members().isPresent()) {
      throw new BmgException(
          "This command takes a class of networks, and "
              + demand.members().get().id()
              + " is none. `check --class` tests it.");
    }
    return demand;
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
