package org.bmgsh.recognize;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.bmgsh.graph.Network;

/** A class of networks that is given by its test, and so has no witness for a no. */
record TestedNetworks(String id, Predicate<Network> test) implements NetworkRule {
  @Override
  public Optional<Obstacle> obstacle(Network network) {
    return test.test(network)
        ? Optional.empty()
        : Optional.of(new Obstacle(List.of(), "it fails the test of " + id));
  }

  @Override
  public String toString() {
    return id;
  }
}
