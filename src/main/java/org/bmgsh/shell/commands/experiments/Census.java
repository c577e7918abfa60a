package org.bmgsh.shell.commands.experiments;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Predicate;
import org.bmgsh.generate.Family;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.io.DataTable;
import org.bmgsh.recognize.GraphClass;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.recognize.Verdict;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.syntax.Shard;

/**
 * The counts of classes on one coloring.
 *
 * <p>An arc into a sicor is in no triple. So the quasi-BMGs are those that have all such arcs,
 * times any choice of them, and are counted in as many steps as the BMGs. That does not hold up to
 * isomorphism.
 */
record Census(Coloring coloring, boolean iso, Shard shard, double effort) {
  /** So many free arcs are tried in a blink. */
  private static final int FEW_BITS = 16;

  /** Up to so many genes, the classes that take a search are as quick as the others. */
  private static final int FEW_GENES = 5;

  /**
   * The candidates that are known to be members, and those on which a search gave up.
   *
   * @param phylogenetic whether some were ruled out only among the phylogenetic networks
   */
  record Count(long members, long undecided, boolean phylogenetic) {}

  Count of(GraphRule counted) {
    if (counted == GraphClass.QUASI && multiplies()) {
      return ofBmgs(List.of(GraphClass.QUASI)).values().iterator().next();
    }
    GraphRule rule = counted.forCensus();
    LongAdder undecided = new LongAdder();
    AtomicBoolean phylogenetic = new AtomicBoolean();
    Predicate<Structure> isMember =
        candidate -> {
          Verdict verdict = rule.check(candidate, effort);
          if (!verdict.decided()) {
            undecided.increment();
          } else if (verdict.isQualified()) {
            phylogenetic.set(true);
          }
          return verdict.answer().orElse(false);
        };
    long members = count(Family.candidates(coloring, counted).filter(isMember));
    return new Count(members, undecided.sum(), phylogenetic.get());
  }

  /** The built-in classes that have no more candidates than the BMGs, or few, in their order. */
  Map<GraphRule, Count> ofAll() {
    Map<GraphClass, Count> nested =
        ofBmgs(List.of(GraphClass.QUASI, GraphClass.TREE, GraphClass.BINARY_TREE));
    if (!multiplies()) {
      nested.remove(GraphClass.QUASI);
    }
    Map<GraphRule, Count> counts = new LinkedHashMap<>();
    for (GraphClass counted : GraphClass.values()) {
      if (nested.containsKey(counted)) {
        counts.put(counted, nested.get(counted));
      } else if (counted.takesSearch()
          ? coloring.size() <= FEW_GENES
          : counted.liesIn(GraphClass.RBMG) || Raw.pairsAcrossColors(coloring) <= FEW_BITS) {
        counts.put(counted, of(counted));
      }
    }
    return counts;
  }

  /** One pass over the BMGs for classes of which each lies in the one before. */
  private Map<GraphClass, Count> ofBmgs(List<GraphClass> chain) {
    AtomicLongArray members = new AtomicLongArray(chain.size());
    count(
        Family.bmgs(coloring)
            .filter(
                g -> {
                  for (int i = 0; i < chain.size() && chain.get(i).check(g, 1).holds(); i++) {
                    members.incrementAndGet(i);
                  }
                  return false;
                }));
    Map<GraphClass, Count> counts = new EnumMap<>(GraphClass.class);
    for (int i = 0; i < chain.size(); i++) {
      long free = chain.get(i).liesIn(GraphClass.BMG) ? 0 : Raw.forcedArcs(coloring);
      counts.put(chain.get(i), new Count(members.get(i) << free, 0, false));
    }
    return counts;
  }

  private boolean multiplies() {
    return Raw.forcedArcs(coloring) == 0
        || (!iso && Raw.pairsAcrossColors(coloring) < Long.SIZE - 1);
  }

  private long count(Family<?> family) {
    Family<?> part = family.shard(shard.index(), shard.count());
    return (iso ? part.upToIsomorphism() : part).count();
  }

  /** Gives the counts of one class, or of all, and says what was left out or left open. */
  Result report(Context context, Optional<GraphRule> only) {
    Map<GraphRule, Count> counts = only.map(it -> Map.of(it, of(it))).orElseGet(this::ofAll);
    Map<String, Long> members = new LinkedHashMap<>();
    counts.forEach((counted, count) -> members.put(counted.id(), count.members));
    List<Map<String, Object>> rows = new ArrayList<>();
    members.forEach((name, count) -> rows.add(Map.of("class", name, "count", count)));
    context.session().setTable(DataTable.of(List.of("class", "count"), rows));
    String first = members.keySet().iterator().next();
    Result result = context.result();
    result
        .put("class", first)
        .put("count", members.get(first))
        .put("counts", members)
        .line(
            "On "
                + coloring
                + (iso ? ", up to isomorphism" : "")
                + (shard.equals(Shard.WHOLE) ? "" : ", shard " + shard)
                + ":");
    int width = Math.max(4, members.keySet().stream().mapToInt(String::length).max().orElseThrow());
    counts.forEach(
        (counted, count) ->
            result.line(
                "  "
                    + counted.id()
                    + " ".repeat(width + 2 - counted.id().length())
                    + (count.undecided == 0 ? "" : "at least ")
                    + Words.number(count.members)));
    if (counts.values().stream().anyMatch(Count::phylogenetic)) {
      String covered =
          "This counts what the networks explain in which only a hybrid may have a single child.";
      result.note("covered", covered).line(covered);
    }
    long undecided = counts.values().stream().mapToLong(Count::undecided).sum();
    if (undecided > 0) {
      result
          .put("undecided", undecided)
          .warn(
              "The count is a lower bound, since the search left %s undecided."
                  .formatted(Words.count(undecided, "candidate")));
    }
    for (GraphClass other : GraphClass.values()) {
      if (only.isEmpty() && !counts.containsKey(other)) {
        result.line("Left out, as it takes far longer: `--class " + other + "`.");
      }
    }
    return result;
  }
}
