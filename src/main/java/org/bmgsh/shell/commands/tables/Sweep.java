package org.bmgsh.shell.commands.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.replay.Found;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.MemoryLimits;
import org.bmgsh.graph.internal.work.Parallel;
import org.bmgsh.graph.internal.work.Views;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.io.DataTable;
import org.bmgsh.script.internal.GroovyEngine;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.Screen;
import org.bmgsh.shell.syntax.Shard;
import org.bmgsh.shell.syntax.Statement;
import org.bmgsh.workspace.internal.state.SessionWorkspace;
import org.bmgsh.workspace.internal.state.State;
import org.bmgsh.workspace.internal.state.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * The runs of a sweep, and the measures of those that are done.
 *
 * <p>Runs are numbered setting by setting, and a run's seed follows from its number. So its row
 * does not depend on the thread or the shard that makes it. They are started round by round, so
 * that a sweep which is stopped early has sampled every setting.
 */
final class Sweep {
  static final String SEED = "seed";

  /** The names that the rows and the summary have of their own. */
  static final Set<String> RESERVED = Set.of(SEED, "runs");

  private static final int MOST_RUNS = 100_000_000;
  private static final int BYTES_PER_RUN = 100;
  private static final int BYTES_PER_MEASURE = 40;
  private static final int RANDOM_PART = 1_000_000_000;

  private final Context context;
  private final State start;
  private final Template template;
  private final Settings settings;
  private final Measures measures;
  private final int repeats;
  private final long seed;
  private final Shard shard;

  /** The measures of this shard's runs, in the order of their numbers; null while not done. */
  private final AtomicReferenceArray<@Nullable List<@Nullable Object>> done;

  Sweep(
      Context context,
      Template template,
      Settings settings,
      Measures measures,
      int repeats,
      long seed,
      Shard shard) {
    this.context = context;
    this.template = template;
    this.settings = settings;
    this.measures = measures;
    this.repeats = repeats;
    this.seed = seed;
    this.shard = shard;
    start = context.desk().state();
    long total = (long) settings.count() * repeats;
    if (repeats < 1 || total > MOST_RUNS) {
      throw new BmgException(
          "A sweep takes from 1 to %s in all, not %s."
              .formatted(Words.count(MOST_RUNS, "run"), Words.number(total)));
    }
    int own = (int) ((total + shard.count() - shard.index()) / shard.count());
    MemoryLimits.require(
        own,
        (long) own * (BYTES_PER_RUN + BYTES_PER_MEASURE * measures.names().size()),
        "The table would have " + Words.count(own, "row"),
        "--shard splits it.");
    done = new AtomicReferenceArray<>(own);
  }

  /**
   * A seed whose leading digits are the run's number, so that no two runs share one and the rows of
   * shards sort into the order of the whole. Its last nine digits are SplitMix64 of both numbers.
   */
  static long seedOf(long seed, int number) {
    long mixed = mix(mix(seed) + (number + 1L) * 0x9e3779b97f4a7c15L);
    return (long) number * RANDOM_PART + Math.floorMod(mixed, RANDOM_PART);
  }

  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  /** How many runs this shard has. Each has a slot, counted from 0. */
  int size() {
    return done.length();
  }

  private int number(int slot) {
    return slot * shard.count() + shard.index() - 1;
  }

  /** Does the runs of these slots on all cores. */
  void run(IntStream slots) {
    long[] order =
        slots
            .mapToLong(slot -> (long) (number(slot) % repeats) << Integer.SIZE | slot)
            .sorted()
            .toArray();
    Parallel.forEach(
        "runs",
        order.length,
        () -> at -> done.set((int) order[at], measure(number((int) order[at]))));
  }

  private List<@Nullable Object> measure(int number) {
    Map<String, String> setting = settings.get(number / repeats);
    long own = seedOf(seed, number);
    List<Statement> commands = template.filled(setting, own);
    SessionWorkspace desk = new SessionWorkspace(Timeline.startingAt(start));
    Map<String, Object> variables = new HashMap<>(Map.of("ws", desk, SEED, own));
    setting.forEach((name, value) -> variables.put(name, forGroovy(Settings.cell(value))));
    try {
      for (Statement command : commands) {
        Result result =
            context.nested().invoke(command, context.place(), Screen.silent(), desk, number);
        if (!result.ok()) {
          throw new BmgException(String.valueOf(result.errorMessage()));
        }
        variables.put(GroovyEngine.LAST, result.stableJson());
      }
      variables.putAll(subjects(desk.state()));
      return measures.of(variables);
    } catch (BmgException e) {
      Work.checkpoint();
      String line = commands.stream().map(Statement::toString).collect(Collectors.joining("; "));
      throw new BmgException(e.getMessage() + "\nThe run was: " + line, e);
    }
  }

  /** Groovy passes no Long where a method takes an int. */
  private static Object forGroovy(Object cell) {
    return cell instanceof Long whole && whole == whole.intValue()
        ? (Object) whole.intValue()
        : cell;
  }

  /** What a run made: its first network as n, its first digraph or graph as g, and either as it. */
  private Map<String, Object> subjects(State end) {
    List<String> names = new ArrayList<>(end.changedSince(start));
    names.removeIf(name -> !end.entries().containsKey(name));
    if (names.size() > 1) {
      Set<String> made = Set.copyOf(names);
      names = new ArrayList<>(end.entries().keySet().stream().filter(made::contains).toList());
    }
    if (end.current() != null) {
      names.add(end.current());
    }
    Map<String, Object> subjects = new HashMap<>();
    for (String name : names) {
      Structure value = end.require(name).value();
      subjects.putIfAbsent("it", value);
      subjects.putIfAbsent(value instanceof Network ? "n" : "g", value);
    }
    return subjects;
  }

  /** The slots that are done, ascending. */
  int[] finished() {
    return IntStream.range(0, size()).filter(slot -> done.get(slot) != null).toArray();
  }

  List<@Nullable Object> measured(int slot) {
    return requireNonNull(done.get(slot));
  }

  /** Takes the measures of a run from a log. */
  void restore(int slot, List<@Nullable Object> cells) {
    Found.require(cells.size() == measures.names().size(), "a row has other measures");
    done.set(slot, cells);
  }

  /** The rows of some finished slots. Only their measures are held; the rest is worked out. */
  DataTable table(int[] slots) {
    List<String> columns = new ArrayList<>(settings.names());
    columns.add(SEED);
    columns.addAll(measures.names());
    return DataTable.of(columns, Views.list(slots.length, at -> row(slots[at])));
  }

  private Map<String, @Nullable Object> row(int slot) {
    Map<String, @Nullable Object> row = new LinkedHashMap<>();
    settings
        .get(number(slot) / repeats)
        .forEach((name, value) -> row.put(name, Settings.cell(value)));
    row.put(SEED, seedOf(seed, number(slot)));
    Iterator<@Nullable Object> cells = measured(slot).iterator();
    measures.names().forEach(name -> row.put(name, cells.next()));
    return row;
  }
}
