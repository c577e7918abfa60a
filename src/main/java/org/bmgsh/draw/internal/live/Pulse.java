package org.bmgsh.draw.internal.live;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.bmgsh.draw.internal.html.LivePage;

/**
 * The small file beside a live page, which holds the page's version and the time. A console that is
 * killed cannot tell the page so, but its pulse stops.
 */
final class Pulse {
  private final Path file;

  /**
   * It starts at the time, so that it is not the version of a page that an earlier console left.
   */
  private long version = System.currentTimeMillis();

  Pulse(Path page) {
    file = page.resolveSibling(page.getFileName() + LivePage.PULSE);
  }

  synchronized long nextVersion() {
    return version + 1;
  }

  /** Tells that the page has been written in its next version. */
  synchronized void advance() {
    version++;
    beat();
  }

  /**
   * Overwrites the file in place, with text of the same length. So a reader never finds it empty,
   * and the disk is not made to flush every second.
   */
  synchronized void beat() {
    byte[] script = LivePage.pulse(version, System.currentTimeMillis()).getBytes(US_ASCII);
    try (FileChannel out = FileChannel.open(file, CREATE, WRITE, NOFOLLOW_LINKS)) {
      out.write(ByteBuffer.wrap(script));
      out.truncate(script.length);
    } catch (IOException e) {
      // The page then says that it has stopped, and still looks for news every few seconds.
    }
  }
}
