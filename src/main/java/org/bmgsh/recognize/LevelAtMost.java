package org.bmgsh.recognize;

import java.util.Optional;
import java.util.OptionalInt;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;

/** The class {@code level-K}: no biconnected component has more than K reticulations. */
record LevelAtMost(int most) implements NetworkRule {
  LevelAtMost {
    if (most < 0) {
      throw new BmgException("A level is 0 or more, not " + most + ".");
    }
  }

  @Override
  public String id() {
    return "level-" + most;
  }

  @Override
  public boolean runsUnasked() {
    return true;
  }

  @Override
  public Optional<Obstacle> obstacle(Network network) {
    return NetworkShape.of(network).levelAbove(most);
  }

  @Override
  public boolean liesIn(NetworkClass wider) {
    return most <= 1 && (most == 0 ? NetworkClass.TREE : NetworkClass.GALLED_TREE).liesIn(wider);
  }

  @Override
  public OptionalInt mostLevel() {
    return OptionalInt.of(most);
  }

  @Override
  public boolean survivesReduction() {
    return true;
  }

  @Override
  public String toString() {
    return id();
  }
}
