package org.bmgsh.shell.journal;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.bmgsh.workspace.internal.binary.BinaryReader;
import org.bmgsh.workspace.internal.binary.BinaryWriter;
import org.bmgsh.workspace.internal.binary.FormatHeader;

/**
 * A locked file of records: a header line, then for each record its length (8 bytes), its CRC-32C
 * (4 bytes) and its content. The length is filled in last, so a torn record is never taken for
 * whole. An empty record with the checksum 1 marks a regular exit.
 *
 * <p>Locks fail on some file systems, and on others hold for one machine only. So a console writes
 * only to a file that it has made or locked, and that is as it left it. Otherwise it goes on in a
 * copy of its own records, and neither console loses any.
 */
final class JournalFile implements Closeable {
  /** Writes a record's content. */
  interface Body {
    void write(BinaryWriter out) throws IOException;
  }

  /** Reads a record's content. */
  interface Visitor {
    void read(BinaryReader in) throws IOException;
  }

  static final FormatHeader HEADER = new FormatHeader("journal", 3);
  private static final int FRAME = 12;
  private static final byte[] EXIT = ByteBuffer.allocate(FRAME).putLong(0).putInt(1).array();

  static final String SUFFIX = ".journal";

  private final Volume volume;
  private Path path;

  /** Not a channel: an interrupt would close that, and drop the lock. */
  private RandomAccessFile file;

  /** Whether this console has made the file, or locked it. */
  private boolean owned;

  /** The file's length when this console last read or wrote it. */
  private long seen;

  /** Whether the header names an older format, which it must not once a record is added. */
  private boolean older;

  /** The end of the last whole record. */
  private long end;

  private JournalFile(Volume volume, Path path, RandomAccessFile file) {
    this.volume = volume;
    this.path = path;
    this.file = file;
  }

  /** Opens a journal; empty if its lock shows that another console has it. */
  static Optional<JournalFile> claim(Path path, Volume volume) throws IOException {
    if (!Files.exists(path)) {
      throw new NoSuchFileException(path.toString());
    }
    JournalFile journal = new JournalFile(volume, path, new RandomAccessFile(path.toFile(), "rw"));
    try {
      journal.owned = volume.lock(journal.file);
    } catch (IOException noLocks) {
      return Optional.of(journal);
    }
    if (!journal.owned) {
      journal.close();
    }
    return journal.owned ? Optional.of(journal) : Optional.empty();
  }

  /** Makes a journal in a folder. */
  static JournalFile create(Path folder, Volume volume) throws IOException {
    return create(folder, volume, InputStream.nullInputStream());
  }

  /** The file gets its name once its first bytes are whole, so no part of a copy is resumed. */
  private static JournalFile create(Path folder, Volume volume, InputStream start)
      throws IOException {
    // A temporary file has a name of its own, and only its owner can read it.
    Path draft = Files.createTempFile(folder, System.currentTimeMillis() + "-", "");
    Path path = draft.resolveSibling(draft.getFileName() + SUFFIX);
    try {
      try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
        if (start.transferTo(out) > 0) {
          out.getFD().sync();
        }
      }
      Files.move(draft, path);
    } finally {
      Files.deleteIfExists(draft);
    }
    volume.sync(folder);
    JournalFile journal = new JournalFile(volume, path, new RandomAccessFile(path.toFile(), "rw"));
    journal.owned = true;
    try {
      volume.lock(journal.file);
    } catch (IOException noLocks) {
      // Other consoles cannot lock it either, so they will not write to it.
    }
    return journal;
  }

  Path path() {
    return path;
  }

  /** Whether the last thing in the file is the mark of a regular exit. */
  boolean hasExitMark() throws IOException {
    byte[] tail = new byte[FRAME];
    file.seek(Math.max(0, file.length() - FRAME));
    return file.read(tail) == FRAME && Arrays.equals(tail, EXIT);
  }

  /** Visits the whole records, and gives the number of bytes after them that make none. */
  long read(Visitor visitor) throws IOException {
    seen = file.length();
    long length = seen - (hasExitMark() ? FRAME : 0);
    end = HEADER.bytes().length;
    if (length < end) {
      end = 0;
      return length;
    }
    older = HEADER.check(section(0, end + 8), path) < HEADER.version();
    while (end + FRAME <= length) {
      ByteBuffer frame = ByteBuffer.wrap(section(end, FRAME).readNBytes(FRAME));
      long size = frame.getLong();
      if (size <= 0
          || size > length - end - FRAME
          || checksum(end + FRAME, size) != frame.getInt()) {
        break;
      }
      visitor.read(new BinaryReader(section(end + FRAME, size)));
      end += FRAME + size;
    }
    return length - end;
  }

  /** Keeps what {@link #read} could not use in a file beside this one, before it is overwritten. */
  void setRestAside() throws IOException {
    Files.copy(
        section(end, file.length() - end),
        Path.of(path + ".rest"),
        StandardCopyOption.REPLACE_EXISTING);
  }

  /** Adds a record after the last whole one. With {@code sync} it also survives a power cut. */
  void append(Body body, boolean sync) throws IOException {
    if (!isOursAlone()) {
      moveToCopy();
    }
    try {
      write(body, sync);
    } catch (IOException e) {
      file.setLength(end); // A torn record would pass for a crash, and keep a full disk full.
      throw e;
    }
    seen = end;
  }

  private boolean isOursAlone() throws IOException {
    return owned && Files.exists(path) && file.length() == seen;
  }

  private void moveToCopy() throws IOException {
    JournalFile copy = create(requireNonNull(path.getParent()), volume, section(0, end));
    file.close();
    file = copy.file;
    path = copy.path;
    owned = true;
  }

  private void write(Body body, boolean sync) throws IOException {
    if (older) {
      file.seek(0);
      file.write(HEADER.bytes());
      older = false;
    }
    file.setLength(end);
    file.seek(end);
    if (end == 0) {
      file.write(HEADER.bytes());
      end = file.getFilePointer();
    }
    file.write(new byte[FRAME]);
    CRC32C crc = new CRC32C();
    BinaryWriter out = new BinaryWriter(new CheckedOutputStream(tail(), crc));
    body.write(out);
    out.flush();
    long next = file.getFilePointer();
    file.seek(end);
    file.write(
        ByteBuffer.allocate(FRAME)
            .putLong(next - end - FRAME)
            .putInt((int) crc.getValue())
            .array());
    if (sync) {
      file.getFD().sync();
    }
    end = next;
  }

  void markExit() throws IOException {
    if (end > 0 && isOursAlone()) {
      file.setLength(end);
      file.seek(end);
      file.write(EXIT);
    }
  }

  private int checksum(long from, long size) throws IOException {
    CRC32C crc = new CRC32C();
    new CheckedInputStream(section(from, size), crc).transferTo(OutputStream.nullOutputStream());
    return (int) crc.getValue();
  }

  private OutputStream tail() {
    return new OutputStream() {
      @Override
      public void write(int b) throws IOException {
        file.write(b);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        file.write(bytes, offset, length);
      }
    };
  }

  private InputStream section(long from, long size) throws IOException {
    file.seek(from);
    return new InputStream() {
      private long left = size;

      @Override
      public int read() throws IOException {
        return left-- > 0 ? file.read() : -1;
      }

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = left <= 0 ? -1 : file.read(bytes, offset, (int) Math.min(length, left));
        left -= Math.max(0, count);
        return count;
      }
    };
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
