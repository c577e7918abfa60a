package org.bmgsh.shell.inputs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.io.internal.files.AtomicFile;
import org.bmgsh.io.internal.files.FileErrors;
import org.bmgsh.shell.log.InputCopies;
import org.bmgsh.shell.paths.Glob;
import org.bmgsh.shell.paths.PathBase;
import org.bmgsh.shell.paths.RealPath;
import org.bmgsh.shell.syntax.Step;
import org.bmgsh.workspace.internal.binary.Sha256;
import org.jspecify.annotations.Nullable;

/**
 * The files that one step reads, with their hashes. A step within a {@code run} or a replay also
 * tells the steps around it. Where one of them holds a copy of the file, that is read instead, and
 * the steps further out do not depend on the file.
 */
public final class FileReads implements AutoCloseable {
  private static final int FILE_TYPE = 0xF000;
  private static final int NAMED_PIPE = 0x1000;

  private final @Nullable FileReads outer;
  private final KeptInputs originals;
  private final Map<Path, byte[]> copies;
  private final Map<Path, Future<String>> hashes = new LinkedHashMap<>();

  /** The files that the lines above the step name, with or without a copy. */
  private final Set<Path> logged;

  private final StandIns standIns = new StandIns();

  public FileReads(Step step, PathBase place, @Nullable FileReads outer, KeptInputs originals) {
    this.outer = outer;
    this.originals = originals;
    copies = InputCopies.of(step, place.directory());
    logged = InputCopies.named(step, place.directory());
  }

  /** Whether a path can be read only once, or means something else to each process. */
  public static boolean isStream(Path file) {
    try {
      return AtomicFile.isDescriptor(file)
          || ((Integer) Files.getAttribute(file, "unix:mode") & FILE_TYPE) == NAMED_PIPE;
    } catch (IOException | UnsupportedOperationException noSuchMode) {
      return false;
    }
  }

  /** Notes a file, and gives the path to open. */
  public synchronized Path open(Path file) {
    Path real = RealPath.of(file);
    if (copyOf(real) != null || (Files.exists(file) && isStream(file))) {
      return openOnce(file, real, standIn -> PipedData.copy(file, standIn));
    } else if (Files.isRegularFile(file)) {
      Future<String> hash = hashes.get(file.toAbsolutePath());
      note(file, real, hash == null ? start(() -> originals.hashAndRemember(file)) : hash);
      originals.wasRead(real);
    }
    return file;
  }

  /** Gives a temporary file with standard input. */
  public synchronized Path openStream(PipedData piped) {
    return openOnce(PathBase.STREAM, PathBase.STREAM, piped::copyTo);
  }

  private interface Source {
    void copyTo(Path file) throws IOException;
  }

  /**
   * Gives a temporary file with a log's copy of an input, or else with all of its stream. The
   * session keeps the stream for its own log, unless it is too large.
   */
  private Path openOnce(Path file, Path real, Source stream) {
    byte[] copy = copyOf(real);
    try {
      Path standIn = standIns.of(file);
      if (copy != null) {
        note(file, real, CompletableFuture.completedFuture(Sha256.hex(copy)));
        return Files.write(standIn, copy);
      } else if (!Files.exists(standIn) || file.equals(PathBase.STREAM)) {
        stream.copyTo(standIn);
        originals.keep(standIn);
        note(file, real, start(() -> KeptInputs.hashOf(standIn)));
      }
      return standIn;
    } catch (IOException e) {
      throw FileErrors.cannot(
          "read", file.equals(PathBase.STREAM) ? "standard input" : file.toString(), e);
    }
  }

  /** Opens files that a reader must find in one folder, even if only some have a copy. */
  public synchronized List<Path> openTogether(List<Path> files) {
    List<Path> opened = files.stream().map(this::open).toList();
    if (opened.equals(files)) {
      return files;
    }
    List<Path> together = new ArrayList<>();
    for (Path file : files) {
      try {
        together.add(standIns.of(file));
        if (opened.contains(file) && Files.exists(file)) {
          Files.copy(file, standIns.of(file), StandardCopyOption.REPLACE_EXISTING);
        }
      } catch (IOException e) {
        throw FileErrors.cannot("make a temporary copy of", file, e);
      }
    }
    return together;
  }

  /** Whether a log has a copy of a file. */
  public boolean holds(Path file) {
    return holdsAny() && copyOf(RealPath.of(file)) != null;
  }

  private synchronized boolean holdsAny() {
    return !copies.isEmpty() || (outer != null && outer.holdsAny());
  }

  /**
   * The files that a pattern matches, sorted, among them those of which a log has a copy. If it has
   * one of each that the pattern matched then, the folder does not count.
   */
  public synchronized List<Path> matching(Path pattern) {
    if (!holdsAny()) {
      return Glob.files(pattern);
    }
    List<Path> named = logged.stream().flatMap(file -> Glob.match(pattern, file).stream()).toList();
    Set<Path> files = new TreeSet<>(named.stream().filter(this::holds).toList());
    if (named.isEmpty() || files.size() < named.size()) {
      files.addAll(outer == null ? Glob.files(pattern) : outer.matching(pattern));
    }
    return List.copyOf(files);
  }

  private static Future<String> start(Callable<String> hashing) {
    FutureTask<String> task = new FutureTask<>(hashing);
    ForkJoinPool.commonPool().execute(task);
    return task;
  }

  private synchronized byte @Nullable [] copyOf(Path real) {
    byte[] own = copies.get(real);
    return own != null || outer == null ? own : outer.copyOf(real);
  }

  private synchronized void note(Path file, Path real, Future<String> hash) {
    hashes.putIfAbsent(real.equals(PathBase.STREAM) ? real : file.toAbsolutePath(), hash);
    byte[] own = copies.get(real);
    if (outer == null && own != null) {
      originals.keep(own);
    } else if (outer != null && own == null) {
      outer.note(file, real, hash);
    }
  }

  /** The file that a path from {@link #open} stands for. */
  public synchronized Path meant(Path opened) {
    return standIns.meant(opened);
  }

  /** Prepares for a file to be overwritten: it is hashed first, and no copy hides it afterwards. */
  public synchronized void willChange(Path real, boolean wasRead) {
    if (wasRead) {
      hashes();
    }
    copies.remove(real);
    if (outer != null) {
      outer.willChange(real, wasRead);
    }
  }

  /** Waits for the hashes, which are taken beside the command. */
  public synchronized Map<Path, String> hashes() {
    Map<Path, String> done = new LinkedHashMap<>();
    try {
      for (Map.Entry<Path, Future<String>> task : hashes.entrySet()) {
        done.put(task.getKey(), task.getValue().get());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      Work.checkpoint();
    } catch (ExecutionException e) {
      throw new BmgException("An input could not be read for its SHA-256: " + e.getCause(), e);
    }
    return done.isEmpty() ? Map.of() : done;
  }

  @Override
  public synchronized void close() {
    standIns.close();
  }
}
