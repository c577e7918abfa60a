package org.bmgsh.explore;

import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.bmgsh.explore.internal.moves.Judge;
import org.bmgsh.explore.internal.moves.Survey;
import org.bmgsh.explore.internal.moves.Survey.Fate;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Once;

/**
 * Every allowed move of a network, and whether the matches stay. The lists go kind by kind, and
 * then by names. A merge is listed once, since its two orders differ only in the name that stays.
 */
public final class MoveTable {
  /** How many moves of a kind keep the matches, break them, and leave the class. */
  public record Count(MoveKind kind, int keeps, int breaks, int outside) {}

  /** The matches that a move brings and costs, sorted by names. */
  public record Cost(Collection<Arc> gained, Collection<Arc> lost) {}

  /**
   * Two moves that keep the matches, although the first does not.
   *
   * @param returns whether the second only takes back the first
   */
  public record Pair(Move first, Move second, boolean returns) {
    @Override
    public String toString() {
      return first + "; " + second;
    }
  }

  private final Network network;
  private final List<MoveKind> kinds;
  private final Survey survey;
  private final Supplier<List<Pair>> pairs;

  MoveTable(Network network, List<MoveKind> kinds, Survey survey) {
    this.network = network;
    this.kinds = kinds;
    this.survey = survey;
    pairs =
        new Once<>(
            () ->
                survey.pairs().stream()
                    .map(
                        two ->
                            new Pair(new Move(two.first()), new Move(two.second()), two.returns()))
                    .toList());
  }

  /** The moves after which the matches are the same. */
  public List<Move> keeps() {
    return survey.moves(Fate.KEEPS::equals, Move::new);
  }

  /** The moves after which they are not. */
  public List<Move> breaks() {
    return survey.moves(Fate.BREAKS::equals, Move::new);
  }

  /** The moves that leave the class, if one was asked for. They are in neither of the others. */
  public List<Move> outside() {
    return survey.moves(Fate.LEAVES_CLASS::equals, Move::new);
  }

  /** The sizes of the three lists for each kind. */
  public List<Count> counts() {
    return kinds.stream()
        .map(
            kind ->
                new Count(
                    kind,
                    survey.count(kind.id(), Fate.KEEPS),
                    survey.count(kind.id(), Fate.BREAKS),
                    survey.count(kind.id(), Fate.LEAVES_CLASS)))
        .toList();
  }

  /**
   * What a move of the network does to its matches.
   *
   * @throws BmgException if the move is not allowed
   */
  public Cost cost(Move move) {
    move.applyTo(network);
    Judge.Cost cost = survey.cost(move.named);
    return new Cost(cost.gained(), cost.lost());
  }

  /**
   * The pairs of moves that keep the matches although their first move does not. They are sought
   * when first asked for.
   *
   * @throws BmgException if there are more than some 200 million pairs to try
   */
  public List<Pair> pairs() {
    return pairs.get();
  }

  @Override
  public String toString() {
    return "moves: %s keep, %s break"
        .formatted(Words.number(keeps().size()), Words.number(breaks().size()));
  }
}
