package org.bmgsh.io.internal.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.MemoryLimits;
import org.bmgsh.io.Format;
import org.bmgsh.io.Loaded;
import org.bmgsh.io.internal.colors.ColorSources;
import org.bmgsh.io.internal.colors.ColorTags;
import org.bmgsh.io.internal.options.ReadSettings;
import org.bmgsh.io.internal.text.FilePosition;
import org.bmgsh.io.internal.text.FormatException;
import org.jspecify.annotations.Nullable;

/** One request to read files: its options and colors, and the objects and warnings so far. */
public final class ReadContext {
  /** A tree whose syntax has been read, and whose meaning may still be at fault. */
  public interface ParsedTree {
    Network toNetwork();
  }

  public final ReadSettings options;
  public final ColorSources colors;
  public final ColorTags tags;

  private final List<Structure> objects = new ArrayList<>();
  private final List<String> sources = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** For each topic of {@link #warnOnce} its position among the warnings. */
  private final Map<String, Integer> warnedOf = new HashMap<>();

  private final Set<Integer> unrooted = new HashSet<>();
  private boolean rootingLater;
  private String file = "";
  private int entries;
  private @Nullable FormatException firstSkipped;

  public ReadContext(ReadSettings options) {
    this.options = options;
    colors = new ColorSources(options, warnings::add);
    tags =
        new ColorTags(
            options.colorTag, colors.given(), (place, text) -> warnOnce("mixed tags", place, text));
  }

  public void startFile(String name) {
    file = name;
    entries = 0;
    warnedOf.clear();
  }

  /** Fails if the file lacked what was asked of it. */
  public void endFile(Format format) {
    if (entries == 0) {
      throw new FilePosition(file, 1, 1)
          .error("Read as " + format + ", this file holds nothing. --format sets another format.");
    } else if (entries < options.index) {
      throw new BmgException(
          file
              + " has "
              + Words.count(entries, "entry", "entries")
              + ", so --index "
              + options.index
              + " is past its end.");
    }
  }

  /** Counts a file whose rows go into an object of several files as one entry. */
  public void countSharedEntry() {
    entries = 1;
  }

  /** Adds the object of several files, under the name of the first. */
  public void addShared(Structure object, String firstFile) {
    objects.add(object);
    sources.add(firstFile);
  }

  public void warn(String warning) {
    warnings.add(warning);
  }

  /** Says that unrooted trees will be rooted, so that they are noted instead of warned of. */
  public void rootLater() {
    rootingLater = true;
  }

  public boolean isRootingLater() {
    return rootingLater;
  }

  /** Notes whether the tree that is being added is unrooted. */
  public void noteRoot(boolean missing) {
    if (missing) {
      unrooted.add(objects.size());
    } else {
      unrooted.remove(objects.size());
    }
  }

  /** The positions of the unrooted trees among the objects. */
  public Set<Integer> unrooted() {
    unrooted.remove(objects.size()); // That tree was skipped.
    return unrooted;
  }

  /** Whether the entry that {@code --index} asks for has been read. */
  public boolean hasEnough() {
    return options.index > 0 && entries >= options.index;
  }

  /** Counts an entry of the file, and makes its object if it is wanted. */
  public void add(Supplier<Structure> entry) {
    entries++;
    if (options.index == 0 || options.index == entries) {
      objects.add(entry.get());
      sources.add(file);
    }
  }

  /**
   * Parses and adds one of a file's many trees.
   *
   * @param recover moves past the tree when it is broken and may be skipped
   */
  public void addTree(Supplier<ParsedTree> parse, Runnable recover) {
    int number = entries + 1;
    int warningsBefore = warnings.size();
    ParsedTree tree = null;
    try {
      tree = parse.get();
      add(tree::toNetwork);
    } catch (FormatException e) {
      entries = number;
      // What was assumed about a tree that is not loaded is of no interest.
      warnings.subList(warningsBefore, warnings.size()).clear();
      warnedOf.values().removeIf(position -> position >= warningsBefore);
      if (options.index == number || (options.index == 0 && !options.skipBad)) {
        throw objects.isEmpty()
            ? e
            : new BmgException(e.getMessage() + " --skip-bad loads the good entries.", e);
      } else if (options.index == 0) {
        warnings.add("Skipped entry " + number + ": " + e.getMessage());
        firstSkipped = firstSkipped != null ? firstSkipped : e;
      }
      if (tree == null) {
        recover.run();
      }
    }
  }

  /** Warns at the first place in a file where something of this topic happens. */
  public void warnOnce(String topic, FilePosition place, String text) {
    if (warnedOf.putIfAbsent(topic, warnings.size()) == null) {
      warnings.add(place.file() + ", line " + place.line() + ": " + text);
    }
  }

  /**
   * Tells of the leaves that a reconciliation put for lost genes. A tree of no others is refused.
   */
  public void warnOfLosses(int count, boolean all, FilePosition first) {
    if (all) {
      throw first.error("Every leaf here is marked as a loss, so no gene is left.");
    }
    warnOnce(
        "losses",
        first,
        Words.count(count, "leaf marks", "leaves mark")
            + " the loss of a gene in this tree. A lost copy is no gene, so such leaves are left"
            + " out.");
  }

  public Loaded finish() {
    if (objects.isEmpty()) {
      throw firstSkipped != null ? firstSkipped : new BmgException("There is no file to read.");
    }
    return new Loaded(objects, sources, finishWarnings());
  }

  /** Ends the request, and returns all its warnings. */
  public List<String> finishWarnings() {
    colors.finish();
    return warnings;
  }

  /** Stops a reader before what it has gathered fills the heap. */
  public void requireRoom(long elements, long bytes) {
    if (!MemoryLimits.fits(elements, bytes)) {
      MemoryLimits.require(
          elements,
          bytes,
          file + " holds at least " + Words.number(elements) + " vertices and arcs",
          "Split the file, or raise the heap.");
    }
  }
}
