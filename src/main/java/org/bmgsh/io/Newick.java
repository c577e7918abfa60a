package org.bmgsh.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.bmgsh.graph.Network;
import org.bmgsh.io.internal.newick.NewickWriter;
import org.bmgsh.io.internal.text.TextInput;

/** Trees and networks as strings in (extended) Newick. */
public final class Newick {
  private Newick() {}

  /**
   * The network in a string. A leaf has the color of its species tag, as in {@code a1[&&NHX:S=A]},
   * or else its own.
   */
  public static Network parse(String text) {
    return parse(text, ReadOptions.defaults());
  }

  /** The network in a string, colored as the options say. Warnings are dropped. */
  public static Network parse(String text, ReadOptions options) {
    Readers readers = new Readers(options.withFormat(Format.NEWICK));
    readers.read(TextInput.decode("Newick", text.getBytes(UTF_8)));
    return readers.finish().network();
  }

  /** A network with one root as a string, with its colors as NHX species tags. */
  public static String format(Network network) {
    return text(new NewickWriter(network, true).withoutEvents().withSupportsAsLabels(true));
  }

  /** The same with its events as NHX duplication tags, as a file has them. */
  public static String formatWithEvents(Network network) {
    return text(new NewickWriter(network, true).withSupportsAsLabels(true));
  }

  /** A string without any tags, for programs that reject comments. */
  public static String formatWithoutColors(Network network) {
    return text(new NewickWriter(network, false).withoutEvents().withSupportsAsLabels(false));
  }

  private static String text(NewickWriter writer) {
    StringWriter text = new StringWriter();
    try {
      writer.write(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
