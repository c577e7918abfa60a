package org.bmgsh.recognize;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.bmgsh.graph.Network;

/** A class of networks, by shape alone. A hybrid is a vertex with two or more parents. */
public enum NetworkClass implements NetworkRule {
  /** There is no hybrid. */
  TREE("tree"),
  /** A hybrid has two parents and one child; any other vertex has two children or none. */
  BINARY("binary network"),
  /** Every inner vertex has a child that is no hybrid. */
  TREE_CHILD("tree-child network"),
  /** Tree-child and shortcut-free. */
  NORMAL("normal network"),
  /** No two cycles of the underlying undirected graph share an arc: the level is at most 1. */
  GALLED_TREE("galled tree"),
  /** No arc joins two vertices that a longer path joins too. */
  SHORTCUT_FREE("shortcut-free network"),
  /** Every two leaves have exactly one LCA. */
  UNIQUE_LCA("network with unique LCAs");

  private final String noun;

  NetworkClass(String noun) {
    this.noun = noun;
  }

  @Override
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  @Override
  public boolean runsUnasked() {
    return true;
  }

  @Override
  public Optional<Obstacle> obstacle(Network network) {
    return NetworkShape.of(network).obstacle(this);
  }

  @Override
  public boolean liesIn(NetworkClass wider) {
    return wider == this
        || switch (this) {
          case TREE -> wider != BINARY;
          case NORMAL -> wider == TREE_CHILD || wider == SHORTCUT_FREE;
          case GALLED_TREE -> wider == UNIQUE_LCA;
          case BINARY, TREE_CHILD, SHORTCUT_FREE, UNIQUE_LCA -> false;
        };
  }

  @Override
  public OptionalInt mostLevel() {
    return liesIn(GALLED_TREE) ? OptionalInt.of(this == TREE ? 0 : 1) : OptionalInt.empty();
  }

  @Override
  public boolean survivesReduction() {
    return switch (this) {
      case TREE, TREE_CHILD, NORMAL, GALLED_TREE, SHORTCUT_FREE, UNIQUE_LCA -> true;
      case BINARY -> false;
    };
  }

  @Override
  public String noun() {
    return noun;
  }

  /** The name as commands spell it, such as {@code tree-child}. */
  @Override
  public String toString() {
    return id();
  }
}
