package org.bmgsh.shell.inputs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.bmgsh.io.internal.files.FileErrors;
import org.bmgsh.shell.log.LogEntry;
import org.bmgsh.shell.paths.RealPath;
import org.bmgsh.workspace.internal.binary.Sha256;

/**
 * The inputs that a session's log must hold, because a replay could not read them again: streams,
 * replayed logs, and files that have been overwritten. A session shares this with its replays. All
 * paths are real paths.
 *
 * <p>Another program may change a file at any time, so small inputs are also remembered as they
 * were read. They enter the log only if that happens.
 */
public final class KeptInputs {
  /** The size of the largest file that is kept unasked, in megabytes. */
  public static final int MOST_MEGABYTES = 32;

  /** The share of the heap that remembered inputs may take. */
  private static final int HEAP_SHARE = 32;

  /** What became of a file that is about to be overwritten. */
  public enum Fate {
    NOT_READ,
    KEPT,
    TOO_LARGE
  }

  private final Set<Path> read = new HashSet<>();
  private final Map<String, byte[]> kept = new HashMap<>();
  private final Map<String, byte[]> remembered = new HashMap<>();
  private long room = Runtime.getRuntime().maxMemory() / HEAP_SHARE;

  /** The hash with which each file was last read. */
  private final Map<Path, String> lastRead = new HashMap<>();

  /** The files that the running command writes. */
  private final Set<Path> beingWritten = new HashSet<>();

  /** The size and time with which earlier commands left the files that they wrote. */
  private final Map<Path, String> asWritten = new HashMap<>();

  private final Consumer<byte[]> listener;

  public KeptInputs(Consumer<byte[]> listener) {
    this.listener = listener;
  }

  static boolean isSmall(Path file) throws IOException {
    return Files.size(file) <= MOST_MEGABYTES * 1_000_000L;
  }

  static String hashOf(Path file) throws IOException {
    return HexFormat.of().formatHex(Sha256.of(file, Long.MAX_VALUE));
  }

  /** Hashes a file that a command reads, and remembers it if there is room. For any thread. */
  String hashAndRemember(Path file) throws IOException {
    if (!isSmall(file) || Files.size(file) > room()) {
      return hashOf(file);
    }
    byte[] content = Files.readAllBytes(file);
    String hash = Sha256.hex(content);
    synchronized (this) {
      room -= remembered.putIfAbsent(hash, content) == null ? content.length : 0;
    }
    return hash;
  }

  private synchronized long room() {
    return room;
  }

  synchronized void wasRead(Path file) {
    read.add(file);
  }

  /**
   * Notes what a command has read, once it has succeeded. Where another program has changed a file
   * since the session read or wrote it, both versions are kept.
   */
  public synchronized void settle(Map<Path, String> hashes) {
    hashes.forEach(
        (input, hash) -> {
          Path file = RealPath.of(input);
          String earlier = beingWritten.contains(file) ? null : lastRead.put(file, hash);
          String written = beingWritten.contains(file) ? null : asWritten.get(file);
          if (earlier != null && !earlier.equals(hash)) {
            remembered(earlier).ifPresent(this::keep);
            remembered(hash).ifPresent(this::keep);
          } else if (written != null && !written.equals(stamp(file))) {
            remembered(hash).ifPresent(this::keep);
          }
        });
    beingWritten.forEach(file -> asWritten.put(file, stamp(file)));
    beingWritten.clear();
  }

  private static String stamp(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return now.size() + " " + now.lastModifiedTime();
    } catch (IOException gone) {
      return "";
    }
  }

  /** Keeps what a file holds before the session overwrites it, if the session has read it. */
  public synchronized Fate rescue(Path file) {
    beingWritten.add(file);
    Optional.ofNullable(lastRead.remove(file)).flatMap(this::remembered).ifPresent(this::keep);
    if (!read.contains(file) || !Files.isRegularFile(file)) {
      return Fate.NOT_READ;
    } else if (!keep(file)) {
      return Fate.TOO_LARGE;
    }
    read.remove(file);
    return Fate.KEPT;
  }

  /** Keeps what a file holds now, and tells whether it was small enough for that. */
  public boolean keep(Path file) {
    try {
      if (!isSmall(file)) {
        return false;
      }
      keep(Files.readAllBytes(file));
      return true;
    } catch (IOException e) {
      throw FileErrors.cannot("read", file, e);
    }
  }

  synchronized void keep(byte[] content) {
    if (kept.put(Sha256.hex(content), content) == null) {
      listener.accept(content);
    }
  }

  /** Takes over the log of a resumed session, and the inputs that its journal kept. */
  public synchronized void restore(List<LogEntry> log, List<byte[]> recovered) {
    recovered.forEach(content -> kept.put(Sha256.hex(content), content));
    for (LogEntry entry : log) {
      entry.hashes().forEach((input, hash) -> lastRead.put(RealPath.of(input), hash));
    }
    read.addAll(lastRead.keySet());
  }

  synchronized Optional<byte[]> remembered(String hash) {
    return Optional.ofNullable(remembered.get(hash));
  }

  synchronized Map<String, byte[]> byHash() {
    return Map.copyOf(kept);
  }
}
