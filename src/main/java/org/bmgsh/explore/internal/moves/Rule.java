package org.bmgsh.explore.internal.moves;

import java.util.Arrays;
import org.bmgsh.graph.internal.arrays.Neighbors;
import org.jspecify.annotations.Nullable;

/**
 * The one definition of each built-in move: what it needs, and what it does. The arguments are
 * vertices, in the order of the move's command line. An obstacle is a sentence in which {0}, {1}, …
 * stand for their names. Logs hold the names of these constants.
 */
public enum Rule {
  /** The arc u → v becomes p → v. */
  PULL_UP("pull-up", 3) {
    @Override
    public @Nullable String obstacle(Neighbors n, int[] at) {
      if (!n.hasArc(at[0], at[1])) {
        return NO_ARC;
      } else if (!n.hasArc(at[2], at[0])) {
        return "{2} is not a parent of {0}.";
      }
      return n.outDegree(at[0]) > 1 ? null : ONLY_CHILD;
    }
  },

  /** The arc u → v becomes w → v. */
  PULL_DOWN("pull-down", 3) {
    @Override
    public @Nullable String obstacle(Neighbors n, int[] at) {
      if (!n.hasArc(at[0], at[1])) {
        return NO_ARC;
      } else if (at[2] == at[1] || !n.hasArc(at[0], at[2])) {
        return "{2} is not another child of {0}.";
      } else if (n.outDegree(at[2]) == 0) {
        return "{2} is a leaf, and only an inner vertex can take a child.";
      }
      return n.reaches(at[1], at[2]) ? "{2} lies below {1}, so a cycle would arise." : null;
    }
  },

  /** u takes the parents and the children of v, which goes. */
  MERGE("merge", 2) {
    @Override
    public @Nullable String obstacle(Neighbors n, int[] at) {
      if (at[0] == at[1]) {
        return "A vertex cannot be merged with itself.";
      } else if (n.outDegree(at[0]) == 0) {
        return "{0} is a leaf, and only inner vertices can be merged.";
      } else if (n.outDegree(at[1]) == 0) {
        return "{1} is a leaf, and only inner vertices can be merged.";
      } else if (n.hasDetour(at[0], at[1])) {
        return "A path leads from {0} through another vertex to {1}, so a cycle would arise.";
      }
      return n.hasDetour(at[1], at[0])
          ? "A path leads from {1} through another vertex to {0}, so a cycle would arise."
          : null;
    }

    @Override
    public ArcChanges changes(Neighbors n, int[] at) {
      ArcChanges changes = new ArcChanges();
      for (int parent : n.parentsOf(at[1])) {
        changes.cut(parent, at[1]);
        if (parent != at[0]) {
          changes.link(parent, at[0]);
        }
      }
      for (int child : n.childrenOf(at[1])) {
        changes.cut(at[1], child);
        if (child != at[0]) {
          changes.link(at[0], child);
        }
      }
      return changes;
    }
  },

  /** A merge of two vertices that have the same parents and the same children. */
  MERGE_TWINS("merge", 2) {
    @Override
    public @Nullable String obstacle(Neighbors n, int[] at) {
      return at[0] != at[1]
              && n.outDegree(at[0]) > 0
              && sameSet(n.childrenOf(at[0]), n.childrenOf(at[1]))
              && sameSet(n.parentsOf(at[0]), n.parentsOf(at[1]))
          ? null
          : "{0} and {1} are not inner vertices with the same parents and the same children.";
    }

    @Override
    public ArcChanges changes(Neighbors n, int[] at) {
      return MERGE.changes(n, at);
    }
  },

  /** A new vertex comes onto the arc u → v. */
  SUBDIVIDE("subdivide", 3) {
    @Override
    public @Nullable String obstacle(Neighbors n, int[] at) {
      return n.hasArc(at[0], at[1]) ? null : NO_ARC;
    }

    @Override
    public ArcChanges changes(Neighbors n, int[] at) {
      return new ArcChanges().insert(at[0], at[2], at[1]);
    }
  },

  /** The parents of v take its one child, and v goes. */
  SUPPRESS("suppress", 1) {
    @Override
    public @Nullable String obstacle(Neighbors n, int[] at) {
      if (n.outDegree(at[0]) == 0) {
        return "{0} is a leaf, and only a vertex with one child can be suppressed.";
      }
      return n.outDegree(at[0]) == 1
          ? null
          : "{0} has several children, and only a vertex with one child can be suppressed.";
    }

    @Override
    public ArcChanges changes(Neighbors n, int[] at) {
      int child = n.childrenOf(at[0])[0];
      ArcChanges changes = new ArcChanges().cut(at[0], child);
      for (int parent : n.parentsOf(at[0])) {
        changes.cut(parent, at[0]).link(parent, child);
      }
      return changes;
    }
  },

  /** The arc u → v comes. */
  ADD_ARC("add-arc", 2) {
    @Override
    public @Nullable String obstacle(Neighbors n, int[] at) {
      if (n.outDegree(at[0]) == 0) {
        return "{0} is a leaf, and the leaves must remain.";
      } else if (n.hasArc(at[0], at[1])) {
        return "The arc {0} → {1} is there already.";
      }
      return n.reaches(at[1], at[0])
          ? "{0} is {1} or lies below it, so a cycle would arise."
          : null;
    }

    @Override
    public ArcChanges changes(Neighbors n, int[] at) {
      return new ArcChanges().link(at[0], at[1]);
    }
  },

  /** A new vertex u comes above the root v. */
  NEW_TOP("add-arc", 2) {
    @Override
    public @Nullable String obstacle(Neighbors n, int[] at) {
      return n.inDegree(at[1]) == 0 ? null : "{0} would be a second root.";
    }

    @Override
    public ArcChanges changes(Neighbors n, int[] at) {
      return ADD_ARC.changes(n, at);
    }
  },

  /** The arc u → v goes. */
  REMOVE_ARC("remove-arc", 2) {
    @Override
    public @Nullable String obstacle(Neighbors n, int[] at) {
      if (!n.hasArc(at[0], at[1])) {
        return NO_ARC;
      } else if (n.outDegree(at[0]) == 1) {
        return ONLY_CHILD;
      }
      return n.inDegree(at[1]) > 1 ? null : "{1} would be left without a parent.";
    }

    @Override
    public ArcChanges changes(Neighbors n, int[] at) {
      return new ArcChanges().cut(at[0], at[1]);
    }
  },

  /** The tail u of u → v leaves its place, and subdivides a → b. */
  MOVE_TAIL("move-tail", 4) {
    @Override
    public @Nullable String obstacle(Neighbors n, int[] at) {
      int u = at[0];
      String obstacle = obstacleToCarrying(n, at, u);
      if (obstacle != null) {
        return obstacle;
      } else if (n.inDegree(u) != 1 || n.outDegree(u) != 2) {
        return "{0} must have one parent and two children, so that its place can be suppressed.";
      } else if (n.hasArc(n.parentsOf(u)[0], other(n.childrenOf(u), at[1]))) {
        return "The parent of {0} has an arc to its other child, which would then come twice.";
      } else if (at[3] == at[1]) {
        return TWICE;
      }
      return n.reaches(at[1], at[2]) ? "{2} → {3} lies below {1}, so a cycle would arise." : null;
    }

    @Override
    public ArcChanges changes(Neighbors n, int[] at) {
      return new ArcChanges()
          .bypass(n.parentsOf(at[0])[0], at[0], other(n.childrenOf(at[0]), at[1]))
          .insert(at[2], at[0], at[3]);
    }
  },

  /** The head v of u → v leaves its place, and subdivides a → b. */
  MOVE_HEAD("move-head", 4) {
    @Override
    public @Nullable String obstacle(Neighbors n, int[] at) {
      int v = at[1];
      String obstacle = obstacleToCarrying(n, at, v);
      if (obstacle != null) {
        return obstacle;
      } else if (n.inDegree(v) != 2 || n.outDegree(v) != 1) {
        return "{1} must have two parents and one child, so that its place can be suppressed.";
      } else if (n.hasArc(other(n.parentsOf(v), at[0]), n.childrenOf(v)[0])) {
        return "The other parent of {1} has an arc to its child, which would then come twice.";
      } else if (at[2] == at[0]) {
        return TWICE;
      }
      return n.reaches(at[3], at[0]) ? "{2} → {3} lies above {0}, so a cycle would arise." : null;
    }

    @Override
    public ArcChanges changes(Neighbors n, int[] at) {
      return new ArcChanges()
          .bypass(other(n.parentsOf(at[1]), at[0]), at[1], n.childrenOf(at[1])[0])
          .insert(at[2], at[1], at[3]);
    }
  },

  /**
   * A step of a defined move. The arguments are the ends of arcs, each of which goes if it is there
   * and else comes. Only the result can show whether that is a network.
   */
  REWIRE("rewire", 0) {
    @Override
    public @Nullable String obstacle(Neighbors n, int[] at) {
      return null;
    }

    @Override
    public ArcChanges changes(Neighbors n, int[] at) {
      ArcChanges changes = new ArcChanges();
      for (int i = 0; i < at.length; i += 2) {
        if (n.hasArc(at[i], at[i + 1])) {
          changes.cut(at[i], at[i + 1]);
        } else {
          changes.link(at[i], at[i + 1]);
        }
      }
      return changes;
    }
  };

  private static final String NO_ARC = "There is no arc {0} → {1}.";
  private static final String ONLY_CHILD = "{1} is the only child of {0}, which must keep one.";
  private static final String TWICE = "The arc {0} → {1} would come twice.";

  /** The edit command that makes such a move. */
  public final String command;

  /** How many vertices it names, unless it is a defined move. */
  public final int arity;

  Rule(String command, int arity) {
    this.command = command;
    this.arity = arity;
  }

  /** The first condition that fails, or null if the move is allowed. */
  public abstract @Nullable String obstacle(Neighbors n, int[] at);

  /** What an allowed move does. The two pulls hand an arc to their third vertex. */
  public ArcChanges changes(Neighbors n, int[] at) {
    return new ArcChanges().cut(at[0], at[1]).link(at[2], at[1]);
  }

  /** The name of the kind of move. */
  public String kind() {
    return this == MERGE_TWINS ? "merge-twins" : command;
  }

  /** Which argument names a vertex that the move makes, or -1. */
  public int newVertex() {
    return this == SUBDIVIDE ? 2 : this == NEW_TOP ? 0 : -1;
  }

  private static @Nullable String obstacleToCarrying(Neighbors n, int[] at, int moving) {
    if (!n.hasArc(at[0], at[1])) {
      return NO_ARC;
    } else if (!n.hasArc(at[2], at[3])) {
      return "There is no arc {2} → {3}.";
    }
    return at[2] == moving || at[3] == moving
        ? "{2} → {3} is an arc at the vertex that is to move onto it."
        : null;
  }

  private static int other(int[] two, int one) {
    return two[0] == one ? two[1] : two[0];
  }

  private static boolean sameSet(int[] a, int[] b) {
    return a.length == b.length
        && Arrays.equals(Arrays.stream(a).sorted().toArray(), Arrays.stream(b).sorted().toArray());
  }
}
