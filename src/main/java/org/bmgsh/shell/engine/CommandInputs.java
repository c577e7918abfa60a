package org.bmgsh.shell.engine;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.LongSupplier;
import org.bmgsh.graph.BmgException;
import org.bmgsh.shell.syntax.Step;
import org.jspecify.annotations.Nullable;

/** What one top-level command, with all commands within it, leaves for its log entry. */
final class CommandInputs {
  /** Drawn seeds stay below this, so that they are short to read and to type. */
  private static final long SEEDS = 1_000_000_000;

  private final Map<Path, Path> located = new HashMap<>();
  private final Set<Path> matched = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final @Nullable Context replayer;
  private final SearchTrace searches;
  private @Nullable Long seed;
  private @Nullable LastResult last;
  private boolean seedUsed;
  private boolean nestedFiles;
  private boolean forbidsSplice;
  private long answers;

  /** A trace for a step, within the command that replays it if there is one. */
  CommandInputs(Step step, @Nullable Context replayer, SearchTrace searches) {
    this.searches = searches;
    seed = recordedSeed(step);
    this.replayer = replayer;
  }

  static @Nullable Long recordedSeed(Step step) {
    for (String seed : step.settings("seed")) {
      if (!seed.matches("-?[0-9]{1,18}")) {
        throw new BmgException("The recorded seed, \"" + seed + "\", is not a number.");
      }
      return Long.valueOf(seed);
    }
    return null;
  }

  /** A seed for the command at a position within the one that has the given seed. */
  static long mixed(LongSupplier seed, long position) {
    long both = seed.getAsLong() * 0x9e3779b97f4a7c15L + position * 0xbf58476d1ce4e5b9L;
    return new Random(both).nextInt(1 << 30);
  }

  SearchTrace searches() {
    return searches;
  }

  synchronized long seed() {
    if (seed == null) {
      seed =
          replayer == null ? ThreadLocalRandom.current().nextLong(SEEDS) : replayer.seeds().lend();
    }
    seedUsed = true;
    return seed;
  }

  synchronized @Nullable Long usedSeed() {
    return seedUsed ? seed : null;
  }

  /** Notes what a typed path came to mean. */
  synchronized void located(Path typed, Path file, boolean nested) {
    nestedFiles |= nested;
    if (!nested) {
      located.put(typed, file);
    }
  }

  synchronized @Nullable Path locationOf(Path typed) {
    return located.get(typed);
  }

  /** Notes the files that a pattern came to mean. */
  synchronized void matched(List<Path> files) {
    matched.addAll(files);
  }

  synchronized List<Path> matched() {
    return List.copyOf(matched);
  }

  synchronized boolean hasNestedFiles() {
    return nestedFiles;
  }

  synchronized void countAnswer() {
    answers++;
  }

  /** How many commands so far had more to say than a confirmation. */
  synchronized long answers() {
    return answers;
  }

  /** The result of the latest step of a file within this command, if there was one. */
  synchronized @Nullable LastResult last() {
    return last;
  }

  synchronized void setLast(LastResult result) {
    last = result;
  }

  synchronized void warn(String text) {
    warnings.add(text);
  }

  synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  synchronized void forbidSplice() {
    forbidsSplice = true;
  }

  synchronized boolean forbidsSplice() {
    return forbidsSplice;
  }
}
