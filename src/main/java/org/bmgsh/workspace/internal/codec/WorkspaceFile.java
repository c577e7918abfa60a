package org.bmgsh.workspace.internal.codec;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.bmgsh.graph.BmgException;
import org.bmgsh.io.internal.files.AtomicFile;
import org.bmgsh.io.internal.files.FileErrors;
import org.bmgsh.workspace.internal.binary.BinaryReader;
import org.bmgsh.workspace.internal.binary.BinaryWriter;
import org.bmgsh.workspace.internal.binary.FormatHeader;
import org.bmgsh.workspace.internal.binary.Sha256;
import org.bmgsh.workspace.internal.state.Definitions;
import org.bmgsh.workspace.internal.state.State;

/** All objects in one file: a header line, the deflated state, and the SHA-256 of both. */
public final class WorkspaceFile {
  private static final FormatHeader HEADER = new FormatHeader("workspace", 2);
  private static final int CHECKSUM_BYTES = 32;

  private WorkspaceFile() {}

  public static void write(State state, Path file) {
    AtomicFile.write(
        file,
        stream -> {
          MessageDigest digest = Sha256.digest();
          OutputStream summed = new DigestOutputStream(stream, digest);
          summed.write(HEADER.bytes());
          Deflater deflater = new Deflater(Deflater.BEST_SPEED);
          try {
            DeflaterOutputStream packed = new DeflaterOutputStream(summed, deflater, 1 << 14);
            BinaryWriter out = new BinaryWriter(packed);
            StateCodec.write(State.EMPTY, distrusted(state), out);
            out.flush();
            packed.finish();
          } finally {
            deflater.end();
          }
          stream.write(digest.digest());
        });
  }

  /** Reads a file, after checking its version and its checksum. */
  public static State read(Path file) {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      int format = HEADER.check(in, file);
      if (!checksumHolds(file)) {
        throw damaged(file, "its checksum does not match; it was cut short or changed");
      }
      try (InputStream unpacked = new InflaterInputStream(in)) {
        return distrusted(StateCodec.read(State.EMPTY, new BinaryReader(unpacked), format));
      } catch (IOException | BmgException e) {
        throw damaged(file, String.valueOf(e.getMessage()));
      }
    } catch (IOException e) {
      throw FileErrors.cannot("read", file, e);
    }
  }

  /** Anyone can write a file, so it cannot say that its definitions are to be trusted. */
  private static State distrusted(State state) {
    return Definitions.of(state).distrusted().storedIn(state);
  }

  private static boolean checksumHolds(Path file) throws IOException {
    long content = Files.size(file) - CHECKSUM_BYTES;
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Math.max(0, content));
      return Arrays.equals(in.readNBytes(CHECKSUM_BYTES), Sha256.of(file, content));
    }
  }

  private static BmgException damaged(Path file, String why) {
    return new BmgException(
        file + " is damaged, and nothing was opened: " + why + (why.endsWith(".") ? "" : "."));
  }
}
