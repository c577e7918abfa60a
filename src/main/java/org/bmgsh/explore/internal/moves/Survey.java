package org.bmgsh.explore.internal.moves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.MemoryLimits;
import org.bmgsh.graph.internal.work.Once;
import org.bmgsh.graph.internal.work.Parallel;
import org.bmgsh.graph.internal.work.Views;

/**
 * Every allowed move of a network with its verdict, kind by kind and then by names. The moves are
 * judged on all cores. A network without any, such as a tree that is to lose an arc, needs no judge
 * and so only linear memory.
 */
public final class Survey {
  /** What a move does to the matches and the class. */
  public enum Fate {
    KEEPS,
    BREAKS,
    LEAVES_CLASS
  }

  /**
   * Two moves that keep the matches, although the first does not.
   *
   * @param returns whether the second only takes back the first
   */
  public record Pair(NamedMove first, NamedMove second, boolean returns) {}

  /** The most second moves that are tried, by an estimate from the first. */
  private static final long MOST_PAIRS = 200_000_000;

  private static final int BYTES_PER_MOVE = 192;

  /** A thread of its own pays from about so many steps on. */
  private static final long STEPS_PER_THREAD = 2_000_000;

  private static final int STEPS_PER_MOVE = 200;

  private final MoveDraft draft;
  private final Terms terms;

  /** It tells the costs, and each thread has a twin of it. */
  private final Supplier<Tryout> first;

  private final List<Proposal> moves;
  private final Fate[] fates;

  /** Those of a defined matching are kept, so that reading a result runs none of its code. */
  private final Map<NamedMove, Judge.Cost> knownCosts = new ConcurrentHashMap<>();

  public Survey(Network network, Terms terms) {
    this.terms = terms;
    draft = new MoveDraft(network);
    first =
        new Once<>(() -> new Tryout(draft.restart(), terms, () -> terms.matching().bmg(network)));
    moves = allMoves(draft);
    fates = new Fate[moves.size()];
    forEach(moves, 1, (tryout, i) -> fates[i] = fate(tryout));
  }

  private Fate fate(Tryout tryout) {
    if (!tryout.isInside()) {
      return Fate.LEAVES_CLASS;
    } else if (terms.hasTheorems()) {
      return tryout.judge.keeps() ? Fate.KEEPS : Fate.BREAKS;
    }
    Judge.Cost cost = tryout.judge.cost();
    knownCosts.put(tryout.draft.moves().get(0), cost);
    return cost.gained().isEmpty() && cost.lost().isEmpty() ? Fate.KEEPS : Fate.BREAKS;
  }

  private List<Proposal> allMoves(MoveDraft of) {
    Sites sites = new Sites(of, of.byName());
    Comparator<Proposal> byNames =
        (a, b) -> {
          int i = Arrays.mismatch(a.at, b.at);
          return i < 0 ? 0 : Integer.compare(sites.rank[a.at[i]], sites.rank[b.at[i]]);
        };
    List<Proposal> all = new ArrayList<>();
    for (Mover kind : terms.kinds()) {
      int from = all.size();
      sites.allMoves(List.of(kind), move -> add(all, move));
      if (kind.code() == null) {
        all.subList(from, all.size()).sort(byNames);
      }
    }
    return all;
  }

  private static boolean add(List<Proposal> all, Proposal move) {
    all.add(move);
    if (all.size() % 4096 == 0) {
      MemoryLimits.require(
          all.size(),
          (long) BYTES_PER_MOVE * all.size(),
          "There are more than " + Words.count(all.size(), "move"),
          "`--kinds` chooses fewer, and `whatif` tries one.");
    }
    return true;
  }

  /** Does a task for each move, with that move on trial. The task itself tries so many more. */
  private void forEach(List<Proposal> list, long trials, ObjIntConsumer<Tryout> task) {
    if (list.isEmpty()) {
      return;
    }
    Tryout model = first.get();
    int judges = Tryout.localJudges(draft, terms);
    long each = judges > 0 && !terms.isRestricted() ? STEPS_PER_MOVE : draft.costOfWhole();
    double worthIt = 1 + (double) list.size() * trials * each / STEPS_PER_THREAD;
    Parallel.forEach(
        "moves",
        list.size(),
        (int) Math.min(worthIt, judges > 0 ? judges : Parallel.threads()),
        () -> {
          Tryout tryout = model.twin();
          return i -> {
            tryout.draft.push(list.get(i));
            task.accept(tryout, i);
            tryout.draft.pop();
          };
        });
  }

  /** The moves with some fates. They get their names as they are read. */
  public <T> List<T> moves(Predicate<Fate> fate, Function<NamedMove, T> as) {
    List<Proposal> chosen = proposals(fate);
    return Views.list(chosen.size(), i -> as.apply(draft.named(chosen.get(i))));
  }

  private List<Proposal> proposals(Predicate<Fate> fate) {
    List<Proposal> chosen = new ArrayList<>();
    for (int i = 0; i < fates.length; i++) {
      if (fate.test(fates[i])) {
        chosen.add(moves.get(i));
      }
    }
    return chosen;
  }

  /** How many moves of a kind have a fate. */
  public int count(String kind, Fate fate) {
    int count = 0;
    for (int i = 0; i < fates.length; i++) {
      count += fates[i] == fate && moves.get(i).kind.equals(kind) ? 1 : 0;
    }
    return count;
  }

  /** The matches that an allowed move brings and costs. */
  public synchronized Judge.Cost cost(NamedMove move) {
    Judge.Cost known = knownCosts.get(move);
    if (known != null) {
      return known;
    }
    Tryout tryout = first.get();
    tryout.draft.push(tryout.draft.propose(move));
    try {
      return tryout.judge.cost();
    } finally {
      tryout.draft.pop();
    }
  }

  /** After each move that breaks the matches, the moves that restore them. */
  public List<Pair> pairs() {
    List<Proposal> firsts = proposals(Fate.BREAKS::equals);
    long estimate = (long) firsts.size() * moves.size();
    if (estimate > MOST_PAIRS) {
      throw new BmgException(
          "There are about %s of moves, and at most %s are tried. `--kinds` chooses fewer."
              .formatted(Words.count(estimate, "pair"), Words.number(MOST_PAIRS)));
    }
    List<List<Pair>> found = new ArrayList<>(Collections.nCopies(firsts.size(), List.of()));
    forEach(firsts, moves.size(), (tryout, i) -> found.set(i, repairs(tryout)));
    return found.stream().flatMap(List::stream).toList();
  }

  private List<Pair> repairs(Tryout tryout) {
    List<Pair> pairs = new ArrayList<>();
    MoveDraft on = tryout.draft;
    for (Proposal second : allMoves(on)) {
      on.push(second);
      if (tryout.passes()) {
        List<NamedMove> both = on.moves();
        pairs.add(new Pair(both.get(0), both.get(1), isAsItWas(on)));
      }
      on.pop();
    }
    return pairs;
  }

  /** Whether each arc in the journal has come as often as it has gone. */
  private static boolean isAsItWas(MoveDraft on) {
    Set<List<Integer>> odd = new HashSet<>();
    for (int at = 0; at < on.journal.size(); at += 2) {
      List<Integer> arc = List.of(on.journal.getInt(at), on.editedHead(at));
      if (!odd.add(arc)) {
        odd.remove(arc);
      }
    }
    return odd.isEmpty();
  }
}
