package org.bmgsh.shell.commands.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.bmgsh.graph.internal.replay.Found;
import org.bmgsh.graph.internal.replay.Heuristics;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.io.internal.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * Runs a sweep so that its log gives the same rows again. Most sweeps follow from their words, and
 * a replay simply repeats them. The log says which runs were done if Ctrl-C ended it, and holds
 * their measures if a heuristic had a part in them, since a later release may search otherwise.
 */
final class LoggedSweep implements Heuristics.Keeper {
  private static final String ALL = "all";

  private final Sweep sweep;
  private volatile boolean searched;
  private boolean interrupted;

  LoggedSweep(Sweep sweep) {
    this.sweep = sweep;
  }

  /** The slots that are done, ascending. The question is all that the rows depend on. */
  int[] run(List<?> question) {
    return Heuristics.run("sweep", question, this::untilInterrupted, this::pack, this::unpack);
  }

  /** Whether Ctrl-C ended it just now. */
  boolean wasInterrupted() {
    return interrupted;
  }

  @Override
  public <T> T answer(Heuristics.Call<T> call) {
    searched = true;
    return call.search().get();
  }

  private int[] untilInterrupted() {
    try {
      return compute(IntStream.range(0, sweep.size()));
    } catch (CancellationException e) {
      Work.windUp();
      int[] finished = sweep.finished();
      if (finished.length == 0) {
        Work.giveUp();
        throw e;
      }
      interrupted = true;
      return finished;
    }
  }

  private int[] compute(IntStream slots) {
    return Heuristics.keptBy(
        this,
        () -> {
          sweep.run(slots);
          return sweep.finished();
        });
  }

  private Found pack(int[] slots) {
    List<String> notes =
        new ArrayList<>(List.of(slots.length == sweep.size() ? ALL : ranges(slots)));
    if (searched) {
      notes.add(Json.write(Arrays.stream(slots).mapToObj(sweep::measured).toList()));
    }
    return new Found(List.of(), notes);
  }

  private static String ranges(int[] slots) {
    StringJoiner ranges = new StringJoiner(",");
    for (int from = 0, to = 0; from < slots.length; from = ++to) {
      while (to + 1 < slots.length && slots[to + 1] == slots[to] + 1) {
        to++;
      }
      ranges.add(slots[from] + ".." + slots[to]);
    }
    return ranges.toString();
  }

  private int[] unpack(Found found) {
    BitSet slots = slots(found.note(0));
    if (found.notes().size() == 1) {
      return compute(slots.stream());
    }
    List<?> rows = Json.parse(found.note(1)) instanceof List<?> list ? list : List.of();
    Found.require(rows.size() == slots.cardinality(), "it has another number of rows");
    int slot = -1;
    for (Object row : rows) {
      List<@Nullable Object> cells = new ArrayList<>();
      for (Object cell : row instanceof List<?> list ? list : List.of()) {
        Found.require(
            !(cell instanceof Collection<?> || cell instanceof Map<?, ?>), "a cell is no value");
        cells.add(cell instanceof Number number ? Measures.plain(number) : cell);
      }
      slot = slots.nextSetBit(slot + 1);
      sweep.restore(slot, cells);
    }
    return sweep.finished();
  }

  private BitSet slots(String ranges) {
    BitSet slots = new BitSet();
    if (ranges.equals(ALL)) {
      slots.set(0, sweep.size());
      return slots;
    }
    for (String range : ranges.split(",", -1)) {
      Found.require(range.matches("\\d{1,9}\\.\\.\\d{1,9}"), range + " is no range of runs");
      int from = Integer.parseInt(range.substring(0, range.indexOf('.')));
      int to = Integer.parseInt(range.substring(range.lastIndexOf('.') + 1));
      Found.require(from <= to && to < sweep.size(), "the sweep has no runs " + range);
      slots.set(from, to + 1);
    }
    return slots;
  }
}
