package org.bmgsh.recognize;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.bmgsh.graph.Network;

/** The networks that are in each of several classes. With no class, that is every network. */
record AllNetworkRules(List<NetworkRule> parts) implements NetworkRule {
  static final NetworkRule NONE = new AllNetworkRules(List.of());

  static NetworkRule of(List<? extends NetworkRule> classes) {
    List<NetworkRule> parts =
        classes.stream()
            .flatMap(rule -> rule.parts().stream())
            .distinct()
            .sorted(Comparator.comparing(NetworkRule::id))
            .toList();
    return parts.size() == 1 ? parts.get(0) : new AllNetworkRules(parts);
  }

  @Override
  public String id() {
    return parts.stream().map(NetworkRule::id).collect(Collectors.joining(","));
  }

  @Override
  public boolean runsUnasked() {
    return parts.stream().allMatch(NetworkRule::runsUnasked);
  }

  /** The built-in tests go first: they are quick, and a user's test may take them for granted. */
  @Override
  public Optional<Obstacle> obstacle(Network network) {
    return parts.stream()
        .sorted(Comparator.comparing(part -> !part.runsUnasked()))
        .flatMap(part -> part.obstacle(network).stream())
        .findFirst();
  }

  @Override
  public boolean liesIn(NetworkClass wider) {
    return parts.stream().anyMatch(part -> part.liesIn(wider))
        || (wider == NetworkClass.NORMAL
            && liesIn(NetworkClass.TREE_CHILD)
            && liesIn(NetworkClass.SHORTCUT_FREE));
  }

  @Override
  public OptionalInt mostLevel() {
    return parts.stream().flatMapToInt(part -> part.mostLevel().stream()).min();
  }

  @Override
  public boolean survivesReduction() {
    return parts.stream().allMatch(NetworkRule::survivesReduction);
  }

  @Override
  public String noun() {
    return parts.isEmpty() ? "network" : id().replace(",", ", ") + " network";
  }

  @Override
  public String toString() {
    return id();
  }
}
