package org.bmgsh.shell.commands.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bmgsh.generate.NetworkFamily;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.internal.replay.Heuristics;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.io.DataTable;
import org.bmgsh.recognize.NetworkRule;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.syntax.Shard;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code census --networks}, and its report: a picocli {@code @Mixin}. */
final class NetworkCensus {
  @Option(
      names = "--networks",
      description =
          "Counts the networks of --within themselves, on labelled leaves. Only a hybrid may have a"
              + " single child.")
  boolean wanted;

  @Option(
      names = "--max-reticulations",
      paramLabel = "R",
      description = "Counts the networks with at most R reticulations. An infinite class needs it.")
  @Nullable Integer maxReticulations;

  Result report(Context context, Coloring leaves, NetworkRule within, boolean iso, Shard shard) {
    NetworkFamily family = NetworkFamily.of(leaves, within).shard(shard.index(), shard.count());
    family = maxReticulations == null ? family : family.withMaxReticulations(maxReticulations);
    List<Long> counts =
        Heuristics.unlogged((iso ? family.upToIsomorphism() : family)::countByReticulations);
    long total = counts.stream().mapToLong(Long::longValue).sum();
    List<List<String>> lines = new ArrayList<>(List.of(List.of("reticulations", "networks")));
    List<Map<String, Long>> rows = new ArrayList<>();
    for (long count : counts) {
      lines.add(List.of(Words.number(rows.size()), Words.number(count)));
      rows.add(Map.of("reticulations", (long) rows.size(), "count", count));
    }
    context.session().setTable(DataTable.of(List.of("reticulations", "count"), rows));
    return context
        .result()
        .put("within", within.id())
        .put("count", total)
        .put("by_reticulations", counts)
        .line(
            Words.count(total, "network")
                + (within.id().isEmpty() ? "" : " of the class " + within.id())
                + (maxReticulations == null
                    ? ""
                    : " with at most " + Words.count(maxReticulations, "reticulation"))
                + (iso
                    ? " on " + leaves + ", up to isomorphism"
                    : " on " + leaves.size() + " labelled leaves")
                + (shard.equals(Shard.WHOLE) ? "" : ", in shard " + shard)
                + ":")
        .table(lines, lines.size());
  }
}
