package org.bmgsh.recognize;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.bmgsh.graph.Network;
import org.bmgsh.match.Notion;

/**
 * A class of networks. The built-in ones are the constants of {@link NetworkClass} and the {@link
 * #level}s.
 *
 * <p>A class needs only a name and a test, which is called on several threads at once and must not
 * depend on the names of inner vertices. The other methods state facts that searches can use.
 */
public interface NetworkRule extends Notion {
  /** The class of all networks. */
  static NetworkRule any() {
    return AllNetworkRules.NONE;
  }

  /** The class with this name and test. */
  static NetworkRule of(String name, Predicate<Network> test) {
    return new TestedNetworks(name, test);
  }

  /** The networks with at most so many reticulations in each biconnected component. */
  static NetworkRule level(int most) {
    return new LevelAtMost(most);
  }

  /** The networks that are in all of these classes. */
  static NetworkRule allOf(List<? extends NetworkRule> classes) {
    return AllNetworkRules.of(classes);
  }

  /** Why a network with one root is not in the class; empty if it is. */
  Optional<Obstacle> obstacle(Network network);

  /** Whether a network with one root is in the class. */
  default boolean contains(Network network) {
    return obstacle(network).isEmpty();
  }

  /** The classes that {@link #allOf} joined, in the order of their names; else this one alone. */
  default List<NetworkRule> parts() {
    return List.of(this);
  }

  /** Whether every member is known to be in a built-in class. */
  default boolean liesIn(NetworkClass wider) {
    return false;
  }

  /** A level that no member exceeds, if one is known. */
  default OptionalInt mostLevel() {
    return OptionalInt.empty();
  }

  /**
   * Whether a member is known to stay one when a shortcut is removed, or a vertex with one child is
   * suppressed. Neither changes a strict or weak match, so a search need not try such networks.
   */
  default boolean survivesReduction() {
    return false;
  }

  /** How a sentence calls a member, without an article: "tree-child network". */
  default String noun() {
    return id() + " network";
  }
}
