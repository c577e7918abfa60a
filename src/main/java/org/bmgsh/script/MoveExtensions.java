package org.bmgsh.script;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bmgsh.explore.Move;
import org.bmgsh.explore.MovePath;
import org.bmgsh.explore.MoveTable;
import org.bmgsh.explore.Rewriting;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.match.Notion;
import org.bmgsh.registry.Registry;
import org.bmgsh.script.internal.ScriptHost;

/** Moves and paths, as methods of networks. See {@link Move} and {@link Rewriting}. */
public final class MoveExtensions {
  private static final List<String> MOVE_OPTIONS = List.of("kinds", "matching", "within");
  private static final List<String> PATH_OPTIONS =
      List.of("kinds", "matching", "within", "shortest", "effort");

  private MoveExtensions() {}

  /** {@code n.pullUp('u', 'b1')}: the network in which the one parent of u has taken b1. */
  public static Network pullUp(Network self, String u, String v) {
    return Move.pullUp(self, u, v).applyTo(self);
  }

  /** {@code n.pullUp('u', 'b1', 'r')}: the same for a chosen parent. */
  public static Network pullUp(Network self, String u, String v, String p) {
    return Move.pullUp(u, v, p).applyTo(self);
  }

  /** {@code n.pullDown('r', 'b2', 'u')}: the network in which u has taken b2 from r. */
  public static Network pullDown(Network self, String u, String v, String w) {
    return Move.pullDown(u, v, w).applyTo(self);
  }

  /** {@code n.merge('r', 'u')}: the network in which r has taken the place of u too. */
  public static Network merge(Network self, String u, String v) {
    return Move.merge(u, v).applyTo(self);
  }

  /** {@code n.subdivide('r', 'u')}: the network with a new vertex on that arc. */
  public static Network subdivide(Network self, String u, String v) {
    return Move.subdivide(self, u, v).applyTo(self);
  }

  /** {@code n.subdivide('r', 'u', 'w')}: the same with a chosen name. */
  public static Network subdivide(Network self, String u, String v, String name) {
    return Move.subdivide(u, v, name).applyTo(self);
  }

  /** {@code n.suppress('w')}: the network without a vertex of one child. */
  public static Network suppress(Network self, String v) {
    return Move.suppress(v).applyTo(self);
  }

  /** {@code n.moveTail('u', 'v', 'x', 'y')}: the network in which u has moved onto x → y. */
  public static Network moveTail(Network self, String u, String v, String x, String y) {
    return Move.moveTail(u, v, x, y).applyTo(self);
  }

  /** {@code n.moveHead('u', 'v', 'x', 'y')}: the network in which v has moved onto x → y. */
  public static Network moveHead(Network self, String u, String v, String x, String y) {
    return Move.moveHead(u, v, x, y).applyTo(self);
  }

  /** {@code n.rewire([['u', 'b1']], [['r', 'b1']])}: the network with arcs removed and added. */
  public static Network rewire(Network self, List<?> removed, List<?> added) {
    return Move.rewire(arcs(removed), arcs(added)).applyTo(self);
  }

  /** {@code n.moves().keeps()}: every allowed move, and whether the best matches stay. */
  public static MoveTable moves(Network self) {
    return moves(self, Map.of());
  }

  /** {@code n.moves(kinds: 'pull-up,merge', matching: 'weak', within: 'tree-child')}. */
  public static MoveTable moves(Network self, Map<String, ?> options) {
    return rewriting(options, MOVE_OPTIONS).moves(self);
  }

  /** {@code a.path(b).steps()}: moves that lead to another network, and each keep the matches. */
  public static MovePath path(Network self, Network other) {
    return path(self, Map.of(), other);
  }

  /** {@code a.path(b, shortest: true, effort: 2)}, also with the options of {@code moves}. */
  public static MovePath path(Network self, Map<String, ?> options, Network other) {
    Rewriting rewriting = rewriting(options, PATH_OPTIONS);
    return option(options, "shortest", Boolean.class, false)
        ? rewriting.shortestPath(self, other)
        : rewriting.path(self, other);
  }

  /** {@code if (a.path(b)) …}: a path counts as true if it was found. */
  public static boolean asBoolean(MovePath self) {
    return self.holds().orElse(false);
  }

  private static Rewriting rewriting(Map<String, ?> options, List<String> known) {
    Registry registry = ScriptHost.registry();
    Rewriting rewriting =
        Rewriting.standard().effort(option(options, "effort", Number.class, 1).doubleValue());
    for (Map.Entry<String, ?> option : options.entrySet()) {
      if (!known.contains(option.getKey())) {
        throw new BmgException(
            option.getKey() + " is not one of the options " + String.join(", ", known) + ".");
      }
      String names = names(option.getValue());
      rewriting =
          switch (option.getKey()) {
            case "kinds" -> rewriting.kinds(registry.moveKinds(names));
            case "matching" -> rewriting.matching(registry.matching(names));
            case "within" -> rewriting.within(registry.networks(names));
            default -> rewriting;
          };
    }
    return rewriting;
  }

  private static <T> T option(Map<String, ?> options, String name, Class<T> type, T otherwise) {
    Object value = options.get(name);
    if (value != null && !type.isInstance(value)) {
      throw new BmgException(
          name + " must be like " + otherwise + ", and cannot be " + value + ".");
    }
    return value == null ? otherwise : type.cast(value);
  }

  private static String names(Object value) {
    if (value instanceof Collection<?> several) {
      return several.stream().map(MoveExtensions::names).collect(Collectors.joining(","));
    }
    return value instanceof Notion notion ? notion.id() : String.valueOf(value);
  }

  private static List<Arc> arcs(List<?> given) {
    return given.stream().map(MoveExtensions::arc).toList();
  }

  private static Arc arc(Object given) {
    if (given instanceof List<?> ends && ends.size() == 2) {
      return new Arc(String.valueOf(ends.get(0)), String.valueOf(ends.get(1)));
    } else if (given instanceof Arc arc) {
      return arc;
    }
    throw new BmgException(given + " is not an arc. Write one as ['u', 'v'].");
  }
}
