package org.bmgsh.explore.internal.moves;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.Branch;
import org.bmgsh.graph.Event;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.jspecify.annotations.Nullable;

/**
 * Carries branch data and events through a move, as far as they still mean something.
 *
 * <ul>
 *   <li>Lengths are added, subtracted or halved so that the vertices keep their depths.
 *   <li>A support belongs to the genes below its arc, and goes when the move takes something into
 *       or out of that clade.
 *   <li>An inheritance probability stays with the arc into its hybrid, and goes if that vertex
 *       gains or loses parents.
 *   <li>A vertex keeps its event, unless it is carried elsewhere or merged with the other event.
 * </ul>
 */
record BranchKeeper(NamedMove move, Network before, Network after) {
  Network carryOver(Collection<Arc> cut, Collection<Arc> linked) {
    Network kept = after;
    if (!before.events().isEmpty()) {
      for (String v : Stream.concat(cut.stream().map(Arc::source), Stream.of(name(0))).toList()) {
        kept = after.contains(v) ? Raw.withEvent(kept, v, event(v)) : kept;
      }
    }
    if (before.annotations().branches().isEmpty()) {
      return kept;
    }
    for (Arc arc : linked) {
      kept = Raw.withBranch(kept, arc, branch(arc));
    }
    if (move.rule() == Rule.MERGE && before.hasArc(name(1), name(0))) {
      for (String child : before.children(name(0))) {
        kept = Raw.withBranch(kept, new Arc(name(0), child), path(name(1), name(0), child));
      }
    }
    Set<String> heads = new HashSet<>();
    Stream.concat(cut.stream(), linked.stream()).forEach(arc -> heads.add(arc.target()));
    heads.removeIf(v -> !before.contains(v) || !after.contains(v));
    return withoutStale(kept, heads);
  }

  private @Nullable Event event(String v) {
    Event own = before.events().get(v);
    if (move.rule().command.equals(Rule.MERGE.command) && v.equals(name(0))) {
      Event other = before.events().get(name(1));
      return own == null ? other : other == null || other == own ? own : null;
    }
    return v.equals(carried()) ? null : own;
  }

  /** The vertex that the move takes to another place, if any. */
  private @Nullable String carried() {
    return move.rule() == Rule.MOVE_TAIL ? name(0) : move.rule() == Rule.MOVE_HEAD ? name(1) : null;
  }

  /** The data of a new arc, from the arcs that it replaces. */
  private Branch branch(Arc arc) {
    String u = arc.source();
    String v = arc.target();
    return switch (move.rule()) {
      case PULL_UP, SUPPRESS -> path(u, name(0), v);
      case PULL_DOWN -> {
        Branch old = old(name(0), v);
        yield withLength(
            old, combine(old.length(), old(name(0), u).length(), BigDecimal::subtract));
      }
      case MERGE, MERGE_TWINS -> {
        if (v.equals(name(0))) {
          yield old(u, name(1));
        }
        yield before.hasArc(u, name(1)) ? path(u, name(1), v) : old(name(1), v);
      }
      case SUBDIVIDE -> half(old(name(0), name(1)), v.equals(name(1)));
      case MOVE_TAIL -> regrafted(u, v, name(0));
      case MOVE_HEAD -> regrafted(u, v, name(1));
      case ADD_ARC, NEW_TOP, REMOVE_ARC, REWIRE -> Branch.NONE;
    };
  }

  /** A hybrid that is carried away takes the probability of the parent that it leaves along. */
  private Branch regrafted(String u, String v, String moved) {
    if (u.equals(moved)) {
      return half(old(name(2), name(3)), true);
    } else if (!v.equals(moved)) {
      Branch lower = old(moved, v);
      return withLength(lower, old(u, moved).joinedWith(lower).length());
    }
    String left = before.parents(moved).stream().filter(p -> !p.equals(name(0))).toList().get(0);
    return new Branch(
        half(old(name(2), name(3)), false).length(), "", old(left, moved).probability());
  }

  private Network withoutStale(Network network, Set<String> heads) {
    Network kept = network;
    Set<String> reshaped = new HashSet<>();
    for (String head : heads) {
      Set<String> was = ancestors(before, head);
      Set<String> is = ancestors(after, head);
      Stream.concat(was.stream(), is.stream())
          .filter(v -> was.contains(v) != is.contains(v) && before.contains(v) && after.contains(v))
          .forEach(reshaped::add);
      if (before.parents(head).size() != after.parents(head).size()
          && move.rule() != Rule.SUPPRESS) {
        kept = clear(kept, head, false);
      }
    }
    if (move.rule() == Rule.MERGE && before.hasArc(name(1), name(0))) {
      reshaped.remove(name(0)); // It has taken over the clade of its parent, with that support.
    }
    for (String v : reshaped) {
      kept = clear(kept, v, true);
    }
    return kept;
  }

  /** Drops the supports, or else the probabilities, of the arcs into a vertex. */
  private static Network clear(Network network, String v, boolean support) {
    Network kept = network;
    for (String parent : network.parents(v)) {
      Arc arc = new Arc(parent, v);
      Branch was = network.annotations().branches().getOrDefault(arc, Branch.NONE);
      kept =
          Raw.withBranch(
              kept,
              arc,
              new Branch(
                  was.length(), support ? "" : was.support(), support ? was.probability() : ""));
    }
    return kept;
  }

  private static Set<String> ancestors(Network network, String v) {
    Set<String> above = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(List.of(v));
    while (!open.isEmpty()) {
      network.parents(open.pop()).stream().filter(above::add).forEach(open::push);
    }
    return above;
  }

  /** The data of two arcs in a row, as one. */
  private Branch path(String top, String middle, String bottom) {
    Branch upper = old(top, middle);
    Branch lower = old(middle, bottom);
    boolean sameClade = before.children(middle).size() == 1;
    String probability =
        before.parents(middle).size() == 1 || !sameClade
            ? lower.probability()
            : before.parents(bottom).size() == 1
                ? upper.probability()
                : combine(upper.probability(), lower.probability(), BigDecimal::multiply);
    Branch joined = upper.joinedWith(lower);
    return new Branch(joined.length(), (sameClade ? joined : lower).support(), probability);
  }

  private static Branch half(Branch whole, boolean lower) {
    return withLength(
        lower ? whole : Branch.NONE, combine(whole.length(), "0.5", BigDecimal::multiply));
  }

  private static Branch withLength(Branch branch, String length) {
    return new Branch(length, branch.support(), branch.probability());
  }

  /** Empty if either number is unknown, or the result is negative. */
  private static String combine(String a, String b, BinaryOperator<BigDecimal> operation) {
    try {
      BigDecimal result =
          operation
              .apply(
                  BigDecimal.valueOf(Double.parseDouble(a)),
                  BigDecimal.valueOf(Double.parseDouble(b)))
              .round(MathContext.DECIMAL64);
      return result.signum() < 0 ? "" : result.stripTrailingZeros().toPlainString();
    } catch (NumberFormatException unknown) {
      return "";
    }
  }

  private Branch old(String u, String v) {
    return before.annotations().branches().getOrDefault(new Arc(u, v), Branch.NONE);
  }

  private String name(int argument) {
    return move.names().get(argument);
  }
}
