package org.bmgsh.workspace.internal.codec;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bmgsh.workspace.internal.binary.Attachments;
import org.bmgsh.workspace.internal.binary.BinaryReader;
import org.bmgsh.workspace.internal.binary.InMemory;
import org.bmgsh.workspace.internal.state.Entry;
import org.bmgsh.workspace.internal.state.Link;
import org.bmgsh.workspace.internal.state.State;

/**
 * An object's links as the attachment {@code links}, which exists only in files and log checks. It
 * has for each link its role, the other object's name, the detail, whether it follows, and whether
 * it holds. An explanation by strict or weak matches is left out, since it has a field of its own.
 */
public final class LinkCodec {
  static final String TAG = "links";

  private LinkCodec() {}

  /** Whether a link is stored in the field for the explanation. */
  static boolean hasField(Link link) {
    return link.role().equals(Link.EXPLANATION) && link.detail().matches("strict|weak");
  }

  /** Some attachments, and the links of an object if it has any to store. */
  public static Attachments added(Attachments others, State state, String name) {
    List<Link> links =
        state.require(name).links().stream()
            .filter(link -> !hasField(link))
            .filter(link -> !link.role().equals(Link.EXPLANATION) || state.link(name) != null)
            .toList();
    if (links.isEmpty()) {
      return others;
    }
    byte[] bytes =
        InMemory.bytes(
            out -> {
              for (Link link : links) {
                out.text(link.role());
                out.text(link.other());
                out.text(link.detail());
                out.flag(link.follows());
                out.flag(state.holds(link));
              }
            });
    return others.with(TAG, bytes);
  }

  /** The links among some stored attachments, to the objects of a state. */
  static List<Link> restored(Attachments stored, State state) throws IOException {
    List<Link> links = new ArrayList<>();
    byte[] bytes = stored.get(TAG).orElse(null);
    BinaryReader in = bytes == null ? null : new BinaryReader(new ByteArrayInputStream(bytes));
    while (in != null && !in.atEnd()) {
      Link link = new Link(in.text(), in.text(), in.text(), in.flag(), new Object());
      Entry other = state.entries().get(link.other());
      links.add(in.flag() && other != null ? link.to(link.other(), other) : link);
    }
    return links;
  }
}
