package org.bmgsh.shell.commands.explain;

import org.bmgsh.explain.Minima;
import org.bmgsh.explain.Objective;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.shell.output.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code explain --method exact}, and what it says: a picocli {@code @Mixin}. */
final class ExactOptions {
  @Option(
      names = "--minimize",
      description =
          "What --method exact minimizes. The default is inner vertices. Ties in inner"
              + " vertices or reticulations go to the fewest arcs.")
  @Nullable Objective minimize;

  @Option(
      names = "--every",
      description =
          "Makes exact store all smallest networks, as NAME1, NAME2, …. Those that differ only in"
              + " their inner names count as one.")
  boolean every;

  boolean anyGiven() {
    return minimize != null || every;
  }

  Objective measure() {
    return minimize == null ? Objective.INNER : minimize;
  }

  /**
   * Adds what was minimized, and how much of that is proved.
   *
   * @param defined whether the class or the matching is the user's
   */
  Result describe(Minima found, boolean defined, Result result) {
    Network best = found.network();
    result
        .put("minimized", found.measure().toString())
        .put("proved_minimal", found.provedMinimal())
        .put("inner_vertices", (int) Objective.INNER.of(best))
        .put("reticulations", Objective.RETICULATIONS.of(best));
    if (found.measure() != Objective.ARCS) {
      result.put(
          found.measure() == Objective.INNER
              ? "inner_vertices_lower_bound"
              : "reticulations_lower_bound",
          found.bound());
    }
    result.put("arcs_lower_bound", found.arcBound());
    if (found.provedMinimal()) {
      result.line(proof(found));
    } else {
      result
          .line(
              "The best found has "
                  + size(found.measure().of(best), best.edgeCount())
                  + ". A larger --effort searches longer.")
          .line("Lower bound: " + size(found.bound(), found.arcBound()) + ".");
    }
    if (defined && found.measure() == Objective.RETICULATIONS) {
      String covered = "This covers the networks in which only a hybrid may have a single child.";
      result.note("covered", covered).line(covered);
    }
    return every ? result.put("complete", found.complete()).line(completeness(found)) : result;
  }

  private String proof(Minima found) {
    long arcs = found.network().edgeCount();
    String proved =
        "It is proved minimal: no explanation has fewer than " + amount(measure(), found.bound());
    if (found.bound() == 0) {
      proved = "It is proved minimal: it has " + amount(measure(), 0);
    }
    if (measure() == Objective.ARCS || arcs != found.arcBound()) {
      return proved + ".";
    }
    return proved
        + ", and none with "
        + Words.number(found.bound())
        + " has fewer than "
        + amount(Objective.ARCS, arcs)
        + "."
        + (minimize == null && Objective.RETICULATIONS.of(found.network()) > 1
            ? " `--minimize arcs` may find fewer arcs on more vertices."
            : "");
  }

  private static String completeness(Minima found) {
    int count = found.networks().size();
    if (!found.complete()) {
      return "There may be more minima than "
          + (count == 1 ? "this one" : "these " + Words.number(count))
          + ". A larger --effort searches longer.";
    }
    return (count == 1
            ? "This is the only minimum"
            : "These " + Words.number(count) + " are all the minima")
        + ", up to inner names.";
  }

  private String size(long value, long arcs) {
    return amount(measure(), value)
        + (measure() == Objective.ARCS ? "" : " and " + amount(Objective.ARCS, arcs));
  }

  private static String amount(Objective measure, long value) {
    return switch (measure) {
      case INNER -> Words.count(value, "inner vertex", "inner vertices");
      case ARCS -> Words.count(value, "arc");
      case RETICULATIONS -> Words.count(value, "reticulation");
    };
  }
}
