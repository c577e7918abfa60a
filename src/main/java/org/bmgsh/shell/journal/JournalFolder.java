package org.bmgsh.shell.journal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The folder with one journal per console session. An empty file beside a journal marks it as
 * driven by a program, so that it does not hide a person's session. Another holds the command of
 * the session's live view, if it has one.
 */
public final class JournalFolder {
  /** A session that no console has open, as far as locks tell. */
  public record Past(Path file, Instant lastWritten, boolean closed, boolean driven) {}

  private static final int ALWAYS_KEPT = 10;
  private static final Duration KEPT_FOR = Duration.ofDays(14);

  private final Path folder;
  private final Volume volume;
  private final boolean driven;
  private @Nullable Path marked;
  private String markedWatch = "";

  /** The journal of this console. Opening and closing it a second time would drop its lock. */
  private @Nullable JournalFile own;

  public JournalFolder(Path stateFolder) {
    this(stateFolder, false);
  }

  /** The folder as a console sees it that a program drives, or else a person. */
  public JournalFolder(Path stateFolder, boolean driven) {
    this(stateFolder, new Volume(), driven);
  }

  JournalFolder(Path stateFolder, Volume volume) {
    this(stateFolder, volume, false);
  }

  private JournalFolder(Path stateFolder, Volume volume, boolean driven) {
    this.driven = driven;
    folder = stateFolder.resolve("journals");
    this.volume = volume;
  }

  /**
   * The sessions that can be resumed: those of this console's sort first, and then the last one
   * first.
   */
  public List<Past> past() {
    List<Past> past = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path path : files) {
        if (path.toString().endsWith(JournalFile.SUFFIX)
            && (own == null || !path.equals(own.path()))) {
          inspect(path).ifPresent(past::add);
        }
      }
    } catch (IOException noneOrUnreadable) {
      // What was found so far is all there is to offer.
    }
    past.sort(
        Comparator.comparing((Past it) -> it.driven == driven)
            .thenComparing(Past::lastWritten)
            .thenComparing(Past::file)
            .reversed());
    return past;
  }

  /** One that cannot be opened is listed too: resuming it says why, and takes no older one. */
  private Optional<Past> inspect(Path path) {
    Instant written;
    try {
      if (!Files.isRegularFile(path) || Files.size(path) == 0) {
        return Optional.empty();
      }
      written = Files.getLastModifiedTime(path).toInstant();
    } catch (IOException prunedMeanwhile) {
      return Optional.empty();
    }
    try (JournalFile file = JournalFile.claim(path, volume).orElse(null)) {
      return file == null
          ? Optional.empty()
          : Optional.of(new Past(path, written, file.hasExitMark(), Files.exists(markOf(path))));
    } catch (IOException unreadable) {
      return Optional.of(new Past(path, written, true, Files.exists(markOf(path))));
    }
  }

  /**
   * Deletes the journals that are neither among the last 10 of their sort nor written in the last
   * 14 days.
   */
  void prune(List<Past> past) throws IOException {
    int[] seen = new int[2];
    for (Past old : past) {
      if (++seen[old.driven ? 1 : 0] > ALWAYS_KEPT
          && old.lastWritten.isBefore(Instant.now().minus(KEPT_FOR))) {
        Files.deleteIfExists(old.file);
        Files.deleteIfExists(Path.of(old.file + ".rest"));
        Files.deleteIfExists(markOf(old.file));
        Files.deleteIfExists(watchFile(old.file));
      }
    }
  }

  private static Path markOf(Path journal) {
    return Path.of(journal + ".driven");
  }

  private static Path watchFile(Path journal) {
    return Path.of(journal + ".watch");
  }

  /** The command that started the live view of a journal's session; empty if none was running. */
  String watchOf(Path journal) {
    try {
      return Files.readString(watchFile(journal));
    } catch (IOException none) {
      return "";
    }
  }

  /** Notes who has written to a journal last, and with which live view. */
  void mark(JournalFile file, String watch) throws IOException {
    if (!file.path().equals(marked) || !watch.equals(markedWatch)) {
      if (watch.isEmpty()) {
        Files.deleteIfExists(watchFile(file.path()));
      } else {
        Files.writeString(watchFile(file.path()), watch);
      }
      marked = file.path();
      markedWatch = watch;
      if (driven) {
        Files.write(markOf(marked), new byte[0]);
      } else {
        Files.deleteIfExists(markOf(marked));
      }
    }
  }

  /** Makes the folder, and fails if nothing can be written there. */
  void prepare() throws IOException {
    List<Path> changed = new ArrayList<>();
    for (Path made = folder.toAbsolutePath();
        !Files.exists(made) && made.getParent() != null;
        made = made.getParent()) {
      changed.add(made.getParent());
    }
    Files.createDirectories(folder);
    changed.forEach(volume::sync);
    if (!Files.isWritable(folder)) {
      throw new AccessDeniedException(folder.toString());
    }
  }

  JournalFile create() throws IOException {
    own = JournalFile.create(folder, volume);
    return own;
  }

  JournalFile claim(Path path) throws IOException {
    own =
        JournalFile.claim(path, volume)
            .orElseThrow(() -> new IOException("another console has it open"));
    return own;
  }

  void release(JournalFile file) throws IOException {
    own = null;
    file.close();
  }

  @Override
  public String toString() {
    return folder.toString();
  }
}
