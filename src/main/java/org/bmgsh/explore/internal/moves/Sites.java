package org.bmgsh.explore.internal.moves;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lists the allowed moves of a draft, going through its vertices in a given order. The streams are
 * lazy. Whoever tries a move must take it back before asking for the next.
 */
public final class Sites {
  final MoveDraft draft;
  final int[] order;

  /** For each vertex its place in the order. */
  final int[] rank;

  private final int[] inner;

  public Sites(MoveDraft draft, int[] order) {
    this.draft = draft;
    this.order = order;
    rank = new int[draft.slots()];
    for (int i = 0; i < order.length; i++) {
      rank[order[i]] = i;
    }
    inner = inner(order);
  }

  /** The built-in moves vertex by vertex, and then the defined ones. */
  public Stream<Proposal> moves(List<Mover> kinds) {
    return Stream.concat(
        Arrays.stream(inner)
            .boxed()
            .flatMap(u -> kinds.stream().flatMap(kind -> moves(kind.rule(), u))),
        kinds.stream().flatMap(kind -> kind.definedMoves(draft)));
  }

  private Stream<Proposal> moves(Rule rule, int u) {
    return rule.candidates(this, u)
        .filter(at -> rule.obstacle(draft, at) == null)
        .map(at -> new Proposal(rule, at));
  }

  int[] inner(int[] vertices) {
    return Arrays.stream(vertices).filter(draft::isInner).toArray();
  }

  IntStream innerAfter(int u) {
    return Arrays.stream(inner).filter(v -> rank[v] > rank[u]);
  }

  Stream<int[]> arcsFrom(int u) {
    return extend(Stream.of(new int[] {u}), draft.childrenOf(u));
  }

  /** Each list of arguments, followed by each of some vertices in turn. */
  static Stream<int[]> extend(Stream<int[]> starts, int... last) {
    return starts.flatMap(
        start ->
            Arrays.stream(last)
                .mapToObj(
                    v -> {
                      int[] at = Arrays.copyOf(start, start.length + 1);
                      at[start.length] = v;
                      return at;
                    }));
  }

  /** Each arc of a stream, followed by each arc of the draft in turn. */
  Stream<int[]> withEachArc(Stream<int[]> arcs) {
    return extend(arcs, inner).flatMap(at -> extend(Stream.of(at), draft.childrenOf(at[2])));
  }
}
