package org.bmgsh.workspace.internal.codec;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.match.BestMatches;
import org.bmgsh.match.Matching;
import org.bmgsh.workspace.internal.binary.Attachments;
import org.bmgsh.workspace.internal.binary.BinaryReader;
import org.bmgsh.workspace.internal.binary.BinaryWriter;
import org.bmgsh.workspace.internal.state.Entry;
import org.bmgsh.workspace.internal.state.Link;
import org.bmgsh.workspace.internal.state.State;
import org.jspecify.annotations.Nullable;

/**
 * The binary form of the change from one state to another. The journal holds a series of them, and
 * a workspace file the one from the empty state. It writes format 2, and reads 1 and 2.
 */
public final class StateCodec {
  /** Links of format 1 are verified where the network has at most so many arcs. */
  private static final int MOST_VERIFIED = 100_000;

  /** What an entry says of others, which can be looked up only when all have been read. */
  private record References(
      @Nullable String origin,
      boolean sameSource,
      @Nullable String other,
      boolean weak,
      Attachments stored) {}

  private StateCodec() {}

  @SuppressWarnings("ReferenceEquality") // A value that did not change is the same object.
  public static void write(State before, State after, BinaryWriter out) throws IOException {
    Set<String> changed = after.changedSince(before);
    out.number(changed.size());
    for (String name : changed) {
      Entry entry = after.entries().get(name);
      out.text(name);
      out.flag(entry != null);
      if (entry != null) {
        Entry old = before.entries().get(name);
        boolean newValue = old == null || old.value() != entry.value();
        out.flag(newValue);
        if (newValue) {
          StructureCodec.write(entry.value(), out);
        }
        Entry.Origin origin = entry.origin();
        Link link = after.link(name);
        link = link != null && LinkCodec.hasField(link) ? link : null;
        out.optionalText(origin == null ? null : origin.command() + " " + origin.source());
        out.optionalText(link == null ? null : link.other());
        out.flag(link != null && link.detail().equals("weak"));
        out.flag(origin != null && after.holdsSource(origin));
        out.flag(old != null && old.lineage().equals(entry.lineage()));
        Attachments own = newValue ? EventCodec.stored(entry) : entry.attachments();
        LinkCodec.added(own, after, name).write(out);
      }
    }
    out.optionalText(after.current());
    List<String> order = List.copyOf(after.entries().keySet());
    out.texts(order.equals(impliedOrder(before, after, changed)) ? List.of() : order);
    after.attachments().write(out);
  }

  /** The order that the changes alone give: old names stay in place, and new ones follow. */
  private static List<String> impliedOrder(State before, State after, Set<String> changed) {
    List<String> order = new ArrayList<>(before.entries().keySet());
    changed.stream().filter(name -> !before.entries().containsKey(name)).forEach(order::add);
    order.removeIf(name -> changed.contains(name) && !after.entries().containsKey(name));
    return order;
  }

  public static State read(State before, BinaryReader in, int format) throws IOException {
    State state = before;
    Map<String, References> references = new LinkedHashMap<>();
    for (int left = in.number(); left > 0; left--) {
      String name = in.text();
      if (!in.flag()) {
        state = state.without(name);
        continue;
      }
      Structure value = in.flag() ? StructureCodec.read(in) : before.require(name).value();
      String origin = in.optionalText();
      String other = in.optionalText();
      boolean weak = in.flag();
      boolean sameSource = format == 1 || in.flag();
      boolean edited = format == 1 ? before.entries().containsKey(name) : in.flag();
      Attachments stored = format == 1 ? Attachments.NONE : Attachments.read(in);
      references.put(name, new References(origin, sameSource, other, weak, stored));
      value = EventCodec.restored(value, stored);
      Entry entry = edited ? before.require(name).edited(value) : Entry.own(value);
      state =
          state.with(
              name, entry.withAttachments(stored.without(EventCodec.TAG).without(LinkCodec.TAG)));
    }
    state = resolved(state, references, format).using(in.optionalText());
    if (format == 1) {
      return state;
    }
    List<String> order = in.texts();
    return (order.isEmpty() ? state : state.inOrder(order)).withAttachments(Attachments.read(in));
  }

  private static State resolved(State read, Map<String, References> references, int format)
      throws IOException {
    State state = read;
    for (Map.Entry<String, References> named : references.entrySet()) {
      List<Link> links = LinkCodec.restored(named.getValue().stored, read);
      state = state.with(named.getKey(), read.require(named.getKey()).withLinks(links));
    }
    for (Map.Entry<String, References> named : references.entrySet()) {
      String name = named.getKey();
      References said = named.getValue();
      if (said.origin != null) {
        int gap = said.origin.indexOf(' ');
        String command = said.origin.substring(0, Math.max(0, gap));
        String source = said.origin.substring(gap + 1);
        Entry.Origin origin = (said.sameSource ? state : State.EMPTY).origin(command, source);
        state = state.with(name, state.require(name).withOrigin(origin));
      }
      if (said.other != null
          && state.link(name) == null
          && (format > 1 || heldInFormat1(state, name, said.other, said.weak, references))) {
        state = state.linked(name, said.other, said.weak ? "weak" : "strict");
      }
    }
    return state;
  }

  /**
   * Format 1 also stored links that were out of date, and knew them by name alone. So both ends
   * must agree, and the network must indeed explain the other.
   */
  private static boolean heldInFormat1(
      State state, String name, String other, boolean weak, Map<String, References> references) {
    References back = references.get(other);
    if (back == null || !name.equals(back.other)) {
      return false;
    }
    Structure explained = state.require(name).value();
    if (explained instanceof Network
        || !(state.require(other).value() instanceof Network network)
        || !network.isFinished()) {
      return false; // The link is made from the digraph's end.
    } else if (network.edgeCount() > MOST_VERIFIED) {
      return true;
    }
    var bmg = BestMatches.bmg(network, weak ? Matching.WEAK : Matching.STRICT);
    return explained.equals(explained instanceof ColoredGraph ? bmg.reciprocalPart() : bmg);
  }
}
