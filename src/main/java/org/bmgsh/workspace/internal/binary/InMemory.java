package org.bmgsh.workspace.internal.binary;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Binary data that are written to an array, such as the bytes of an attachment. */
public final class InMemory {
  /** What is to be written. */
  public interface Content {
    void writeTo(BinaryWriter out) throws IOException;
  }

  private InMemory() {}

  public static byte[] bytes(Content content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    BinaryWriter out = new BinaryWriter(bytes);
    try {
      content.writeTo(out);
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
