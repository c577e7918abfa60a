package org.bmgsh.explore;

import java.util.List;
import java.util.StringJoiner;
import org.bmgsh.explore.internal.moves.NamedMove;
import org.bmgsh.explore.internal.moves.Rule;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.names.InnerNames;
import org.bmgsh.graph.internal.text.Quoting;
import org.bmgsh.graph.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A local change of a network that leaves it one root and the same leaves. An arc that would come
 * twice is kept once. Branch data and events stay where they still mean something.
 *
 * <pre>{@code
 * Network next = Move.pullUp("u", "b1", "r").applyTo(network);
 * }</pre>
 */
public final class Move {
  final NamedMove named;

  Move(NamedMove named) {
    this.named = named;
  }

  private static Move of(Rule rule, String... names) {
    return new Move(NamedMove.of(rule, names));
  }

  /** The arc u → v becomes p → v, for a parent p of u. */
  public static Move pullUp(String u, String v, String p) {
    return of(Rule.PULL_UP, u, v, p);
  }

  /**
   * The same for the one parent that u has in a network.
   *
   * @throws BmgException if it has none or several
   */
  public static Move pullUp(Network network, String u, String v) {
    List<String> parents = network.parents(u);
    if (parents.size() != 1) {
      throw new BmgException(
          parents.isEmpty()
              ? u + " has no parent that could take " + v + "."
              : "%s has the parents %s. Name the one that is to take %s."
                  .formatted(u, Words.some(parents, 8), v));
    }
    return pullUp(u, v, parents.get(0));
  }

  /** The arc u → v becomes w → v, for another inner child w of u. */
  public static Move pullDown(String u, String v, String w) {
    return of(Rule.PULL_DOWN, u, v, w);
  }

  /** The inner vertex u takes the parents and the children of the inner vertex v, which goes. */
  public static Move merge(String u, String v) {
    return of(Rule.MERGE, u, v);
  }

  /** A new vertex with this name comes onto the arc u → v. */
  public static Move subdivide(String u, String v, String name) {
    return of(Rule.SUBDIVIDE, u, v, name);
  }

  /** The same with the first of the names v1, v2, … that is free in a network. */
  public static Move subdivide(Network network, String u, String v) {
    return subdivide(u, v, InnerNames.counter(network::contains).get());
  }

  /** The parents of v take its one child, and v goes. */
  public static Move suppress(String v) {
    return of(Rule.SUPPRESS, v);
  }

  /** The tail of u → v leaves its place, which is suppressed, and subdivides a → b. */
  public static Move moveTail(String u, String v, String a, String b) {
    return of(Rule.MOVE_TAIL, u, v, a, b);
  }

  /** The head of u → v leaves its place, which is suppressed, and subdivides a → b. */
  public static Move moveHead(String u, String v, String a, String b) {
    return of(Rule.MOVE_HEAD, u, v, a, b);
  }

  /**
   * Some arcs go and others come, at once. Unknown vertices are created, and an inner vertex goes
   * with its last arc. This is how the step of a {@linkplain MoveKind#defined defined} move is
   * made.
   */
  public static Move rewire(List<Arc> removed, List<Arc> added) {
    return new Move(
        NamedMove.rewiring(
            Rule.REWIRE.command,
            removed.stream().distinct().toList(),
            added.stream().distinct().toList()));
  }

  /** The name of its {@link MoveKind}. */
  public String kind() {
    return named.kind();
  }

  /** The vertices that it names, in the order of its command line. */
  public List<String> vertices() {
    return named.names();
  }

  /**
   * The network after this move.
   *
   * @throws BmgException if the move is not allowed there; the message names the condition
   */
  public Network applyTo(Network network) {
    return named.applyTo(network).network();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Move that && named.equals(that.named);
  }

  @Override
  public int hashCode() {
    return named.hashCode();
  }

  /** The command line that makes this move, such as {@code pull-up u b1 r}. */
  @Override
  public String toString() {
    StringJoiner line = new StringJoiner(" ").add(named.rule().command);
    boolean rewires = named.rule() == Rule.REWIRE;
    if (rewires && !kind().equals(Rule.REWIRE.command)) {
      line.add("--move").add(Quoting.word(kind()));
    }
    for (int i = 0; i < vertices().size(); i++) {
      if (rewires && i % 2 == 0) {
        line.add(i / 2 < named.removed() ? "--remove" : "--add");
      }
      line.add(Quoting.word(vertices().get(i)));
    }
    return line.toString();
  }
}
