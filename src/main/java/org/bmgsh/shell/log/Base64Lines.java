package org.bmgsh.shell.log;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.bmgsh.graph.internal.work.Work;

/** Bytes as lines of a log, plain or compressed by zlib. */
final class Base64Lines {
  static final int WIDTH = 100;
  private static final int PIECE = 1 << 20;

  private Base64Lines() {}

  /** At least one line, each with the same start. */
  static List<String> of(String start, byte[] content) {
    String coded = Base64.getEncoder().encodeToString(content);
    List<String> lines = new ArrayList<>();
    for (int at = 0; at == 0 || at < coded.length(); at += WIDTH) {
      lines.add(start + coded.substring(at, Math.min(coded.length(), at + WIDTH)));
    }
    return lines;
  }

  /** The bytes of lines without their starts. */
  static byte[] bytes(List<String> lines) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      lines.forEach(line -> bytes.writeBytes(Base64.getDecoder().decode(line.strip())));
    } catch (IllegalArgumentException e) {
      throw new IOException("it is not Base64", e);
    }
    return bytes.toByteArray();
  }

  static byte[] deflated(byte[] content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(bytes)) {
      for (int at = 0; at < content.length; at += PIECE) {
        Work.checkpoint();
        out.write(content, at, Math.min(PIECE, content.length - at));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static InputStream inflating(byte[] deflated) {
    return new InflaterInputStream(new ByteArrayInputStream(deflated));
  }
}
