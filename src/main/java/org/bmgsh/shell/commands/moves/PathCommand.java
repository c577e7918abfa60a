package org.bmgsh.shell.commands.moves;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.bmgsh.explore.Move;
import org.bmgsh.explore.MovePath;
import org.bmgsh.graph.Difference;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Views;
import org.bmgsh.io.internal.files.AtomicFile;
import org.bmgsh.io.internal.typed.TypedLine;
import org.bmgsh.match.MatchRule;
import org.bmgsh.registry.Registry;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.Risk;
import org.bmgsh.shell.options.StoreOptions;
import org.bmgsh.shell.output.Phrase;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.StyledLine;
import org.bmgsh.shell.syntax.Word;
import org.bmgsh.shell.words.ClassOptions;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Finds moves that lead from network A to network B, and that each keep the matches.",
    description =
        "The path ends at a network that equals B but for its inner names, and --as stores it. By"
            + " default it may use every built-in kind of move but move-tail and move-head. Then"
            + " there always is a path between two networks with the same strict, or the same"
            + " weak, matches. With other kinds, a class or a defined matching, a search may show"
            + " that there is none, or end undecided at the nearest network that it reached.",
    footer = {
      "explain --as big; path big n",
      "explain --as big; path big n --kinds pull-up,merge,suppress",
      "copy n m; subdivide r u --on m; path n m --shortest --out steps.bmg"
    })
public final class PathCommand extends Action {
  private static final int MOST_STEPS = 30;

  @Parameters(index = "0", paramLabel = "A", description = "The network to start from.")
  String first;

  @Parameters(index = "1", paramLabel = "B", description = "The network to reach.")
  String second;

  @Mixin PathOptions options = new PathOptions();

  @Mixin ClassOptions words = new ClassOptions();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Writes a command file that makes a copy of A, named A.path, and then each step on it."
              + " With --force it overwrites the file.")
  @Nullable Path out;

  @Mixin StoreOptions store = new StoreOptions();

  @Override
  protected @Nullable Risk risk() {
    return out == null ? null : Risk.WRITES_FILE;
  }

  @Override
  protected Result run(Context context) {
    NamedObject a = context.objects().subject(first);
    NamedObject b = context.objects().subject(second);
    Registry registry = context.desk().registry();
    Path file = out == null ? null : context.files().output(out, store.force());
    MovePath path = options.path(registry, words, a.network(), b.network());
    List<Move> steps = path.steps();
    Result result = context.result();
    ClassOptions.Demand demand = words.demandOfNetworks(registry, Kind.NETWORK);
    MatchRule matching = demand.matchingOrStrict();
    String kept =
        "the "
            + matching.qualify("BMG")
            + (demand.restricts() ? " and the class " + demand.within().id() : "");
    switch (path.outcome()) {
      case FOUND -> addFound(result, path, steps, kept);
      case OTHER_MATCHES -> addDifference(result, matching, a.network(), b.network());
      case UNREACHABLE -> addUnreachable(result, path, kept);
      case UNDECIDED -> addUndecided(result, path, steps);
    }
    result
        .put("steps", Views.map(steps, Move::toString))
        .put("shortest", path.isShortest())
        .put("visited", path.visited())
        .list("  ", steps, MOST_STEPS, Move::toString);
    if (path.holds().orElse(true)) {
      String name = store.nameOr("");
      if (!name.isEmpty()) {
        result.object(store.result(context, a, new NamedObject(name, path.end())));
      }
      if (file != null) {
        save(result, file, path, steps);
      }
    } else if (file != null || !store.nameOr("").isEmpty()) {
      result.warn("There is no path, so nothing was stored or written.");
    }
    return result;
  }

  private void addFound(Result result, MovePath path, List<Move> steps, String kept) {
    if (steps.isEmpty()) {
      result.verdict(
          true, first + " equals " + second + " but for inner names: no move is needed.");
      return;
    }
    result.verdict(
        true,
        "%s reaches %s in %s %s.%s"
            .formatted(
                first,
                second,
                Words.count(steps.size(), "move that keeps", "moves that each keep"),
                kept,
                path.isShortest() ? " No path is shorter." : ""));
    if (options.wantsShortest() && !path.isShortest()) {
      result.line(
          "Whether a shorter one exists is undecided after %s. A larger --effort searches longer."
              .formatted(Words.count(path.visited(), "network")));
    }
    if (!path.isVerified()) {
      result.line("At this size the steps rest on a proof, and were not checked one by one.");
    }
    if (steps.size() > MOST_STEPS) {
      Map<String, Long> byKind =
          steps.stream()
              .collect(Collectors.groupingBy(Move::kind, TreeMap::new, Collectors.counting()));
      result.line(
          Phrase.of(
              "By kind: ",
              Views.map(
                  byKind.entrySet(), kind -> Words.number(kind.getValue()) + " " + kind.getKey())));
    }
  }

  private void addDifference(Result result, MatchRule matching, Network a, Network b) {
    String start =
        "No path leads from " + first + " to " + second + ", since they differ in their ";
    Difference difference = Difference.between(matching.bmg(a), matching.bmg(b));
    if (a.coloring().equals(b.coloring())) {
      result.verdict(false, start + matching.qualify("BMG") + "s.");
      addOnlyIn(result, difference.removedArcs(), difference.addedArcs());
    } else {
      result.verdict(false, start + "genes.");
      addOnlyIn(result, difference.removedVertices(), difference.addedVertices());
      if (!difference.recolored().isEmpty()) {
        result.line(Phrase.of("  In other colors: ", difference.recolored()));
      }
    }
  }

  private void addOnlyIn(Result result, Collection<?> inFirst, Collection<?> inSecond) {
    if (!inFirst.isEmpty()) {
      result.line(Phrase.of("  Only in " + first + ": ", inFirst));
    }
    if (!inSecond.isEmpty()) {
      result.line(Phrase.of("  Only in " + second + ": ", inSecond));
    }
  }

  private void addUnreachable(Result result, MovePath path, String kept) {
    result
        .verdict(false, "No path of these moves leads from " + first + " to " + second + ".")
        .line(
            path.visited() == 1
                ? "  %s is stuck: no such move leads to another network and keeps %s."
                    .formatted(first, kept)
                : "  The search saw all %s that they reach while they keep %s."
                    .formatted(Words.count(path.visited(), "network"), kept));
  }

  private void addUndecided(Result result, MovePath path, List<Move> steps) {
    result
        .put("holds", null)
        .put("distance", path.distance())
        .line(
            StyledLine.of(
                "Whether a path leads from %s to %s is undecided after %s. A larger --effort searches longer."
                    .formatted(first, second, Words.count(path.visited(), "network")),
                StyledLine.BOLD))
        .line(
            "The nearest one is %s, and differs from %s in %s."
                .formatted(
                    steps.isEmpty()
                        ? first + " itself"
                        : Words.count(steps.size(), "move") + " from " + first,
                    second,
                    Words.count(path.distance(), "vertex or arc", "vertices and arcs")));
  }

  private void save(Result result, Path file, MovePath path, List<Move> steps) {
    String start = TypedLine.write(path.start(), result::warn);
    AtomicFile.writeText(
        file,
        text -> {
          text.write("new network " + Word.quote(first + ".path") + " " + start + "\n");
          for (Move step : steps) {
            text.write(step + "\n");
          }
        });
    result
        .note("file", file.toString())
        .line("Wrote " + Words.count(steps.size(), "step") + " to " + file + ".");
  }
}
