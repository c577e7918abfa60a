package org.bmgsh.shell.commands.moves;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bmgsh.explore.Move;
import org.bmgsh.explore.MoveTable;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Views;
import org.bmgsh.match.MatchRule;
import org.bmgsh.registry.Registry;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.StyledLine;
import org.bmgsh.shell.words.ClassOptions;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    header = "Tries every allowed move of a network, and tells which ones keep its matches.",
    description =
        "The default kinds are pull-up, pull-down, merge and remove-arc. Each move is listed as the"
            + " command that makes it, and one that breaks the matches with those that it gains and"
            + " loses. A merge is listed in one of its two orders. With --within, the moves that"
            + " leave the class are set aside. Asked of a digraph, it takes its network.",
    footer = {
      "moves --on n",
      "moves --on n --kinds move-tail,move-head --weak",
      "moves --on n --depth 2"
    })
public final class MovesCommand extends ObjectAction {
  /** Without --all, the JSON key {@code costs} ends after so many moves. */
  private static final int MOST_COSTS = 1000;

  private static final int MOST_ARCS = 4;

  @Mixin KindOptions kinds = new KindOptions();

  @Mixin ClassOptions words = new ClassOptions();

  @Option(
      names = "--depth",
      paramLabel = "1|2",
      description =
          "With 2, also lists the pairs that keep the matches, though their first does not.")
  int depth = 1;

  @Override
  protected Result run(Context context, NamedObject subject) {
    if (depth != 1 && depth != 2) {
      throw new BmgException(
          "--depth must be 1 or 2, not " + depth + ". `path` searches for longer sequences.");
    }
    Registry registry = context.desk().registry();
    NamedObject network = context.objects().explanationOf(subject);
    ClassOptions.Demand demand = words.demandOfNetworks(registry, subject.value().kind());
    MatchRule matching = context.objects().matching(subject, demand.matching());
    MoveTable table = kinds.rewriting(registry, demand).matching(matching).moves(network.network());
    List<Move> keeps = table.keeps();
    List<Move> breaks = table.breaks();
    String bmg = matching.qualify("BMG");
    Result result =
        context
            .result()
            .put("keeps", Views.map(keeps, Move::toString))
            .put("breaks", Views.map(breaks, Move::toString))
            .line(
                "%s keeps its %s after %s of %s%s."
                    .formatted(
                        network.name(),
                        bmg,
                        Words.number(keeps.size()),
                        Words.count(keeps.size() + breaks.size(), "move"),
                        demand.restricts() ? " within " + demand.within().id() : ""));
    addCounts(result, table, demand.restricts());
    boolean all = context.all();
    addList(result, "These keep the " + bmg + ":", Views.map(keeps, Move::toString));
    addList(result, "These change it:", Views.map(breaks, move -> withCost(table, move, all)));
    List<Move> costed = all ? breaks : breaks.subList(0, Math.min(MOST_COSTS, breaks.size()));
    result.note("costs", Views.map(costed, move -> costFacts(table, move)));
    return depth == 1 ? result : addPairs(result, table.pairs(), bmg);
  }

  private static void addCounts(Result result, MoveTable table, boolean restricted) {
    int columns = restricted ? 4 : 3;
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("kind", "keep", "break", "leave the class").subList(0, columns));
    List<Map<String, Object>> facts = new ArrayList<>();
    for (MoveTable.Count count : table.counts()) {
      rows.add(
          List.of(
                  count.kind().id(),
                  Words.number(count.keeps()),
                  Words.number(count.breaks()),
                  Words.number(count.outside()))
              .subList(0, columns));
      Map<String, Object> fact = new LinkedHashMap<>();
      fact.put("kind", count.kind().id());
      fact.put("keeps", count.keeps());
      fact.put("breaks", count.breaks());
      facts.add(fact);
    }
    result.table(rows, rows.size()).put("kinds", facts);
    if (restricted) {
      result.put("outside", Views.map(table.outside(), Move::toString));
    }
  }

  private static void addList(Result result, String title, Collection<String> lines) {
    if (!lines.isEmpty()) {
      result.line(StyledLine.of(title, StyledLine.BOLD)).list("  ", lines, line -> line);
    }
  }

  /** The cost is a comment, so that the whole line can be pasted. */
  private static String withCost(MoveTable table, Move move, boolean all) {
    MoveTable.Cost cost = table.cost(move);
    int most = all ? Integer.MAX_VALUE : MOST_ARCS;
    List<String> parts = new ArrayList<>();
    if (!cost.gained().isEmpty()) {
      parts.add("gains " + Words.some(cost.gained(), most));
    }
    if (!cost.lost().isEmpty()) {
      parts.add("loses " + Words.some(cost.lost(), most));
    }
    return move + "  # " + String.join("; ", parts);
  }

  private static Map<String, Object> costFacts(MoveTable table, Move move) {
    MoveTable.Cost cost = table.cost(move);
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("move", move.toString());
    facts.put("gained", pairs(cost.gained()));
    facts.put("lost", pairs(cost.lost()));
    return facts;
  }

  private static Collection<List<String>> pairs(Collection<Arc> arcs) {
    return Views.map(arcs, arc -> List.of(arc.source(), arc.target()));
  }

  /** Those in which the second move only takes back the first come last. */
  private static Result addPairs(Result result, List<MoveTable.Pair> found, String bmg) {
    List<MoveTable.Pair> pairs =
        found.stream().sorted(Comparator.comparing(MoveTable.Pair::returns)).toList();
    long returning = pairs.stream().filter(MoveTable.Pair::returns).count();
    return result
        .put(
            "pairs",
            Views.map(pairs, pair -> List.of(pair.first().toString(), pair.second().toString())))
        .line(
            StyledLine.of(
                "Pairs that keep the %s although their first move does not: %s%s"
                    .formatted(
                        bmg,
                        Words.number(pairs.size()),
                        returning == 0
                            ? ""
                            : ", of which "
                                + Words.number(returning)
                                + " only take that move back"),
                StyledLine.BOLD))
        .list("  ", pairs, pair -> pair + (pair.returns() ? "  # back" : ""));
  }
}
