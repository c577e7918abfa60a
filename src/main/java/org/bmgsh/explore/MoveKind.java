package org.bmgsh.explore;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.bmgsh.explore.internal.moves.Mover;
import org.bmgsh.explore.internal.moves.Rule;
import org.bmgsh.graph.Network;
import org.bmgsh.match.Notion;

/** A kind of {@link Move}: that of an edit command, the merges of twins, or a defined one. */
public final class MoveKind implements Notion {
  public static final MoveKind PULL_UP = new MoveKind(Mover.of(Rule.PULL_UP));
  public static final MoveKind PULL_DOWN = new MoveKind(Mover.of(Rule.PULL_DOWN));
  public static final MoveKind MERGE = new MoveKind(Mover.of(Rule.MERGE));

  /** The merges of two vertices with the same parents and the same children. */
  public static final MoveKind MERGE_TWINS = new MoveKind(Mover.of(Rule.MERGE_TWINS));

  public static final MoveKind SUBDIVIDE = new MoveKind(Mover.of(Rule.SUBDIVIDE));
  public static final MoveKind SUPPRESS = new MoveKind(Mover.of(Rule.SUPPRESS));

  /** The arcs between vertices that are there. In a path, also that from a new top to the root. */
  public static final MoveKind ADD_ARC = new MoveKind(Mover.of(Rule.ADD_ARC));

  public static final MoveKind REMOVE_ARC = new MoveKind(Mover.of(Rule.REMOVE_ARC));
  public static final MoveKind MOVE_TAIL = new MoveKind(Mover.of(Rule.MOVE_TAIL));
  public static final MoveKind MOVE_HEAD = new MoveKind(Mover.of(Rule.MOVE_HEAD));

  final Mover mover;

  private MoveKind(Mover mover) {
    this.mover = mover;
  }

  /** The constants of this class. */
  public static List<MoveKind> builtIn() {
    return List.of(
        PULL_UP,
        PULL_DOWN,
        MERGE,
        MERGE_TWINS,
        SUBDIVIDE,
        SUPPRESS,
        ADD_ARC,
        REMOVE_ARC,
        MOVE_TAIL,
        MOVE_HEAD);
  }

  /**
   * A kind given by code. Its steps are {@linkplain Move#rewire rewirings}, so they keep only the
   * arcs of what the code gives.
   *
   * @param neighbors gives the networks one move away, each with one root and the same leaves and
   *     colors. It is called on several threads at once, and must not depend on inner names
   */
  public static MoveKind defined(String name, Function<Network, Collection<Network>> neighbors) {
    return new MoveKind(new Mover(name, Rule.REWIRE, neighbors));
  }

  @Override
  public String id() {
    return mover.name();
  }

  @Override
  public String toString() {
    return id();
  }
}
