package org.bmgsh.shell.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.io.internal.files.AtomicFile;
import org.bmgsh.io.internal.files.FileErrors;
import org.bmgsh.io.internal.files.TypedPath;
import org.bmgsh.shell.inputs.KeptInputs;
import org.bmgsh.shell.inputs.SavedInputs;
import org.bmgsh.shell.paths.Glob;
import org.bmgsh.shell.paths.PathBase;
import org.bmgsh.shell.paths.RealPath;
import org.bmgsh.workspace.internal.state.SessionWorkspace;
import org.jspecify.annotations.Nullable;

/** The files that one command reads and writes. Each passes through here, so that logs know it. */
public final class FileAccess {
  private final Context context;
  private final Session session;
  private final StepScope scope;
  private final CommandInputs trace;
  private final PathBase place;

  /** Within {@code each}, the files written so far, each with the desk of its writer. */
  private @Nullable Map<Path, SessionWorkspace> writers;

  FileAccess(Context context, @Nullable FileAccess outer) {
    this.context = context;
    session = context.session();
    scope = context.scope();
    trace = scope.trace();
    place = context.place();
    writers = outer == null ? null : outer.writers;
  }

  /** The file to read for a typed path. The log records its SHA-256, and may hold a copy. */
  public Path input(Path typed) {
    if (isStream(typed)) {
      return scope.reads().openStream(session.pipedData());
    }
    Path file = locate(TypedPath.single(typed));
    trace.located(typed, file, !context.isTopLevel());
    return scope.reads().open(file);
  }

  /** Where an input is, or was when a log took a copy of it. */
  private Path locate(Path typed) {
    return Stream.of(place.directory(), place.fallback())
        .filter(Objects::nonNull)
        .map(folder -> folder.resolve(typed))
        .filter(scope.reads()::holds)
        .findFirst()
        .orElseGet(() -> place.locate(typed));
  }

  /** Whether a file can be read, be it from a log's copy. */
  public boolean exists(Path file) {
    return Files.exists(file) || scope.reads().holds(file);
  }

  /** The files to read for some in one folder, which a reader finds beside one another. */
  public List<Path> siblings(List<Path> files) {
    return scope.reads().openTogether(files);
  }

  /** Makes the session's log hold a log that {@link #input} gave, so that it stands alone. */
  public void keepCopy(Path input) {
    session.originals().keep(input);
  }

  /** Whether a path is {@code -}, which names a file only in a log of format 1. */
  public boolean isStream(Path typed) {
    return typed.equals(PathBase.STREAM) && !context.isOfFormat1();
  }

  /** Where a file from {@link #input} belongs, even if that gave a log's copy of it. */
  public Path meant(Path input) {
    return scope.reads().meant(input);
  }

  /** The same for several; * and ? in a file's name match as in a shell. */
  public List<Path> inputs(List<Path> typed) {
    List<Path> files = new ArrayList<>();
    for (Path path : typed) {
      Path pattern = locate(path);
      if (exists(pattern) || !Glob.namesSeveral(path)) {
        files.add(input(path));
        continue;
      }
      List<Path> matches = scope.reads().matching(pattern);
      if (matches.isEmpty() && place.fallback() != null) {
        pattern = place.fallback().resolve(path);
        matches = scope.reads().matching(pattern);
      }
      if (matches.isEmpty()) {
        throw new BmgException("No file matches " + TypedPath.text(path) + ".");
      }
      files.addAll(openMatches(path, pattern, matches));
    }
    return files;
  }

  /**
   * The same, where a folder stands for the files in it that match the first fitting group of
   * patterns.
   */
  public List<Path> inputsOrFolders(List<Path> typed, List<List<String>> groups) {
    List<Path> files = new ArrayList<>();
    for (Path path : typed) {
      Path folder = locate(path);
      boolean possible =
          Files.isDirectory(folder)
              || !(exists(folder) || Glob.namesSeveral(path) || isStream(path));
      List<Path> matches = possible ? firstFitting(groups, folder) : List.of();
      if (matches.isEmpty() && Files.isDirectory(folder)) {
        throw new BmgException("The folder " + path + " has no files to read.");
      } else if (matches.isEmpty()) {
        files.addAll(inputs(List.of(path)));
      } else {
        files.addAll(openMatches(path, folder, matches));
      }
    }
    return files;
  }

  private List<Path> firstFitting(List<List<String>> groups, Path folder) {
    for (List<String> group : groups) {
      Set<Path> found = new TreeSet<>();
      group.forEach(pattern -> found.addAll(scope.reads().matching(folder.resolve(pattern))));
      if (!found.isEmpty()) {
        return List.copyOf(found);
      }
    }
    return List.of();
  }

  /** Notes where a typed pattern or folder is and what it matched, and gives the files to read. */
  private List<Path> openMatches(Path typed, Path location, List<Path> matches) {
    trace.located(typed, location, !context.isTopLevel());
    trace.matched(matches);
    return matches.stream().map(scope.reads()::open).toList();
  }

  /** The file to write for a typed path. One that exists is refused without {@code --force}. */
  public Path output(Path typed, boolean force) {
    session.requireTrust(Risk.WRITES_FILE);
    Path file = place.directory().resolve(TypedPath.single(typed));
    trace.located(typed, file, !context.isTopLevel());
    SessionWorkspace desk = context.desk();
    if (writers != null && !writers.computeIfAbsent(RealPath.of(file), key -> desk).equals(desk)) {
      throw new BmgException("`each` writes " + file + " already. Put {} in the file's name.");
    }
    if (!force && !session.isReplay() && AtomicFile.wouldReplace(file)) {
      throw new BmgException(file + " exists already. Add --force to overwrite it.");
    }
    if (session.isReplay() && !OldLog.upTo(2)) {
      makeFolderOf(file);
    }
    keepForLog(file);
    return file;
  }

  /** A log may have been sent without the folders that its session wrote into. */
  private static void makeFolderOf(Path file) {
    Path folder = file.getParent();
    try {
      if (folder != null && !Files.exists(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw FileErrors.cannot("write", file, e);
    }
  }

  /** Keeps what a file holds before it is overwritten, if the session has read it. */
  private void keepForLog(Path file) {
    Path real = RealPath.of(file);
    KeptInputs.Fate fate = session.originals().rescue(real);
    scope.reads().willChange(real, fate != KeptInputs.Fate.NOT_READ);
    session.willWrite(real);
    Path saved = session.savedAs();
    if (fate == KeptInputs.Fate.TOO_LARGE) {
      context.warn(
          "This session read %s, and a log keeps no copy above %s MB. Its log will not replay; `save-workspace` keeps the objects."
              .formatted(file, KeptInputs.MOST_MEGABYTES));
    } else if (fate == KeptInputs.Fate.KEPT && saved != null && !RealPath.of(saved).equals(real)) {
      context.warn(
          "%s may need what %s held. Run `save-session` again, and the log gets a copy."
              .formatted(saved, file));
    }
  }

  /** Lets only one of the desks on which this command runs others write any one file. */
  public void refuseToWriteTwice() {
    if (writers == null && !context.repeatsALog()) {
      writers = new ConcurrentHashMap<>();
    }
  }

  /**
   * Writes the session's log, with the comments before this command, and counts its commands.
   *
   * @param withInputs whether it gets a copy of every file that was read
   */
  public int saveLog(Path file, boolean withInputs) {
    SavedInputs inputs =
        new SavedInputs(session.log(), session.originals(), session::hasWritten, withInputs);
    inputs.warnings().forEach(context::warn);
    return session.saveLog(file, inputs.copies(), scope.step());
  }
}
